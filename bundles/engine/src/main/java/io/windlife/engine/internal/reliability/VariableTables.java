package io.windlife.engine.internal.reliability;

import io.windlife.api.reliability.DesignPoint;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.FailureProbability;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.limitstate.problem.FormulaProblem;
import io.windlife.limitstate.problem.Influence;
import io.windlife.limitstate.problem.RandomVariable;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.probability.Normal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each variable of a reliability problem is, and what it does to the answer. */
final class VariableTables {
  /** Design points with a smaller share of the probability are not listed. */
  private static final double LEAST_SHARE = 1e-3;

  private static final int MOST_DETAILED_POINTS = 8;

  /** Of the most important variables. */
  private static final int MOST_DETAILED_VARIABLES = 30;

  /**
   * If the nearest design point's plane misses the probability by more than this factor, it says
   * little.
   */
  private static final double TELLING = 10;

  private VariableTables() {}

  static void add(FormulaProblem problem, FailureEstimate estimate, Findings.Builder findings) {
    List<DesignPoint> points =
        estimate.designPoints().stream().filter(point -> point.share() >= LEAST_SHARE).toList();
    boolean byPoints =
        !points.isEmpty() && (estimate.failures().isEmpty() || areTelling(points, estimate));
    if (estimate.isConverged() && (byPoints || !estimate.failures().isEmpty())) {
      addImportance(
          problem,
          byPoints
              ? Influence.ofDesignPoints(problem, points)
              : Influence.ofFailures(problem, estimate.failures()),
          byPoints ? "the design points" : "the failed samples",
          findings);
    }
    if (estimate.isConverged() && byPoints) {
      addDesignPoints(problem, points, findings);
    }
    ResultTable.Builder variables =
        ResultTable.builder(
                "variables", Section.RELIABILITY, "Variables", "variable", "type", "mean", "sd")
            .note("mean and sd are those after any truncation.")
            .detail();
    problem
        .joint()
        .variables()
        .forEach(
            variable ->
                variables.row(
                    variable.name(),
                    variable.type(),
                    finite(variable.mean()),
                    finite(variable.sd())));
    findings.add(variables.build());
  }

  /** A corner has less probability than its plane, and may have far less. */
  private static boolean areTelling(List<DesignPoint> points, FailureEstimate estimate) {
    DesignPoint first = points.get(0);
    double ratio =
        estimate.probability().map(FailureProbability::pf).orElse(0.0)
            * first.share()
            / Normal.cdf(-first.beta());
    return ratio < TELLING && (ratio > 1 / TELLING || first.modes().size() > 1);
  }

  private static void addImportance(
      FormulaProblem problem, double[] factors, String basis, Findings.Builder findings) {
    List<String> names = problem.random().stream().map(RandomVariable::name).toList();
    ResultTable.Builder table =
        ResultTable.builder(
                "importance_factors",
                Section.RELIABILITY,
                "Importance factors",
                "variable",
                "importance")
            .note("From " + basis + ". They add up to 1.");
    IntStream.range(0, factors.length).forEach(j -> table.row(names.get(j), factors[j]));
    findings.add(table.build()).add(Influence.figure("Importance factors", problem, factors));
  }

  private static void addDesignPoints(
      FormulaProblem problem, List<DesignPoint> points, Findings.Builder findings) {
    ResultTable.Builder summary =
        ResultTable.builder(
                "design_points",
                Section.RELIABILITY,
                "Design points",
                "point",
                "beta",
                "share",
                "limit_state")
            .note("share is of the probability by FORM or SORM.");
    ResultTable.Builder values =
        ResultTable.builder(
                "design_values",
                Section.RELIABILITY,
                "Design values",
                "point",
                "variable",
                "value",
                "alpha",
                "importance",
                "characteristic",
                "partial_factor")
            .note(
                "alpha is above 0 for a load, whose partial factor is its value over the characteristic one. That of a resistance is the inverse.");
    ResultTable.Builder sensitivities =
        ResultTable.builder(
                "parameter_sensitivities",
                Section.RELIABILITY,
                "Sensitivities of the index",
                "point",
                "variable",
                "parameter",
                "value",
                "beta_derivative",
                "beta_per_percent")
            .note(
                "The change of that point's index for a unit of the parameter, and for a rise by 1 % of its size, with the other parameters held.")
            .detail();
    for (int p = 0; p < points.size(); p++) {
      DesignPoint point = points.get(p);
      summary.row(
          p + 1,
          point.beta(),
          point.share(),
          point.modes().stream()
              .filter(name -> !name.isEmpty())
              .distinct()
              .reduce((a, b) -> a + ", " + b));
      if (p < MOST_DETAILED_POINTS) {
        addValues(problem, point, p + 1, values);
        addSensitivities(problem, point, p + 1, sensitivities);
      }
    }
    findings.add(summary.build()).add(values.build()).add(sensitivities.build());
  }

  private static void addValues(
      FormulaProblem problem, DesignPoint point, int number, ResultTable.Builder table) {
    double[] physical = problem.physical(point.normal());
    double[] alphas = Influence.alphas(problem, point.direction());
    for (int j = 0; j < physical.length; j++) {
      RandomVariable variable = problem.random().get(j);
      double characteristic = variable.characteristic();
      double factor =
          alphas[j] * characteristic > 0
              ? physical[j] / characteristic
              : characteristic / physical[j];
      table.row(
          number,
          variable.name(),
          physical[j],
          alphas[j],
          alphas[j] * alphas[j],
          finite(characteristic),
          finite(
              factor > 0 && alphas[j] != 0 && Math.abs(characteristic) > 1e-9 * variable.sd()
                  ? factor
                  : Double.NaN));
    }
  }

  private static void addSensitivities(
      FormulaProblem problem, DesignPoint point, int number, ResultTable.Builder table) {
    Stream<RandomVariable> random =
        Arrays.stream(
                greatest(Influence.importance(problem, point.direction()), MOST_DETAILED_VARIABLES))
            .sorted()
            .mapToObj(problem.random()::get);
    Stream<RandomVariable> constant =
        problem.formula().used().stream()
            .mapToObj(problem.joint().variables()::get)
            .filter(RandomVariable::isConstant);
    for (RandomVariable variable : Stream.concat(random, constant).toList()) {
      variable
          .parameters()
          .forEach(
              (parameter, value) ->
                  Influence.sensitivity(problem, point, variable, parameter)
                      .ifPresent(
                          derivative ->
                              table.row(
                                  number,
                                  variable.name(),
                                  parameter,
                                  value,
                                  derivative,
                                  derivative * Math.abs(value) / 100)));
    }
  }

  private static int[] greatest(double[] values, int count) {
    return Arrays.stream(Stats.order(Vectors.times(-1, values))).limit(count).toArray();
  }

  private static OptionalDouble finite(double value) {
    return DoubleStream.of(value).filter(Double::isFinite).findFirst();
  }
}
