package io.windlife.analysis.reliability.internal;

import io.windlife.limitstate.shared.AnnualIndex;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;

/**
 * The distribution of the nominal damage at which a component fails. One curve serves every site
 * and year. An annual probability is found as such, never as the difference of two large ones.
 */
interface DamageCurve {
  /** The range of ln(nominal damage) that calibration searches, and its step. */
  double LEAST_LOG_DAMAGE = -120;

  double GREATEST_LOG_DAMAGE = 40;
  double LOG_DAMAGE_STEP = 0.05;

  /** The probability of having failed before any damage. */
  double initial();

  /** The probability of failing after one nominal damage, and by another. */
  double between(double earlierDamage, double laterDamage);

  /** The probability of not having failed by a nominal damage. */
  double survival(double nominalDamage);

  /** Slot eq. 9. */
  default double cumulative(double nominalDamage) {
    return Math.min(1, initial() + between(0, nominalDamage));
  }

  /** The probability of failing in the year that ends at the given age (Slot section 7.1). */
  default double annual(double damagePerYear, double age) {
    return Math.min(1, between(damagePerYear * Math.max(0, age - 1), damagePerYear * age));
  }

  /**
   * The least nominal damage over the life at which the last year has the target index; empty if no
   * design is that unsafe. The index rises again for weak designs, which have failed earlier.
   */
  default OptionalDouble calibrate(double targetBeta, int life) {
    // No year is likelier than the whole life, so the search may start where that has the target.
    UnivariateFunction whole =
        logDamage -> AnnualIndex.of(between(0, Math.exp(logDamage))) - targetBeta;
    if (whole.value(LEAST_LOG_DAMAGE) < 0 || whole.value(GREATEST_LOG_DAMAGE) > 0) {
      return OptionalDouble.empty();
    }
    UnivariateFunction margin =
        logDamage -> AnnualIndex.of(annual(Math.exp(logDamage) / life, life)) - targetBeta;
    double start = root(whole, LEAST_LOG_DAMAGE, GREATEST_LOG_DAMAGE) - LOG_DAMAGE_STEP;
    for (double log = start;
        log < GREATEST_LOG_DAMAGE && AnnualIndex.of(survival(Math.exp(log))) < targetBeta + 3;
        log += LOG_DAMAGE_STEP) {
      if (margin.value(log + LOG_DAMAGE_STEP) < 0) {
        return OptionalDouble.of(Math.exp(root(margin, log, log + LOG_DAMAGE_STEP)));
      }
    }
    return OptionalDouble.empty();
  }

  /** A root of a function that changes sign, on the side where it is not negative. */
  static double root(UnivariateFunction function, double from, double to) {
    return new BracketingNthOrderBrentSolver(1e-14, 1e-11, 0, 5)
        .solve(500, function, from, to, AllowedSolution.ABOVE_SIDE);
  }
}
