package io.windlife.engine.internal.format;

import io.windlife.api.Wording;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.SnCurve;
import io.windlife.api.loads.Strength;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The entries of a study's {@code channels}. */
public final class ChannelFormat {
  private static final String CURVE = "sn_curve";
  private static final String WORST = "worst_of";
  private static final String REPEATS = "repeats";
  private static final String FACTOR = "stress_factor";
  private static final String AIR = "air";

  static final Option OPTION =
      Option.group(
              "channels",
              "The loads to follow, by name.",
              Option.number(
                      "wohler",
                      "The Wöhler exponent, which must be the one that the DELs were counted with.")
                  .between(1, 30)
                  .required(),
              Option.text(
                  "unit",
                  "A label for the report, such as kN·m, where the load source does not know the unit."),
              Option.text(
                      WORST,
                      "Signals of the load source, of which each run gives the greatest DEL. MudlineStress1..12 stands for twelve.")
                  .list(),
              Option.integer(
                      REPEATS,
                      "Each run's signal is joined to itself so often before it is counted, which closes its open cycles. Wilkie takes 36.")
                  .between(1, 1_000_000)
                  .defaultTo(1),
              Option.group(
                  CURVE,
                  "The design S-N curve, which turns the load into damage and life: a class of DNV-RP-C203, or your own, with 'wohler' as its slope.",
                  Option.choice("class", "The class of the detail.", List.of("D")),
                  Option.choice(
                      "environment", "Needed with a class.", List.of(AIR, "cathodic-protection")),
                  Option.integer(
                          "slopes",
                          "Of a class. With 1 the first slope goes on, as in Wilkie's paper, which gives more damage.")
                      .between(1, 2)
                      .defaultTo(2),
                  Option.number(
                          "log_intercept",
                          "Of your own: log10 of the cycles to failure at a range of 1 MPa, on the first slope.")
                      .between(1, 100),
                  Option.number("knee_cycles", "Of your own: where a second slope starts.")
                      .between(1, 1e15),
                  Option.number("second_slope", "That slope.").between(1, 60),
                  Option.number(
                          FACTOR,
                          "MPa per unit of the channel, with any stress concentration and thickness effect. 1 if absent and the channel is in MPa.")
                      .positive()))
          .map();

  private static final Pattern NUMBERED = Pattern.compile("(.*\\D|)(\\d{1,3})\\.\\.(\\d{1,3})");

  private ChannelFormat() {}

  static List<Channel> read(Options study) {
    return study.map(OPTION.name(), Options.class).entrySet().stream()
        .map(entry -> channel(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** The channel with the unit that its source knows. Refuses what that source would ignore. */
  public static Channel against(LoadPlan plan, Channel declared, Options study) {
    Options written =
        Objects.requireNonNull(study.map(OPTION.name(), Options.class).get(declared.name()));
    if (!plan.countsCycles()) {
      Stream.of(WORST, REPEATS)
          .filter(written::isGiven)
          .findFirst()
          .ifPresent(
              key -> {
                throw written.error(
                    key,
                    "this needs time series, and the load source gives DELs that are counted already",
                    "Remove it, or take the loads from a campaign or from files.");
              });
      if (declared.hasTwoSlopes()) {
        throw written.error(
            CURVE,
            "a second slope needs the cycles, and the load source gives only DELs",
            "Keep the first slope alone ('slopes: 1'). That is exact for the table of a campaign that had both, and otherwise gives more damage.");
      }
    }
    String known = plan.unit(declared.name());
    Channel channel = known.isEmpty() ? declared : declared.withUnit(known);
    if (channel.strength().isPresent()
        && !written.group(CURVE).isGiven(FACTOR)
        && !channel.unit().matches("MPa|N/mm\\^?[2²]")) {
      throw written.error(
          CURVE,
          "the curve is in MPa, and the channel "
              + (channel.unit().isEmpty() ? "has no known unit" : "is in " + channel.unit()),
          "Give the curve a stress_factor, in MPa per unit of the channel.");
    }
    return channel;
  }

  /** How the channel departs from the usual conventions. */
  public static List<String> conventions(Channel channel) {
    List<String> sentences = new ArrayList<>();
    if (!channel.worstOf().isEmpty()) {
      sentences.add(
          "each run gives the greatest DEL of "
              + channel.worstOf().size()
              + " signals, as if one spot were always the worst, which gives more damage than any spot has.");
    }
    if (channel.repeats() > 1) {
      sentences.add(
          "each signal is counted "
              + channel.repeats()
              + " times in a row, which closes most of its open cycles.");
    }
    channel
        .strength()
        .ifPresent(
            strength -> {
              SnCurve curve = strength.curve();
              sentences.add(
                  "the design S-N curve is log10 N = "
                      + curve.logIntercept()
                      + " - "
                      + Wording.number(curve.slope())
                      + " log10 S, with S = "
                      + Wording.number(strength.stressPerLoad())
                      + " MPa per unit of range. No other stress concentration, thickness effect or safety factor is applied."
                      + (channel.hasTwoSlopes()
                          ? " Beyond "
                              + Wording.number(curve.kneeCycles())
                              + " cycles its slope is "
                              + Wording.number(curve.secondSlope())
                              + ". The DEL is the range that does the same damage on the first slope, so it grows faster than the load."
                          : ""));
            });
    return sentences.stream().map(sentence -> channel.name() + ": " + sentence).toList();
  }

  private static Channel channel(String name, Options written) {
    List<String> signals =
        written.list(WORST, String.class).stream().flatMap(text -> expand(text, written)).toList();
    if (written.isGiven(WORST)
        && (signals.size() < 2 || Set.copyOf(signals).size() < signals.size())) {
      throw written.error(
          WORST,
          "this needs two or more different signals",
          "List each once. For one signal, use the load source's 'outputs'.");
    }
    Options curve = written.group(CURVE);
    return new Channel(
        name,
        written.number("wohler"),
        written.optionalText("unit").orElse(""),
        written.isGiven(CURVE)
            ? Optional.of(
                new Strength(curve(curve, written), curve.optionalNumber(FACTOR).orElse(1)))
            : Optional.empty(),
        written.integer(REPEATS),
        signals);
  }

  private static Stream<String> expand(String text, Options written) {
    Matcher range = NUMBERED.matcher(text);
    if (!range.matches()) {
      return Stream.of(text);
    }
    int first = Integer.parseInt(range.group(2));
    int last = Integer.parseInt(range.group(3));
    if (first > last) {
      throw written.error(
          WORST, Wording.quote(text) + " counts downwards", "Put the lower number first.");
    }
    String pattern = "%s%0" + range.group(2).length() + "d";
    return IntStream.rangeClosed(first, last)
        .mapToObj(number -> Wording.format(pattern, range.group(1), number));
  }

  private static SnCurve curve(Options curve, Options channel) {
    boolean classed = curve.isGiven("class");
    if (classed == curve.isGiven("log_intercept")) {
      throw channel.error(
          CURVE,
          "it needs either 'class' or 'log_intercept'",
          "Give one of the two, such as {class: D, environment: cathodic-protection}.");
    }
    for (String key :
        classed ? List.of("knee_cycles", "second_slope") : List.of("environment", "slopes")) {
      if (curve.isGiven(key)) {
        throw curve.error(
            key,
            "this belongs to a curve with " + (classed ? "'log_intercept'" : "'class'"),
            "Remove it.");
      }
    }
    double slope = channel.number("wohler");
    if (classed) {
      return classD(curve, channel);
    }
    if (curve.isGiven("knee_cycles") != curve.isGiven("second_slope")) {
      throw channel.error(
          CURVE, "only one of knee_cycles and second_slope is given", "Give both, or neither.");
    }
    return new SnCurve(
        slope,
        curve.number("log_intercept"),
        curve.optionalNumber("knee_cycles").orElse(Double.POSITIVE_INFINITY),
        curve.optionalNumber("second_slope").orElse(slope));
  }

  /**
   * DNV-RP-C203. The second slope goes on from the knee, which gives its log a of 15.606 within
   * 0.001.
   */
  private static SnCurve classD(Options curve, Options channel) {
    if (channel.number("wohler") != 3) {
      throw channel.error("wohler", "the first slope of class D is 3", "Write 'wohler: 3'.");
    }
    boolean air =
        curve
            .optionalText("environment")
            .orElseThrow(
                () ->
                    curve.error(
                        "environment",
                        "a class needs its environment",
                        "Give air or cathodic-protection."))
            .equals(AIR);
    double intercept = air ? 12.164 : 11.764;
    return curve.integer("slopes") == 1
        ? SnCurve.oneSlope(3, intercept)
        : new SnCurve(3, intercept, air ? 1e7 : 1e6, 5);
  }
}
