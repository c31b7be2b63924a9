package io.windlife.analysis.reliability.internal;

import io.windlife.api.Place;
import io.windlife.limitstate.problem.JointDistribution;
import io.windlife.limitstate.problem.RandomVariable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The stochastic model of one component.
 *
 * @param name slot, wilkie, or own for a user's formula
 * @param uncertainties of a formula, only those of the surrogate
 */
record LimitState(
    String name, Uncertainties uncertainties, FatigueEvents events, DamageCurve curve) {
  static final String SLOT = "slot";
  static final String WILKIE = "wilkie";

  /** The name under which the tables list a user's own formula. */
  static final String FORMULA = "own";

  /** Which of the three a user's text is. */
  static String nameOf(String text) {
    return Stream.of(SLOT, WILKIE).filter(text::equalsIgnoreCase).findFirst().orElse(FORMULA);
  }

  /** The variables serve only a formula. */
  static LimitState of(
      String text,
      Place place,
      JointDistribution variables,
      Uncertainties model,
      double wohlerExponent) {
    String name = nameOf(text);
    if (name.equals(FORMULA)) {
      FatigueEvents events =
          new FatigueEvents(variables, text, place, wohlerExponent, model.surrogateCov());
      return new LimitState(name, model, events, new LineCurve(events, place));
    }
    boolean slot = name.equals(SLOT);
    JointDistribution published =
        JointDistribution.independent(
            List.of(
                RandomVariable.of(
                    "miner",
                    slot ? "normal" : "lognormal",
                    Map.of("mean", 1.0, "sd", model.minerSd())),
                RandomVariable.of("load", "lognormal", Map.of("mean", 1.0, "sd", model.loadCov())),
                RandomVariable.of("scf", "lognormal", Map.of("mean", 1.0, "sd", model.scfCov())),
                RandomVariable.of("log_k", "normal", Map.of("mean", 0.0, "sd", model.logKSd())),
                RandomVariable.of(
                    "sn",
                    "lognormal",
                    Map.of("log_mean", model.snLogMean(), "log_sd", model.snLogSd()))));
    return new LimitState(
        name,
        model,
        new FatigueEvents(
            published,
            "miner - damage * sn * (load * scf)^wohler / 10^log_k",
            place,
            wohlerExponent,
            model.surrogateCov()),
        slot ? new SlotCurve(model, wohlerExponent) : WilkieCurve.of(model, wohlerExponent));
  }

  /** How the curve is found, for a result table. */
  String method() {
    return name.equals(FORMULA) ? "line-sampling" : "integral";
  }
}
