package io.windlife.climate.mast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.api.option.Range;
import io.windlife.numerics.Stats;
import io.windlife.tables.TextTable;
import io.windlife.tables.shared.records.Column;
import io.windlife.tables.shared.records.Fault;
import io.windlife.tables.shared.records.Quantity;
import io.windlife.tables.shared.records.RecordSource;
import io.windlife.tables.shared.records.Series;
import io.windlife.tables.shared.records.WindProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Refuses a file whose columns cannot be in the stated units, and then marks the single readings
 * that are out of range. Each file is judged alone, as a logger may have been reprogrammed.
 */
record UnitChecks(Mast mast, RecordSource.RecordFile file) {
  /** No site has a median turbulence intensity beyond these. */
  private static final double LEAST_INTENSITY = 0.01;

  private static final double GREATEST_INTENSITY = 0.8;

  /** More readings than this share being impossible mean a wrong column or unit. */
  private static final double MOST_FAULTY = 0.2;

  /** Fewer readings than this say nothing about a unit. */
  private static final int FEWEST_READINGS = 20;

  private static final Pattern OTHER_SPEED_UNIT =
      Pattern.compile("(?i)(?<![a-z])(mph|knots?|kts?|km/h|kph|kmh)(?![a-z])");

  void apply() {
    for (WindProfile.Level level : mast.levels()) {
      requireStatedSpeedUnit(level.speed());
      level
          .turbulence()
          .ifPresent(column -> requireTurbulence(column, file.of(level.speed()).values()));
    }
    mast.columns().forEach(this::markOutOfRange);
  }

  private void requireStatedSpeedUnit(Column speed) {
    TextTable table = file.table();
    String caption = table.caption(speed.name());
    Matcher unit =
        OTHER_SPEED_UNIT.matcher(
            caption.contains("m/s") ? caption : caption + " " + String.join(" ", table.preamble()));
    if (!mast.units().speedStated() && unit.find()) {
      throw new InputException(
          speed.place(),
          "speeds would be read as m/s, but " + table.file() + " speaks of " + unit.group(),
          "Set speed_unit to mph, knots or km/h, or to m/s if that is right.");
    }
  }

  private void requireTurbulence(Column column, double[] speed) {
    double[] values = file.of(column).values();
    boolean isSd = column.quantity() == Quantity.SD;
    double[] intensities =
        IntStream.range(0, speed.length)
            .filter(i -> speed[i] >= WindProfile.STEADY_WIND && values[i] > 0)
            .mapToDouble(i -> isSd ? values[i] / speed[i] : values[i])
            .toArray();
    if (intensities.length < FEWEST_READINGS) {
      return;
    }
    double median = Stats.median(intensities);
    if (median < LEAST_INTENSITY || median > GREATEST_INTENSITY) {

      String reading =
          isSd ? "a standard deviation" : mast.units().percent() ? "percent" : "a fraction";
      String remedy =
          isSd
              ? "If it is an intensity, name it under 'intensity' and set intensity_unit."
              : "Set intensity_unit to "
                  + (median > 1 ? "percent" : "fraction")
                  + ", or name the right column.";
      throw new InputException(
          column.place(),
          "read as "
              + reading
              + ", the column "
              + Wording.quote(column.name())
              + " of "
              + file.table().file()
              + " gives a median turbulence intensity of "
              + Wording.percent(median),
          remedy);
    }
  }

  private void markOutOfRange(Column column) {
    Series readings = file.of(column);
    Range possible = Mast.possible(column.quantity());
    readings.markOutOfRange(possible);
    TextTable table = file.table();
    int sound = 0;
    List<Integer> faulty = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      Fault fault = readings.faults()[row];
      sound += fault == Fault.NONE ? 1 : 0;
      if (fault == Fault.OUT_OF_RANGE || fault == Fault.NOT_A_NUMBER) {
        faulty.add(row);
      }
    }
    if (faulty.size() >= FEWEST_READINGS && faulty.size() > MOST_FAULTY * (sound + faulty.size())) {

      throw new InputException(
          table.place(column.name(), faulty.get(0)),
          Wording.quote(table.cell(column.name(), faulty.get(0)))
              + " and "
              + (faulty.size() - 1)
              + " more cells are not numbers from "
              + Wording.number(possible.min() / column.factor())
              + " to "
              + Wording.number(possible.max() / column.factor()),
          "Check the column and its unit. If the value means 'no reading', list it under missing_values.");
    }
  }
}
