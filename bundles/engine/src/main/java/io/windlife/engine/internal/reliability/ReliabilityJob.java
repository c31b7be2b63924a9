package io.windlife.engine.internal.reliability;

import io.windlife.api.engine.ReliabilityRequest;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.DesignPoint;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.Outcome;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Results;
import io.windlife.engine.internal.run.Run;
import io.windlife.limitstate.problem.FormulaProblem;
import io.windlife.limitstate.problem.JointDistribution;
import io.windlife.limitstate.solve.Points;
import io.windlife.numerics.formula.Formula;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code windlife reliability}. */
public final class ReliabilityJob {
  private ReliabilityJob() {}

  public static Results perform(ReliabilityRequest request, Run run) {
    ProblemFormat file = new ProblemFormat(request.problem(), run.providers());
    Options options = file.options;
    Configured<ReliabilitySolver> solver = file.solver(request, run.providers());
    run.setSeed(solver.options().longInteger("seed"));
    run.recordInputs(
        Stream.concat(Stream.of(request.problem()), options.allFiles().stream()).toList());
    Findings.Builder findings = Findings.builder();
    FormulaProblem problem = problem(file, run, findings);
    FailureEstimate estimate =
        run.timed(
            solver.provider().type(),
            () -> solver.provider().solve(solver.options(), problem, run));
    for (String doubt : extrapolations(problem, estimate)) {
      estimate = estimate.doubting(doubt);
    }
    FailureReport.add(estimate, findings);
    VariableTables.add(problem, estimate, findings);
    if (problem.dimension() == 2 && estimate.outcome() != Outcome.NOT_A_NUMBER) {
      new BoundaryFigures(problem, estimate).all().forEach(findings::add);
    }
    return run.results(
        options.optionalText("title").orElse(String.valueOf(request.problem().getFileName())),
        findings);
  }

  private static FormulaProblem problem(ProblemFormat file, Run run, Findings.Builder findings) {
    JointDistribution joint = JointDistribution.read(file.options);
    Map<String, SavedSurrogate> surrogates = new LinkedHashMap<>();
    file.options
        .map("surrogates", Options.class)
        .forEach((name, keys) -> surrogates.put(name, SavedSurrogate.read(name, keys, run)));
    Formula formula = file.formula(joint.names(), surrogates, findings);
    FormulaProblem problem = new FormulaProblem(joint, formula);
    if (problem.dimension() == 0) {
      throw file.options.error(
          "variables",
          "the limit state uses no random variable",
          "Give one of its variables a distribution.");
    }
    BitSet used = formula.used();
    List<String> unused =
        IntStream.range(0, joint.names().size())
            .filter(j -> !used.get(j))
            .mapToObj(joint.names()::get)
            .toList();
    if (!unused.isEmpty()) {
      findings.warn("The limit state does not use " + String.join(", ", unused) + ".");
    }
    if (!formula.calls().isEmpty()) {
      findings.warn(
          "A surrogate stands for its mean. Its own error is not part of the probability, unless a variable of the formula stands for it.");
    }
    return problem;
  }

  private static List<String> extrapolations(FormulaProblem problem, FailureEstimate estimate) {
    List<double[]> points =
        estimate.failures().isEmpty()
            ? estimate.designPoints().stream().map(DesignPoint::normal).toList()
            : estimate.failures();
    if (points.isEmpty()) {
      return List.of();
    }
    return problem.formula().calls().stream()
        .flatMap(
            call ->
                ((SavedSurrogate) call.function())
                        .extrapolation(
                            call.arguments().stream()
                                .map(argument -> Points.margins(problem.of(argument), points))
                                .toArray(double[][]::new))
                        .stream())
        .distinct()
        .toList();
  }
}
