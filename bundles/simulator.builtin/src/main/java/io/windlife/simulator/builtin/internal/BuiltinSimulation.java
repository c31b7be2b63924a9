package io.windlife.simulator.builtin.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Turbine;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.BladeGauges;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.simulator.builtin.internal.control.OperatingPoint;
import io.windlife.simulator.builtin.internal.model.TurbineFile;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.simulator.builtin.internal.wind.WindField;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A turbine with its controller, wind and clock. */
final class BuiltinSimulation implements Simulation {
  private static final int GAUGES = 9;

  /** A rough cost on one core. */
  private static final double SECONDS_PER_NODE_STEP = 2e-7;

  /** The study's turbine is another one if its size differs by more than this share. */
  private static final double SIZE_TOLERANCE = 0.02;

  private final PreparedTurbine machine;
  private final TurbineModel model;
  private final Turbine study;
  private final Operation operation;
  private final TimeGrid clock;
  private final WindSource wind;
  private final Optional<SeaSource> sea;
  private final Place modelPlace;
  private final double[] gauges;
  private final List<Outputs.Output> outputs;

  BuiltinSimulation(
      TurbineModel model, BuiltinSettings settings, Turbine study, RunContext context) {
    modelPlace = settings.keys().place("model");
    this.model = model;
    this.study = study;
    machine = new PreparedTurbine(model, modelPlace);
    operation = new Operation(settings, machine, study);
    clock =
        TimeGrid.of(
            settings.timing(),
            settings.keys(),
            machine.longestStep(operation.law.ratedSpeed() / model.drivetrain().gearRatio()));
    wind = WindSource.of(settings, model, clock);
    sea =
        model
            .tower()
            .pile()
            .filter(pile -> pile.water().isPresent())
            .map(pile -> new SeaSource(settings, pile, model.gravity(), clock, context));

    double length = model.blades().get(0).beam().length();
    gauges =
        settings.gauges().isPresent()
            ? settings.gauges().get().stream().mapToDouble(share -> share * length).toArray()
            : model.gauges().length > 0
                ? model.gauges()
                : IntStream.rangeClosed(1, GAUGES)
                    .mapToDouble(i -> length * i / (GAUGES + 1))
                    .toArray();
    outputs = Outputs.of(model, gauges.length);
  }

  @Override
  public List<Heading> channels() {
    return outputs.stream().map(Outputs.Output::heading).toList();
  }

  @Override
  public List<Heading> usualChannels() {
    return outputs.stream().filter(Outputs.Output::usual).map(Outputs.Output::heading).toList();
  }

  @Override
  public List<String> variables() {
    return Stream.concat(
            wind.variables().stream(), sea.stream().flatMap(source -> source.variables().stream()))
        .toList();
  }

  @Override
  public Optional<BladeGauges> bladeGauges() {
    TurbineModel.Blade blade = model.blades().get(0);
    double length = blade.beam().length();
    return Optional.of(
        BladeGauges.ofOpenFast(
            OptionalDouble.of(length),
            gauges,
            span -> OptionalDouble.of(blade.twist().at(span / length))));
  }

  @Override
  public List<Path> files() {
    return model.files();
  }

  @Override
  public double estimatedSeconds() {
    return SECONDS_PER_NODE_STEP
            * clock.lastOutput()
            * clock.substeps()
            * model.blades().size()
            * model.aerodynamics().nodes().size()
        + wind.estimatedSeconds();
  }

  @Override
  public TimeSeries run(Case simulated) {
    List<Heading> known = channels();
    List<Outputs.Output> wanted =
        simulated.channels().stream()
            .map(name -> outputs.get(known.indexOf(channel(name, Place.of("the case")))))
            .distinct()
            .toList();
    refuseWavesOnLand(simulated.conditions().keySet());
    Conditions conditions = new Conditions(simulated.conditions(), model.airDensity());
    WindField field = wind.field(conditions.inflow(), simulated.seed());
    double startingWind =
        simulated.conditions().getOrDefault(Variables.WIND_SPEED, field.meanSpeed());
    OperatingPoint start =
        operation.producing.contains(field.meanSpeed())
            ? OperatingPoint.producing(
                machine.rotor,
                operation.law,
                model.drivetrain(),
                startingWind,
                conditions.density())
            : OperatingPoint.idle(machine.rotor, startingWind, conditions.density());
    double[][] columns =
        record(
            new TurbineRun(
                machine,
                operation.law,
                start,
                field,
                waveLoads(conditions, simulated.seed()),
                conditions.density(),
                clock.step()),
            wanted);
    double[] times = clock.times();
    return new TimeSeries(
        "the run of " + model.name(),
        Stream.concat(
                Stream.of(new Heading("Time", "s")), wanted.stream().map(Outputs.Output::heading))
            .toList(),
        index -> index == 0 ? times : columns[index - 1],
        start.idling()
            ? List.of("The mean wind lies outside cut-in to cut-out, so the turbine idles.")
            : conditions.warnings());
  }

  private Optional<WaveLoads> waveLoads(Conditions conditions, long seed) {
    double angle = conditions.waveAngle(wind.variables().contains(Variables.YAW_ERROR));
    return sea.map(
        source -> new WaveLoads(machine, source.column, source.waves(conditions, seed), angle));
  }

  private double[][] record(TurbineRun run, List<Outputs.Output> wanted) {
    Gauges at = new Gauges(run, gauges);
    double[][] columns = new double[wanted.size()][clock.lastOutput() - clock.firstOutput() + 1];
    for (int output = 0; output <= clock.lastOutput(); output++) {
      for (int left = output == 0 ? 0 : clock.substeps(); left > 0; left--) {
        run.advance((output * clock.substeps() - left + 1) * clock.step(), clock.step());
      }
      if (output >= clock.firstOutput()) {
        at.forget();
        for (int c = 0; c < columns.length; c++) {
          // Adding zero turns -0.0 into 0.0.
          columns[c][output - clock.firstOutput()] = wanted.get(c).value().applyAsDouble(at) + 0.0;
        }
      }
    }
    return columns;
  }

  @Override
  public Findings findings(Set<String> given) {
    Findings.Builder findings =
        Findings.builder()
            .notice(
                "The loads come from the built-in simulator, a reduced model. They are not for certification.");
    if (!model.ignored().isEmpty()) {
      findings.warn(
          "Of the deck "
              + model.name()
              + ", the simulator ignores: "
              + String.join("; ", model.ignored())
              + ".");
    }
    if (!operation.tuned().isEmpty()) {
      findings.warn(
          "The controller's "
              + String.join(", ", operation.tuned())
              + " are tuned from the rotor's curves. The turbine's own controller gives other loads.");
    }
    compare("hub_height", study.hubHeight(), model.hubHeight(), findings);
    compare("rotor_diameter", study.rotorDiameter(), 2 * model.radius(), findings);
    describeDefaults(given, findings);
    wind.describe(given, findings);
    if (sea.isPresent()) {
      sea.get().describe(given, findings);
    }
    refuseWavesOnLand(given);
    return findings
        .convention(
            "Each run of "
                + model.name()
                + " lasts "
                + TimeSeries.seconds(clock.duration())
                + ", of which the last "
                + TimeSeries.seconds(clock.kept())
                + " count.")
        .add(properties())
        .build();
  }

  /** Says what the simulator takes for the variables that a study leaves out. */
  private void describeDefaults(Set<String> given, Findings.Builder findings) {
    List<String> absent =
        variables().stream().filter(variable -> !given.contains(variable)).toList();
    if (absent.isEmpty()) {
      return;
    }
    String sentence =
        "Where nothing is given, the simulator takes "
            + absent.stream()
                .map(variable -> Conditions.fallback(variable, model.airDensity()))
                .collect(Collectors.joining(", "))
            + ".";
    if (Stream.of(
            Variables.WIND_SPEED,
            Variables.TURBULENCE,
            Variables.WAVE_HEIGHT,
            Variables.WAVE_PERIOD)
        .anyMatch(absent::contains)) {
      findings.warn(sentence);
    } else {
      findings.convention(sentence);
    }
  }

  private void refuseWavesOnLand(Set<String> given) {
    for (String variable : SeaSource.VARIABLES) {
      if (given.contains(variable) && sea.isEmpty()) {
        throw new InputException(
            modelPlace,
            model.name() + " stands on land, so the simulator would ignore " + variable,
            "Remove it, or choose a model such as " + TurbineFile.MONOPILE + ".");
      }
    }
  }

  private void compare(
      String key, OptionalDouble stated, double modelled, Findings.Builder findings) {
    if (stated.isPresent() && Math.abs(stated.getAsDouble() / modelled - 1) > SIZE_TOLERANCE) {
      findings.warn(
          "The study's "
              + key
              + " is "
              + Wording.number(stated.getAsDouble())
              + " m, but the simulated "
              + model.name()
              + " has "
              + Wording.number(modelled)
              + " m. The loads are those of the model.");
    }
  }

  private ResultTable properties() {
    ResultTable.Builder table =
        ResultTable.builder(
                "simulator",
                Section.RUNS,
                "The simulated turbine",
                "property",
                "value",
                "unit",
                "source")
            .detail()
            .note("Frequencies are those of each part by itself, at rest.");
    table
        .row("hub_height", model.hubHeight(), "m", "model")
        .row("rotor_diameter", 2 * model.radius(), "m", "model")
        .row("rotor_mass", machine.rotorInertia.mass(), "kg", "derived");
    double[] blade = machine.blades.get(0).frequencies();
    for (int k = 0; k < blade.length; k++) {
      table.row("blade_mode_" + (k + 1), blade[k] / (2 * Math.PI), "Hz", "derived");
    }
    int foreAft = machine.support.foreAftModes();
    for (int k = 0; k < machine.support.towerModes(); k++) {
      if (k == 0 || k == foreAft) {
        table.row(
            k < foreAft ? "tower_fore_aft" : "tower_side_side",
            machine.frequency(k) / (2 * Math.PI),
            "Hz",
            "derived");
      }
    }
    model
        .tower()
        .pile()
        .ifPresent(
            pile ->
                table
                    .row("water_depth", -pile.mudline(), "m", "model")
                    .row(
                        "first_mode_damping",
                        machine.dampingShare(0),
                        "of critical, without the air",
                        "derived"));
    table.row("rated_wind_speed", operation.ratedWind, "m/s", "derived");
    operation.describe(table);
    for (int g = 0; g < gauges.length; g++) {
      table.row("gauge_" + (g + 1), gauges[g], "m from the root", "derived");
    }
    return table.row("time_step", clock.step(), "s", "derived").build();
  }
}
