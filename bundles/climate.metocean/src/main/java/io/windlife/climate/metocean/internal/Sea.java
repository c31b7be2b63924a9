package io.windlife.climate.metocean.internal;

import io.windlife.api.Wording;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.tables.Seasons;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The sea states, in the order of time, each with the wind that was recorded nearest to it. That
 * wind is NaN where there is none, as is a direction that a record lacks. Directions are where
 * things come from.
 */
record Sea(
    double[] height,
    double[] period,
    double[] direction,
    double[] windSpeed,
    double[] windDirection) {
  private static final Pattern NO_PEAK =
      Pattern.compile("(?i)zero|mean|average|(?<![a-z])(tz|t0?2|tm0?[12]|apd)(?![a-z])");
  private static final Pattern OTHER_UNIT = Pattern.compile("(?i)(?<![a-z])(ft|feet|cm)(?![a-z])");

  /** In s. */
  private static final double TEN_MINUTES = 600;

  static Sea read(Options options, Wind wind, Findings.Builder findings) {
    boolean converted = options.isGiven("zero_crossing_period");
    check(options, converted);
    double factor = converted ? peakOverZeroCrossing(options.number("peak_shape")) : 1;
    Column height = Column.of(options, "wave_height", 1, Column.HEIGHT, true).orElseThrow();
    Column period =
        Column.of(
                options,
                converted ? "zero_crossing_period" : "wave_period",
                factor,
                Column.PERIOD,
                true)
            .orElseThrow();
    Optional<Column> direction = Column.of(options, "wave_direction", 1, Column.DIRECTION, false);
    Records records =
        new Records(
            options,
            options.isGiven("wave_files") ? "wave_files" : "files",
            options.isGiven("wave_time") ? "wave_time" : "time",
            Stream.concat(Stream.of(height, period), direction.stream()).toList());
    records
        .captionLike(height, OTHER_UNIT)
        .ifPresent(
            caption -> {
              throw options.error(
                  "wave_height", "the height is headed " + Wording.quote(caption), "Give it in m.");
            });
    if (converted) {
      findings.convention(
          Wording.format(
              "The peak period is %.4f times the zero-crossing period, as for a JONSWAP spectrum with a gamma of %s.",
              factor, Wording.number(options.number("peak_shape"))));
    } else {
      records
          .captionLike(period, NO_PEAK)
          .ifPresent(
              caption ->
                  findings.warn(
                      Wording.quote(caption)
                          + " is taken as the peak period, as it stands. If it is a zero-crossing period, name it as zero_crossing_period."));
    }
    records.report("wave", findings);
    warnOfTime(records, wind.records(), findings);
    int[] partners = partners(records, wind.records());
    if (Arrays.stream(partners).filter(row -> row >= 0).count() < Records.FEWEST) {
      throw options.error(
          "wave_height",
          "fewer than " + Records.FEWEST + " sea states have a wind record of their time",
          "Give wind and waves of one period.");
    }
    UnaryOperator<double[]> paired =
        all ->
            Arrays.stream(partners)
                .mapToDouble(row -> row < 0 || all.length == 0 ? Double.NaN : all[row])
                .toArray();
    double turn = options.text("wave_direction_is").equals("to") ? 180 : 0;
    return new Sea(
        records.of(height),
        records.of(period),
        direction
            .map(own -> Arrays.stream(records.of(own)).map(degrees -> degrees + turn).toArray())
            .orElse(new double[0]),
        paired.apply(wind.speed()),
        paired.apply(wind.direction()));
  }

  private static void check(Options options, boolean converted) {
    if (converted == options.isGiven("wave_period")) {
      throw options.error(
          "wave_period",
          "the climate needs either wave_period or zero_crossing_period",
          "Name the one that the file has.");
    }
    if (options.isGiven("direction") != options.isGiven("wave_direction")) {
      throw options.error(
          options.isGiven("direction") ? "direction" : "wave_direction",
          "one direction alone gives no misalignment",
          "Give both direction and wave_direction, or neither.");
    }
    Map<String, String> needs =
        Map.of(
            "peak_shape",
            "zero_crossing_period",
            "wave_direction_is",
            "wave_direction",
            "misalignment",
            "wave_direction",
            "wave_files",
            "time",
            "wave_time",
            "wave_files");
    new TreeMap<>(needs)
        .forEach(
            (key, needed) -> {
              if (options.isGiven(key) && !options.isGiven(needed)) {
                throw options.error(key, "this needs " + needed, "Add that, or remove this.");
              }
            });
  }

  /** The cubic of DNV-RP-C205 for Tz / Tp, inverted. */
  private static double peakOverZeroCrossing(double gamma) {
    return 1 / (0.6673 + gamma * (0.05037 + gamma * (-0.006230 + gamma * 0.0003341)));
  }

  /**
   * For each sea state the nearest wind record, or -1 if that is over half the longer of their
   * steps away.
   */
  private static int[] partners(Records waves, Records wind) {
    double reach = waves.months.length == 0 ? 0 : Math.max(waves.step(), wind.step()) / 2;
    return Arrays.stream(waves.time)
        .mapToInt(
            time -> {
              int found = Arrays.binarySearch(wind.time, time);
              int after = Math.min(wind.time.length - 1, found >= 0 ? found : -found - 1);
              int nearest =
                  after > 0 && time - wind.time[after - 1] <= wind.time[after] - time
                      ? after - 1
                      : after;
              return Math.abs(wind.time[nearest] - time) <= reach ? nearest : -1;
            })
        .toArray();
  }

  private static void warnOfTime(Records waves, Records wind, Findings.Builder findings) {
    if (waves.months.length == 0) {
      findings.warn(
          "No 'time' column is named, so duplicates, stuck sensors and the coverage of the year were not checked.");
      return;
    }
    if (wind.step() > TEN_MINUTES) {
      findings.convention(
          "The wind records are "
              + Wording.number(wind.step() / 60)
              + " minutes apart. Each is taken as a 10-minute mean, which leaves the spread of the speed slightly low.");
    }
    for (Records records : List.of(wind, waves)) {
      double[] counts = new double[12];
      Arrays.stream(records.months).forEach(month -> counts[month]++);
      Seasons.gaps(counts, 30 * 86_400 / records.step()).ifPresent(findings::warn);
    }
  }
}
