package io.windlife.api.loads;

import io.windlife.api.ComputationException;
import io.windlife.api.Samples;
import io.windlife.api.result.Findings;
import java.util.Arrays;

/**
 * The results of runs.
 *
 * @param conditions one point per run
 * @param dels one column per channel: load ranges at 1 Hz, finite and not negative
 */
public record Loads(Samples conditions, Samples dels, Findings findings) {
  public Loads {
    if (conditions.size() != dels.size()) {
      throw new IllegalArgumentException(dels.size() + " loads for " + conditions.size() + " runs");
    }
    for (String channel : dels.names()) {
      if (!Arrays.stream(dels.column(channel)).allMatch(del -> del >= 0 && Double.isFinite(del))) {
        throw new ComputationException("A DEL of " + channel + " is negative or not a number.");
      }
    }
  }
}
