package io.windlife.climate.mast.internal;

import io.windlife.numerics.probability.Marginal;
import io.windlife.numerics.probability.Marginals;

/**
 * The upper end of the turbulence at each wind speed. At m = 10, a lognormal variable with a CoV of
 * 0.6 does its damage 5.5 standard deviations out, at 18 times its mean, which no atmosphere gives.
 * Slot integrates only over a domain that just encloses the measurements (sections 4.1 and 5.2);
 * this is that bound, from one mast.
 *
 * @param lines the mean and the sd of all directions
 * @param reach how many of those sds above that mean the furthest record lies
 */
record TurbulenceLimit(SparseBinModel lines, double reach) {
  /** About the ratio of the greatest value in twenty years to that in one, at a CoV of 0.3. */
  private static final double MARGIN = 1.2;

  /**
   * The cut never takes more than 0.14 % of a bin, so that its moments stay those of its records.
   */
  private static final double LEAST_NORMAL_LIMIT = 3;

  static TurbulenceLimit of(HubRecords records, SparseBinModel lines) {
    double reach = 0;
    for (int i = 0; i < records.size(); i++) {
      Bin.Moments moments = lines.turbulence(records.speed()[i]);
      if (records.speed()[i] > StuckSensors.CALM && moments.sd() > 0) {
        reach = Math.max(reach, (records.turbulence()[i] - moments.mean()) / moments.sd());
      }
    }
    return new TurbulenceLimit(lines, reach);
  }

  /** In m/s. */
  double at(double speed) {
    Bin.Moments moments = lines.turbulence(speed);
    return MARGIN * (moments.mean() + reach * moments.sd());
  }

  Marginal apply(Marginal whole, double speed) {
    return Marginals.truncatedAbove(whole, Math.max(LEAST_NORMAL_LIMIT, whole.toNormal(at(speed))));
  }
}
