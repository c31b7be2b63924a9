package io.windlife.numerics.probability;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Sobol points with a random digital shift. Each seed gives an unbiased estimate of an integral, so
 * the scatter between seeds measures its error.
 */
public final class Sobol {
  private static final double STEPS = 0x1p52;

  private final long[][] digits;

  /** The points from one index up to another, before they are shifted. */
  public Sobol(int dimension, int from, int to) {
    SobolSequenceGenerator generator = new SobolSequenceGenerator(dimension);
    digits = new long[dimension][to - from];
    for (int i = 0; i < to - from; i++) {
      double[] point = i == 0 ? generator.skipTo(from) : generator.nextVector();
      for (int j = 0; j < dimension; j++) {
        digits[j][i] = (long) (point[j] * STEPS);
      }
    }
  }

  /** Standard normal values, indexed by variable and then by point. */
  public static double[][] normal(int dimension, int count, long seed) {
    double[][] points = new Sobol(dimension, 0, count).shifted(seed);
    for (double[] column : points) {
      Arrays.setAll(column, i -> Normal.quantile(column[i]));
    }
    return points;
  }

  /** Values strictly between 0 and 1, indexed by variable and then by point. */
  public double[][] shifted(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] points = new double[digits.length][digits[0].length];
    for (int j = 0; j < digits.length; j++) {
      long shift = random.nextLong((long) STEPS);
      for (int i = 0; i < points[j].length; i++) {
        points[j][i] = ((digits[j][i] ^ shift) + 0.5) / STEPS;
      }
    }
    return points;
  }
}
