package io.windlife.analysis.lifetime.internal;

import io.windlife.numerics.Stats;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The ends of a 95 % interval of a lifetime DEL. */
record Interval(double low, double high) {
  static final double NORMAL_95 = 1.96;
  private static final int RESAMPLES = 1000;

  /** Dimitrov eq. 9, for a damage with this coefficient of variation. */
  static Interval lognormal(double del, double damageCov, double exponent) {
    double variance = Math.log1p(damageCov * damageCov);
    double margin = NORMAL_95 * Math.sqrt(variance);
    return new Interval(
            del * Math.exp((-variance / 2 - margin) / exponent),
            del * Math.exp((-variance / 2 + margin) / exponent))
        .holding(del);
  }

  /** Dimitrov eq. 10, for a function that resamples and gives the DEL. */
  static Interval bootstrap(ToDoubleFunction<SplittableRandom> resample, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] ends =
        Stats.quantiles(
            DoubleStream.generate(() -> resample.applyAsDouble(random)).limit(RESAMPLES).toArray(),
            0.025,
            0.975);
    return new Interval(ends[0], ends[1]);
  }

  Interval holding(double del) {
    return new Interval(Math.min(low, del), Math.max(high, del));
  }

  Interval raisedAbove(double factor) {
    return new Interval(low, high * factor);
  }
}
