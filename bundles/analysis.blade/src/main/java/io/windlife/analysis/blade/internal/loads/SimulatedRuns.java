package io.windlife.analysis.blade.internal.loads;

import io.windlife.api.ComputationException;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.option.Range;
import io.windlife.api.result.Findings;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.BladeGauges;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import io.windlife.numerics.Stats;
import io.windlife.numerics.shared.lifetime.ClimateSlice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;

/** Runs a simulator in a site's conditions at each wind speed. */
final class SimulatedRuns {
  private static final int SAMPLES = 4096;

  /** In m/s: the conditions at a speed are those of speeds this near to it. */
  private static final double NEAR = 0.05;

  static final List<Option> OPTIONS =
      List.of(
          Option.provider(
                  "simulator", "What gives the loads, unless there are 'runs'.", Simulator.class)
              .defaultTo("builtin"),
          Option.provider("executor", "Where the cases run.", Executor.class).defaultTo("local"),
          Option.integer(
                  "bins",
                  "The number of wind speeds, at the middles of equal bins from cut-in to cut-out.")
              .between(1, 200)
              .defaultTo(21),
          Option.number("wind_speeds", "These in their place.").in("m/s").between(0, 100).list(),
          Option.integer(
                  "seeds",
                  "Runs at each speed. The surrogate's test and the seeds' scatter need two.")
              .between(1, 100)
              .defaultTo(2),
          Option.text(
                  "variables",
                  "Those of the site that the simulator is given. All but wind_direction if absent.")
              .list(),
          Option.number("wohler", "The exponent of the effective turbulence at each speed.")
              .between(1, 30)
              .defaultTo(10));

  private final Options options;
  private final Simulator simulator;
  private final Simulation simulation;

  SimulatedRuns(Options options, Turbine turbine, RunContext context) {
    this.options = options;
    Configured<Simulator> configured = options.provider("simulator", Simulator.class).orElseThrow();
    simulator = configured.provider();
    simulation = simulator.prepare(configured.options(), turbine, context);
    context.recordInputs(simulation.files());
  }

  Optional<BladeGauges> gauges() {
    return simulation.bladeGauges();
  }

  /** The seeds of one speed after those of another. */
  List<Case> cases(
      Site site,
      SpeedBins bins,
      BladeGauges gauges,
      RunContext context,
      Findings.Builder findings) {
    List<String> names =
        options.isGiven("variables")
            ? options.list("variables", String.class)
            : site.climate().variables().stream()
                .filter(name -> !name.equals(Variables.WIND_DIRECTION))
                .toList();
    List<String> channels =
        GaugeFormat.names(gauges).stream()
            .map(name -> simulation.channel(name, options.place()).name())
            .distinct()
            .toList();
    List<Case> cases = new ArrayList<>();
    for (double speed : bins.speeds()) {
      Map<String, Double> conditions = conditions(site, speed, names, context);
      for (int k = 0; k < options.integer("seeds"); k++) {
        cases.add(
            new Case(
                conditions,
                context.seed("blade/" + Double.toHexString(speed) + "/" + k) >>> 33,
                channels));
      }
    }
    Set<String> given = cases.get(0).conditions().keySet();
    findings.add(simulation.findings(given));
    for (String name : given) {
      if (!simulation.variables().contains(name)) {
        throw options.error(
            "simulator",
            "with these options the simulator would ignore " + name,
            "Choose options with which it acts, or list the others under 'variables'.");
      }
    }
    findings.convention(
        "At each wind speed the blade is simulated in the site's effective turbulence, for an exponent of "
            + Wording.number(options.number("wohler"))
            + ", and at the mean of the other conditions.");
    return cases;
  }

  /** Every case must finish, since each stands for a part of the life. */
  List<LoadHistory> run(
      List<Case> cases, Function<TimeSeries, LoadHistory> reader, RunContext context) {
    Map<Integer, LoadHistory> finished = new ConcurrentSkipListMap<>();
    Configured<Executor> executor = options.provider("executor", Executor.class).orElseThrow();
    try (Progress progress =
        context.progress("Simulating " + cases.size() + " cases for the blade", cases.size())) {
      executor
          .provider()
          .execute(
              executor.options(),
              simulation,
              cases,
              new Executor.Receiver() {
                @Override
                public void finished(int index, TimeSeries series) {
                  finished.put(index, reader.apply(series));
                  progress.step();
                }

                @Override
                public void failed(int index, String cause) {
                  throw new ComputationException(
                      "The blade's case " + cases.get(index).conditions() + " failed. " + cause);
                }
              });
    }
    if (finished.size() < cases.size()) {
      throw new ComputationException("The executor gave no outcome for some of the blade's cases.");
    }
    return List.copyOf(finished.values());
  }

  private Map<String, Double> conditions(
      Site site, double speed, List<String> names, RunContext context) {
    Samples samples =
        ClimateSlice.around(
                site.climate(),
                speed,
                NEAR,
                SpeedRange.ALL,
                SAMPLES,
                context.seed("blade/conditions"))
            .orElseThrow(
                () ->
                    options.error(
                        "wind_speeds",
                        "the wind at "
                            + site.name()
                            + " never has "
                            + Wording.number(speed)
                            + " m/s",
                        "List speeds that it has."))
            .conditions();
    Map<String, Double> conditions = new TreeMap<>();
    for (String name : names) {
      if (!samples.names().contains(name)) {
        throw options.error(
            "variables",
            "the site " + Wording.quote(site.name()) + " has no variable " + Wording.quote(name),
            Wording.suggest(name, samples.names()));
      }
      Range range =
          simulator
              .condition(
                  name,
                  options.place("variables"),
                  "List the others under 'variables' to do without it.")
              .range();
      double value =
          name.equals(Variables.TURBULENCE)
              ? Stats.powerMean(samples.column(name), options.number("wohler"))
              : Stats.mean(samples.column(name));
      if (!range.contains(value)) {
        throw options.error(
            "simulator",
            "at "
                + Wording.number(speed)
                + " m/s the site's "
                + name
                + " is "
                + Wording.number(value),
            "The simulator takes values " + range + ".");
      }
      conditions.put(name, value);
    }
    conditions.put(Variables.WIND_SPEED, speed);
    return conditions;
  }
}
