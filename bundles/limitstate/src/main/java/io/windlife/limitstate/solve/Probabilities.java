package io.windlife.limitstate.solve;

import io.windlife.api.reliability.FailureProbability;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import java.util.Optional;
import java.util.OptionalDouble;

/** Probabilities of failure with their indices and intervals. */
public final class Probabilities {
  private Probabilities() {}

  /** One that has no sampling error. */
  public static FailureProbability stated(double pf) {
    return new FailureProbability(
        Math.min(1, pf), -Normal.quantile(pf), OptionalDouble.empty(), Optional.empty());
  }

  /** With the interval of a lognormal estimate. */
  public static FailureProbability sampled(double pf, double cov) {
    double factor = Math.exp(Normal.Z_95 * Math.sqrt(Stats.logVariance(cov)));
    return new FailureProbability(
        Math.min(1, pf),
        -Normal.quantile(pf),
        OptionalDouble.of(cov),
        Optional.of(
            new FailureProbability.Interval(Math.min(1, pf / factor), Math.min(1, pf * factor))));
  }

  /** The lesser of the probabilities of failure and of survival. */
  public static double rarer(FailureProbability probability) {
    return Normal.cdf(-Math.abs(probability.beta()));
  }

  /** Whether two differ by more than a share of the rarer event, and so many standard errors. */
  public static boolean differ(
      FailureProbability a, FailureProbability b, double share, double errors) {
    double side = a.beta() + b.beta() < 0 ? 1 : -1;
    double first = Normal.cdf(side * a.beta());
    double second = Normal.cdf(side * b.beta());
    return Math.abs(first - second)
        > share * Math.min(first, second) + errors * Math.hypot(error(a), error(b));
  }

  private static double error(FailureProbability probability) {
    return probability.pf() * probability.cov().orElse(0);
  }
}
