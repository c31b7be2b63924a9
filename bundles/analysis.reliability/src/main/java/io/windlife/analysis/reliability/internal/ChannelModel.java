package io.windlife.analysis.reliability.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.limitstate.problem.JointDistribution;
import io.windlife.limitstate.shared.SlotUncertainties;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the study says of one channel's limit state.
 *
 * @param text slot, wilkie, or a formula of the variables
 * @param place where that text stands
 * @param stated the figures that replace the published {@link Uncertainties}, by their keys
 */
record ChannelModel(
    Channel channel,
    String text,
    Place place,
    JointDistribution variables,
    Map<String, Double> stated) {
  static final String LIMIT_STATE = "limit_state";

  /**
   * Reads a channel's options over those for all channels, and refuses a key that its limit state
   * would ignore.
   */
  static ChannelModel of(
      Channel channel,
      Options analysis,
      Map<String, Options> byChannel,
      JointDistribution variables) {
    Optional<Options> ofChannel = Optional.ofNullable(byChannel.get(channel.name()));
    Options source = ofChannel.filter(given -> given.isGiven(LIMIT_STATE)).orElse(analysis);
    String text = source.text(LIMIT_STATE);
    Place place = source.place(LIMIT_STATE);
    List<String> foreign = Uncertainties.foreignTo(LimitState.nameOf(text));
    Options ofAll = analysis.group("uncertainty");
    // Where the channels' limit states may differ, what is said for all need only suit one of them.
    if (byChannel.values().stream().noneMatch(given -> given.isGiven(LIMIT_STATE))) {
      refuse(ofAll, foreign, channel);
    }
    ofChannel.ifPresent(given -> refuse(given, foreign, channel));
    Map<String, Double> stated = figures(ofAll);
    ofChannel.map(ChannelModel::figures).ifPresent(stated::putAll);
    foreign.forEach(stated::remove);
    return new ChannelModel(channel, text, place, variables, stated);
  }

  /** Tells whether the limit state has one of the names in {@link LimitState}. */
  boolean is(String name) {
    return LimitState.nameOf(text).equals(name);
  }

  /** Tells whether a column of Slot's Table 4 stands in for another exponent. */
  boolean borrowsColumn() {
    return is(LimitState.SLOT)
        && channel.wohlerExponent()
            != SlotUncertainties.nearest(channel.wohlerExponent()).wohlerExponent()
        && !stated.keySet().containsAll(Uncertainties.BY_EXPONENT);
  }

  /**
   * Returns the published figures with the surrogate's measured error, except where the study
   * states others.
   */
  Uncertainties uncertainties(double surrogateBias, double surrogateCov) {
    Uncertainties published =
        is(LimitState.WILKIE)
            ? Uncertainties.WILKIE
            : Uncertainties.table4(channel.wohlerExponent());
    return published.withSurrogate(surrogateBias, surrogateCov).overriddenBy(stated);
  }

  LimitState limitState(Uncertainties uncertainties) {
    return LimitState.of(text, place, variables, uncertainties, channel.wohlerExponent());
  }

  /**
   * Parses a formula without the cost of sampling it, and throws an {@link InputException} at a
   * fault.
   */
  void checkFormula() {
    var unused = new FatigueEvents(variables, text, place, channel.wohlerExponent(), 0);
  }

  private static Map<String, Double> figures(Options given) {
    Map<String, Double> figures = new HashMap<>();
    for (Option option : Uncertainties.options()) {
      given.optionalNumber(option.name()).ifPresent(figure -> figures.put(option.name(), figure));
    }
    return figures;
  }

  private static void refuse(Options given, List<String> keys, Channel channel) {
    for (String key : keys) {
      if (given.isGiven(key)) {
        throw given.error(
            key,
            "the limit state of " + channel.name() + " has no such uncertainty",
            "Remove it, or choose another 'limit_state'.");
      }
    }
  }
}
