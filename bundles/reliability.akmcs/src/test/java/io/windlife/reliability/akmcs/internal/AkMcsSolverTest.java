package io.windlife.reliability.akmcs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.FailureProbability;
import io.windlife.api.reliability.Outcome;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.surrogate.kriging.internal.KrigingMethod;
import io.windlife.surrogate.nearest.internal.NearestMethod;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.KnownProblem;
import io.windlife.testkit.ReliabilitySolverContract;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AkMcsSolverTest extends ReliabilitySolverContract {
  /** A limit state that shows only its values, says that they are slow, and counts them. */
  private record Costly(ReliabilityProblem problem, AtomicLong calls)
      implements ReliabilityProblem {
    Costly(ReliabilityProblem problem) {
      this(problem, new AtomicLong());
    }

    @Override
    public int dimension() {
      return problem.dimension();
    }

    @Override
    public double[] margins(double[][] normal) {
      calls.addAndGet(normal[0].length);
      return problem.margins(normal);
    }

    @Override
    public double secondsPerPoint() {
      return 60;
    }
  }

  @Override
  protected ReliabilitySolver solver() {
    return new AkMcsSolver();
  }

  @Override
  protected List<Provider> helpers() {
    return List.of(new KrigingMethod(), new NearestMethod());
  }

  @Override
  protected Map<String, ?> quickly() {
    return Map.of("tolerance", 0.02, "target_cov", 0.02);
  }

  /**
   * The first is Phi(-5). The second is the tail of chi-squared with 2 degrees of freedom, exp(-9 /
   * 2).
   */
  @ParameterizedTest
  @CsvSource({"5 - 0.6*x1 - 0.8*x2, 2.866516e-7", "9 - x1^2 - x2^2, 1.110900e-2"})
  void meetsAClosedFormWithinItsStatedError(String formula, double pf) {
    Costly costly = new Costly(KnownProblem.standard(2, formula));
    FailureProbability found = answer(solve(costly, Map.of(), 1));
    double cov = found.cov().orElseThrow();
    assertThat(cov).isBetween(0.001, 0.015);
    assertThat(found.pf()).isCloseTo(pf, withinPercentage(400 * cov));
    assertThat(costly.calls.get()).isLessThan(80);
  }

  /** Plain sampling needs 1 / (pf cov^2) = 4.5 million evaluations for the same CoV of 1 %. */
  @Test
  void solvesFourBranchesInUnder150EvaluationsAndReportsEachOne() {
    KnownProblem known = KnownProblem.named("four-branch");
    Costly costly = new Costly(known.problem());
    FailureEstimate estimate = solve(costly, Map.of(), 1);
    assertThat(answer(estimate).pf()).isCloseTo(known.pf(), withinPercentage(5));
    assertThat(estimate.totalEvaluations()).isEqualTo(costly.calls.get()).isLessThan(150);
    assertThat(estimate.others()).as("no cross-check of a costly limit state").isEmpty();
    assertThat(estimate.steps())
        .extracting(FailureEstimate.Step::evaluations)
        .hasSizeGreaterThan(2)
        .isSorted()
        .doesNotHaveDuplicates()
        .endsWith((long) estimate.tried().size());
  }

  /** Neither budget is the 12 first points plus a whole number of rounds of four. */
  @ParameterizedTest
  @ValueSource(ints = {13, 22})
  void stopsAtItsBudgetAndGivesNoAnswerWhileItIsUnsure(int budget) {
    Costly costly = new Costly(KnownProblem.named("four-branch").problem());
    FailureEstimate estimate = solve(costly, Map.of("max_evaluations", budget), 1);
    assertThat(costly.calls.get()).isEqualTo(budget);
    assertThat(estimate.outcome()).isEqualTo(Outcome.NO_CONVERGENCE);
    assertThat(estimate.message()).contains("after " + budget + " evaluations", "max_evaluations");
    assertThat(estimate.probability()).isEmpty();
  }

  @Test
  void saysWhenItsBudgetShowsNoFailure() {
    FailureEstimate estimate =
        solve(
            new Costly(KnownProblem.standard(2, "1 + x1^2 + x2^2")),
            Map.of("max_evaluations", 15),
            1);
    assertThat(estimate.outcome()).isEqualTo(Outcome.NO_FAILURE_FOUND);
    assertThat(estimate.message()).contains("in 15 evaluations");
    assertThat(estimate.probability()).isEmpty();
  }

  @Test
  void refusesABudgetThatTheFirstPointsUseUpBeforeItEvaluatesAny() {
    Costly costly = new Costly(KnownProblem.named("parabola").problem());
    assertThatThrownBy(() -> solve(costly, Map.of("initial_points", 20, "max_evaluations", 20), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("max_evaluations", "the first 20 points leave none");
    assertThat(costly.calls).hasValue(0);
  }

  @Test
  void refusesASurrogateWithoutAVariance() {
    assertThatThrownBy(
            () ->
                solve(KnownProblem.named("parabola").problem(), Map.of("surrogate", "nearest"), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'nearest' gives no variance");
  }

  @Test
  void asksForAnotherSurrogateIfKrigingIsAbsent() {
    assertThatThrownBy(
            () ->
                solver()
                    .solve(
                        Options.of(solver(), Map.of()),
                        KnownProblem.named("parabola").problem(),
                        Contexts.seeded(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Kriging is not installed");
  }
}
