package io.windlife.reliability.akmcs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.Samples;
import org.junit.jupiter.api.Test;

/** Four points whose values of Echard's U = |mean| / sd are 1, 2, infinite and 1. */
class ClassificationTest {
  private static final double PHI_OF_MINUS_1 = 0.15865525;
  private static final double PHI_OF_MINUS_2 = 0.02275013;

  private final Classification classified =
      new Classification(
          Samples.unnamed(new double[][] {{4, 1, 3, 1}}),
          new double[] {0.1, 0.2, 0.3, 0.4},
          new double[] {-1, 2, -5, 1},
          new double[] {1, 1, 0, 1});

  @Test
  void aPointFailsWithTheNormalProbabilityOfANegativeMargin() {
    assertThat(classified.failing())
        .containsExactly(
            new double[] {1 - PHI_OF_MINUS_1, PHI_OF_MINUS_2, 1, PHI_OF_MINUS_1}, within(1e-8));
    assertThat(classified.likeliestToFail()).isEqualTo(2);
  }

  @Test
  void theErrorIsTheExpectedMisjudgedProbabilityOverPf() {
    assertThat(classified.pf()).isCloseTo(0.1 + 0.3, within(1e-15));
    assertThat(classified.error())
        .isCloseTo(((0.1 + 0.4) * PHI_OF_MINUS_1 + 0.2 * PHI_OF_MINUS_2) / 0.4, within(1e-8));
  }

  /** The scores x^2 / 2 - ln(Phi(-U) sd) are 9.84, 4.28, infinite and 2.34. */
  @Test
  void aProbablePointRanksBeforeAnEquallyDoubtfulOneFarOut() {
    assertThat(classified.ranking()).containsExactly(3, 1, 0, 2);
  }
}
