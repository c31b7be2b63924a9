package io.windlife.fatigue;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** How the user wants a result file counted. */
public final class Counting {
  private static final String RAINFLOW = "rainflow";

  /** The options that {@link #Counting(Options)} reads. */
  public static final List<Option> OPTIONS =
      List.of(
          Option.number("skip", "The time to drop from the start of each file.")
              .in("s")
              .atLeast(0)
              .defaultTo(0),
          Option.choice(
                  "counting",
                  "Range-mean counting splits large cycles, and so loses damage.",
                  List.of(RAINFLOW, "range-mean"))
              .defaultTo(RAINFLOW),
          Option.choice(
                  "residue",
                  "Rainflow's open ranges count as half cycles, as full ones, or as if the signal repeated.",
                  List.of("half", "full", "repeated"))
              .defaultTo("half"));

  /** A step this many times the mean one is a gap. */
  private static final double GAP = 10;

  /** Files hold their time step in single precision. */
  private static final double TIME_TOLERANCE = 1e-7;

  private final Options options;
  private final boolean rainflow;
  private final Residue residue;

  public Counting(Options options) {
    this.options = options;
    rainflow = options.text("counting").equals(RAINFLOW);
    residue = Residue.valueOf(options.text("residue").toUpperCase(Locale.ROOT));
    if (!rainflow && options.isGiven("residue")) {
      throw options.error(
          "residue", "range-mean counting leaves no residue", "Remove this, or count by rainflow.");
    }
  }

  /** The part of a series that is counted. */
  public record Window(TimeSeries series, int first) {
    public double start() {
      return series.time()[first];
    }

    public double end() {
      return series.time()[series.time().length - 1];
    }

    /** The number of cycles at 1 Hz. */
    public double seconds() {
      return end() - start();
    }

    /** The channel at an index from 0. */
    public double[] values(int channel) {
      double[] all = series.values(channel);
      return first == 0 ? all : Arrays.copyOfRange(all, first, all.length);
    }

    /** Those of the file, and one if time is missing from it. */
    public List<String> warnings() {
      List<String> warnings = new ArrayList<>(series.warnings());
      double[] time = series.time();
      double step = seconds() / (time.length - 1 - first);
      IntStream.range(first + 1, time.length)
          .filter(i -> time[i] - time[i - 1] > GAP * step)
          .findFirst()
          .ifPresent(
              i ->
                  warnings.add(
                      series.source()
                          + ": the time jumps from "
                          + TimeSeries.seconds(time[i - 1])
                          + " to "
                          + TimeSeries.seconds(time[i])
                          + ". The gap counts as time without cycles, which lowers a DEL at 1 Hz."));
      return warnings;
    }
  }

  /** What is left of a series after {@code skip}. */
  public Window window(TimeSeries series) {
    double[] time = series.time();
    double start = time[0] + options.number("skip") * (1 - TIME_TOLERANCE) - 1e-9;
    int first = (int) Arrays.stream(time).takeWhile(t -> t < start).count();
    if (first == time.length || time[first] == time[time.length - 1]) {
      throw options.error(
          "skip",
          "nothing is left of "
              + series.source()
              + ", which runs from "
              + TimeSeries.seconds(time[0])
              + " to "
              + TimeSeries.seconds(time[time.length - 1]),
          "Skip less. It counts from the file's first time.");
    }
    return new Window(series, first);
  }

  public Cycles count(double[] signal) {
    return rainflow ? Rainflow.count(signal, residue) : Cycles.rangeMean(signal);
  }

  /**
   * Cycles corrected to a mean of zero.
   *
   * @param place where the ultimate load was given
   * @throws InputException if a mean reaches it
   */
  public static Cycles goodman(Cycles cycles, double ultimate, String channel, Place place) {
    if (cycles.largestMean() >= ultimate) {
      throw new InputException(
          place,
          "a cycle of "
              + channel
              + " has a mean of size "
              + Wording.number(cycles.largestMean())
              + ", which reaches the ultimate load of "
              + Wording.number(ultimate),
          "Give the ultimate load in the channel's unit. If it is right, the part fails statically.");
    }
    return cycles.atZeroMean(ultimate);
  }

  /** Whether this is ASTM E1049 rainflow with the residue as half cycles. */
  public boolean isStandard() {
    return rainflow && residue == Residue.HALF;
  }

  /** The rule as a sentence. */
  public String describe() {
    if (!rainflow) {
      return "Cycles are counted by range-mean (ASTM E1049, 5.3), which gives less damage than rainflow.";
    }
    return "Rainflow follows ASTM E1049, unbinned, "
        + switch (residue) {
          case HALF -> "with the residue as half cycles.";
          case FULL -> "with the residue as full cycles.";
          case REPEATED -> "as if the signal repeated.";
        };
  }
}
