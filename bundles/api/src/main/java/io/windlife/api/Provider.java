package io.windlife.api;

import io.windlife.api.option.Option;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A capability that a study names by its {@code type}. Register it as an OSGi service under one of
 * the interfaces marked {@link ServiceKind}. One instance serves many runs at once, so it must hold
 * no state of a run. Its version is that of its bundle.
 */
@ConsumerType
public interface Provider {
  /** The word in a study file: lower case, with hyphens. */
  String type();

  /** One line for {@code windlife plugins}. */
  String description();

  /** The keys beside {@code type}. Validation, help and the reference all come from these. */
  List<Option> options();

  /**
   * Whether this provider serves a study that names none of its kind. A default analysis runs in
   * every study.
   */
  default boolean isDefault() {
    return false;
  }
}
