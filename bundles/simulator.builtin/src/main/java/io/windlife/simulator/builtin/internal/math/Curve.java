package io.windlife.simulator.builtin.internal.math;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Straight lines between points, held level beyond the ends. The x do not fall. */
public record Curve(double[] x, double[] y) {
  public static Curve constant(double value) {
    return new Curve(new double[] {0}, new double[] {value});
  }

  public double at(double position) {
    int found = Arrays.binarySearch(x, position);
    if (found >= 0) {
      return y[found];
    }
    int after = -found - 1;
    if (after == 0 || after == x.length) {
      return y[after == 0 ? 0 : x.length - 1];
    }
    return y[after - 1]
        + (y[after] - y[after - 1]) * (position - x[after - 1]) / (x[after] - x[after - 1]);
  }

  public Curve times(double factor) {
    return new Curve(x, Arrays.stream(y).map(value -> value * factor).toArray());
  }

  /** The length that each of some rising positions stands for in the trapezoidal rule. */
  public static double[] shares(double[] positions) {
    return IntStream.range(0, positions.length)
        .mapToDouble(
            i ->
                0.5
                    * (positions[Math.min(i + 1, positions.length - 1)]
                        - positions[Math.max(i - 1, 0)]))
        .toArray();
  }
}
