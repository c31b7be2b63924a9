package io.windlife.climate.mast.internal;

import io.windlife.api.Wording;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.tables.Seasons;
import io.windlife.tables.Timestamps;
import io.windlife.tables.shared.records.Readings;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How much of each month the records that are used cover. */
final class Coverage {
  private static final int TEN_MINUTES = 600;

  /** A gap longer than this, in months, comes from a wrong stamp, and is not listed. */
  private static final int LONGEST_LISTED_GAP = 36;

  /**
   * The records of one month.
   *
   * @param index the month, as {@link Timestamps#months} numbers it
   * @param expected the number of records that the month has room for
   */
  private record Month(int index, double expected, int read, int used) {
    String name() {
      return Timestamps.month(index).toString();
    }

    double share() {
      return used / expected;
    }
  }

  private Coverage() {}

  static void report(
      Readings readings, int[] kept, boolean hasTurbulence, Findings.Builder findings) {
    if (readings.times().isEmpty()) {
      findings.warn(
          "No 'time' column is named, so duplicates and the coverage of the year were not checked.");
      return;
    }
    Timestamps times = readings.times().get();
    long[] instants = times.epochSeconds();
    double step =
        Stats.median(
            IntStream.range(1, kept.length)
                .mapToDouble(i -> (double) (instants[kept[i]] - instants[kept[i - 1]]))
                .toArray());
    if (step != TEN_MINUTES && hasTurbulence) {
      findings.warn(
          "The records are "
              + Wording.number(step / 60)
              + " minutes apart. Their turbulence is taken as that of 10 minutes; another averaging time would bias it.");
    }
    List<Month> months = months(times, kept, step);
    findings.add(table(months)).add(figure(months));
    double[] byCalendarMonth = new double[12];
    months.forEach(month -> byCalendarMonth[month.index % 12] += month.share());
    Seasons.gaps(byCalendarMonth, 1).ifPresent(findings::warn);
  }

  /** Returns the months from the first record to the last. The step between records is in s. */
  private static List<Month> months(Timestamps times, int[] kept, double step) {
    long[] instants = times.epochSeconds();
    NavigableMap<Integer, Integer> read =
        countByMonth(
            IntStream.range(0, instants.length)
                .filter(row -> instants[row] != Timestamps.UNREADABLE),
            times);
    NavigableMap<Integer, Integer> used = countByMonth(Arrays.stream(kept), times);
    return IntStream.rangeClosed(read.firstKey(), read.lastKey())
        .filter(
            index ->
                Objects.requireNonNull(read.ceilingKey(index))
                        - Objects.requireNonNull(read.floorKey(index))
                    <= LONGEST_LISTED_GAP)
        .mapToObj(
            index ->
                new Month(
                    index,
                    Timestamps.month(index).lengthOfMonth() * 86_400 / step,
                    read.getOrDefault(index, 0),
                    used.getOrDefault(index, 0)))
        .toList();
  }

  private static ResultTable table(List<Month> months) {
    ResultTable.Builder table =
        ResultTable.builder(
                "coverage",
                Section.CLIMATE,
                "Coverage by month",
                "month",
                "expected",
                "read",
                "used",
                "coverage")
            .note("Coverage is the records used over those that the month has room for.")
            .detail();
    for (Month month : months) {
      table.row(month.name(), Math.round(month.expected), month.read, month.used, month.share());
    }
    return table.build();
  }

  private static Figure figure(List<Month> months) {
    return new Figure(
        Section.CLIMATE,
        "",
        "Coverage by month",
        new Figure.Axis("Month", months.stream().map(Month::name).toList()),
        Figure.Axis.of("Records used (%)"),
        List.of(
            Figure.Series.byCategory(
                "Coverage",
                Figure.Style.BARS,
                months.stream().mapToDouble(month -> 100 * month.share()).toArray())));
  }

  private static NavigableMap<Integer, Integer> countByMonth(IntStream rows, Timestamps times) {
    NavigableMap<Integer, Integer> counts = new TreeMap<>();
    rows.forEach(row -> counts.merge(times.months()[row], 1, Integer::sum));
    return counts;
  }
}
