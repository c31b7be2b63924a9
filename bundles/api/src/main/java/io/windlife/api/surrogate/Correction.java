package io.windlife.api.surrogate;

import io.windlife.api.Samples;
import org.osgi.annotation.versioning.ConsumerType;

/** What a few costly runs have made of a model of many cheap ones. All is in the output's unit. */
@ConsumerType
public interface Correction {
  /** By the cheap runs alone. */
  double[] uncorrected(Samples points);

  /** Of the errors that the fewness of the costly runs leaves, for every pair of some points. */
  double[][] covariance(Samples points);

  /**
   * The variance that a further costly point, with the usual number of seeds, would have about the
   * truth.
   */
  double[] noise(Samples points);
}
