package io.windlife.climate.metocean.internal;

import io.windlife.api.option.Options;
import io.windlife.tables.shared.records.Column;
import io.windlife.tables.shared.records.Quantity;
import io.windlife.tables.shared.records.RecordSource;
import io.windlife.tables.shared.records.Units;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The files and the columns of the waves.
 *
 * @param period gives the peak period, if need be through its factor
 * @param peakShape JONSWAP's gamma, if that column holds zero-crossing periods
 * @param travelDirection whether the directions are those to which the waves travel
 */
record WaveSettings(
    RecordSource source,
    Column height,
    Column period,
    OptionalDouble peakShape,
    Optional<Column> direction,
    boolean travelDirection,
    WrittenKeys keys) {
  static WaveSettings of(Options options) {
    boolean converted = options.isGiven("zero_crossing_period");
    check(options, converted);
    Units units = Units.of(options);
    double peakShape = options.number("peak_shape");
    Column period =
        Column.of(
                options,
                converted ? "zero_crossing_period" : "wave_period",
                Quantity.WAVE_PERIOD,
                units)
            .orElseThrow();
    return new WaveSettings(
        RecordSource.of(
            options,
            options.isGiven("wave_files") ? "wave_files" : "files",
            options.isGiven("wave_time") ? "wave_time" : "time"),
        Column.of(options, "wave_height", Quantity.WAVE_HEIGHT, units).orElseThrow(),
        converted ? period.times(peakOverZeroCrossing(peakShape)) : period,
        converted ? OptionalDouble.of(peakShape) : OptionalDouble.empty(),
        Column.of(options, "wave_direction", Quantity.DIRECTION, units),
        options.text("wave_direction_is").equals("to"),
        new WrittenKeys(options));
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
}
