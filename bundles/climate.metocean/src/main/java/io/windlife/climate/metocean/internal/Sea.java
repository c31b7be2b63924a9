package io.windlife.climate.metocean.internal;

import io.windlife.api.Wording;
import io.windlife.api.result.Findings;
import io.windlife.tables.Seasons;
import io.windlife.tables.shared.records.Column;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The sea states, in the order of time, each with the wind that was recorded nearest to it. That
 * wind is NaN where there is none, as is a direction that a record lacks. Directions are where
 * things come from.
 */
record Sea(
    double[] height,
    double[] period,
    double[] direction,
    double[] windSpeed,
    double[] windDirection) {
  private static final Pattern NO_PEAK =
      Pattern.compile("(?i)zero|mean|average|(?<![a-z])(tz|t0?2|tm0?[12]|apd)(?![a-z])");
  private static final Pattern OTHER_UNIT = Pattern.compile("(?i)(?<![a-z])(ft|feet|cm)(?![a-z])");

  /** In s. */
  private static final double TEN_MINUTES = 600;

  static Sea read(WaveSettings settings, Wind wind, Findings.Builder findings) {
    List<Column> essential = List.of(settings.height(), settings.period());
    Records records =
        new Records(
            settings.source(),
            Stream.concat(essential.stream(), settings.direction().stream()).toList(),
            essential);
    checkHeadings(settings, records, findings);
    records.report("wave", findings);
    warnOfTime(records, wind.records(), findings);
    int[] partners = partners(records, wind.records());
    if (Arrays.stream(partners).filter(row -> row >= 0).count() < Records.FEWEST) {
      throw settings
          .keys()
          .error(
              "wave_height",
              "fewer than " + Records.FEWEST + " sea states have a wind record of their time",
              "Give wind and waves of one period.");
    }
    UnaryOperator<double[]> paired =
        all ->
            Arrays.stream(partners)
                .mapToDouble(row -> row < 0 || all.length == 0 ? Double.NaN : all[row])
                .toArray();
    double turn = settings.travelDirection() ? 180 : 0;
    return new Sea(
        records.of(settings.height()),
        records.of(settings.period()),
        settings
            .direction()
            .map(
                column ->
                    Arrays.stream(records.of(column)).map(degrees -> degrees + turn).toArray())
            .orElse(new double[0]),
        paired.apply(wind.speed()),
        paired.apply(wind.direction()));
  }

  /** Refuses heights in another unit, and says how the periods are taken. */
  private static void checkHeadings(
      WaveSettings settings, Records records, Findings.Builder findings) {
    records
        .captionLike(settings.height(), OTHER_UNIT)
        .ifPresent(
            caption -> {
              throw settings
                  .keys()
                  .error(
                      "wave_height",
                      "the height is headed " + Wording.quote(caption),
                      "Give it in m.");
            });
    if (settings.peakShape().isPresent()) {
      findings.convention(
          Wording.format(
              "The peak period is %.4f times the zero-crossing period, as for a JONSWAP spectrum with a gamma of %s.",
              settings.period().factor(), Wording.number(settings.peakShape().getAsDouble())));
    } else {
      records
          .captionLike(settings.period(), NO_PEAK)
          .ifPresent(
              caption ->
                  findings.warn(
                      Wording.quote(caption)
                          + " is taken as the peak period, as it stands. If it is a zero-crossing period, name it as zero_crossing_period."));
    }
  }

  /**
   * For each sea state the nearest wind record, or -1 if that is over half the longer of their
   * steps away.
   */
  private static int[] partners(Records waves, Records wind) {
    double reach = waves.months.length == 0 ? 0 : Math.max(waves.step(), wind.step()) / 2;
    return Arrays.stream(waves.time)
        .mapToInt(
            time -> {
              int found = Arrays.binarySearch(wind.time, time);
              int after = Math.min(wind.time.length - 1, found >= 0 ? found : -found - 1);
              int nearest =
                  after > 0 && time - wind.time[after - 1] <= wind.time[after] - time
                      ? after - 1
                      : after;
              return Math.abs(wind.time[nearest] - time) <= reach ? nearest : -1;
            })
        .toArray();
  }

  private static void warnOfTime(Records waves, Records wind, Findings.Builder findings) {
    if (waves.months.length == 0) {
      findings.warn(
          "No 'time' column is named, so duplicates, stuck sensors and the coverage of the year were not checked.");
      return;
    }
    if (wind.step() > TEN_MINUTES) {
      findings.convention(
          "The wind records are "
              + Wording.number(wind.step() / 60)
              + " minutes apart. Each is taken as a 10-minute mean, which leaves the spread of the speed slightly low.");
    }
    for (Records records : List.of(wind, waves)) {
      double[] counts = new double[12];
      Arrays.stream(records.months).forEach(month -> counts[month]++);
      Seasons.gaps(counts, 30 * 86_400 / records.step()).ifPresent(findings::warn);
    }
  }
}
