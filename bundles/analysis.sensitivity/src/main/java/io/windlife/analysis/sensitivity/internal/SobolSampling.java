package io.windlife.analysis.sensitivity.internal;

import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SobolIndices;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Sobol;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Sobol indices by sampling (Dimitrov eq. 23): Saltelli's estimator for the first order, and
 * Jansen's for the total. Independently shifted Sobol sequences give the error.
 *
 * @param error the greatest standard error among the indices
 */
record SobolSampling(SobolIndices indices, double error) {
  static final int REPLICATES = 8;

  /**
   * For a function of independent standard normal variables, indexed by variable and then by point.
   * It is called for about (dimension + 2) x count points.
   */
  static SobolSampling of(
      Function<double[][], double[]> function, int dimension, int count, long seed) {
    long[] seeds = new SplittableRandom(seed).longs(REPLICATES).toArray();
    List<double[]> sums =
        Parallel.map(
            REPLICATES,
            r -> variances(function, Sobol.normal(2 * dimension, count / REPLICATES, seeds[r])));
    double whole = sums.stream().mapToDouble(own -> own[2 * dimension]).average().orElseThrow();
    double[] indices = new double[2 * dimension];
    double error = 0;
    for (int k = 0; k < indices.length && whole > 0; k++) {
      int index = k;
      double share = sums.stream().mapToDouble(own -> own[index]).average().orElseThrow() / whole;
      error =
          Math.max(
              error,
              Stats.sd(
                      sums.stream()
                          .mapToDouble(own -> own[index] - share * own[2 * dimension])
                          .toArray())
                  / whole
                  / Math.sqrt(REPLICATES));
      indices[k] = Math.max(0, Math.min(1, share));
    }
    return new SobolSampling(
        new SobolIndices(
            Arrays.copyOf(indices, dimension),
            Arrays.copyOfRange(indices, dimension, 2 * dimension)),
        error);
  }

  /** Each variable's own variance, then each one's total, then the function's. */
  private static double[] variances(Function<double[][], double[]> function, double[][] normal) {
    int dimension = normal.length / 2;
    double[] a = function.apply(Arrays.copyOf(normal, dimension));
    double[] b = function.apply(Arrays.copyOfRange(normal, dimension, normal.length));
    double[] both = ModelData.joined(new double[][] {a, b});
    double mean = Stats.mean(both);
    double[] variances = new double[2 * dimension + 1];
    variances[2 * dimension] =
        Stats.sd(both) > 1e-12 * Math.abs(mean) ? Math.pow(Stats.sd(both), 2) : 0;
    for (int j = 0; j < dimension; j++) {
      double[][] mixed = Arrays.copyOf(normal, dimension);
      mixed[j] = normal[dimension + j];
      double[] changed = function.apply(mixed);
      for (int i = 0; i < a.length; i++) {
        variances[j] += (b[i] - mean) * (changed[i] - a[i]) / a.length;
        variances[dimension + j] += 0.5 * Math.pow(changed[i] - a[i], 2) / a.length;
      }
    }
    return variances;
  }
}
