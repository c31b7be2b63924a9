package io.windlife.analysis.lifetime.internal;

import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The ends of a 95 % interval of a lifetime DEL. */
record Interval(double low, double high) {
  private static final int RESAMPLES = 1000;

  /**
   * Dimitrov eq. 9.
   *
   * @param damageCov of a sum of runs whose mean is the estimate's damage
   * @param error the sd of the logarithm of the estimate itself, which may be as much too low as
   *     too high
   */
  static Interval lognormal(double del, double damageCov, double error, double exponent) {
    double variance = Stats.logVariance(damageCov);
    double median = del * Math.exp(-variance / 2 / exponent);
    double factor = Math.exp(Normal.Z_95 * Math.hypot(Math.sqrt(variance) / exponent, error));
    return new Interval(median / factor, median * factor).holding(del);
  }

  /**
   * Returns the bootstrap's draws (Dimitrov eq. 10), for a function that resamples and gives the
   * DEL.
   */
  static double[] draws(ToDoubleFunction<SplittableRandom> resample, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return DoubleStream.generate(() -> resample.applyAsDouble(random)).limit(RESAMPLES).toArray();
  }

  /** Returns the interval that holds the middle 95 % of some draws. */
  static Interval ofDraws(double[] draws) {
    double[] ends = Stats.quantiles(draws, 0.025, 0.975);
    return new Interval(ends[0], ends[1]);
  }

  Interval holding(double del) {
    return new Interval(Math.min(low, del), Math.max(high, del));
  }

  Interval raisedAbove(double factor) {
    return new Interval(low, high * factor);
  }
}
