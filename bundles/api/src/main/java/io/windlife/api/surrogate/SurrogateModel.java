package io.windlife.api.surrogate;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.result.Findings;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A fitted model. Immutable and safe for many threads. Points hold the training variables in the
 * training order, and a point's result does not depend on the others in its batch.
 */
@ConsumerType
public interface SurrogateModel {
  /**
   * Up to so many points, a fit's own choices are much of its error, and a {@link #refit} should
   * not keep them.
   */
  int FEW_POINTS = 150;

  double[] predict(Samples points);

  /** The standard deviation of a new observation at each point, if the method knows it. */
  default Optional<double[]> standardDeviation(Samples points) {
    return Optional.empty();
  }

  /** The mean and variance of the model over its domain, if the method knows them exactly. */
  default Optional<Moments> moments() {
    return Optional.empty();
  }

  /** The shares of that variance, if the method knows them exactly. */
  default Optional<SobolIndices> sobolIndices() {
    return Optional.empty();
  }

  /**
   * For each row of the data that it was fitted on, what it would predict without that row's point,
   * if there is a closed form. The fit's choices are held, so the errors are somewhat too low.
   */
  default Optional<double[]> leaveOneOut(TrainingSet data) {
    return Optional.empty();
  }

  /**
   * A model of a part of its points, each given once, that keeps the costly choices of this one,
   * for the bootstrap. Empty to have the method fit it afresh.
   */
  default Optional<SurrogateModel> refit(TrainingSet data, RunContext context) {
    return Optional.empty();
  }

  /**
   * Tables and warnings about the fit. The engine adds the names of the surrogate and the output.
   */
  default Findings findings() {
    return Findings.NONE;
  }

  /** Present if, and only if, its method has a {@link SurrogateMethod#cheapMethod}. */
  default Optional<Correction> correction() {
    return Optional.empty();
  }

  /** What the fit chose, in a few words. */
  String summary();

  ModelData save();

  /** The first two moments of an output. */
  record Moments(double mean, double variance) {}
}
