package io.windlife.loads.campaign.internal;

import io.windlife.api.InputException;
import io.windlife.api.Store;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The cases of one revision of a model in the store.
 *
 * @param models its {@link ModelKeys}. All are read, and the first is written.
 * @param signals what a case must hold to count as finished
 */
record CaseStore(List<String> models, List<Signal> signals, Store store) {
  /** The decimal spelling of a double differs between versions of Java. */
  static String exactly(Map<String, Double> conditions) {
    return conditions.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + Double.toHexString(entry.getValue()))
        .collect(Collectors.joining(","));
  }

  /** Returns the record that has every signal if there is one, and otherwise the first. */
  CaseRecord get(Case simulated) {
    Optional<CaseRecord> partial = Optional.empty();
    for (String model : models) {
      Optional<CaseRecord> stored = store.get(key(model, simulated)).map(CaseRecord::parse);
      if (stored.filter(this::isFinished).isPresent()) {
        return stored.get();
      }
      partial = partial.or(() -> stored);
    }
    return partial.orElse(CaseRecord.NONE);
  }

  Optional<CaseRecord> getFinished(Case simulated) {
    return Optional.of(get(simulated)).filter(this::isFinished);
  }

  boolean isFinished(CaseRecord stored) {
    return signals.stream().allMatch(stored::has);
  }

  /** Counts a series, and stores that, or why it cannot be counted. */
  CaseRecord finished(Case simulated, TimeSeries series) {
    try {
      return put(simulated, get(simulated).with(series, signals));
    } catch (InputException e) {
      return failed(simulated, e.place() + ": " + e.problem() + ".");
    }
  }

  /** A failure is stored too, but is tried again by the next run. */
  CaseRecord failed(Case simulated, String cause) {
    return put(simulated, get(simulated).withFailure(cause));
  }

  void forgetFailure(Case simulated) {
    CaseRecord stored = get(simulated);
    if (stored.failure().isPresent()) {
      put(simulated, new CaseRecord(stored.channels(), Optional.empty()));
    }
  }

  private CaseRecord put(Case simulated, CaseRecord kept) {
    store.put(key(models.get(0), simulated), kept.text());
    return kept;
  }

  private static String key(String model, Case simulated) {
    return String.join(
        "\n",
        CaseRecord.FORMAT,
        model,
        exactly(simulated.conditions()),
        Long.toString(simulated.seed()));
  }
}
