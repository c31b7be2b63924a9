package io.windlife.climate.mast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.tables.Timestamps;
import java.nio.file.Path;
import java.util.ArrayList;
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

  private record Cause(Fault fault, String column) {}

  private final Mast mast;
  private final Readings readings;
  private final Map<Cause, List<Integer>> dropped =
      new TreeMap<>(Comparator.comparing(Cause::fault).thenComparing(Cause::column));
  private final int[] kept;

  Cleaning(Mast mast, Readings readings, Findings.Builder findings) {
    this.mast = mast;
    this.readings = readings;
    int[] rows =
        readings
            .times()
            .map(this::oncePerInstant)
            .orElseGet(() -> IntStream.range(0, readings.size()).toArray());
    new StuckSensors(mast, readings, rows).mark();
    List<Mast.Column> essential = mast.essential();
    IntStream.Builder sound = IntStream.builder();
    for (int row : rows) {
      firstFault(essential, row).ifPresentOrElse(cause -> drop(cause, row), () -> sound.add(row));
    }
    kept = sound.build().toArray();
    if (kept.length < FEWEST_RECORDS) {
      throw mast.options()
          .error(
              "files",
              "too few records: "
                  + kept.length
                  + " of "
                  + readings.size()
                  + " can be used"
                  + causes(),
              "A climate needs at least "
                  + FEWEST_RECORDS
                  + ", and should have a year's. Give more data, or check the columns.");
    }
    report(findings);
  }

  /** The rows to use, in the order of time. */
  int[] kept() {
    return kept;
  }

  private int[] oncePerInstant(Timestamps times) {
    long[] instants = times.epochSeconds();
    String column = mast.options().list("time", String.class).get(0);
    int[] order =
        IntStream.range(0, instants.length)
            .boxed()
            .sorted(Comparator.comparingLong(row -> instants[row]))
            .mapToInt(row -> row)
            .toArray();
    IntStream.Builder rows = IntStream.builder();
    int start = 0;
    for (int end = 1; end <= order.length; end++) {
      if (end == order.length || instants[order[end]] != instants[order[start]]) {
        int[] same = Arrays.copyOfRange(order, start, end);
        if (instants[same[0]] == Timestamps.UNREADABLE) {
          Arrays.stream(same).forEach(row -> drop(new Cause(Fault.UNREADABLE_TIME, column), row));
        } else {
          chooseAmong(same, column).ifPresent(rows::add);
        }
        start = end;
      }
    }
    List<Integer> conflicts = dropped.getOrDefault(new Cause(Fault.CONFLICT, column), List.of());
    if (conflicts.size() > MOST_IN_CONFLICT * instants.length) {
      throw new InputException(
          readings.place(column, conflicts.get(0)),
          conflicts.size() + " records share their time with another that has different readings",
          "Give the files of one mast. If the time of day has a column of its own, list both under 'time'.");
    }
    return rows.build().toArray();
  }

  /** The fullest of the rows of one instant, or none if they contradict each other. */
  private OptionalInt chooseAmong(int[] same, String timeColumn) {
    if (same.length == 1) {
      return OptionalInt.of(same[0]);
    }
    List<double[]> columns =
        mast.columns().stream().map(column -> readings.of(column).values()).toList();
    if (columns.stream()
        .anyMatch(
            values ->
                Arrays.stream(Stats.pick(values, same)).filter(Double::isFinite).distinct().count()
                    > 1)) {
      Arrays.stream(same).forEach(row -> drop(new Cause(Fault.CONFLICT, timeColumn), row));
      return OptionalInt.empty();
    }
    int fullest =
        Arrays.stream(same)
            .boxed()
            .max(
                Comparator.comparingLong(
                    row -> columns.stream().filter(values -> Double.isFinite(values[row])).count()))
            .orElseThrow();
    Arrays.stream(same)
        .filter(row -> row != fullest)
        .forEach(row -> drop(new Cause(Fault.DUPLICATE, timeColumn), row));
    return OptionalInt.of(fullest);
  }

  private Optional<Cause> firstFault(List<Mast.Column> essential, int row) {
    for (Mast.Column column : essential) {
      Fault fault = readings.of(column).faults()[row];
      if (fault != Fault.NONE && !isIntensityOfCalm(column, row)) {
        return Optional.of(new Cause(fault, column.name()));
      }
    }
    return Optional.empty();
  }

  /** At a speed of zero there is no intensity to log, and the record is sound without one. */
  private boolean isIntensityOfCalm(Mast.Column column, int row) {
    return column.quantity() == Mast.Quantity.INTENSITY
        && readings.of(mast.turbulent().orElseThrow().speed()).values()[row] == 0
        && readings.of(mast.reference().speed()).values()[row] <= StuckSensors.CALM;
  }

  private void drop(Cause cause, int row) {
    dropped.computeIfAbsent(cause, unused -> new ArrayList<>()).add(row);
  }

  private String causes() {
    return dropped.isEmpty()
        ? ""
        : dropped.entrySet().stream()
            .map(
                e ->
                    e.getKey().fault.label
                        + " in "
                        + Wording.quote(e.getKey().column)
                        + ": "
                        + e.getValue().size())
            .collect(Collectors.joining("; ", " (", ")"));
  }

  private void report(Findings.Builder findings) {
    ResultTable.Builder records =
        ResultTable.builder(
                "dropped_records",
                Section.CLIMATE,
                "Dropped records",
                "cause",
                "column",
                "records",
                "first_file",
                "first_line")
            .note("Each dropped record is counted once, under its first fault.");
    dropped.forEach((cause, rows) -> addRow(records, cause, rows));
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
    for (Mast.Column column : mast.auxiliary()) {
      Map<Fault, List<Integer>> faults =
          Arrays.stream(kept)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      row -> readings.of(column).faults()[row], TreeMap::new, Collectors.toList()));
      faults.remove(Fault.NONE);
      faults.forEach((fault, rows) -> addRow(values, new Cause(fault, column.name()), rows));
    }
    findings.add(records.build()).add(values.build());
    int lost = readings.size() - kept.length;
    boolean faulty = dropped.keySet().stream().anyMatch(cause -> cause.fault != Fault.MISSING);
    if (faulty || lost > MANY_DROPPED * readings.size()) {
      findings.warn(lost + " of " + readings.size() + " records were dropped" + causes() + ".");
    }
  }

  private void addRow(ResultTable.Builder table, Cause cause, List<Integer> rows) {
    Place first = readings.place(cause.column, Collections.min(rows));
    table.row(
        cause.fault.label,
        cause.column,
        rows.size(),
        String.valueOf(Path.of(first.source()).getFileName()),
        first.line());
  }
}
