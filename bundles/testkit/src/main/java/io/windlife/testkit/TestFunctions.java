package io.windlife.testkit;

import io.windlife.api.surrogate.SobolIndices;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Functions whose Sobol indices are known in closed form. */
public final class TestFunctions {
  private static final double[] G_WEIGHTS = {0, 1, 4.5, 9};

  /** Ishigami and Homma 1990, with a = 7 and b = 0.1, for inputs uniform from -pi to pi. */
  public static final SobolIndices ISHIGAMI = ishigamiIndices();

  /** Saltelli and Sobol 1995, for four inputs uniform from 0 to 1. */
  public static final SobolIndices SOBOL_G = sobolGIndices();

  private TestFunctions() {}

  public static double ishigami(double[] x) {
    return Math.sin(x[0])
        + 7 * Math.pow(Math.sin(x[1]), 2)
        + 0.1 * Math.pow(x[2], 4) * Math.sin(x[0]);
  }

  public static double sobolG(double[] x) {
    return IntStream.range(0, G_WEIGHTS.length)
        .mapToDouble(j -> (Math.abs(4 * x[j] - 2) + G_WEIGHTS[j]) / (1 + G_WEIGHTS[j]))
        .reduce(1, (a, b) -> a * b);
  }

  private static SobolIndices ishigamiIndices() {
    double first = 0.5 * Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2);
    double second = 49.0 / 8;
    double joint = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
    double all = first + second + joint;
    return new SobolIndices(
        new double[] {first / all, second / all, 0},
        new double[] {(first + joint) / all, second / all, joint / all});
  }

  private static SobolIndices sobolGIndices() {
    double[] own = Arrays.stream(G_WEIGHTS).map(a -> 1 / (3 * (1 + a) * (1 + a))).toArray();
    double product = Arrays.stream(own).reduce(1, (a, v) -> a * (1 + v));
    return new SobolIndices(
        Arrays.stream(own).map(v -> v / (product - 1)).toArray(),
        Arrays.stream(own).map(v -> v * product / (1 + v) / (product - 1)).toArray());
  }
}
