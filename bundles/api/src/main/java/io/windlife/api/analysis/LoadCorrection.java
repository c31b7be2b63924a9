package io.windlife.api.analysis;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The correction that the costly runs of a multi-fidelity surrogate make to one {@link
 * LifetimeLoad}, which already includes it. The table {@code corrections} shows these values.
 */
@ConsumerType
public interface LoadCorrection {
  /** The name of the site. */
  String site();

  /** The name of the channel. */
  String channel();

  /** The name of the surrogate. */
  String surrogate();

  /** The lifetime DEL over that of the cheap runs alone. It is empty if those give no load. */
  OptionalDouble factor();

  /**
   * The coefficient of variation that the small number of costly runs leaves in the lifetime DEL.
   */
  double cov();
}
