package io.windlife.climate.mast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.tables.shared.records.Column;
import io.windlife.tables.shared.records.DroppedRecords;
import io.windlife.tables.shared.records.DroppedRecords.Cause;
import io.windlife.tables.shared.records.Fault;
import io.windlife.tables.shared.records.Quantity;
import io.windlife.tables.shared.records.Readings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which records are used, and accounts for every other one by its first fault. */
final class Cleaning {
  /** Two full speed bins: the fewest through which eq. 1 and 2 can be drawn. */
  static final int FEWEST_RECORDS = 2 * Bin.FEWEST_RECORDS;

  /** More records than this share in conflict mean two masts, or stamps without a time of day. */
  private static final double MOST_IN_CONFLICT = 0.2;

  private static final double MANY_DROPPED = 0.1;

  private final Mast mast;
  private final Readings readings;
  private final DroppedRecords dropped;
  private final int[] kept;

  Cleaning(Mast mast, Readings readings, Findings.Builder findings) {
    this.mast = mast;
    this.readings = readings;
    dropped = DroppedRecords.sorted(readings);
    int[] all = IntStream.range(0, readings.size()).toArray();
    int[] rows = readings.times().isPresent() ? oncePerInstant(all) : all;
    new StuckSensors(mast, readings, rows).mark();
    List<Column> essential = mast.essential();
    IntStream.Builder sound = IntStream.builder();
    for (int row : rows) {
      firstFault(essential, row)
          .ifPresentOrElse(
              cause -> dropped.drop(cause.fault(), cause.column(), row), () -> sound.add(row));
    }
    kept = sound.build().toArray();
    dropped.requireEnough(
        kept.length, FEWEST_RECORDS, "a year's. Give more data, or check the columns.");
    report(findings);
  }

  /** The rows to use, in the order of time. */
  int[] kept() {
    return kept;
  }

  private int[] oncePerInstant(int[] all) {
    int[] rows = dropped.oncePerInstant(all, this::fullestOf);
    List<Integer> conflicts = dropped.conflicts();
    if (conflicts.size() > MOST_IN_CONFLICT * all.length) {
      throw new InputException(
          readings.place(mast.source().timeColumns().get(0), conflicts.get(0)),
          conflicts.size() + " records share their time with another that has different readings",
          "Give the files of one mast. If the time of day has a column of its own, list both under 'time'.");
    }
    return rows;
  }

  /** The fullest of the rows of one instant, or none if they contradict each other. */
  private OptionalInt fullestOf(int[] same) {
    List<double[]> columns =
        mast.columns().stream().map(column -> readings.of(column).values()).toList();
    if (columns.stream()
        .anyMatch(
            values ->
                Arrays.stream(Stats.pick(values, same)).filter(Double::isFinite).distinct().count()
                    > 1)) {

      return OptionalInt.empty();
    }
    return OptionalInt.of(
        Arrays.stream(same)
            .boxed()
            .max(
                Comparator.comparingLong(
                    row -> columns.stream().filter(values -> Double.isFinite(values[row])).count()))
            .orElseThrow());
  }

  private Optional<Cause> firstFault(List<Column> essential, int row) {
    for (Column column : essential) {
      Fault fault = readings.of(column).faults()[row];
      if (fault != Fault.NONE && !isIntensityOfCalm(column, row)) {
        return Optional.of(new Cause(fault, column.name()));
      }
    }
    return Optional.empty();
  }

  /** At a speed of zero there is no intensity to log, and the record is sound without one. */
  private boolean isIntensityOfCalm(Column column, int row) {
    return column.quantity() == Quantity.INTENSITY
        && readings.of(mast.profile().turbulenceLevel().orElseThrow().speed()).values()[row] == 0
        && readings.of(mast.profile().reference().speed()).values()[row] <= StuckSensors.CALM;
  }

  private void report(Findings.Builder findings) {
    ResultTable.Builder records = DroppedRecords.table("first_file", "first_line");
    dropped.byCause().forEach((cause, rows) -> addRow(records, cause, rows));
    findings.add(records.build()).add(ignoredReadings());
    int lost = readings.size() - kept.length;
    boolean faulty =
        dropped.byCause().keySet().stream().anyMatch(cause -> cause.fault() != Fault.MISSING);
    if (faulty || lost > MANY_DROPPED * readings.size()) {
      findings.warn(
          lost + " of " + readings.size() + " records were dropped" + dropped.summary() + ".");
    }
  }

  private ResultTable ignoredReadings() {
    ResultTable.Builder values =
        ResultTable.builder(
                "ignored_readings",
                Section.CLIMATE,
                "Readings ignored in records that were kept",
                "cause",
                "column",
                "records",
                "first_file",
                "first_line")
            .note("These columns serve only the shear or the air density.")
            .detail();
    for (Column column : mast.auxiliary()) {
      Map<Fault, List<Integer>> faults =
          Arrays.stream(kept)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      row -> readings.of(column).faults()[row], TreeMap::new, Collectors.toList()));
      faults.remove(Fault.NONE);
      faults.forEach((fault, rows) -> addRow(values, new Cause(fault, column.name()), rows));
    }
    return values.build();
  }

  private void addRow(ResultTable.Builder table, Cause cause, List<Integer> rows) {
    Place first = readings.place(cause.column(), Collections.min(rows));
    table.row(
        cause.fault().label(),
        cause.column(),
        rows.size(),
        String.valueOf(Path.of(first.source()).getFileName()),
        first.line());
  }
}
