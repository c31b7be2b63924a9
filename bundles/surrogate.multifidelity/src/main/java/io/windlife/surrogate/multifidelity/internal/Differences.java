package io.windlife.surrogate.multifidelity.internal;

import io.windlife.api.ComputationException;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Costly less cheap, at the costly points.
 *
 * @param values less their mean, which is the offset
 * @param noise the variance that seeds give each; 1 throughout if it is not known
 * @param lift times a value's variance is what it lacks on average: 1/2 for a logarithm that
 *     scatters, else 0
 */
record Differences(
    Prior.Points points, double offset, double[] values, double[] noise, double lift) {
  /**
   * A process, given these values.
   *
   * @param logEvidence of the values under it, but for a constant
   */
  record Solved(double[][] lower, double[] weights, double logEvidence) {}

  /** The correlations are those of the points with each other, for its lengths. */
  Solved solve(Prior process, double[][] correlations) {
    double[][] lower = process.covariances(correlations, points, points);
    double[] weights = values.clone();
    for (int i = 0; i < lower.length; i++) {
      double variance = process.noise() * process.noise() * noise[i];
      lower[i] = Arrays.copyOf(lower[i], i + 1);
      // Points may coincide, and have no noise.
      lower[i][i] += variance + 1e-9;
      weights[i] += lift * variance;
    }
    Dense dense = Dense.best();
    if (!dense.cholesky(lower)) {
      throw new ComputationException("Co-Kriging could not factor its covariance matrix.");
    }
    dense.solveLower(lower, weights);
    double logEvidence =
        -Vectors.dot(weights, weights) / 2
            - IntStream.range(0, lower.length).mapToDouble(i -> StrictMath.log(lower[i][i])).sum();
    dense.solveLowerTransposed(lower, weights);
    return new Solved(lower, weights, logEvidence);
  }
}
