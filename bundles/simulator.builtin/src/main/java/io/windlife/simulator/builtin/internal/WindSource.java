package io.windlife.simulator.builtin.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.result.Findings;
import io.windlife.api.series.TimeSeries;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.simulator.builtin.internal.wind.Grid;
import io.windlife.simulator.builtin.internal.wind.Inflow;
import io.windlife.simulator.builtin.internal.wind.TurbSimFile;
import io.windlife.simulator.builtin.internal.wind.WindDomain;
import io.windlife.simulator.builtin.internal.wind.WindField;
import io.windlife.simulator.builtin.internal.wind.WindGenerator;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where the runs' wind comes from: a file, or a model of turbulence. */
sealed interface WindSource {
  /** One field may fill this share of the heap. */
  double HEAP_SHARE = 0.4;

  String MANN = "mann";

  WindField field(Inflow inflow, long seed);

  /** The rough time of one field. */
  default double estimatedSeconds() {
    return 0;
  }

  /** The variables that act on the loads. */
  List<String> variables();

  void describe(Set<String> given, Findings.Builder findings);

  static WindSource of(BuiltinSettings settings, TurbineModel model, TimeGrid clock) {
    WrittenKeys keys = settings.keys();
    Optional<Path> file = settings.wind().file();
    if (file.isPresent()) {
      Stream.of("turbulence_model", "grid_points", "scale_turbulence")
          .filter(keys::isGiven)
          .findFirst()
          .ifPresent(
              key -> {
                throw keys.error(
                    key, "wind_file sets the wind, so this has no effect", "Remove one of them.");
              });
      return FromFile.read(file.get(), model, clock);
    }
    int points = settings.wind().gridPoints();
    if (points % 2 == 0) {
      throw keys.error(
          "grid_points", "an even number puts no point at the hub", "Give an odd one.");
    }
    WindDomain frame = new WindDomain(model.hubHeight(), model.radius(), points, clock.duration());
    boolean mann = settings.wind().mann();
    // A Mann box also holds its spectra while it is made.
    double bytes = (mann ? 2 : 1) * frame.bytes();
    if (bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
      throw keys.error(
          keys.isGiven("grid_points") ? "grid_points" : "duration",
          "one wind field would take " + Math.round(bytes / 1e6) + " MB",
          "Lower duration or grid_points, or raise the heap with JAVA_OPTS=-Xmx.");
    }
    boolean scaled = settings.wind().scaled();
    return new Generated(
        mann ? WindGenerator.mann(frame, scaled) : WindGenerator.kaimal(frame, scaled),
        mann,
        scaled,
        bytes,
        keys.place("turbulence_model"));
  }

  /** Made anew for each case. */
  record Generated(WindGenerator generator, boolean mann, boolean scaled, double bytes, Place place)
      implements WindSource {
    private static final double SECONDS_PER_BYTE = 3e-9;
    private static final List<String> OF_MANN =
        List.of(Variables.MANN_LENGTH, Variables.MANN_GAMMA);

    @Override
    public double estimatedSeconds() {
      return SECONDS_PER_BYTE * bytes;
    }

    @Override
    public WindField field(Inflow inflow, long seed) {
      return generator.generate(inflow, seed);
    }

    @Override
    public List<String> variables() {
      return Conditions.OF_WIND.stream().filter(name -> mann || !OF_MANN.contains(name)).toList();
    }

    @Override
    public void describe(Set<String> given, Findings.Builder findings) {
      for (String name : OF_MANN) {
        if (given.contains(name) && !mann) {
          throw new InputException(
              place,
              "with Kaimal wind the simulator would ignore " + name,
              "Set turbulence_model to mann.");
        }
      }
      findings.convention(
          scaled
              ? "The simulated wind's spectra are scaled, so that on average a run holds the whole of the stated turbulence."
              : (mann
                      ? "Turbulence is that of the whole Mann tensor. With IEC 61400-1's parameters, a run"
                      : "As with TurbSim's ScaleIEC 0, turbulence is that of the whole Kaimal spectrum. A run")
                  + " lacks the periods beyond its length, and holds on average "
                  + Wording.percent(generator.realisedShare(new Inflow(5, 1, 0, 0, 0, 0)))
                  + " of it at 5 m/s and "
                  + Wording.percent(generator.realisedShare(new Inflow(20, 1, 0, 0, 0, 0)))
                  + " at 20 m/s. scale_turbulence makes up for that.");
    }
  }

  /** The same for every case. */
  record FromFile(Path file, WindField wind, boolean repeats) implements WindSource {
    static FromFile read(Path file, TurbineModel model, TimeGrid clock) {
      WindField wind = TurbSimFile.read(file);
      Grid grid = wind.grid();
      double radius = model.radius() * Math.cos(model.blades().get(0).cone());
      double slack = 1e-3 * radius;
      if (grid.halfWidth() + slack < radius
          || grid.bottom() - slack > model.hubHeight() - radius
          || grid.top() + slack < model.hubHeight() + radius) {
        throw new InputException(
            Place.of(file),
            "the wind field is "
                + Wording.number(2 * grid.halfWidth())
                + " m wide and reaches from "
                + Wording.number(grid.bottom())
                + " to "
                + Wording.number(grid.top())
                + " m, which does not cover a rotor of "
                + Wording.number(2 * radius)
                + " m at "
                + Wording.number(model.hubHeight())
                + " m",
            "Make a field for this turbine.");
      }
      double upwind =
          Math.max(0, -model.nacelle().apex().x())
              + model.radius()
                  * Math.abs(
                      Math.sin(model.nacelle().tilt()) + Math.sin(model.blades().get(0).cone()));
      double available = wind.duration(upwind);
      if (!wind.isPeriodic() && available < clock.duration()) {
        throw new InputException(
            Place.of(file),
            "the wind field ends after "
                + TimeSeries.seconds(Math.floor(Math.max(0, available)))
                + ", and the run takes "
                + TimeSeries.seconds(clock.duration()),
            "Make a longer field, or lower duration.");
      }
      return new FromFile(file, wind, available < clock.kept() * (1 - 1e-6));
    }

    @Override
    public WindField field(Inflow inflow, long seed) {
      return wind;
    }

    @Override
    public List<String> variables() {
      return List.of(Variables.AIR_DENSITY);
    }

    @Override
    public void describe(Set<String> given, Findings.Builder findings) {
      findings.convention(
          "The wind is that of "
              + file
              + ", with a mean of "
              + Wording.number(wind.meanSpeed())
              + " m/s.");
      List<String> unused =
          Conditions.OF_WIND.stream()
              .filter(variable -> given.contains(variable) && !variables().contains(variable))
              .toList();
      if (!unused.isEmpty()) {
        findings.warn(
            "wind_file sets the wind, so "
                + String.join(", ", unused)
                + " can only choose the starting state.");
      }
      if (repeats) {
        findings.warn(
            "The wind of "
                + file
                + " repeats every "
                + TimeSeries.seconds(Math.rint(wind.duration(0)))
                + ", which is less than the run, so the loads repeat too.");
      }
    }
  }
}
