package io.windlife.numerics.shared.lifetime;

import io.windlife.api.Samples;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.SpeedRange;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.WithinSpeeds;
import java.util.Optional;

/**
 * The conditions of a climate within a range of wind speed, as evenly spread points that each stand
 * for the same time.
 *
 * @param share the share of all time that has such speeds, which is above 0
 */
public record ClimateSlice(double share, Samples conditions) {
  /** Returns the slice of a range, or nothing if the climate never has such speeds. */
  public static Optional<ClimateSlice> of(
      Climate climate, SpeedRange speeds, int points, long seed) {
    WithinSpeeds within = new WithinSpeeds(climate, speeds);
    return within.share() > 0
        ? Optional.of(new ClimateSlice(within.share(), within.even(points, seed)))
        : Optional.empty();
  }

  /**
   * Returns the slice that stands for one wind speed.
   *
   * @param reach how far it extends to either side of the speed, in m/s
   * @param limits the range that it never leaves
   */
  public static Optional<ClimateSlice> around(
      Climate climate, double speed, double reach, SpeedRange limits, int points, long seed) {
    return of(
        climate,
        new SpeedRange(
            Math.max(limits.low(), speed - reach), Math.min(limits.high(), speed + reach)),
        points,
        seed);
  }

  /**
   * Returns what the slice adds to the mean over all time of a quantity, given at its {@link
   * #conditions}.
   */
  public double integral(double[] values) {
    return share * Stats.mean(values);
  }
}
