package io.windlife.limitstate.shared;

import io.windlife.numerics.probability.Normal;

/** The annual reliability index in fatigue (Slot et al. 2020, section 7.1). */
public final class AnnualIndex {
  /** The target for the last year of a turbine's life, an annual probability of about 5e-4. */
  public static final double USUAL_TARGET = 3.3;

  private AnnualIndex() {}

  /** Returns the index of a probability of failure. */
  public static double of(double probability) {
    return -Normal.quantile(probability);
  }

  /** Returns the probability of failure that has an index. */
  public static double probability(double index) {
    return Normal.cdf(-index);
  }

  /**
   * Returns the probability of failing within a period, for a component that is known to have
   * reached some age.
   *
   * @param failure the probability that a new component fails within the period, which begins no
   *     earlier than that age
   * @param survival the probability that a new component reaches that age
   */
  public static double givenSurvival(double failure, double survival) {
    return failure == 0 ? 0 : Math.min(1, failure / survival);
  }

  /**
   * Tells whether a cumulative probability of failure is so high that the last year's index is no
   * sign of safety. The annual probability falls again once little is left to fail.
   */
  public static boolean hasMostlyFailed(double cumulative) {
    return cumulative > 0.5;
  }
}
