package io.windlife.api.surrogate;

import io.windlife.api.Samples;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A fitted model. Immutable and safe for many threads. Points hold the training variables in the
 * training order, and a point's result does not depend on the others in its batch.
 */
@ConsumerType
public interface SurrogateModel {
  double[] predict(Samples points);

  /** The standard deviation of a new observation at each point, if the method knows it. */
  default Optional<double[]> standardDeviation(Samples points) {
    return Optional.empty();
  }

  /** The mean and variance of the model over its domain, if the method knows them exactly. */
  default Optional<Moments> moments() {
    return Optional.empty();
  }

  /** What the fit chose, in a few words. */
  String summary();

  ModelData save();

  /** The first two moments of an output. */
  record Moments(double mean, double variance) {}
}
