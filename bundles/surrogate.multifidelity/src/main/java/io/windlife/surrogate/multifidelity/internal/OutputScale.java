package io.windlife.surrogate.multifidelity.internal;

import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The scale on which the two fidelities differ by a sum. For loads it is the logarithm, since a
 * solver's error and the scatter of seeds both grow with the load.
 *
 * @param unit the least value that is told from zero; or, on the plain scale, the spread of the
 *     cheap model
 * @param centre of the cheap model, on this scale
 */
record OutputScale(boolean logarithmic, double unit, double centre) {
  /** From the cheap model at its own points and at the costly ones, and the costly values. */
  static OutputScale of(double[] cheap, double[] cheapAtCostly, double[] costly) {
    boolean positive =
        Stream.of(cheap, cheapAtCostly, costly).allMatch(values -> Stats.min(values) > 0);
    double spread =
        Stats.sd(cheap) > 1e-9 * Stats.size(cheap) ? Stats.sd(cheap) : Stats.size(costly);
    OutputScale uncentred =
        new OutputScale(positive, positive ? 1e-3 * Stats.min(cheap) : spread > 0 ? spread : 1, 0);
    return new OutputScale(positive, uncentred.unit, Stats.mean(uncentred.to(cheap)));
  }

  double[] to(double[] values) {
    return Arrays.stream(values)
        .map(
            value ->
                (logarithmic ? StrictMath.log(Math.max(1, value / unit)) : value / unit) - centre)
        .toArray();
  }

  double from(double scaled) {
    return unit * (logarithmic ? StrictMath.exp(scaled + centre) : scaled + centre);
  }

  /** The change of a value for a unit change on this scale. */
  double slope(double value) {
    return logarithmic ? value : unit;
  }
}
