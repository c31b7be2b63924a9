package io.windlife.reliability.auto.internal;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.limitstate.solve.Forwarding;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The installed solvers that the default one calls, so that a vendor's takes part if it replaces
 * ours.
 */
record InstalledSolvers(Options autoOptions, RunContext context) {
  FailureEstimate plain(ReliabilityProblem problem, double targetCov, long maxSamples) {
    return solve(
        "monte-carlo", problem, Map.of("target_cov", targetCov, "max_samples", maxSamples));
  }

  FailureEstimate subset(ReliabilityProblem problem, double targetCov, long maxSamples) {
    return solve(
        "subset",
        problem,
        Map.of("target_cov", targetCov, "max_samples", maxSamples, "check", false));
  }

  FailureEstimate learning(ReliabilityProblem problem, double targetCov) {
    return solve("ak-mcs", problem, Map.of("target_cov", Math.max(0.001, targetCov)));
  }

  /** It starts from the failures that another method found. */
  FailureEstimate importance(
      ReliabilityProblem problem, FailureEstimate earlier, double targetCov, long maxSamples) {
    ReliabilityProblem informed =
        new Forwarding(problem) {
          @Override
          public List<double[]> knownFailures() {
            return Stream.concat(super.knownFailures().stream(), earlier.failures().stream())
                .toList();
          }
        };
    return solve(
        "importance", informed, Map.of("target_cov", targetCov, "max_samples", maxSamples));
  }

  private FailureEstimate solve(String type, ReliabilityProblem problem, Map<String, ?> settings) {
    ReliabilitySolver solver =
        context.providers(ReliabilitySolver.class, found -> found.type().equals(type)).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        autoOptions.place(),
                        "the default solver needs "
                            + Wording.quote(type)
                            + ", which is not installed",
                        "Install it, or name another solver."));
    return solver.solve(Options.of(solver, settings), problem, context);
  }
}
