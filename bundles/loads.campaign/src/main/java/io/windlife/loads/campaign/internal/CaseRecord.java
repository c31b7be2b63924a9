package io.windlife.loads.campaign.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.loads.Channel;
import io.windlife.api.series.TimeSeries;
import io.windlife.fatigue.Cycles;
import io.windlife.fatigue.Rainflow;
import io.windlife.fatigue.Statistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What the store keeps of one case, as lines of cells with tabs between them. A line "channel" has
 * its {@link Signal#key}, unit, mean, sd, min and max, and then pairs of a Wöhler exponent and a
 * DEL. A line "failed" has the cause. Lines of other kinds are passed over.
 */
record CaseRecord(Map<String, Counted> channels, Optional<String> failure) {
  /**
   * Part of every key, so that records of another layout or another way of counting are not found.
   */
  static final String FORMAT = "case 1";

  static final CaseRecord NONE = new CaseRecord(Map.of(), Optional.empty());

  /** DELs are kept for these too, so that trying another usual exponent runs nothing again. */
  private static final List<Double> USUAL_EXPONENTS =
      List.of(3.0, 4.0, 5.0, 6.0, 8.0, 9.0, 10.0, 12.0, 14.0);

  private static final int FIRST_DEL = 7;

  /** One channel, with its DELs at 1 Hz by Wöhler exponent. */
  record Counted(String unit, Statistics statistics, Map<Double, Double> dels) {}

  /**
   * This record, with signals of a series counted.
   *
   * @throws InputException if one is missing or holds NaN
   */
  CaseRecord with(TimeSeries series, List<Signal> signals) {
    double seconds = series.time()[series.time().length - 1] - series.time()[0];
    Map<String, Counted> all = new TreeMap<>(channels);
    for (Signal signal : signals) {
      int index = series.find(signal.heading().name(), Place.of(series.source()));
      double[] values = series.values(index);
      Cycles cycles = Rainflow.repeated(values, signal.repeats());
      Map<Double, Double> dels =
          new TreeMap<>(
              Optional.ofNullable(all.get(signal.key())).map(Counted::dels).orElse(Map.of()));
      if (signal.channel().filter(Channel::hasTwoSlopes).isEmpty()) {
        USUAL_EXPONENTS.forEach(
            exponent -> dels.put(exponent, cycles.equivalentRange(exponent, seconds)));
      }
      signal
          .channel()
          .ifPresent(
              channel ->
                  dels.put(channel.wohlerExponent(), cycles.equivalentRange(channel, seconds)));
      all.put(
          signal.key(),
          new Counted(series.headings().get(index).unit(), Statistics.of(values), dels));
    }
    return new CaseRecord(all, Optional.empty());
  }

  CaseRecord withFailure(String cause) {
    return new CaseRecord(channels, Optional.of(oneCell(cause)));
  }

  boolean has(Signal signal) {
    return channels.containsKey(signal.key())
        && signal.channel().stream()
            .allMatch(channel -> counted(signal).dels.containsKey(channel.wohlerExponent()));
  }

  double del(Signal signal) {
    return Objects.requireNonNull(
        counted(signal).dels.get(signal.channel().orElseThrow().wohlerExponent()));
  }

  Statistics statistics(Signal signal) {
    return counted(signal).statistics;
  }

  private Counted counted(Signal signal) {
    return Objects.requireNonNull(channels.get(signal.key()));
  }

  String text() {
    StringBuilder text = new StringBuilder();
    channels.forEach(
        (name, counted) -> {
          Statistics statistics = counted.statistics;
          text.append("channel\t").append(oneCell(name)).append('\t').append(oneCell(counted.unit));
          DoubleStream.of(statistics.mean(), statistics.sd(), statistics.min(), statistics.max())
              .forEach(value -> text.append('\t').append(value));
          counted.dels.forEach(
              (exponent, del) -> text.append('\t').append(exponent).append('\t').append(del));
          text.append('\n');
        });
    failure.ifPresent(cause -> text.append("failed\t").append(cause).append('\n'));
    return text.toString();
  }

  static CaseRecord parse(String text) {
    Map<String, Counted> channels = new TreeMap<>();
    Optional<String> failure = Optional.empty();
    for (String line : text.lines().toList()) {
      String[] cells = line.split("\t", -1);
      IntToDoubleFunction number = i -> Double.parseDouble(cells[i]);
      if (cells[0].equals("failed")) {
        failure = Optional.of(cells[1]);
      } else if (cells[0].equals("channel")) {
        Map<Double, Double> dels = new TreeMap<>();
        for (int i = FIRST_DEL; i < cells.length; i += 2) {
          dels.put(number.applyAsDouble(i), number.applyAsDouble(i + 1));
        }
        channels.put(
            cells[1],
            new Counted(
                cells[2],
                new Statistics(
                    number.applyAsDouble(3),
                    number.applyAsDouble(4),
                    number.applyAsDouble(5),
                    number.applyAsDouble(6)),
                dels));
      }
    }
    return new CaseRecord(channels, failure);
  }

  private static String oneCell(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ");
  }
}
