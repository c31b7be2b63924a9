package io.windlife.tables;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Whether some records stand for a whole year. */
public final class Seasons {
  private static final double THIN_MONTH = 0.5;

  private Seasons() {}

  /**
   * A warning that names the calendar months with less than half the records of a typical one.
   *
   * @param counts of the records in each month, from January
   * @param whole the fewest records that count as a whole month
   */
  public static Optional<String> gaps(double[] counts, double whole) {
    double typical = Arrays.stream(counts).sorted().skip(5).limit(2).average().orElseThrow();
    List<String> thin =
        Arrays.stream(Month.values())
            .filter(month -> counts[month.getValue() - 1] < THIN_MONTH * Math.max(whole, typical))
            .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
            .toList();
    return Optional.of(
            "The records cover less than half of "
                + String.join(", ", thin)
                + ". No seasonal correction is made, so the climate may not be that of a whole year.")
        .filter(unused -> !thin.isEmpty());
  }
}
