package io.windlife.numerics.shared.lifetime;

import io.windlife.numerics.Stats;

/** A mean damage over a climate, with the standard error that its sampling leaves. */
public record DamageEstimate(DamageScale scale, double mean, double standardError) {
  /**
   * Returns the estimate from the mean damages of independently shifted Sobol sequences. The points
   * of one sequence are not independent, so only the scatter between sequences shows the error.
   */
  public static DamageEstimate ofReplicates(DamageScale scale, double[] means) {
    return new DamageEstimate(scale, Stats.mean(means), Stats.sd(means) / Math.sqrt(means.length));
  }

  /** Returns the lifetime DEL. */
  public double del() {
    return scale.del(mean);
  }

  /**
   * Returns the DEL of a damage so many standard errors above the mean, or below it for a negative
   * number.
   */
  public double delAt(double standardErrors) {
    return scale.del(mean + standardErrors * standardError);
  }

  /** Returns the standard error of the DEL over the DEL, to first order. */
  public double relativeError() {
    return standardError / Math.max(Double.MIN_NORMAL, mean) / scale.exponent();
  }
}
