package io.windlife.uncertainty.pbox.internal;

/**
 * A lifetime DEL as an interval (Hübler eq. 10 and 11).
 *
 * @param samplingError the greater of the two ends' standard errors, over that end
 * @param outside the share of the upper end's damage at which the surrogate extrapolates
 */
record DelBounds(double lower, double upper, double samplingError, double outside) {
  /**
   * Widened to hold another. Sampling could otherwise leave a very narrow interval beside its own
   * point estimate.
   */
  DelBounds holding(DelBounds other) {
    return new DelBounds(
        Math.min(lower, other.lower), Math.max(upper, other.upper), samplingError, outside);
  }
}
