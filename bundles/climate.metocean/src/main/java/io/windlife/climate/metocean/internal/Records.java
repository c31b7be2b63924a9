package io.windlife.climate.metocean.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.option.Range;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.numerics.Stats;
import io.windlife.tables.Timestamps;
import io.windlife.tables.shared.records.Column;
import io.windlife.tables.shared.records.DroppedRecords;
import io.windlife.tables.shared.records.Fault;
import io.windlife.tables.shared.records.Quantity;
import io.windlife.tables.shared.records.Readings;
import io.windlife.tables.shared.records.RecordSource;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Some columns of some files: one record for each instant, in the order of time, without those that
 * lack an essential reading.
 */
final class Records {
  static final int FEWEST = 100;

  /** More records than this share in conflict mean a wrong column of time. */
  private static final double MOST_IN_CONFLICT = 0.05;

  /**
   * Essential readings that stay the same for so long, and over so many records, come from a stuck
   * sensor.
   */
  private static final Duration STUCK_TIME = Duration.ofDays(2);

  private static final int STUCK_RECORDS = 12;

  /** In s; without time stamps, the number of the row. */
  final double[] time;

  /** For each record, its calendar month from 0; empty without time stamps. */
  final int[] months;

  private final Map<Column, double[]> values = new LinkedHashMap<>();
  private final List<Column> essential;
  private final Readings readings;
  private final DroppedRecords dropped;

  /** Reads the columns, and drops each record that lacks one of the essential ones among them. */
  Records(RecordSource source, List<Column> columns, List<Column> essential) {
    this.essential = essential;
    readings =
        new Readings(
            source,
            source.files().stream()
                .map(file -> source.read(file, columns, RecordSource.Sentinels.NONE))
                .toList(),
            Records::unreadableTimes);
    dropped = DroppedRecords.inOrderFound(readings);
    for (Column column : columns) {
      readings.of(column).markOutOfRange(possible(column.quantity()));
      values.put(column, readings.of(column).values());
    }
    int[] whole = IntStream.range(0, readings.size()).filter(this::isWhole).toArray();
    Optional<Timestamps> stamps = readings.times();
    int[] kept =
        stamps.map(times -> unstuck(oncePerInstant(whole), times.epochSeconds())).orElse(whole);
    dropped.requireEnough(
        kept.length, FEWEST, "years. Give more data, or check the columns and their units.");
    time =
        Arrays.stream(kept)
            .mapToDouble(
                row -> stamps.map(times -> (double) times.epochSeconds()[row]).orElse((double) row))
            .toArray();
    months =
        stamps
            .map(times -> Arrays.stream(kept).map(row -> times.months()[row] % 12).toArray())
            .orElse(new int[0]);
    values.replaceAll((column, all) -> Stats.pick(all, kept));
  }

  /** Returns the readings that a hindcast or a buoy can give, in the unit of the quantity. */
  static Range possible(Quantity quantity) {
    return switch (quantity) {
      case SPEED -> new Range(0, 75, true);
      case SD -> new Range(0, 15, true);
      case INTENSITY -> new Range(0, 90, true);
      case DIRECTION -> new Range(-180, 360, true);
      case WAVE_HEIGHT -> new Range(0, 25, true);
      case WAVE_PERIOD -> new Range(1, 30, true);
      default -> throw new IllegalArgumentException("met-ocean records hold no " + quantity);
    };
  }

  /** NaN where a record lacks a reading that is not essential. */
  double[] of(Column column) {
    return Objects.requireNonNull(values.get(column));
  }

  /** The usual time from one record to the next. */
  double step() {
    return Stats.median(
        IntStream.range(1, time.length).mapToDouble(i -> time[i] - time[i - 1]).toArray());
  }

  /** The column's heading and unit, if in some file they hold a match. */
  Optional<String> captionLike(Column column, Pattern pattern) {
    return readings.captions(column).stream()
        .filter(caption -> pattern.matcher(caption).find())
        .findFirst();
  }

  /** The subject is "wind" or "wave". */
  void report(String subject, Findings.Builder findings) {
    ResultTable.Builder table = DroppedRecords.table();
    dropped
        .byCause()
        .forEach((cause, rows) -> table.row(cause.fault().label(), cause.column(), rows.size()));
    findings.add(table.build());
    // Rows that only another sensor fills are no loss, so the gaps are judged by the time.
    double coverage = time.length * step() / (time[time.length - 1] - time[0] + step());
    if (coverage < 0.9) {
      findings.warn(
          "The "
              + subject
              + " records that can be used cover "
              + Wording.percent(coverage)
              + " of their period"
              + dropped.summary()
              + ".");
    }
  }

  private static InputException unreadableTimes(Place place, String text, int count) {
    return new InputException(
        place,
        Wording.quote(text) + " is not a date and time",
        "Check the columns of time, or write the stamps like 2024-03-17 06:10.");
  }

  private boolean isWhole(int row) {
    for (Column column : essential) {
      if (Double.isNaN(of(column)[row])) {
        dropped.drop(Fault.MISSING_OR_IMPOSSIBLE, column.name(), row);
        return false;
      }
    }
    return true;
  }

  private int[] oncePerInstant(int[] rows) {
    int[] kept = dropped.oncePerInstant(rows, this::firstIfEqual);
    int conflicts = dropped.conflicts().size();
    if (conflicts > MOST_IN_CONFLICT * rows.length) {
      throw new InputException(
          readings.source().timePlace(),
          conflicts + " records share their time with another that has different readings",
          "Give the files of one place, and list every column of the time.");
    }
    return kept;
  }

  /** Returns the first of the rows of one instant, or none if they differ in any column. */
  private OptionalInt firstIfEqual(int[] same) {
    boolean equal =
        values.values().stream()
            .allMatch(all -> Arrays.stream(Stats.pick(all, same)).distinct().count() == 1);
    return equal ? OptionalInt.of(same[0]) : OptionalInt.empty();
  }

  private int[] unstuck(int[] rows, long[] instants) {
    IntStream.Builder kept = IntStream.builder();
    for (int from = 0, to = 1; to <= rows.length; to++) {
      int first = rows[from];
      int next = to < rows.length ? rows[to] : -1;
      if (next < 0 || essential.stream().map(this::of).anyMatch(all -> all[next] != all[first])) {
        if (to - from >= STUCK_RECORDS
            && instants[rows[to - 1]] - instants[first] >= STUCK_TIME.toSeconds()) {
          Arrays.stream(rows, from, to)
              .forEach(row -> dropped.drop(Fault.STUCK, essential.get(0).name(), row));
        } else {
          Arrays.stream(rows, from, to).forEach(kept::add);
        }
        from = to;
      }
    }
    return kept.build().toArray();
  }
}
