package io.windlife.programs;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Checks what a solver wrote, since one may exit normally and leave too little, or NaN. */
public final class ResultSeries {
  private ResultSeries() {}

  /**
   * Where a channel comes from.
   *
   * @param column its name or number in the file
   * @param unit that the file must state, if it states any; empty if any will do
   */
  public record Source(Heading heading, String column, String unit, double factor) {}

  /**
   * The channels from one time to another, read in full.
   *
   * @throws ComputationException if the series does not cover that time
   * @throws InputException if a channel is missing, in another unit, or not finite
   */
  public static TimeSeries of(TimeSeries written, List<Source> sources, double from, double to) {
    double[] time = written.time();
    double step = (time[time.length - 1] - time[0]) / (time.length - 1);
    // A solver may begin a step late and end a step early. Its times may be in single precision.
    double slack = 1.01 * Math.min(step, 0.01 * (to - from));
    if (time[0] > from + slack || time[time.length - 1] < to - slack) {
      throw new ComputationException(
          "The result is short: it runs from "
              + TimeSeries.seconds(time[0])
              + " to "
              + TimeSeries.seconds(time[time.length - 1])
              + ", and not from "
              + TimeSeries.seconds(from)
              + " to "
              + TimeSeries.seconds(to)
              + ".");
    }
    int[] rows =
        IntStream.range(0, time.length)
            .filter(i -> time[i] > from - step / 2 && time[i] < to + step / 2)
            .toArray();
    List<Heading> headings = new ArrayList<>(List.of(new Heading("Time", "s")));
    List<double[]> columns =
        new ArrayList<>(List.of(Arrays.stream(rows).mapToDouble(i -> time[i]).toArray()));
    Place place = Place.of(written.source());
    for (Source source : sources) {
      int index = written.find(source.column, place);
      double[] values = written.values(index);
      String unit = written.headings().get(index).unit();
      if (!unit.isEmpty() && !source.unit.isEmpty() && !plain(unit).equals(plain(source.unit))) {
        throw new InputException(
            place,
            source.column + " is in " + Wording.quote(unit) + ", not " + Wording.quote(source.unit),
            "Correct the unit.");
      }
      headings.add(source.heading);
      columns.add(Arrays.stream(rows).mapToDouble(i -> source.factor * values[i]).toArray());
    }
    return new TimeSeries(written.source(), headings, columns::get, written.warnings());
  }

  /**
   * The channels of several files of one run, as one series.
   *
   * @throws ComputationException if their times differ
   */
  public static TimeSeries joined(List<TimeSeries> parts) {
    TimeSeries first = parts.get(0);
    List<Heading> headings = new ArrayList<>(first.headings().subList(0, 1));
    List<double[]> columns = new ArrayList<>(List.of(first.time()));
    for (TimeSeries part : parts) {
      if (!Arrays.equals(part.time(), first.time())) {
        throw new ComputationException(
            part.source() + " has other times than " + first.source() + ".");
      }
      headings.addAll(part.headings().subList(1, part.headings().size()));
      IntStream.range(1, part.headings().size()).mapToObj(part::values).forEach(columns::add);
    }
    return new TimeSeries(
        first.source(),
        headings,
        columns::get,
        parts.stream().flatMap(part -> part.warnings().stream()).toList());
  }

  /** kN-m, kN*m and kNm are one unit. */
  private static String plain(String unit) {
    return unit.replaceAll("[-*·. ]", "");
  }
}
