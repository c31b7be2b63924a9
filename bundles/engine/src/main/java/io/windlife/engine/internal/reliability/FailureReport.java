package io.windlife.engine.internal.reliability;

import io.windlife.api.Wording;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.FailureProbability;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Headline;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.limitstate.solve.CrossCheck;
import io.windlife.numerics.probability.Normal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The answer of a reliability solver, the estimates beside it, and how it was reached. */
final class FailureReport {
  private FailureReport() {}

  static void add(FailureEstimate estimate, Findings.Builder findings) {
    findings.headline(
        new Headline(
            estimate.isConverged() ? answer(estimate) : estimate.message(),
            estimate.isConverged()));
    estimate.doubts().forEach(findings::notice);
    findings.add(
        table("failure", "Probability of failure", "doubtful", "total_evaluations")
            .note(
                "pf_low to pf_high is a 95 % interval. total_evaluations includes the other estimates.")
            .row(cells(estimate, !estimate.doubts().isEmpty(), estimate.totalEvaluations()))
            .build());
    ResultTable.Builder others = table("other_estimates", "Other estimates");
    estimate.others().forEach(other -> others.row(cells(other)));
    findings.add(others.build()).add(estimate.findings());
    if (!estimate.isConverged()) {
      findings.warn(estimate.message());
    }
    if (!estimate.steps().isEmpty()) {
      findings.add(convergence(estimate));
    }
    findings.convention(
        "The limit state fails below zero, and holds at zero. beta is the index of pf itself: pf = Phi(-beta).");
  }

  private static String answer(FailureEstimate estimate) {
    FailureProbability probability = estimate.probability().orElseThrow();
    List<String> checks =
        estimate.others().stream()
            .filter(
                other ->
                    other
                        .probability()
                        .filter(sampled -> sampled.cov().orElse(1) < CrossCheck.USELESS_COV)
                        .isPresent())
            .map(FailureEstimate::method)
            .toList();
    return "The probability of failure is "
        + Wording.number(probability.pf())
        + beta(probability).stream()
            .mapToObj(beta -> Wording.format(", an index of %.3f", beta))
            .collect(Collectors.joining())
        + ", by "
        + estimate.method()
        + probability.cov().stream()
            .mapToObj(
                cov -> " with a CoV of " + Wording.number(Math.round(1e4 * cov) / 100.0) + " %")
            .collect(Collectors.joining())
        + "."
        + (!estimate.doubts().isEmpty()
            ? " It is doubtful: see the warnings."
            : checks.isEmpty() ? "" : " Checked against " + String.join(" and ", checks) + ".");
  }

  private static ResultTable.Builder table(String name, String title, String... more) {
    Stream<String> usual =
        Stream.of(
            "method",
            "pf",
            "beta",
            "cov",
            "evaluations",
            "converged",
            "outcome",
            "pf_low",
            "pf_high");
    return ResultTable.builder(
        name,
        Section.RELIABILITY,
        title,
        Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  private static Object[] cells(FailureEstimate estimate, Object... more) {
    Optional<FailureProbability> probability = estimate.probability();
    Optional<FailureProbability.Interval> interval =
        probability.flatMap(FailureProbability::interval);
    Stream<Object> usual =
        Stream.of(
            estimate.method(),
            probability.map(FailureProbability::pf),
            probability.map(FailureReport::beta).orElse(OptionalDouble.empty()),
            probability.map(FailureProbability::cov).orElse(OptionalDouble.empty()),
            estimate.evaluations(),
            estimate.isConverged(),
            estimate.outcome().label(),
            interval.map(FailureProbability.Interval::low),
            interval.map(FailureProbability.Interval::high));
    return Stream.concat(usual, Stream.of(more)).toArray();
  }

  /** Empty for an event that is impossible or certain. */
  private static OptionalDouble beta(FailureProbability probability) {
    return DoubleStream.of(probability.beta() + 0.0)
        .filter(beta -> Math.abs(beta) < Normal.quantile(1))
        .findFirst();
  }

  private static Figure convergence(FailureEstimate estimate) {
    List<FailureProbability> steps =
        estimate.steps().stream().map(FailureEstimate.Step::probability).toList();
    double[] evaluations =
        estimate.steps().stream().mapToDouble(step -> (double) step.evaluations()).toArray();
    Figure.Axis x =
        evaluations[evaluations.length - 1] > 100 * evaluations[0]
            ? Figure.Axis.logarithmic("Evaluations")
            : Figure.Axis.of("Evaluations");
    if (steps.stream().anyMatch(step -> step.interval().isEmpty())) {
      Figure.Series line =
          new Figure.Series(
              "Distance",
              Figure.Style.LINE,
              evaluations,
              steps.stream().mapToDouble(FailureProbability::beta).toArray());
      return new Figure(
          Section.RELIABILITY,
          "",
          "Convergence of the nearest design point",
          x,
          Figure.Axis.of("Reliability index (-)"),
          List.of(line));
    }
    double[] twice =
        Arrays.stream(evaluations).flatMap(count -> DoubleStream.of(count, count)).toArray();
    double[] ends =
        steps.stream()
            .map(step -> step.interval().orElseThrow())
            .flatMapToDouble(interval -> DoubleStream.of(interval.low(), interval.high()))
            .toArray();
    return new Figure(
        Section.RELIABILITY,
        "",
        "Convergence of " + estimate.method(),
        x,
        Figure.Axis.of("Probability of failure (-)"),
        List.of(
            new Figure.Series(
                "Estimate",
                Figure.Style.POINTS,
                evaluations,
                steps.stream().mapToDouble(FailureProbability::pf).toArray()),
            new Figure.Series("95 % interval", Figure.Style.RANGES, twice, ends)));
  }
}
