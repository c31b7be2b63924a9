package io.windlife.loads.campaign.internal;

import io.windlife.api.RunContext;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import io.windlife.programs.shared.revision.Revised;
import io.windlife.programs.shared.revision.Revision;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * A simulator whose one channel swings once a second by wind_speed x (1 + turbulence), plus a trace
 * of the seed.
 */
final class FormulaSimulator implements Simulator, Simulation, Revised {
  final AtomicInteger runs = new AtomicInteger();
  volatile Consumer<Case> fault = unused -> {};
  volatile double nanAbove = Double.POSITIVE_INFINITY;
  volatile List<Path> files = List.of();

  /** Without any, its cases are keyed as a plugin's are. */
  volatile List<Revision> revisions = List.of();

  /** The sd of a lognormal factor that the seed draws, whose median is 1. */
  volatile double scatter;

  static double range(double speed, double turbulence, long seed) {
    return speed * (1 + turbulence) + 1e-12 * seed;
  }

  @Override
  public String type() {
    return "formula";
  }

  @Override
  public List<Revision> revisions() {
    return revisions;
  }

  @Override
  public String description() {
    return "Synthetic loads.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.number("setting", "Part of each case's key.").defaultTo(0),
        Option.text("model", "A path."));
  }

  @Override
  public List<Option> conditions() {
    return variables().stream()
        .map(
            name ->
                name.equals("turbulence")
                    ? Option.number(name, "A variable.").atLeast(0)
                    : Option.number(name, "A variable."))
        .toList();
  }

  @Override
  public Simulation prepare(Options options, Turbine turbine, RunContext context) {
    return this;
  }

  @Override
  public List<Heading> channels() {
    return List.of(new Heading("Load", "kN"));
  }

  @Override
  public List<String> variables() {
    return List.of("wind_speed", "turbulence", "shear", "veer", "mann_length");
  }

  @Override
  public List<Path> files() {
    return files;
  }

  @Override
  public Findings findings(Set<String> given) {
    return Findings.NONE;
  }

  @Override
  public double estimatedSeconds() {
    return 2;
  }

  @Override
  public TimeSeries run(Case simulated) {
    fault.accept(simulated);
    runs.incrementAndGet();
    double speed = simulated.conditions().get("wind_speed");
    double[][] columns = {
      {0, 0.5, 1},
      {
        0,
        speed > nanAbove
            ? Double.NaN
            : range(speed, simulated.conditions().getOrDefault("turbulence", 0.0), simulated.seed())
                * Math.exp(scatter * new SplittableRandom(simulated.seed()).nextGaussian()),
        0
      }
    };
    return new TimeSeries(
        "a synthetic run",
        List.of(new Heading("Time", "s"), channels().get(0)),
        j -> columns[j],
        List.of());
  }
}
