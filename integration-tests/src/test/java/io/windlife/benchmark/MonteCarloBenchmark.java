package io.windlife.benchmark;

import io.windlife.api.option.Options;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.reliability.montecarlo.internal.MonteCarloSolver;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.KnownProblem;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The peer's workload: 1e7 samples of Slot's limit state at m = 4, through the solver itself. */
@State(Scope.Benchmark)
public class MonteCarloBenchmark {
  static final int SAMPLES = 10_000_000;

  private final ReliabilitySolver solver = new MonteCarloSolver();
  private final ReliabilityProblem problem =
      new KnownProblem(
              "slot",
              List.of(
                  KnownProblem.moments("delta", "normal", 1, 0.3),
                  KnownProblem.moments("load", "lognormal", 1, 0.15),
                  KnownProblem.moments("scf", "lognormal", 1, 0.10),
                  KnownProblem.moments("logk", "normal", 0, 0.2)),
              "delta - 0.076776 * (load * scf)^4 / 10^logk",
              4.309e-3)
          .problem();

  @Benchmark
  public double pf() {
    return solver
        .solve(
            Options.of(solver, Map.of("target_cov", 0, "max_samples", SAMPLES)),
            problem,
            Contexts.seeded(1))
        .probability()
        .orElseThrow()
        .pf();
  }
}
