package io.windlife.analysis.reliability.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.RunContext;
import io.windlife.api.option.Configured;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.FailureProbability;
import io.windlife.api.reliability.Outcome;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.limitstate.solve.Probabilities;
import io.windlife.numerics.probability.Normal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The last year of one component at one site, by FORM and by a reliability solver.
 *
 * @param form of failure by the end of the life
 * @param formAnnual that less FORM's probability a year before, if both converged and it is above 0
 */
record LastYear(FailureEstimate form, OptionalDouble formAnnual, Optional<Solved> solved) {
  /** A solver may differ from the curve by this share, beyond so many standard errors. */
  private static final double SHARE = 0.05;

  private static final double ERRORS = 4;

  /** A solver's estimates of failure within the last year, and by its end. */
  record Solved(FailureEstimate annual, FailureEstimate cumulative) {
    boolean isConverged() {
      return annual.isConverged() && cumulative.isConverged();
    }

    String message() {
      return annual.isConverged() ? cumulative.message() : annual.message();
    }

    FailureProbability withinYear() {
      return annual.probability().orElseThrow();
    }

    /** Whether it differs from the curve's figures for that year. */
    boolean differsFrom(ComponentDesign.Outcome outcome) {
      int last = outcome.annual().length - 1;
      return differs(withinYear(), outcome.annual()[last])
          || differs(cumulative.probability().orElseThrow(), outcome.cumulative()[last]);
    }

    /** The curve of a formula is extrapolated below 1e-13, where no verdict depends on it. */
    private static boolean differs(FailureProbability solved, double curve) {
      return Math.max(solved.pf(), curve) > 1e-12
          && Math.max(solved.pf(), curve) < 0.999
          && Probabilities.differ(solved, Probabilities.stated(curve), SHARE, ERRORS);
    }
  }

  static LastYear of(
      ComponentDesign design,
      double loadRatio,
      Optional<Configured<ReliabilitySolver>> solver,
      RunContext context) {
    FatigueEvents events = design.limitState().events();
    double later = design.damagePerYear(loadRatio) * design.life();
    double earlier = design.damagePerYear(loadRatio) * (design.life() - 1);
    FailureEstimate form = events.byForm(later);
    OptionalDouble formAnnual =
        form.probability().stream()
            .flatMapToDouble(
                end ->
                    events.byForm(earlier).probability().stream()
                        .mapToDouble(start -> Normal.between(end.beta(), start.beta())))
            .filter(difference -> difference > 0)
            .findFirst();
    Optional<Solved> solved =
        solver.map(
            configured ->
                new Solved(
                    configured
                        .provider()
                        .solve(configured.options(), events.between(earlier, later), context),
                    configured.provider().solve(configured.options(), events.by(later), context)));
    solved.stream()
        .flatMap(both -> Stream.of(both.annual, both.cumulative))
        .filter(estimate -> estimate.outcome() == Outcome.NOT_A_NUMBER)
        .findFirst()
        .ifPresent(
            estimate -> {
              throw new ComputationException(design.channel().name() + ": " + estimate.message());
            });
    return new LastYear(form, formAnnual, solved);
  }
}
