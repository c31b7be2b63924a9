package io.windlife.analysis.reliability.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.limitstate.problem.FormulaProblem;
import io.windlife.limitstate.problem.JointDistribution;
import io.windlife.limitstate.problem.RandomVariable;
import io.windlife.limitstate.solve.Approximation;
import io.windlife.limitstate.solve.SearchSettings;
import io.windlife.numerics.formula.Formula;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A limit state of fatigue as problems for the reliability solvers. */
final class FatigueEvents {
  static final String DAMAGE = "damage";
  static final String WOHLER = "wohler";

  /** The surrogate's error, as a factor on the load (Slot eq. 10). */
  static final String SURROGATE = "surrogate";

  /** No formula can use these names. */
  private static final String LATER = "later damage";

  private static final String EARLIER = "earlier damage";

  private final JointDistribution joint;
  private final Formula failed;
  private final Formula withinYear;

  /**
   * The formula is of the variables, {@link #DAMAGE} and {@link #WOHLER}. The surrogate's error is
   * added.
   */
  FatigueEvents(
      JointDistribution variables,
      String formula,
      Place place,
      double wohlerExponent,
      double surrogateCov) {
    List<String> known =
        Stream.concat(variables.names().stream(), Stream.of(WOHLER, DAMAGE)).toList();
    Formula parsed = Formula.parse(formula, known, place);
    if (!parsed.used().get(known.size() - 1)) {
      throw new InputException(
          place,
          "the formula does not use 'damage'",
          "Use it for the nominal damage so far, or write slot or wilkie.");
    }
    joint =
        variables
            .with(
                RandomVariable.of(SURROGATE, "lognormal", Map.of("mean", 1.0, "sd", surrogateCov)))
            .with(RandomVariable.constant(LATER, 0))
            .with(RandomVariable.constant(EARLIER, 0));
    failed = at(parsed, known.size(), wohlerExponent, LATER, place);
    Map<String, Formula> both = new LinkedHashMap<>(Map.of("fails", failed));
    both.put("held", at(parsed, known.size(), wohlerExponent, EARLIER, place).opposite());
    withinYear = Formula.system("parallel", both, place);
    if (by(0).dimension() == 0) {
      throw new InputException(
          place, "the formula uses no random variable", "List them under 'variables'.");
    }
  }

  /** Failure by a nominal damage. */
  FormulaProblem by(double damage) {
    return new FormulaProblem(joint.with(RandomVariable.constant(LATER, damage)), failed);
  }

  /** Failure after one nominal damage and by another. */
  FormulaProblem between(double earlier, double later) {
    return new FormulaProblem(
        joint
            .with(RandomVariable.constant(LATER, later))
            .with(RandomVariable.constant(EARLIER, earlier)),
        withinYear);
  }

  /** As FORM is commonly run: from the medians alone, and unchecked. */
  FailureEstimate byForm(double damage) {
    return Approximation.firstOrder(by(damage), SearchSettings.USUAL.withStarts(1));
  }

  private Formula at(Formula parsed, int known, double wohlerExponent, String damage, Place place) {
    List<String> names =
        joint.names().stream().map(name -> name.equals(damage) ? DAMAGE : name).toList();
    String exponent = BigDecimal.valueOf(wohlerExponent).toPlainString();
    return parsed.substitute(
        Stream.concat(
                names.stream().limit(known - 2L),
                Stream.of(exponent, DAMAGE + " * " + SURROGATE + "^" + exponent))
            .map(text -> Formula.parse(text, names, place))
            .toList());
  }
}
