package io.windlife.numerics;

import java.util.Arrays;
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
}
