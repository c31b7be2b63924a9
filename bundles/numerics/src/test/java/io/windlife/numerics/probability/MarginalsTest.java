package io.windlife.numerics.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MarginalsTest {
  static Stream<Marginal> withMeanThreeAndSdOne() {
    return Stream.of(
        Marginals.normal(3, 1),
        Marginals.lognormal(3, 1),
        Marginals.weibullByMoments(3, 1),
        Marginals.gumbel(3, 1),
        Marginals.gamma(3, 1),
        Marginals.uniform(3 - Math.sqrt(3), 3 + Math.sqrt(3)));
  }

  @ParameterizedTest
  @MethodSource("withMeanThreeAndSdOne")
  void meanAndSdAreThoseOfTheVariableItself(Marginal marginal) {
    assertThat(NormalGrid.mean(marginal, x -> x)).isCloseTo(3, within(1e-7));
    assertThat(NormalGrid.mean(marginal, x -> (x - 3) * (x - 3))).isCloseTo(1, within(1e-7));
    assertThat(marginal.toNormal(marginal.fromNormal(1.7))).isCloseTo(1.7, within(1e-8));
  }

  /**
   * Phi(-10) = 7.6198530241605e-24 (SciPy), and an exponential variable exceeds -ln p with
   * probability p.
   */
  @Test
  void theUpperTailKeepsItsDigits() {
    double x = -Math.log(7.6198530241605e-24);
    assertThat(Marginals.exponential(1).fromNormal(10)).isCloseTo(x, within(1e-10));
    assertThat(Marginals.exponential(1).toNormal(x)).isCloseTo(10, within(1e-10));
  }

  /** The mean of a standard normal variable below a is -phi(a) / Phi(a). */
  @Test
  void truncationRenormalises() {
    Marginal cut = Marginals.truncatedAbove(Marginals.normal(0, 1), 1);
    assertThat(NormalGrid.mean(cut, x -> x))
        .isCloseTo(-0.24197072451914337 / 0.8413447460685429, within(1e-8));
    assertThat(cut.fromNormal(12)).isCloseTo(1, within(1e-12));
    assertThat(cut.density(1.01)).isZero();
  }

  @Test
  void zerosKeepTheirShare() {
    Marginal speed = Marginals.withZeros(0.2, Marginals.exponential(1));
    assertThat(speed.fromNormal(Normal.quantile(0.19))).isZero();
    assertThat(speed.fromNormal(Normal.quantile(0.6))).isCloseTo(Math.log(2), within(1e-12));
    assertThat(Normal.cdf(speed.toNormal(Math.log(2)))).isCloseTo(0.6, within(1e-12));
  }

  @Test
  void weibullFitRecoversItsParametersAndLeavesZerosOut() {
    double[] quantiles =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> 9 * Math.pow(-Math.log((i + 0.5) / 20_000), 1 / 1.7))
            .toArray();
    WeibullFit fit = WeibullFit.of(Arrays.copyOf(quantiles, 25_000)).orElseThrow();
    assertThat(fit.scale()).isCloseTo(9, within(1e-3));
    assertThat(fit.shape()).isCloseTo(1.7, within(1e-3));
    assertThat(WeibullFit.of(new double[] {5, 5, 5, 0})).isEmpty();
  }

  @Test
  void sobolPointsFillEveryStratumAndCanBeContinued() {
    double[][] points = new Sobol(5, 0, 64).shifted(7);
    for (double[] column : points) {
      assertThat(Arrays.stream(column).mapToInt(u -> (int) (64 * u)).distinct()).hasSize(64);
    }
    assertThat(new Sobol(5, 32, 64).shifted(7)[4])
        .containsExactly(Arrays.copyOfRange(points[4], 32, 64));
  }
}
