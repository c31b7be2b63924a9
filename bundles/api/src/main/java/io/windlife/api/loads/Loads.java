package io.windlife.api.loads;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Samples;
import io.windlife.api.result.Findings;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * The results of runs.
 *
 * @param conditions one point per run
 * @param dels one column per channel: load ranges at 1 Hz, finite and not negative
 * @param statistics those that were asked for, by {@link Statistic#name}
 */
public record Loads(
    Samples conditions, Samples dels, Map<String, double[]> statistics, Findings findings) {
  /** Without statistics. */
  public Loads(Samples conditions, Samples dels, Findings findings) {
    this(conditions, dels, Map.of(), findings);
  }

  public Loads {
    statistics = Map.copyOf(statistics);
    if (conditions.size() != dels.size()) {
      throw new IllegalArgumentException(dels.size() + " loads for " + conditions.size() + " runs");
    }
    for (String channel : dels.names()) {
      if (!Arrays.stream(dels.column(channel)).allMatch(del -> del >= 0 && Double.isFinite(del))) {
        throw new ComputationException("A DEL of " + channel + " is negative or not a number.");
      }
    }
  }

  /**
   * One value per run.
   *
   * @throws InputException if the source does not give it
   */
  public double[] statistic(Statistic wanted) {
    return Optional.ofNullable(statistics.get(wanted.name()))
        .orElseThrow(
            () ->
                new InputException(
                    wanted.place(),
                    "the load source does not give " + wanted.name(),
                    "Use another source."));
  }
}
