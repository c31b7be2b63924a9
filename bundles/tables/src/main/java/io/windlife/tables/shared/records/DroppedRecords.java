package io.windlife.tables.shared.records;

import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.tables.Timestamps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The account of the records that cleaning drops. Each is counted once, under its first fault. */
public final class DroppedRecords {
  /** A fault, and the column that shows it. */
  public record Cause(Fault fault, String column) {}

  private final Readings readings;
  private final Map<Cause, List<Integer>> dropped;

  private DroppedRecords(Readings readings, Map<Cause, List<Integer>> dropped) {
    this.readings = readings;
    this.dropped = dropped;
  }

  /** Starts an account that lists its causes by fault, and then by column. */
  public static DroppedRecords sorted(Readings readings) {
    return new DroppedRecords(
        readings, new TreeMap<>(Comparator.comparing(Cause::fault).thenComparing(Cause::column)));
  }

  /** Starts an account that lists its causes in the order in which they are first met. */
  public static DroppedRecords inOrderFound(Readings readings) {
    return new DroppedRecords(readings, new LinkedHashMap<>());
  }

  public void drop(Fault fault, String column, int row) {
    dropped.computeIfAbsent(new Cause(fault, column), unused -> new ArrayList<>()).add(row);
  }

  /**
   * Sorts rows by their time stamps, which the readings must have, and keeps one for each instant.
   * The others are dropped, as are those whose stamp is unreadable.
   *
   * @param choice picks one of several rows that share an instant, or none if they conflict
   */
  public int[] oncePerInstant(int[] rows, Function<int[], OptionalInt> choice) {
    long[] instants = readings.times().orElseThrow().epochSeconds();
    int[] order =
        Arrays.stream(rows)
            .boxed()
            .sorted(Comparator.comparingLong(row -> instants[row]))
            .mapToInt(row -> row)
            .toArray();
    IntStream.Builder kept = IntStream.builder();
    int start = 0;
    for (int end = 1; end <= order.length; end++) {
      if (end == order.length || instants[order[end]] != instants[order[start]]) {
        int[] same = Arrays.copyOfRange(order, start, end);
        if (instants[same[0]] == Timestamps.UNREADABLE) {
          dropForTime(Fault.UNREADABLE_TIME, Arrays.stream(same));
        } else {
          keepOne(same, choice).ifPresent(kept::add);
        }
        start = end;
      }
    }
    return kept.build().toArray();
  }

  /** Returns the rows that {@link #oncePerInstant} dropped as conflicting, in the order of time. */
  public List<Integer> conflicts() {
    return dropped.getOrDefault(new Cause(Fault.CONFLICT, timeColumn()), List.of());
  }

  /** Returns the dropped rows of each cause. */
  public Map<Cause, List<Integer>> byCause() {
    return Collections.unmodifiableMap(dropped);
  }

  /**
   * Refuses records of which too few were kept.
   *
   * @param advice completes the sentence "A climate needs at least so many, and should have"
   */
  public void requireEnough(int kept, int fewest, String advice) {
    if (kept < fewest) {
      throw new InputException(
          readings.source().filesPlace(),
          "too few records: " + kept + " of " + readings.size() + " can be used" + summary(),
          "A climate needs at least " + fewest + ", and should have " + advice);
    }
  }

  /** Returns the count of each cause in brackets, to end a sentence; empty if there is none. */
  public String summary() {
    return dropped.isEmpty()
        ? ""
        : dropped.entrySet().stream()
            .map(
                entry ->
                    entry.getKey().fault.label()
                        + " in "
                        + Wording.quote(entry.getKey().column)
                        + ": "
                        + entry.getValue().size())
            .collect(Collectors.joining("; ", " (", ")"));
  }

  /** Starts the table of dropped records: cause, column, records, and any further columns. */
  public static ResultTable.Builder table(String... further) {
    return ResultTable.builder(
            "dropped_records",
            Section.CLIMATE,
            "Dropped records",
            Stream.concat(Stream.of("cause", "column", "records"), Arrays.stream(further))
                .toArray(String[]::new))
        .note("Each dropped record is counted once, under its first fault.");
  }

  private OptionalInt keepOne(int[] same, Function<int[], OptionalInt> choice) {
    if (same.length == 1) {
      return OptionalInt.of(same[0]);
    }
    OptionalInt chosen = choice.apply(same);
    dropForTime(
        chosen.isPresent() ? Fault.DUPLICATE : Fault.CONFLICT,
        Arrays.stream(same).filter(row -> row != chosen.orElse(-1)));
    return chosen;
  }

  private void dropForTime(Fault fault, IntStream rows) {
    rows.forEach(row -> drop(fault, timeColumn(), row));
  }

  private String timeColumn() {
    return readings.source().timeColumns().get(0);
  }
}
