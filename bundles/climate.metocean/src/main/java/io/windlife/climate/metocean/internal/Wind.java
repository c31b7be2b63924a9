package io.windlife.climate.metocean.internal;

import io.windlife.api.Wording;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import io.windlife.tables.shared.records.Column;
import io.windlife.tables.shared.records.Quantity;
import io.windlife.tables.shared.records.WindProfile;
import io.windlife.tables.shared.records.WindProfile.Level;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The wind at the hub, in the order of time. Turbulence and direction are NaN where a record lacks
 * them, and empty if no column has them.
 */
record Wind(Records records, double[] speed, double[] turbulence, double[] direction) {
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)(?<![a-z])(mph|knots?|kts?|kn|km/h|kph)(?![a-z])");

  static Wind read(WindSettings settings, Findings.Builder findings) {
    WindProfile profile = settings.profile();
    Level reference = profile.reference();
    Records records =
        new Records(settings.source(), settings.columns(), List.of(reference.speed()));
    records
        .captionLike(reference.speed(), OTHER_UNIT)
        .filter(unused -> !settings.units().speedStated())
        .ifPresent(
            caption -> {
              throw settings
                  .keys()
                  .error(
                      "speed_unit",
                      "the speed is headed " + Wording.quote(caption),
                      "Set speed_unit.");
            });
    records.report("wind", findings);
    profile.warnIfFar(reference.height() / profile.hubHeight(), findings);
    return new Wind(
        records,
        profile.toHub(records.of(reference.speed()), () -> shearExponents(settings, records)),
        turbulence(settings, records),
        settings.direction().map(records::of).orElse(new double[0]));
  }

  /**
   * Returns the exponent by which each record is extrapolated: in steady wind that between the two
   * levels nearest the hub, and otherwise the median of those.
   */
  private static double[] shearExponents(WindSettings settings, Records records) {
    List<Level> levels = settings.profile().nearestFirst();
    double[] first = records.of(levels.get(0).speed());
    double[] second = records.of(levels.get(1).speed());
    double rise = Math.log(levels.get(0).height() / levels.get(1).height());
    double[] measured =
        IntStream.range(0, first.length)
            .mapToDouble(
                i ->
                    Math.min(first[i], second[i]) > WindProfile.STEADY_WIND
                        ? Math.log(first[i] / second[i]) / rise
                        : Double.NaN)
            .toArray();
    if (Stats.finite(measured).length < Records.FEWEST / 2) {
      throw settings
          .keys()
          .error(
              "levels",
              "too few records have wind at both of the levels nearest the hub",
              "Check the speed columns, or keep one level and give shear_exponent.");
    }
    double usual = Stats.median(Stats.finite(measured));
    return Arrays.stream(measured)
        .map(exponent -> Double.isNaN(exponent) ? usual : exponent)
        .toArray();
  }

  /** That of the nearest level which has any, taken as unchanged at the hub. */
  private static double[] turbulence(WindSettings settings, Records records) {
    Optional<Level> measuring = settings.profile().turbulenceLevel();
    if (measuring.isEmpty()) {
      return new double[0];
    }
    if (settings.turbulenceByClass()) {
      throw settings
          .keys()
          .error(
              "turbulence",
              "a level measures the turbulence",
              "Remove this, or that level's column.");
    }
    Level level = measuring.get();
    Column column = level.turbulence().orElseThrow();
    if (column.quantity() == Quantity.SD) {
      return records.of(column);
    }
    double[] intensity = records.of(column);
    if (Stats.median(Stats.finite(intensity)) > 1) {
      throw settings
          .keys()
          .error(
              "intensity_unit", "most intensities are above 1", "Set intensity_unit to percent.");
    }
    return IntStream.range(0, intensity.length)
        .mapToDouble(i -> intensity[i] * records.of(level.speed())[i])
        .map(sd -> Records.possible(Quantity.SD).contains(sd) ? sd : Double.NaN)
        .toArray();
  }
}
