package io.windlife.analysis.reliability.internal;

import io.windlife.api.reliability.DesignPoint;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.FailureProbability;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.limitstate.problem.FormulaProblem;
import io.windlife.limitstate.problem.Influence;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What lies behind each index: the variables that matter, the safety factor, and the solver's
 * estimates.
 */
final class FactorTables {

  private FactorTables() {}

  static void add(List<SiteAssessment> all, Findings.Builder findings) {
    findings.add(safetyFactors(all)).add(importance(all));
    if (all.stream().anyMatch(assessment -> assessment.lastYear().solved().isPresent())) {
      findings.add(solved(all));
    }
    all.stream()
        .filter(assessment -> assessment.site().equals(all.get(0).site()))
        .forEach(assessment -> importanceFigure(assessment).ifPresent(findings::add));
  }

  private static ResultTable safetyFactors(List<SiteAssessment> all) {
    ResultTable.Builder table =
        ResultTable.builder(
                "safety_factors",
                Section.RELIABILITY,
                "Safety factors",
                "site",
                "channel",
                "target_beta",
                "safety_factor",
                "on_characteristic_curve",
                "damage_factor",
                "strengthening")
            .note(
                "A component just reaches the target if its nominal damage would be 1 under safety_factor times the load, or for damage_factor times the life. on_characteristic_curve is that factor for an S-N curve two sd below Slot's mean one. strengthening is the factor on the present strength that the site needs.");
    for (SiteAssessment assessment : all) {
      ComponentDesign design = assessment.design();
      double m = design.channel().wohlerExponent();
      double factor = Math.pow(design.nominalDamage(), -1 / m) / design.greatestPassingRatio();
      table.row(
          assessment.site(),
          assessment.channel(),
          design.targetBeta(),
          factor,
          Optional.of(factor * Math.pow(design.uncertainties().ofDesignCurve(), 1 / m))
              .filter(unused -> design.limitState().name().equals(LimitState.SLOT)),
          Math.pow(factor, m),
          assessment.outcome().loadRatio() / design.greatestPassingRatio());
    }
    return table.build();
  }

  private static ResultTable importance(List<SiteAssessment> all) {
    ResultTable.Builder table =
        ResultTable.builder(
                "importance_factors",
                Section.RELIABILITY,
                "Importance factors",
                "site",
                "channel",
                "variable",
                "importance",
                "design_value")
            .note(
                "At FORM's design point for the end of the life, which is also the likeliest point of failure in its last year.")
            .detail();
    for (SiteAssessment assessment : all) {
      FormulaProblem problem = assessment.design().limitState().events().by(0);
      List<DesignPoint> points = assessment.lastYear().form().designPoints();
      if (!points.isEmpty()) {
        double[] factors = Influence.ofDesignPoints(problem, points);
        double[] values = problem.physical(points.get(0).normal());
        IntStream.range(0, factors.length)
            .forEach(
                j ->
                    table.row(
                        assessment.site(),
                        assessment.channel(),
                        problem.random().get(j).name(),
                        factors[j],
                        values[j]));
      }
    }
    return table.build();
  }

  private static Optional<Figure> importanceFigure(SiteAssessment assessment) {
    FormulaProblem problem = assessment.design().limitState().events().by(0);
    return Optional.of(assessment.lastYear().form().designPoints())
        .filter(points -> !points.isEmpty())
        .map(
            points ->
                Influence.figure(
                    assessment.channel() + ": importance factors at " + assessment.site(),
                    problem,
                    Influence.ofDesignPoints(problem, points)));
  }

  private static ResultTable solved(List<SiteAssessment> all) {
    ResultTable.Builder table =
        ResultTable.builder(
                "reliability_by_solver",
                Section.RELIABILITY,
                "The last year by a reliability solver",
                "site",
                "channel",
                "event",
                "method",
                "pf",
                "cov",
                "evaluations",
                "converged",
                "pf_of_curve")
            .note("pf_of_curve comes from the curve that gives the other years and the verdict.")
            .detail();
    for (SiteAssessment assessment : all) {
      int last = assessment.design().life() - 1;
      assessment
          .lastYear()
          .solved()
          .ifPresent(
              solved -> {
                row(
                    table,
                    assessment,
                    "annual",
                    solved.annual(),
                    assessment.outcome().annual()[last]);
                row(
                    table,
                    assessment,
                    "cumulative",
                    solved.cumulative(),
                    assessment.outcome().cumulative()[last]);
              });
    }
    return table.build();
  }

  private static void row(
      ResultTable.Builder table,
      SiteAssessment assessment,
      String event,
      FailureEstimate estimate,
      double curve) {
    Optional<FailureProbability> probability = estimate.probability();
    table.row(
        assessment.site(),
        assessment.channel(),
        event,
        estimate.method(),
        probability.map(FailureProbability::pf),
        probability.map(FailureProbability::cov).orElse(OptionalDouble.empty()),
        estimate.evaluations(),
        estimate.isConverged(),
        curve);
  }
}
