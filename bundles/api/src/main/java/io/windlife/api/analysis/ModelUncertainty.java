package io.windlife.api.analysis;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The error of a surrogate's lifetime DEL of one channel against direct simulation, by EN 1990,
 * Annex D: the direct load is the surrogate's times a bias and a lognormal factor. The table {@code
 * model_uncertainty} shows these values.
 */
@ConsumerType
public interface ModelUncertainty {
  /** The name of the surrogate. */
  String surrogate();

  /** The name of the channel. */
  String channel();

  /** The direct load over the surrogate's. It is empty if no direct reference was run. */
  OptionalDouble bias();

  /**
   * The coefficient of variation of the factor from site to site. It is empty without a reference
   * at two sites or more.
   */
  OptionalDouble cov();
}
