package io.windlife.climate.metocean.internal;

import io.windlife.api.Wording;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.api.option.Range;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.tables.Levels;
import io.windlife.tables.SpeedUnits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The wind at the hub, in the order of time. Turbulence and direction are NaN where a record lacks
 * them, and empty if no column has them.
 */
record Wind(Records records, double[] speed, double[] turbulence, double[] direction) {
  /** In m/s. In lighter wind a record's own shear is too erratic to carry its speed. */
  private static final double STEADY = 3;

  private static final double FURTHEST_CARRY = 1.5;
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)(?<![a-z])(mph|knots?|kts?|kn|km/h|kph)(?![a-z])");

  private record Level(
      double height, Column speed, Optional<Column> sd, Optional<Column> intensity) {}

  static Wind read(Options options, Turbine turbine, Findings.Builder findings) {
    List<Options> written = options.list("levels", Options.class);
    double hub =
        turbine
            .hubHeight()
            .orElse(
                written.stream().mapToDouble(level -> level.number("height")).max().orElseThrow());
    List<Options> nearest =
        written.stream()
            .sorted(
                Comparator.<Options>comparingDouble(level -> Math.abs(level.number("height") - hub))
                    .thenComparingDouble(level -> -level.number("height")))
            .toList();
    List<Level> levels =
        IntStream.range(0, nearest.size())
            .mapToObj(k -> level(options, nearest.get(k), k == 0))
            .toList();
    check(options, levels, hub);
    Optional<Column> direction = Column.of(options, "direction", 1, Column.DIRECTION, false);
    Records records =
        new Records(
            options,
            "files",
            "time",
            Stream.concat(
                    levels.stream()
                        .flatMap(
                            level ->
                                Stream.of(Optional.of(level.speed), level.sd, level.intensity)),
                    Stream.of(direction))
                .flatMap(Optional::stream)
                .toList());
    Level reference = levels.get(0);
    records
        .captionLike(reference.speed, OTHER_UNIT)
        .filter(unused -> !options.isGiven("speed_unit"))
        .ifPresent(
            caption -> {
              throw options.error(
                  "speed_unit", "the speed is headed " + Wording.quote(caption), "Set speed_unit.");
            });
    records.report("wind", findings);
    if (Math.max(hub / reference.height, reference.height / hub) > FURTHEST_CARRY) {
      findings.warn(
          "The speed is carried from "
              + Wording.number(reference.height)
              + " m to the hub at "
              + Wording.number(hub)
              + " m. A power law is uncertain over such a distance.");
    }
    double[] exponents = exponents(options, levels, records);
    double[] speed =
        IntStream.range(0, exponents.length)
            .mapToDouble(
                i ->
                    records.of(reference.speed)[i] * Math.pow(hub / reference.height, exponents[i]))
            .toArray();
    return new Wind(
        records,
        speed,
        turbulence(options, levels, records),
        direction.map(records::of).orElse(new double[0]));
  }

  private static Level level(Options options, Options level, boolean essential) {
    if (level.isGiven("sd") && level.isGiven("intensity")) {
      throw level.error("intensity", "this level has both sd and intensity", "Keep one.");
    }
    double unit = SpeedUnits.factor(options.text("speed_unit"));
    return new Level(
        level.number("height"),
        Column.of(level, "speed", unit, Column.SPEED, essential).orElseThrow(),
        Column.of(level, "sd", unit, Column.TURBULENCE, false),
        Column.of(
            level,
            "intensity",
            options.text("intensity_unit").equals("percent") ? 0.01 : 1,
            new Range(0, 90, true),
            false));
  }

  private static void check(Options options, List<Level> levels, double hub) {
    if (levels.stream().mapToDouble(Level::height).distinct().count() < levels.size()) {
      throw options.error("levels", "two levels have one height", "Keep one speed per height.");
    }
    Levels.requireOneShear(options, hub);
  }

  /**
   * Between the two levels nearest the hub: a record's own in steady wind, and otherwise the median
   * of those.
   */
  private static double[] exponents(Options options, List<Level> levels, Records records) {
    if (levels.size() == 1) {
      return Vectors.filled(
          records.time.length, options.optionalNumber("shear_exponent").orElse(0));
    }
    double[] first = records.of(levels.get(0).speed);
    double[] second = records.of(levels.get(1).speed);
    double rise = Math.log(levels.get(0).height / levels.get(1).height);
    double[] own =
        IntStream.range(0, first.length)
            .mapToDouble(
                i ->
                    Math.min(first[i], second[i]) > STEADY
                        ? Math.log(first[i] / second[i]) / rise
                        : Double.NaN)
            .toArray();
    if (Stats.finite(own).length < Records.FEWEST / 2) {
      throw options.error(
          "levels",
          "too few records have wind at both of the levels nearest the hub",
          "Check the speed columns, or keep one level and give shear_exponent.");
    }
    double usual = Stats.median(Stats.finite(own));
    return Arrays.stream(own).map(exponent -> Double.isNaN(exponent) ? usual : exponent).toArray();
  }

  /** That of the nearest level which has any, taken as unchanged at the hub. */
  private static double[] turbulence(Options options, List<Level> levels, Records records) {
    Optional<Level> measuring =
        levels.stream()
            .filter(level -> level.sd.isPresent() || level.intensity.isPresent())
            .findFirst();
    if (measuring.isEmpty()) {
      return new double[0];
    }
    if (options.isGiven("turbulence")) {
      throw options.error(
          "turbulence", "a level measures the turbulence", "Remove this, or that level's column.");
    }
    Level level = measuring.get();
    if (level.sd.isPresent()) {
      return records.of(level.sd.get());
    }
    double[] intensity = records.of(level.intensity.orElseThrow());
    if (Stats.median(Stats.finite(intensity)) > 1) {
      throw options.error(
          "intensity_unit", "most intensities are above 1", "Set intensity_unit to percent.");
    }
    return IntStream.range(0, intensity.length)
        .mapToDouble(i -> intensity[i] * records.of(level.speed)[i])
        .map(sd -> Column.TURBULENCE.contains(sd) ? sd : Double.NaN)
        .toArray();
  }
}
