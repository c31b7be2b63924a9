package io.windlife.analysis.reliability.internal;

import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.limitstate.problem.JointDistribution;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The options of {@code fatigue-reliability}, checked against the study.
 *
 * @param models one for each channel, in the study's order
 * @param solver what gives the last year's probabilities in place of the exact integral
 * @param marginSamples of Wilkie's limit state at each site; 0 for none
 */
record ReliabilitySettings(
    DesignBasis basis,
    List<ChannelModel> models,
    Optional<Configured<ReliabilitySolver>> solver,
    Optional<LifeExtension> extension,
    int marginSamples) {
  static final List<Option> OPTIONS =
      List.of(
          Option.integer("life", "The service life.").in("years").between(1, 100).defaultTo(20),
          DesignBasis.OPTION,
          Option.text(
                  ChannelModel.LIMIT_STATE,
                  "slot, wilkie, or a formula of 'variables', 'wohler' and 'damage', the nominal damage so far. It fails below zero.")
              .defaultTo(LimitState.SLOT),
          JointDistribution.VARIABLES,
          JointDistribution.CORRELATION,
          Option.group(
              "uncertainty",
              "Replaces the figures of Slot's Table 4, or Wilkie's, for all channels.",
              Uncertainties.options()),
          Option.group(
                  "channels",
                  "The same for single channels.",
                  Stream.concat(
                          Stream.of(Option.text(ChannelModel.LIMIT_STATE, "This channel's own.")),
                          Stream.of(Uncertainties.options()))
                      .toArray(Option[]::new))
              .map(),
          Option.provider(
              "solver",
              "Gives the last year's probabilities at each site, in place of the exact integral, which checks it.",
              ReliabilitySolver.class),
          Option.group(
              "survival",
              "For life extension: the index given that the component has not failed so far.",
              Option.integer("year", "The age that it has reached.")
                  .in("years")
                  .between(0, ComponentDesign.HORIZON - 1)
                  .required(),
              Option.integer(
                      "until",
                      "The last year to assess. If absent, the end of the life, or else the next year.")
                  .in("years")
                  .between(1, ComponentDesign.HORIZON)),
          Option.integer(
                  "margin_samples",
                  "Monte Carlo samples of Wilkie's limit state at each site, for its histogram and GEV fit. 0 for none.")
              .between(0, 1_000_000_000)
              .defaultTo(2_000_000));

  static ReliabilitySettings of(Options options, StudyOutline study) {
    DesignBasis basis = DesignBasis.of(options, study);
    Map<String, Options> byChannel = byChannel(options, "channels", Options.class, study);
    Optional<LifeExtension> extension = extension(options);
    JointDistribution variables = variables(options);
    List<ChannelModel> models =
        study.channels().stream()
            .map(channel -> ChannelModel.of(channel, options, byChannel, variables))
            .toList();
    if (options.isGiven("variables")
        && models.stream().noneMatch(model -> model.is(LimitState.FORMULA))) {
      throw options.error(
          "variables",
          "no limit state uses them",
          "Write a formula as 'limit_state', or set Slot's and Wilkie's figures under 'uncertainty'.");
    }
    return new ReliabilitySettings(
        basis,
        models,
        options.provider("solver", ReliabilitySolver.class),
        extension,
        options.integer("margin_samples"));
  }

  /** Returns a map option whose keys must be channels of the study. */
  static <T> Map<String, T> byChannel(
      Options options, String key, Class<T> type, StudyOutline study) {
    List<String> channels = study.channels().stream().map(Channel::name).toList();
    Map<String, T> entries = options.map(key, type);
    for (String name : entries.keySet()) {
      if (!channels.contains(name)) {
        throw new InputException(
            options.place(key, name),
            "there is no channel " + Wording.quote(name),
            Wording.suggest(name, channels));
      }
    }
    return entries;
  }

  private static JointDistribution variables(Options options) {
    JointDistribution variables = JointDistribution.read(options);
    for (String name : variables.names()) {
      if (Set.of(FatigueEvents.DAMAGE, FatigueEvents.WOHLER, FatigueEvents.SURROGATE)
          .contains(name)) {
        throw new InputException(
            options.place("variables", name),
            Wording.quote(name) + " is set by the analysis",
            "Give the variable another name.");
      }
    }
    return variables;
  }

  private static Optional<LifeExtension> extension(Options options) {
    if (!options.isGiven("survival")) {
      return Optional.empty();
    }
    Options survival = options.group("survival");
    int year = survival.integer("year");
    int until =
        survival.isGiven("until")
            ? survival.integer("until")
            : Math.max(year + 1, options.integer("life"));
    if (until <= year) {
      throw survival.error("until", "this is not after the year " + year, "Give a later one.");
    }
    return Optional.of(new LifeExtension(year, until));
  }
}
