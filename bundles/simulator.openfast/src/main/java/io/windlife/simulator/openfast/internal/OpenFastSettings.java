package io.windlife.simulator.openfast.internal;

import io.windlife.api.option.Options;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The simulator's options, apart from those that {@link CaseFolders} binds.
 *
 * @param duration of a run in s, if it replaces the deck's TMax
 * @param discard the start that is dropped in s, if it replaces the deck's TStart
 * @param windFile a TurbSim field that serves every case
 * @param turbsimInput the user's input file for TurbSim
 * @param gridPoints along each side of the grid, where the user has neither of these files
 * @param startTable the steady state by wind speed; empty if it is not given
 */
record OpenFastSettings(
    OptionalDouble duration,
    OptionalDouble discard,
    Optional<Path> windFile,
    Optional<Path> turbsimInput,
    int gridPoints,
    List<SteadyRow> startTable,
    Optional<Ratings> ratings,
    WrittenKeys keys) {
  private static final int USUAL_GRID_POINTS = 15;

  /** The steady state at a wind speed in m/s. */
  record SteadyRow(double windSpeed, Start.State state) {}

  /**
   * What the default simulator needs to find the steady state of a deck.
   *
   * @param model the deck's main file, as the study writes it
   * @param folder where that path starts
   * @param power electrical, in kW
   * @param rotorSpeed in rpm
   */
  record Ratings(String model, Path folder, double power, double rotorSpeed) {}

  static OpenFastSettings of(Options options) {
    return new OpenFastSettings(
        options.optionalNumber("duration"),
        options.optionalNumber("discard"),
        options.file("wind_file"),
        options.file("turbsim"),
        options.isGiven("grid_points") ? options.integer("grid_points") : USUAL_GRID_POINTS,
        options.list("start", Options.class).stream().map(OpenFastSettings::row).toList(),
        ratings(options),
        new WrittenKeys(options));
  }

  /**
   * Returns whether cases start from a steady state, and not from the deck's own initial values.
   */
  boolean hasStart() {
    return !startTable.isEmpty() || ratings.isPresent();
  }

  private static SteadyRow row(Options row) {
    return new SteadyRow(
        row.number("wind_speed"), new Start.State(row.number("rotor_speed"), row.number("pitch")));
  }

  private static Optional<Ratings> ratings(Options options) {
    return options.isGiven(Start.POWER) && options.isGiven(Start.ROTOR_SPEED)
        ? Optional.of(
            new Ratings(
                options.text("model"),
                options.folder(),
                options.number(Start.POWER),
                options.number(Start.ROTOR_SPEED)))
        : Optional.empty();
  }
}
