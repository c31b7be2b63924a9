package io.windlife.loads.campaign.internal;

import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.SnCurve;
import io.windlife.api.loads.Strength;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.series.Heading;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulator;
import io.windlife.tables.Json;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * What a worker is told of a campaign: enough to prepare the same simulator and count the same
 * signals, without the sites. It is written as YAML.
 *
 * @param model the hash of one of the {@link ModelKeys}, which the worker must arrive at too
 */
record Recipe(
    Configured<Simulator> simulator, Turbine turbine, String model, List<Signal> signals) {
  private static final int FORMAT = 1;

  static final List<Option> KEYS =
      List.of(
          Option.integer("windlife_recipe", "The version of this format.")
              .between(FORMAT, FORMAT)
              .required(),
          Option.text("model", "The hash of the model.").required(),
          Option.provider("simulator", "As the study has it.", Simulator.class).required(),
          Option.number(
                  "turbine", "Hub height, diameter, cut-in and cut-out; 0 for what is unknown.")
              .list()
              .required(),
          Option.flag("idling", "As the study has it."),
          Option.group(
                  "signals",
                  "What is counted.",
                  Option.text("name", "The simulator's.").required(),
                  Option.number("wohler", "Absent if only statistics are wanted."),
                  Option.integer("repeats", "As the study has it.").defaultTo(1),
                  Option.number(
                          "curve",
                          "Intercept, knee, second slope and stress factor, if there are two slopes.")
                      .list())
              .list()
              .required());

  static String hash(String model) {
    return UUID.nameUUIDFromBytes(model.getBytes(StandardCharsets.UTF_8)).toString();
  }

  static String line(Case simulated) {
    return simulated.seed() + " " + CaseStore.exactly(simulated.conditions());
  }

  /**
   * The case of a {@link #line}.
   *
   * @throws IllegalArgumentException if it is none
   */
  Case parse(String line) {
    if (!line.matches("\\d+ [^=,]+=[^=,]+(,[^=,]+=[^=,]+)*")) {
      throw new IllegalArgumentException(line);
    }
    String[] parts = line.split(" ", 2);
    return new Case(
        Pattern.compile(",")
            .splitAsStream(parts[1])
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1]))),
        Long.parseLong(parts[0]),
        signals.stream().map(signal -> signal.heading().name()).distinct().toList());
  }

  /** JSON, which is also YAML. */
  String text() {
    SpeedRange operating = turbine.operating().orElseThrow();
    Map<String, Object> written = Json.object("type", simulator.provider().type());
    simulator.options().written().entries().forEach((key, value) -> written.put(key, plain(value)));
    return Json.text(
        Json.object(
            "windlife_recipe",
            FORMAT,
            "model",
            model,
            "simulator",
            written,
            "turbine",
            List.of(
                turbine.hubHeight().orElse(0),
                turbine.rotorDiameter().orElse(0),
                operating.low(),
                operating.high()),
            "idling",
            turbine.idling(),
            "signals",
            signals.stream().map(Recipe::plain).toList()));
  }

  /** Its signals have no units, which the series give. */
  static Recipe of(Options keys) {
    List<Double> sizes = keys.list("turbine", Double.class);
    IntFunction<OptionalDouble> known =
        i -> DoubleStream.of(sizes.get(i)).filter(size -> size > 0).findFirst();
    return new Recipe(
        keys.provider("simulator", Simulator.class).orElseThrow(),
        new Turbine(
            known.apply(0),
            known.apply(1),
            Optional.of(new SpeedRange(sizes.get(2), sizes.get(3))),
            keys.flag("idling"),
            Optional.empty()),
        keys.text("model"),
        keys.list("signals", Options.class).stream().map(Recipe::signal).toList());
  }

  private static Signal signal(Options keys) {
    List<Double> curve = keys.list("curve", Double.class);
    return new Signal(
        new Heading(keys.text("name"), ""),
        keys.optionalNumber("wohler").stream()
            .mapToObj(
                m ->
                    new Channel(
                        keys.text("name"),
                        m,
                        "",
                        curve.isEmpty()
                            ? Optional.empty()
                            : Optional.of(
                                new Strength(
                                    new SnCurve(m, curve.get(0), curve.get(1), curve.get(2)),
                                    curve.get(3))),
                        keys.integer("repeats"),
                        List.of()))
            .findFirst());
  }

  private static Map<String, Object> plain(Signal signal) {
    return Json.object(
        "name", signal.heading().name(),
        "wohler", signal.channel().map(Channel::wohlerExponent),
        "repeats", signal.repeats(),
        "curve",
            signal
                .channel()
                .filter(Channel::hasTwoSlopes)
                .flatMap(Channel::strength)
                .map(
                    strength ->
                        List.of(
                            strength.curve().logIntercept(),
                            strength.curve().kneeCycles(),
                            strength.curve().secondSlope(),
                            strength.stressPerLoad())));
  }

  private static Object plain(Node node) {
    if (node instanceof Node.Mapping mapping) {
      Map<String, Object> map = new LinkedHashMap<>();
      mapping.entries().forEach((key, value) -> map.put(key, plain(value)));
      return map;
    }
    return node instanceof Node.Sequence list
        ? list.items().stream().map(Recipe::plain).toList()
        : ((Node.Scalar) node).text();
  }
}
