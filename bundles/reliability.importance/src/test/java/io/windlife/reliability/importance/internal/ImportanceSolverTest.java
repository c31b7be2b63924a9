package io.windlife.reliability.importance.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.reliability.FailureProbability;
import io.windlife.api.reliability.Outcome;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.numerics.probability.Normal;
import io.windlife.testkit.KnownProblem;
import io.windlife.testkit.ReliabilitySolverContract;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportanceSolverTest extends ReliabilitySolverContract {
  @Override
  protected ReliabilitySolver solver() {
    return new ImportanceSolver();
  }

  @Test
  void itsCovIsItsScatter() {
    assertHonestCov(
        KnownProblem.named("parabola"),
        Map.of("max_samples", 2000, "target_cov", 0, "adaptive", false, "starts", 1));
  }

  @Tag("validation")
  @Test
  void itsCovIsItsScatterWhenItAdaptsToFourRegions() {
    assertHonestCov(
        KnownProblem.named("four-lobes"), Map.of("max_samples", 10_000, "target_cov", 0));
  }

  @ParameterizedTest
  @CsvSource({
    "four-branch,false,9",
    "product,false,9",
    "sum,true,0",
    "bowl-100,true,9",
    "hidden-decoy,true,9"
  })
  void needsOnlyTheDesignPointsOrOnlyTheAdaptation(String name, boolean adaptive, int starts) {
    KnownProblem known = KnownProblem.named(name);
    assertThat(
            answer(solve(known.problem(), Map.of("adaptive", adaptive, "starts", starts), 1)).pf())
        .isCloseTo(known.pf(), withinPercentage(4));
  }

  @Test
  void keepsItsPrecisionFarBeyondTheSquareRootOfTheLeastDouble() {
    FailureProbability found = answer(solve(2, "30 - x1 + 0*x2"));
    assertThat(found.pf()).isCloseTo(Normal.cdf(-30), withinPercentage(4));
    assertThat(found.cov().orElseThrow()).isBetween(0.001, 0.01);
  }

  @Test
  void saysWhenItFindsNoFailure() {
    assertThat(solve(2, "(x1 - x2)*(x1 - x2) + 1").outcome()).isEqualTo(Outcome.NO_FAILURE_FOUND);
  }
}
