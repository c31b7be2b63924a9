package io.windlife.climate.metocean.internal;

import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.tables.shared.records.Column;
import io.windlife.tables.shared.records.Quantity;
import io.windlife.tables.shared.records.RecordSource;
import io.windlife.tables.shared.records.Units;
import io.windlife.tables.shared.records.WindProfile;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files and the columns of the wind.
 *
 * @param turbulenceByClass whether the study gives a turbulence class, which no level may then
 *     measure
 */
record WindSettings(
    RecordSource source,
    Units units,
    WindProfile profile,
    Optional<Column> direction,
    boolean turbulenceByClass,
    WrittenKeys keys) {
  static WindSettings of(Options options, Turbine turbine) {
    Units units = Units.of(options);
    WindProfile profile = WindProfile.of(options, units, turbine);
    if (profile.repeatedLevel().isPresent()) {
      throw options.error("levels", "two levels have one height", "Keep one speed per height.");
    }
    return new WindSettings(
        RecordSource.of(options, "files", "time"),
        units,
        profile,
        Column.of(options, "direction", Quantity.DIRECTION, units),
        options.isGiven("turbulence"),
        new WrittenKeys(options));
  }

  /** Returns every column of the wind, starting with the level that is nearest to the hub. */
  List<Column> columns() {
    return Stream.concat(
            profile.nearestFirst().stream().flatMap(WindProfile.Level::columns), direction.stream())
        .toList();
  }
}
