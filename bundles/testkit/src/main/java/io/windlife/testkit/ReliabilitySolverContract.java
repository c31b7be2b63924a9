package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.FailureProbability;
import io.windlife.api.reliability.Outcome;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.limitstate.problem.RandomVariable;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every {@link ReliabilitySolver} must do. A provider's test extends this. */
public abstract class ReliabilitySolverContract extends ProviderContract {
  protected abstract ReliabilitySolver solver();

  @Override
  protected final Provider provider() {
    return solver();
  }

  /** The providers that it calls. */
  protected List<Provider> helpers() {
    return List.of();
  }

  /** Options that keep a run short. */
  protected Map<String, ?> quickly() {
    return Map.of();
  }

  protected final FailureEstimate solve(
      ReliabilityProblem problem, Map<String, ?> settings, long seed) {
    RunContext context = Contexts.seeded(seed, helpers().toArray(Provider[]::new));
    return solver().solve(Contexts.options(solver(), settings, context), problem, context);
  }

  /** With the quick options. */
  protected final FailureEstimate solve(int dimension, String formula) {
    return solve(KnownProblem.standard(dimension, formula), quickly(), 1);
  }

  /** That of an estimate which must have converged. */
  protected static FailureProbability answer(FailureEstimate estimate) {
    assertThat(estimate.outcome()).as(estimate.message()).isEqualTo(Outcome.CONVERGED);
    return estimate.probability().orElseThrow();
  }

  /**
   * Over 100 seeds the scatter must be the stated CoV, and the mean the truth. Both limits are 3.5
   * standard errors of such a sample.
   */
  protected final void assertHonestCov(KnownProblem known, Map<String, ?> settings) {
    List<FailureProbability> answers =
        Parallel.map(100, seed -> answer(solve(known.problem(), settings, seed)));
    double[] ratios = answers.stream().mapToDouble(own -> own.pf() / known.pf()).toArray();
    double stated =
        Math.sqrt(
            answers.stream()
                .mapToDouble(own -> Math.pow(own.cov().orElseThrow(), 2))
                .average()
                .orElseThrow());
    assertThat(Stats.sd(ratios)).isCloseTo(stated, withinPercentage(25));
    assertThat(Stats.mean(ratios)).isCloseTo(1, within(0.35 * stated));
  }

  /** For a plane the probability is Phi(-beta). */
  @ParameterizedTest
  @ValueSource(doubles = {2, -1})
  public void solvesAPlaneOnEitherSideOfTheOrigin(double beta) {
    FailureEstimate estimate = solve(2, beta + " - 0.6*x1 + 0.8*x2");
    FailureProbability found = answer(estimate);
    assertThat(found.pf())
        .isCloseTo(Normal.cdf(-beta), withinPercentage(1e-4 + 400 * found.cov().orElse(0)));
    assertThat(Normal.cdf(-found.beta())).isCloseTo(found.pf(), withinPercentage(1e-6));
    assertThat(estimate.evaluations()).isPositive();
    assertThat(estimate.doubts()).isEmpty();
  }

  @Test
  public void givesNoProbabilityWhereNothingCanFail() {
    List<RandomVariable> variables =
        List.of(
            RandomVariable.of("r", "uniform", Map.of("min", 2.0, "max", 3.0)),
            RandomVariable.of("s", "uniform", Map.of("min", 0.0, "max", 1.0)));
    FailureEstimate estimate =
        solve(new KnownProblem("safe", variables, "r - s", 0).problem(), quickly(), 1);
    assertThat(estimate.probability().map(FailureProbability::pf).orElse(0.0)).isZero();
    assertThat(estimate.message() + estimate.findings().warnings()).contains("no failure domain");
  }

  @Test
  public void givesNoAnswerWhereTheLimitStateIsOftenNaN() {
    FailureEstimate estimate = solve(2, "sqrt(x1 + 2) + 1.5 - x2");
    assertThat(estimate.outcome()).isEqualTo(Outcome.NOT_A_NUMBER);
    assertThat(estimate.message()).contains("NaN", "x1 = ");
    assertThat(estimate.probability()).isEmpty();
    assertThat(estimate.others()).allMatch(other -> other.probability().isEmpty());
  }

  @Test
  public void bearsNaNThatIsTooRareToMatter() {
    FailureProbability found = answer(solve(2, "2 - x2 + 0*sqrt(x1 + 30)"));
    assertThat(found.pf())
        .isCloseTo(Normal.cdf(-2), withinPercentage(1e-4 + 400 * found.cov().orElse(0)));
  }

  @Test
  public void givesTheSameBitsOnAnyNumberOfThreads() {
    List<FailureEstimate> estimates = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      estimates.add(
          onThreads(threads, () -> solve(KnownProblem.named("parabola").problem(), quickly(), 1)));
    }
    assertThat(answer(estimates.get(0))).isEqualTo(answer(estimates.get(1)));
    assertThat(estimates.get(0).totalEvaluations()).isEqualTo(estimates.get(1).totalEvaluations());
  }
}
