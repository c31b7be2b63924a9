package io.windlife.numerics.probability;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The trapezoidal rule over a standard normal variable, which converges geometrically for a smooth
 * function. It reaches far up, where a high power of a lognormal variable has its weight.
 */
public final class NormalGrid {
  private static final double STEP = 0.25;
  private static final double LOWEST = -8;
  private static final double HIGHEST = 16;

  public static final int SIZE = (int) ((HIGHEST - LOWEST) / STEP) + 1;

  private NormalGrid() {}

  public static double node(int index) {
    return LOWEST + index * STEP;
  }

  public static double weight(int index) {
    return STEP * Normal.density(node(index));
  }

  /** The mean of a function of a variable. */
  public static double mean(Marginal variable, DoubleUnaryOperator function) {
    return IntStream.range(0, SIZE)
        .mapToDouble(i -> weight(i) * function.applyAsDouble(variable.fromNormal(node(i))))
        .sum();
  }
}
