package io.windlife.simulator.builtin.internal;

import io.windlife.api.RunContext;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import io.windlife.programs.shared.revision.Revised;
import io.windlife.programs.shared.revision.Revision;
import io.windlife.simulator.builtin.internal.deck.Deck;
import io.windlife.simulator.builtin.internal.model.TurbineFile;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.tables.ResultFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The simulator {@code builtin}. */
@Component(service = Simulator.class)
public final class BuiltinSimulator implements Simulator, Revised {
  private static final List<Option> OWN =
      List.of(
          Option.text(
                  "model",
                  "The turbine: "
                      + TurbineFile.DEFAULT
                      + ", "
                      + TurbineFile.MONOPILE
                      + ", a turbine file (.yaml; 'windlife init turbine DIR' writes one), or an OpenFAST deck (.fst).")
              .defaultTo(TurbineFile.DEFAULT),
          Option.files("wind_file", "A TurbSim .bts file, which then sets the wind."),
          Option.choice(
                  "turbulence_model",
                  "Kaimal spectra with IEC 61400-1's coherence, or Mann's spectral tensor, on which mann_length and mann_gamma act.",
                  List.of("kaimal", WindSource.MANN))
              .defaultTo("kaimal"),
          Option.number("duration", "The whole run.").in("s").between(1, 40_000).defaultTo(660),
          Option.number("discard", "The start of the run, which is dropped.")
              .in("s")
              .atLeast(0)
              .defaultTo(60),
          Option.number("output_step", "The time between outputs.")
              .in("s")
              .between(1e-3, 1)
              .defaultTo(0.05),
          Option.number(
                  "time_step",
                  "The longest step of the integration. From the turbine's frequencies if absent.")
              .in("s")
              .between(1e-4, 1),
          Option.integer(
                  "grid_points",
                  "Along each side of the wind's grid, which is 1.15 rotor diameters wide. Odd.")
              .between(5, 41)
              .defaultTo(15),
          Option.flag(
              "scale_turbulence",
              "Raise the spectra, so that a run holds the whole of the stated turbulence though it lacks the longest periods."),
          Option.number(
                  "gauges",
                  "Where section loads are given, as shares of the blade's length. The deck's if absent, or else 0.1 to 0.9.")
              .between(0, 1)
              .list());

  @Override
  public String type() {
    return "builtin";
  }

  @Override
  public String description() {
    return "A reduced aeroelastic model in the time domain: Kaimal or Mann wind, blade-element momentum, modal blades and tower, a monopile in waves, and a pitch controller. Not for certification.";
  }

  /** The release's hashes are those of its builds with JDK 17 and with 20 to 25. */
  @Override
  public List<Revision> revisions() {
    return List.of(
        Revision.released(
            "io.windlife.simulator.builtin",
            "742c5b0d42095e37e58359d2a4dbb364f3d21ebfc48cbe161ad5f7bfa104f2ff",
            "19530f51fc14efa0ec0625cf7cb3eb085852ed5abfde2bf8a888ede4c1a306f4",
            "0f3c2a4577aceed1218aee5b1ddcaa3e159ce3faccca77881b6d62551c1be8c1",
            "f79f943475a4c1e964b801bb83c6037789e8b8308274b3935c7596154fa4540a",
            "a45a9e11324b69eed32efd2b5e939e5efde1d13011d410fb7e5d62fd6813dd46"));
  }

  @Override
  public List<Option> options() {
    return Stream.of(OWN, Operation.OPTIONS, Foundation.OPTIONS).flatMap(List::stream).toList();
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public List<Option> conditions() {
    return Conditions.DECLARED;
  }

  @Override
  public Simulation prepare(Options options, Turbine turbine, RunContext context) {
    return new BuiltinSimulation(
        Foundation.of(options).applyTo(model(options)),
        BuiltinSettings.of(options),
        turbine,
        context);
  }

  static TurbineModel model(Options options) {
    String name = options.text("model");
    OptionalDouble depth = options.optionalNumber(Foundation.DEPTH);
    if (name.equalsIgnoreCase(TurbineFile.DEFAULT) || name.equalsIgnoreCase(TurbineFile.MONOPILE)) {
      return TurbineFile.readOwn(name.toLowerCase(Locale.ROOT), Operation.OPTIONS, depth);
    }
    Path file =
        options
            .fileNamedBy("model")
            .orElseThrow(
                () ->
                    options.error(
                        "model",
                        "there is no model or file '" + name + "'",
                        "Give "
                            + TurbineFile.DEFAULT
                            + ", "
                            + TurbineFile.MONOPILE
                            + " or a path, which in a study starts from the study's folder."));
    if (ResultFiles.hasEnding(file, ".yaml", ".yml")) {
      return TurbineFile.read(file, Operation.OPTIONS, depth);
    }
    if (depth.isPresent()) {
      throw options.error(
          Foundation.DEPTH, "a deck states its own depth", "Remove this, and change the deck.");
    }
    return Deck.read(file);
  }
}
