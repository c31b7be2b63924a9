package io.windlife.numerics.probability;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution. For an upper tail, negate the argument or the result. */
public final class Normal {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  private Normal() {}

  public static double density(double z) {
    return STANDARD.density(z);
  }

  public static double cdf(double z) {
    return STANDARD.cumulativeProbability(z);
  }

  /** The probability between two values, precise in both tails. */
  public static double between(double low, double high) {
    return low > 0 ? cdf(-low) - cdf(-high) : cdf(high) - cdf(low);
  }

  /** Finite for every probability: 0 and 1 give about -37.5 and 37.5. */
  public static double quantile(double probability) {
    return probability >= 1
        ? -quantile(0)
        : STANDARD.inverseCumulativeProbability(Math.max(probability, Double.MIN_NORMAL));
  }
}
