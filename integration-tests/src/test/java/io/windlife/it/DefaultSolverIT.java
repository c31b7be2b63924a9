package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Provider;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.reliability.akmcs.internal.AkMcsSolver;
import io.windlife.reliability.auto.internal.AutoSolver;
import io.windlife.reliability.importance.internal.ImportanceSolver;
import io.windlife.reliability.montecarlo.internal.MonteCarloSolver;
import io.windlife.reliability.subset.internal.SubsetSolver;
import io.windlife.surrogate.kriging.internal.KrigingMethod;
import io.windlife.surrogate.nearest.internal.NearestMethod;
import io.windlife.testkit.KnownProblem;
import io.windlife.testkit.ReliabilitySolverContract;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solvers that call other providers, outside the framework. */
class DefaultSolverIT {
  private static final List<Provider> INSTALLED =
      List.of(
          new MonteCarloSolver(),
          new ImportanceSolver(),
          new SubsetSolver(),
          new AkMcsSolver(),
          new KrigingMethod(),
          new NearestMethod());

  /** A problem that says it is slow, and counts its evaluations. */
  private record Costly(ReliabilityProblem problem, AtomicLong count)
      implements ReliabilityProblem {
    @Override
    public int dimension() {
      return problem.dimension();
    }

    @Override
    public double[] margins(double[][] normal) {
      count.addAndGet(normal[0].length);
      return problem.margins(normal);
    }

    @Override
    public double secondsPerPoint() {
      return 60;
    }
  }

  static List<KnownProblem> published() {
    return KnownProblem.PUBLISHED;
  }

  static List<KnownProblem> hard() {
    return KnownProblem.HARD;
  }

  @Nested
  class Default extends ReliabilitySolverContract {
    @Override
    protected ReliabilitySolver solver() {
      return new AutoSolver();
    }

    @Override
    protected List<Provider> helpers() {
      return INSTALLED;
    }

    @ParameterizedTest
    @Tag("validation")
    @MethodSource("io.windlife.it.DefaultSolverIT#hard")
    void isWithinFivePercentOnTheHardProblemsToo(KnownProblem known) {
      isWithinFivePercentWithNoOptions(known);
    }

    @ParameterizedTest
    @MethodSource("io.windlife.it.DefaultSolverIT#published")
    void isWithinFivePercentWithNoOptions(KnownProblem known) {
      FailureEstimate estimate = solve(known.problem(), Map.of(), 1);
      assertThat(answer(estimate).pf()).isCloseTo(known.pf(), withinPercentage(5));
      assertThat(answer(estimate).cov().orElseThrow()).isLessThanOrEqualTo(0.01);
      assertThat(estimate.others()).anyMatch(other -> !other.method().equals(estimate.method()));
    }

    @Test
    void keepsTheIndexOfAnAlmostCertainFailure() {
      assertThat(answer(solve(2, "x1 - 8.5 + 0*x2")).beta()).isCloseTo(-8.5, within(0.005));
    }

    @Test
    void saysWhenOnlyOneMethodBearsTheAnswerOut() {
      assertThat(solve(KnownProblem.named("plateau").problem(), Map.of(), 1).doubts())
          .singleElement()
          .asString()
          .contains("rests on importance alone");
    }

    @Test
    void sparesACostlyLimitState() {
      KnownProblem known = KnownProblem.named("parabola");
      Costly costly = new Costly(known.problem(), new AtomicLong());
      FailureEstimate estimate = solve(costly, Map.of(), 1);
      assertThat(answer(estimate).pf()).isCloseTo(known.pf(), withinPercentage(5));
      assertThat(estimate.totalEvaluations()).isEqualTo(costly.count.get()).isLessThan(50);
    }
  }
}
