package io.windlife.simulator.builtin.internal;

import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The simulator's options, apart from the model and its {@link Foundation}.
 *
 * @param control the values of {@link Operation#OPTIONS} that are given or have a default, by name
 * @param gauges the places of the section loads as shares of the blade's length, if they are given
 */
record BuiltinSettings(
    Timing timing,
    Wind wind,
    Sea sea,
    Map<String, Double> control,
    Optional<List<Double>> gauges,
    WrittenKeys keys) {
  /**
   * The times of a run, in s.
   *
   * @param discard the start of the run, which is dropped
   * @param timeStep the longest step of the integration, if it is given
   */
  record Timing(double duration, double discard, double outputStep, OptionalDouble timeStep) {}

  /**
   * The wind: a TurbSim file, or else a generated field.
   *
   * @param mann whether the turbulence is Mann's, and not Kaimal's
   * @param gridPoints along each side of the grid
   * @param scaled whether the spectra are raised, so that a run holds all of the stated turbulence
   */
  record Wind(Optional<Path> file, boolean mann, int gridPoints, boolean scaled) {}

  /**
   * The file and the channel of a given elevation of the sea. Without a file, waves are generated.
   */
  record Sea(Optional<Path> file, Optional<String> channel) {}

  static BuiltinSettings of(Options options) {
    Map<String, Double> control = new HashMap<>();
    for (Option option : Operation.OPTIONS) {
      options.optionalNumber(option.name()).ifPresent(value -> control.put(option.name(), value));
    }
    return new BuiltinSettings(
        new Timing(
            options.number("duration"),
            options.number("discard"),
            options.number("output_step"),
            options.optionalNumber("time_step")),
        new Wind(
            options.file("wind_file"),
            options.text("turbulence_model").equals(WindSource.MANN),
            options.integer("grid_points"),
            options.flag("scale_turbulence")),
        new Sea(options.file("wave_file"), options.optionalText("wave_channel")),
        Map.copyOf(control),
        options.isGiven("gauges")
            ? Optional.of(options.list("gauges", Double.class))
            : Optional.empty(),
        new WrittenKeys(options));
  }
}
