package io.windlife.climate.mast.internal;

import io.windlife.api.InputException;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.api.option.Range;
import io.windlife.tables.shared.records.Column;
import io.windlife.tables.shared.records.Quantity;
import io.windlife.tables.shared.records.RecordSource;
import io.windlife.tables.shared.records.Units;
import io.windlife.tables.shared.records.WindProfile;
import io.windlife.tables.shared.records.WindProfile.Level;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files and the columns of a mast, and the part that each column plays. */
record Mast(
    RecordSource source,
    Units units,
    WindProfile profile,
    Optional<Column> direction,
    Optional<Column> density,
    WrittenKeys keys) {

  static Mast of(Options options, Turbine turbine) {
    Units units = Units.of(options);
    WindProfile profile = WindProfile.of(options, units, turbine);
    profile
        .repeatedLevel()
        .ifPresent(
            level -> {
              throw new InputException(
                  level.place(), "two levels have this height", "Keep one anemometer per height.");
            });
    return new Mast(
        RecordSource.of(options, "files", "time"),
        units,
        profile,
        Column.of(options, "direction", Quantity.DIRECTION, units),
        Column.of(options, "density", Quantity.DENSITY, units),
        new WrittenKeys(options));
  }

  /** Returns the readings that a mast can give, in the unit of the quantity. */
  static Range possible(Quantity quantity) {
    return switch (quantity) {
      case SPEED -> new Range(0, 75, true);
      case SD -> new Range(0, 20, true);
      case INTENSITY -> new Range(0, 10, true);
      case DIRECTION -> new Range(0, 360, true);
      case DENSITY -> new Range(0.5, 1.7, true);
      default -> throw new IllegalArgumentException("a mast does not measure " + quantity);
    };
  }

  /** Returns the anemometers, from the highest down. */
  List<Level> levels() {
    return profile.levels().stream()
        .sorted(Comparator.comparingDouble(Level::height).reversed())
        .toList();
  }

  /** Returns every column that the study names. */
  List<Column> columns() {
    return Stream.concat(
            levels().stream().flatMap(Level::columns),
            Stream.concat(direction.stream(), density.stream()))
        .toList();
  }

  /** Returns the columns without which a record is dropped. */
  List<Column> essential() {
    Stream<Column> turbulence =
        profile.turbulenceLevel().stream()
            .flatMap(
                level ->
                    level.turbulence().orElseThrow().quantity() == Quantity.SD
                        ? level.turbulence().stream()
                        : level.columns());
    return Stream.of(Stream.of(profile.reference().speed()), turbulence, direction.stream())
        .flatMap(columns -> columns)
        .distinct()
        .toList();
  }

  /** Returns the columns that are used where they have a reading: other speeds, and the density. */
  List<Column> auxiliary() {
    List<Column> essential = essential();
    return Stream.concat(levels().stream().map(Level::speed), density.stream())
        .filter(column -> !essential.contains(column))
        .toList();
  }
}
