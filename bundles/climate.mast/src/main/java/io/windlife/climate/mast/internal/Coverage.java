package io.windlife.climate.mast.internal;

import io.windlife.api.Wording;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.tables.Seasons;
import io.windlife.tables.Timestamps;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How much of each month the records that are used cover. */
final class Coverage {
  private static final int TEN_MINUTES = 600;

  /** A calendar month with less than this share of one month's records is missing from the year. */

  /** A gap longer than this, in months, comes from a wrong stamp, and is not listed. */
  private static final int LONGEST_LISTED_GAP = 36;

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
    NavigableMap<Integer, Integer> read =
        countByMonth(
            IntStream.range(0, instants.length)
                .filter(row -> instants[row] != Timestamps.UNREADABLE),
            times);
    NavigableMap<Integer, Integer> used = countByMonth(Arrays.stream(kept), times);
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
    List<String> months = new ArrayList<>();
    DoubleStream.Builder percents = DoubleStream.builder();
    double[] byCalendarMonth = new double[12];
    for (int index = read.firstKey(); index <= read.lastKey(); index++) {
      if (Objects.requireNonNull(read.ceilingKey(index))
              - Objects.requireNonNull(read.floorKey(index))
          > LONGEST_LISTED_GAP) {
        continue;
      }
      YearMonth month = Timestamps.month(index);
      double expected = month.lengthOfMonth() * 86_400 / step;
      double share = used.getOrDefault(index, 0) / expected;
      table.row(
          month.toString(),
          Math.round(expected),
          read.getOrDefault(index, 0),
          used.getOrDefault(index, 0),
          share);
      months.add(month.toString());
      percents.add(100 * share);
      byCalendarMonth[index % 12] += share;
    }
    findings.add(table.build());
    findings.add(
        new Figure(
            Section.CLIMATE,
            "",
            "Coverage by month",
            new Figure.Axis("Month", months),
            Figure.Axis.of("Records used (%)"),
            List.of(
                Figure.Series.byCategory(
                    "Coverage", Figure.Style.BARS, percents.build().toArray()))));
    Seasons.gaps(byCalendarMonth, 1).ifPresent(findings::warn);
  }

  private static NavigableMap<Integer, Integer> countByMonth(IntStream rows, Timestamps times) {
    NavigableMap<Integer, Integer> counts = new TreeMap<>();
    rows.forEach(row -> counts.merge(times.months()[row], 1, Integer::sum));
    return counts;
  }
}
