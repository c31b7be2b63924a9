package io.windlife.fatigue;

import io.windlife.api.loads.Statistic;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The four statistics of a signal (Dimitrov et al. 2018, 2.5.1).
 *
 * @param sd about the mean, with the number of values in the denominator
 */
public record Statistics(double mean, double sd, double min, double max) {
  /** Of at least one value. */
  public static Statistics of(double[] signal) {
    double min = signal[0];
    double max = signal[0];
    double offset = 0;
    for (double value : signal) {
      min = value < min ? value : min;
      max = value > max ? value : max;
      offset += value - signal[0];
    }
    double mean = signal[0] + offset / signal.length;
    double squares = 0;
    for (double value : signal) {
      squares += (value - mean) * (value - mean);
    }
    return new Statistics(mean, Math.sqrt(squares / signal.length), min, max);
  }

  /**
   * For each wanted statistic by its name, the value of every run.
   *
   * @param runs each with the statistics of the named signals, in their order
   */
  public static Map<String, double[]> columns(
      List<Statistic> wanted, List<String> signals, List<List<Statistics>> runs) {
    return wanted.stream()
        .collect(
            Collectors.toMap(
                Statistic::name,
                own ->
                    runs.stream()
                        .mapToDouble(run -> run.get(signals.indexOf(own.channel())).get(own.kind()))
                        .toArray()));
  }

  private double get(Statistic.Kind kind) {
    return switch (kind) {
      case MEAN -> mean;
      case MIN -> min;
      case MAX -> max;
    };
  }
}
