package io.windlife.climate.mast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.tables.Levels;
import io.windlife.tables.SpeedUnits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The columns of a mast, and the part that each plays.
 *
 * @param reference the level whose speed is carried to the hub: the nearest, or the higher of two
 * @param turbulent the nearest level that has a column of turbulence
 */
record Mast(
    Options options,
    List<Level> levels,
    double hubHeight,
    Level reference,
    Optional<Level> turbulent,
    Optional<Column> direction,
    Optional<Column> density) {

  /** What a column measures, and the readings that are possible, in SI units and degrees. */
  enum Quantity {
    SPEED(0, 75),
    SD(0, 20),
    INTENSITY(0, 10),
    DIRECTION(0, 360),
    DENSITY(0.5, 1.7);

    final double low;
    final double high;

    Quantity(double low, double high) {
      this.low = low;
      this.high = high;
    }
  }

  /** A column, with the place where the study names it. */
  record Column(String name, Quantity quantity, Place place) {}

  /** An anemometer. */
  record Level(double height, Column speed, Optional<Column> turbulence) {}

  static Mast of(Options options, Turbine turbine) {
    List<Level> levels = new ArrayList<>();
    for (Options written : options.list("levels", Options.class)) {
      Level level = level(written);
      if (levels.stream().anyMatch(other -> other.height == level.height)) {
        throw written.error(
            "height", "two levels have this height", "Keep one anemometer per height.");
      }
      levels.add(level);
    }
    levels.sort(Comparator.comparingDouble(Level::height).reversed());
    double hub = turbine.hubHeight().orElse(levels.get(0).height);
    Levels.requireOneShear(options, hub);
    List<Level> byDistance =
        levels.stream()
            .sorted(Comparator.comparingDouble(level -> Math.abs(level.height - hub)))
            .toList();
    Mast mast =
        new Mast(
            options,
            levels,
            hub,
            byDistance.get(0),
            byDistance.stream().filter(level -> level.turbulence.isPresent()).findFirst(),
            column(options, "direction", Quantity.DIRECTION),
            column(options, "density", Quantity.DENSITY));
    Set<String> names = new HashSet<>(options.list("time", String.class));
    for (Column column : mast.columns()) {
      if (!names.add(column.name)) {
        throw new InputException(
            column.place,
            "the column " + Wording.quote(column.name) + " is used twice",
            "Give each measurement its own column.");
      }
    }
    return mast;
  }

  /** Every column that the study names. */
  List<Column> columns() {
    return Stream.concat(
            levels.stream()
                .flatMap(level -> Stream.concat(Stream.of(level.speed), level.turbulence.stream())),
            Stream.concat(direction.stream(), density.stream()))
        .toList();
  }

  /** The columns without which a record is dropped. */
  List<Column> essential() {
    Stream<Column> turbulence =
        turbulent.stream()
            .flatMap(
                level ->
                    level.turbulence.stream()
                        .flatMap(
                            column ->
                                column.quantity == Quantity.SD
                                    ? Stream.of(column)
                                    : Stream.of(level.speed, column)));
    return Stream.of(Stream.of(reference.speed), turbulence, direction.stream())
        .flatMap(columns -> columns)
        .distinct()
        .toList();
  }

  /** The columns that are used where they have a reading: speeds for the shear, and the density. */
  List<Column> auxiliary() {
    List<Column> essential = essential();
    return Stream.concat(levels.stream().map(Level::speed), density.stream())
        .filter(column -> !essential.contains(column))
        .toList();
  }

  /** What a reading is multiplied by to give SI units. */
  double factor(Quantity quantity) {
    if (quantity == Quantity.INTENSITY) {
      return options.text("intensity_unit").equals("percent") ? 0.01 : 1;
    }
    return quantity == Quantity.SPEED || quantity == Quantity.SD
        ? SpeedUnits.factor(options.text("speed_unit"))
        : 1;
  }

  private static Level level(Options level) {
    if (level.isGiven("sd") && level.isGiven("intensity")) {
      throw level.error("intensity", "this level has both sd and intensity", "Keep one.");
    }
    return new Level(
        level.number("height"),
        column(level, "speed", Quantity.SPEED).orElseThrow(),
        column(level, "sd", Quantity.SD).or(() -> column(level, "intensity", Quantity.INTENSITY)));
  }

  private static Optional<Column> column(Options options, String key, Quantity quantity) {
    return options.optionalText(key).map(name -> new Column(name, quantity, options.place(key)));
  }
}
