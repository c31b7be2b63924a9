package io.windlife.loads.campaign.internal;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Store;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cases of one model in the store. */
record CaseStore(String model, Store store) {
  /** Text that names all on which a case depends, but its conditions and its seed. */
  static String model(
      Configured<Simulator> simulator, Simulation simulation, Turbine turbine, RunContext context) {
    return String.join(
        "\n",
        context.identity(simulator.provider()),
        simulator
            .options()
            .canonical(
                simulator.provider().options().stream()
                    .filter(option -> !option.isIncidental())
                    .map(Option::name)
                    .toList(),
                simulation.files()),
        context.recordInputs(
            Stream.concat(simulator.options().allFiles().stream(), simulation.files().stream())
                .toList()),
        Stream.of(
                turbine.hubHeight().orElse(0),
                turbine.rotorDiameter().orElse(0),
                turbine.operating().orElseThrow().low(),
                turbine.operating().orElseThrow().high())
            .map(Double::toHexString)
            .toList()
            .toString());
  }

  /** The decimal spelling of a double differs between versions of Java. */
  static String exactly(Map<String, Double> conditions) {
    return conditions.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + Double.toHexString(entry.getValue()))
        .collect(Collectors.joining(","));
  }

  CaseRecord get(Case simulated) {
    return store.get(key(simulated)).map(CaseRecord::parse).orElse(CaseRecord.NONE);
  }

  /** Counts a series, and stores that, or why it cannot be counted. */
  CaseRecord finished(Case simulated, TimeSeries series, List<Signal> signals) {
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
    store.put(key(simulated), kept.text());
    return kept;
  }

  private String key(Case simulated) {
    return String.join(
        "\n",
        CaseRecord.FORMAT,
        model,
        exactly(simulated.conditions()),
        Long.toString(simulated.seed()));
  }
}
