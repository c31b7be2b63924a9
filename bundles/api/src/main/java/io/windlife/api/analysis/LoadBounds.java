package io.windlife.api.analysis;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Outer bounds on the lifetime DEL of one channel at one site, from a probability box of the
 * climate. They are no confidence interval. The table {@code pbox} shows these values.
 */
@ConsumerType
public interface LoadBounds {
  /** The name of the site. */
  String site();

  /** The name of the channel. */
  String channel();

  /** The name of the model of the climate's uncertainty, such as {@code emp-int}. */
  String model();

  /** The least DEL that the model allows, as a range at 1 Hz in the channel's unit. */
  double lower();

  /** The greatest DEL that the model allows. */
  double upper();
}
