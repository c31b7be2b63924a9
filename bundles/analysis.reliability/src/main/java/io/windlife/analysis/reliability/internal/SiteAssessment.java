package io.windlife.analysis.reliability.internal;

import io.windlife.api.Wording;
import io.windlife.api.reliability.FailureProbability;
import io.windlife.limitstate.solve.Probabilities;
import java.util.Optional;

/**
 * One component at one site.
 *
 * @param bySolver whether the user asked for the solver's figures in place of the curve's
 */
record SiteAssessment(
    String site,
    ComponentDesign design,
    ComponentDesign.Outcome outcome,
    LastYear lastYear,
    boolean bySolver) {
  String channel() {
    return design.channel().name();
  }

  /** Over the life. */
  double nominalDamage() {
    return design.damagePerYear(outcome.loadRatio()) * design.life();
  }

  String method() {
    return answer().map(solved -> solved.annual().method()).orElse(design.limitState().method());
  }

  FailureProbability annual() {
    return answer()
        .map(LastYear.Solved::withinYear)
        .orElseGet(() -> Probabilities.stated(outcome.annual()[design.life() - 1]));
  }

  double cumulative() {
    return answer()
        .flatMap(solved -> solved.cumulative().probability())
        .map(FailureProbability::pf)
        .orElse(outcome.cumulative()[design.life() - 1]);
  }

  /** If the solver and the curve do not bear each other out. */
  Optional<String> disagreement() {
    return lastYear
        .solved()
        .filter(solved -> solved.isConverged() && solved.differsFrom(outcome))
        .map(
            solved ->
                Wording.format(
                    "%s gives an annual index of %.2f and a cumulative probability of %s, where %s gives %.2f and %s",
                    solved.annual().method(),
                    solved.withinYear().beta(),
                    Wording.number(solved.cumulative().probability().orElseThrow().pf()),
                    design.limitState().method(),
                    outcome.beta(design.life() - 1),
                    Wording.number(outcome.cumulative()[design.life() - 1])));
  }

  private Optional<LastYear.Solved> answer() {
    return lastYear.solved().filter(solved -> bySolver && solved.isConverged());
  }
}
