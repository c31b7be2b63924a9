package io.windlife.simulator.openfast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.option.ProviderLookup;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import io.windlife.simulator.openfast.internal.OpenFastSettings.Ratings;
import io.windlife.simulator.openfast.internal.OpenFastSettings.SteadyRow;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The rotor speed and the pitch with which a case begins. From the wrong ones a turbine overspeeds,
 * or strikes its tower.
 */
@FunctionalInterface
interface Start {
  String POWER = "rated_power";
  String ROTOR_SPEED = "rated_rotor_speed";

  List<Option> OPTIONS =
      List.of(
          Option.group(
                  "start",
                  "The steady state by wind speed, between which each case's start is interpolated.",
                  Option.number("wind_speed", "Rising from row to row.")
                      .in("m/s")
                      .between(0, 100)
                      .required(),
                  Option.number("rotor_speed", "The steady one.")
                      .in("rpm")
                      .between(0, 1000)
                      .required(),
                  Option.number("pitch", "The steady one.").in("deg").between(-20, 90).required())
              .list(),
          Option.number(
                  POWER,
                  "Electrical. With rated_rotor_speed, in place of 'start': the default simulator then finds the steady state of the deck.")
              .in("kW")
              .between(1, 1e5),
          Option.number(ROTOR_SPEED, "See rated_power.").in("rpm").between(1, 1000));

  /** In rpm and degrees. */
  record State(double rotorSpeed, double pitch) {}

  /** Empty to keep the deck's own. */
  Optional<State> at(Conditions conditions);

  static Start of(OpenFastSettings settings, Turbine turbine, RunContext context) {
    WrittenKeys keys = settings.keys();
    if (keys.isGiven(POWER) != keys.isGiven(ROTOR_SPEED)
        || (keys.isGiven("start") && keys.isGiven(POWER))) {
      throw keys.error(
          POWER,
          "the start needs either 'start', or both ratings",
          "Give rated_power with rated_rotor_speed, or the table alone.");
    }
    if (keys.isGiven("start")) {
      return tabulated(settings.startTable(), keys);
    }
    return settings
        .ratings()
        .map(ratings -> solved(ratings, keys, turbine, context))
        .orElse(conditions -> Optional.empty());
  }

  private static Start tabulated(List<SteadyRow> rows, WrittenKeys keys) {
    if (rows.isEmpty()
        || IntStream.range(1, rows.size())
            .anyMatch(i -> rows.get(i).windSpeed() <= rows.get(i - 1).windSpeed())) {
      throw keys.error(
          "start", "its wind speeds do not rise from row to row", "Sort them, and give each once.");
    }
    return conditions -> {
      double speed = conditions.windSpeed();
      SteadyRow below =
          rows.stream()
              .filter(row -> row.windSpeed() <= speed)
              .reduce((a, b) -> b)
              .orElse(rows.get(0));
      SteadyRow above =
          rows.stream().filter(row -> row.windSpeed() > speed).findFirst().orElse(below);
      double gap = above.windSpeed() - below.windSpeed();
      double share = gap == 0 ? 0 : (speed - below.windSpeed()) / gap;
      State low = below.state();
      State high = above.state();
      return Optional.of(
          new State(
              low.rotorSpeed + share * (high.rotorSpeed - low.rotorSpeed),
              low.pitch + share * (high.pitch - low.pitch)));
    };
  }

  /** Asks the default simulator, which begins every run in its steady state. */
  private static Start solved(
      Ratings ratings, WrittenKeys keys, Turbine turbine, RunContext context) {
    Simulator quick =
        context.providers(Simulator.class, Provider::isDefault).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    keys.error(
                        POWER,
                        "no default simulator is installed to find the steady state",
                        "Give the table 'start'."));
    Map<String, Object> settings =
        new LinkedHashMap<>(Map.of("model", ratings.model(), "duration", 1, "discard", 0));
    settings.put(POWER, ratings.power());
    settings.put(ROTOR_SPEED, ratings.rotorSpeed());
    Simulation steady;
    try {
      steady =
          quick.prepare(
              Options.bind(
                  quick.options(),
                  Node.of(keys.place(), settings),
                  ratings.folder(),
                  ProviderLookup.NONE),
              turbine,
              context);
    } catch (InputException e) {
      throw new InputException(
          e.place(),
          e.problem(),
          e.remedy()
              + " That is only for the steady state, which the table 'start' can give instead.");
    }
    return conditions -> {
      Map<String, Double> calm =
          new HashMap<>(
              Map.of(Variables.WIND_SPEED, conditions.windSpeed(), Variables.TURBULENCE, 0.0));
      conditions
          .optional(Variables.AIR_DENSITY)
          .ifPresent(density -> calm.put(Variables.AIR_DENSITY, density));
      TimeSeries series = steady.run(new Case(calm, 1, List.of("RotSpeed", "BldPitch1")));
      ToDoubleFunction<String> first =
          name -> Math.round(100 * series.values(series.find(name, keys.place()))[0]) / 100.0;
      return Optional.of(
          new State(first.applyAsDouble("RotSpeed"), first.applyAsDouble("BldPitch1")));
    };
  }
}
