package io.windlife.api.series;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Channels over a common time. Channels are numbered from 1, and number 1 is the time. Values are
 * decoded and checked when they are asked for, so a fault in one channel does not bar the others.
 */
public final class TimeSeries {
  private static final int MOST_LISTED = 40;

  /** OpenFAST gives this unit to a channel that it could not compute, and fills it with zeros. */
  private static final String INVALID = "INVALID";

  private final String source;
  private final List<Heading> headings;
  private final IntFunction<double[]> columns;
  private final double[] time;
  private final List<String> warnings;

  /**
   * Checks the time.
   *
   * @param source the file, or what else the series is called in messages
   * @param headings of every channel, the time first
   * @param columns the values of the channel at an index from 0, the time in seconds first; NaN for
   *     a value that is no number
   * @throws InputException if the time does not run forward
   */
  public TimeSeries(
      String source, List<Heading> headings, IntFunction<double[]> columns, List<String> warnings) {
    this.source = source;
    this.headings = List.copyOf(headings);
    this.columns = columns;
    this.time = columns.apply(0);
    this.warnings = List.copyOf(warnings);
    requireForwardTime();
  }

  public String source() {
    return source;
  }

  public List<Heading> headings() {
    return headings;
  }

  /** In seconds. Shared, not copied. */
  public double[] time() {
    return time;
  }

  /** Sentences on what was odd about the source. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The index from 0 of the channel with that name, or else that name in any letter case, or else
   * that number.
   *
   * @throws InputException at the given place, if there is none or the name repeats
   */
  public int find(String channel, Place askedAt) {
    List<Predicate<Heading>> ways =
        List.of(
            heading -> heading.written().equals(channel),
            heading -> heading.name().equals(channel),
            heading ->
                heading.name().equalsIgnoreCase(channel)
                    || heading.written().equalsIgnoreCase(channel),
            heading -> compact(heading.fullName()).equalsIgnoreCase(compact(channel)));
    for (Predicate<Heading> way : ways) {
      int[] found =
          IntStream.range(0, headings.size()).filter(j -> way.test(headings.get(j))).toArray();
      if (found.length == 1) {
        return found[0];
      }
      if (found.length > 1) {
        throw repeated(channel, found, askedAt);
      }
    }
    if (!channel.matches("\\d{1,9}")) {
      throw new InputException(
          askedAt,
          source + " has no channel " + Wording.quote(channel),
          Wording.suggest(channel, headings.stream().map(Heading::name).distinct().toList()));
    }
    int number = Integer.parseInt(channel);
    if (number < 1 || number > headings.size()) {
      throw new InputException(
          askedAt,
          source + " has no channel number " + number,
          "Give a number from 2 to " + headings.size() + "; number 1 is the time.");
    }
    return number - 1;
  }

  /**
   * The values of the channel at an index from 0, all finite. Shared, not copied.
   *
   * @throws InputException with the time of the first value that is no number
   */
  public double[] values(int index) {
    Heading heading = headings.get(index);
    Place place =
        Place.of(source).child("channel " + (index + 1) + " " + Wording.quote(heading.name()));
    if (heading.unit().equalsIgnoreCase(INVALID)) {
      throw new InputException(
          place,
          "the program that wrote the file marks this channel as invalid",
          "Choose another channel, or run again with the model that gives it.");
    }
    double[] values = columns.apply(index);
    if (values.length != time.length) {
      throw new IllegalStateException(
          place + " has " + values.length + " values for " + time.length + " times");
    }
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InputException(
            place,
            "the value at time " + seconds(time[i]) + " is missing, NaN, infinite or text",
            "The run has probably failed there. Run it again, or leave the file out.");
      }
    }
    return values;
  }

  /** A time for a message, with the digits that tell one step from the next. */
  public static String seconds(double time) {
    return Double.isFinite(time)
        ? new BigDecimal(time).round(new MathContext(7)).stripTrailingZeros().toPlainString() + " s"
        : "unknown";
  }

  private InputException repeated(String channel, int[] found, Place askedAt) {
    String numbers =
        Arrays.stream(found)
            .mapToObj(j -> Integer.toString(j + 1))
            .collect(Collectors.joining(", "));
    String details =
        Arrays.stream(found)
            .filter(j -> !headings.get(j).detail().isEmpty())
            .limit(MOST_LISTED)
            .mapToObj(j -> "\n    " + (j + 1) + ": " + Wording.quote(headings.get(j).detail()))
            .collect(Collectors.joining());
    return new InputException(
        askedAt,
        source
            + " has "
            + found.length
            + " channels named "
            + Wording.quote(channel)
            + ": numbers "
            + numbers,
        "Choose one by its number." + details);
  }

  private void requireForwardTime() {
    for (int i = 0; i < time.length; i++) {
      // Text that is rounded coarsely may repeat a time.
      if (!Double.isFinite(time[i]) || (i > 0 && time[i] < time[i - 1])) {
        throw new InputException(
            Place.of(source),
            "in step "
                + (i + 1)
                + (i > 0 ? ", after " + seconds(time[i - 1]) : "")
                + ", the time "
                + (Double.isFinite(time[i]) ? "goes back to " + seconds(time[i]) : "is no number"),
            "Give one run in each file, with its rows in the order of time.");
      }
    }
    if (time.length < 2 || time[time.length - 1] == time[0]) {
      throw new InputException(
          Place.of(source),
          time.length == 0
              ? "there are no time steps"
              : "the series ends where it starts, at time " + seconds(time[0]),
          "The run has probably failed. Run it again, or leave the file out.");
    }
  }

  private static String compact(String text) {
    return text.replaceAll("\\s+", "");
  }
}
