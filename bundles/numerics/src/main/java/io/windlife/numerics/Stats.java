package io.windlife.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Statistics of a sample that is not empty. */
public final class Stats {
  private Stats() {}

  public static double mean(double[] values) {
    return StatUtils.mean(values);
  }

  /** With n - 1 in the denominator; 0 for one value. */
  public static double sd(double[] values) {
    return Math.sqrt(Math.max(0, StatUtils.variance(values)));
  }

  public static double min(double[] values) {
    return StatUtils.min(values);
  }

  public static double max(double[] values) {
    return StatUtils.max(values);
  }

  public static double median(double[] values) {
    return new Percentile().withEstimationType(Percentile.EstimationType.R_7).evaluate(values, 50);
  }

  /** The values that are finite, in their order. */
  public static double[] finite(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  /** (mean of value^m)^(1/m), which is how loads of equal duration combine. */
  public static double powerMean(double[] values, double exponent) {
    double scale = max(values);
    if (scale == 0) {
      return 0;
    }
    return scale
        * Math.pow(
            mean(Arrays.stream(values).map(v -> Math.pow(v / scale, exponent)).toArray()),
            1 / exponent);
  }

  /** The values at the given positions. */
  public static double[] pick(double[] values, int[] positions) {
    return Arrays.stream(positions).mapToDouble(i -> values[i]).toArray();
  }

  /** Interpolated linearly between the sorted values. */
  public static double[] quantiles(double[] values, double... probabilities) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return Arrays.stream(probabilities)
        .map(
            p -> {
              int below = (int) (p * (sorted.length - 1));
              return sorted[below]
                  + (p * (sorted.length - 1) - below)
                      * (sorted[Math.min(sorted.length - 1, below + 1)] - sorted[below]);
            })
        .toArray();
  }

  /** The positions of the values from the least to the greatest. Equal ones keep their order. */
  public static int[] order(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  /** The root mean square difference. */
  public static double rmse(double[] observed, double[] predicted) {
    return Math.sqrt(
        IntStream.range(0, observed.length)
            .mapToDouble(i -> Math.pow(predicted[i] - observed[i], 2))
            .average()
            .orElseThrow());
  }

  /** That over the {@link #size} of what was observed (Dimitrov et al. 2018, eq. 20). */
  public static double nrmse(double[] observed, double[] predicted) {
    return rmse(observed, predicted) / size(observed);
  }

  /** The mean of the absolute values, since their own mean may be 0; 1 if all are 0. */
  public static double size(double[] values) {
    double size = mean(Arrays.stream(values).map(Math::abs).toArray());
    return size == 0 ? 1 : size;
  }

  /** (sum of weight x value^m)^(1/m), for values that are not negative. */
  public static double powerSum(double[] values, double[] weights, double exponent) {
    double scale = Math.max(Double.MIN_NORMAL, max(values));
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * Math.pow(values[i] / scale, exponent);
    }
    return scale * Math.pow(sum, 1 / exponent);
  }

  /** Each value's share of that sum; zeros if there is none. */
  public static double[] powerShares(double[] values, double[] weights, double exponent) {
    double whole = powerSum(values, weights, exponent);
    return IntStream.range(0, values.length)
        .mapToDouble(
            i ->
                whole > 0 && weights[i] > 0
                    ? weights[i] * Math.pow(values[i] / whole, exponent)
                    : 0)
        .toArray();
  }

  /** The number of equal weights that would be as good as these (Kish 1965). */
  public static double effectiveSize(double[] weights) {
    double squares = Arrays.stream(weights).map(w -> w * w).sum();
    return squares == 0 ? 0 : Math.pow(Arrays.stream(weights).sum(), 2) / squares;
  }

  /** The variance of the logarithm of a lognormal variable with this coefficient of variation. */
  public static double logVariance(double cov) {
    return Math.log1p(cov * cov);
  }
}
