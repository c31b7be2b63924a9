package io.windlife.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A piece of work under way. Steps may be reported from any thread. */
@ConsumerType
public interface Progress extends AutoCloseable {
  /** Progress that is shown nowhere. */
  Progress NONE = () -> {};

  void step();

  @Override
  default void close() {}
}
