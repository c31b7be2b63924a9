package io.windlife.analysis.reliability.internal;

import io.windlife.numerics.probability.Normal;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;

/**
 * Slot eq. 10: g = Delta - d X, where d is the nominal damage so far. All the other factors make
 * one lognormal X, so a failure probability is one integral over a standard normal variable. An
 * annual probability is integrated as such, never found as the difference of two large ones.
 */
final class LimitState {
  /** In standard deviations. Beyond the upper end the normal density underflows. */
  private static final double LOWEST = -12;

  private static final double HIGHEST = 37;

  /** An interval of Delta narrower than this many sd takes the density at its middle. */
  private static final double NARROW = 1e-5;

  /** The range of ln(nominal damage) that calibration searches, and its step. */
  private static final double LEAST_LOG_DAMAGE = -120;

  private static final double GREATEST_LOG_DAMAGE = 5;
  private static final double LOG_DAMAGE_STEP = 0.25;

  private final double minerSd;
  private final double[] factors;
  private final double[] weights;

  LimitState(Uncertainties model, double wohlerExponent) {
    minerSd = model.minerSd();
    double logVariance =
        DoubleStream.of(model.loadCov(), model.scfCov(), model.surrogateCov())
            .map(cov -> Math.log1p(cov * cov))
            .sum();
    double mean = -wohlerExponent * logVariance / 2;
    double sd = Math.hypot(wohlerExponent * Math.sqrt(logVariance), Math.log(10) * model.logKSd());
    // The trapezoidal rule converges geometrically once its step resolves Delta's distribution.
    double step = Math.min(0.25, 0.3 * minerSd / sd);
    double[] nodes =
        IntStream.range(0, (int) ((HIGHEST - LOWEST) / step))
            .mapToDouble(i -> LOWEST + i * step)
            .toArray();
    factors = Arrays.stream(nodes).map(z -> Math.min(1e100, Math.exp(mean + sd * z))).toArray();
    weights = Arrays.stream(nodes).map(z -> step * Normal.density(z)).toArray();
  }

  /** Slot eq. 9. It includes the chance that the normal Delta is negative from the start. */
  double cumulative(double nominalDamage) {
    return Math.min(1, Normal.cdf(-1 / minerSd) + between(0, nominalDamage));
  }

  /** The probability of failing in the year that ends at the given age (Slot section 7.1). */
  double annual(double damagePerYear, double age) {
    return Math.min(1, between(damagePerYear * Math.max(0, age - 1), damagePerYear * age));
  }

  /**
   * The least nominal damage over the life at which the last year has the target index; empty if no
   * design is that unsafe. The index rises again for weak designs, which have failed earlier.
   */
  OptionalDouble calibrate(double targetBeta, int life) {
    UnivariateFunction margin =
        logDamage -> beta(annual(Math.exp(logDamage) / life, life)) - targetBeta;
    for (double log = LEAST_LOG_DAMAGE; log < GREATEST_LOG_DAMAGE; log += LOG_DAMAGE_STEP) {
      if (margin.value(log + LOG_DAMAGE_STEP) < 0) {
        return margin.value(log) < 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(Math.exp(root(margin, log, log + LOG_DAMAGE_STEP)));
      }
    }
    return OptionalDouble.empty();
  }

  static double beta(double probability) {
    return -Normal.quantile(probability);
  }

  /** A root of a function that changes sign, on the side where it is not negative. */
  static double root(UnivariateFunction function, double from, double to) {
    return new BracketingNthOrderBrentSolver(1e-14, 1e-11, 0, 5)
        .solve(500, function, from, to, AllowedSolution.ABOVE_SIDE);
  }

  private double between(double earlierDamage, double laterDamage) {
    double sum = 0;
    for (int i = 0; i < factors.length; i++) {
      double low = (earlierDamage * factors[i] - 1) / minerSd;
      double width = (laterDamage - earlierDamage) * factors[i] / minerSd;
      if (low > HIGHEST) {
        break;
      }
      sum +=
          weights[i]
              * (width < NARROW
                  ? width * Normal.density(low + width / 2)
                  : Normal.between(low, low + width));
    }
    return sum;
  }
}
