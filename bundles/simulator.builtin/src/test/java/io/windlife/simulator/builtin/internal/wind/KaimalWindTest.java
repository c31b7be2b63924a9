package io.windlife.simulator.builtin.internal.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.fatigue.Statistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KaimalWindTest {
  private static final WindGenerator WIND =
      WindGenerator.kaimal(new WindDomain(90, 63, 15, 409.6), false);
  private static final double SPACING = 1.15 * 126 / 14;

  private static double[] at(WindField field, double time, double x, double y, double z) {
    double[] wind = new double[3];
    field.sample(time, new double[] {x, y, z}, wind);
    return wind;
  }

  private static double[] series(WindField field, int component, double y, double z) {
    return IntStream.range(0, 4096)
        .mapToDouble(i -> at(field, 0.1 * i, 0, y, z)[component])
        .toArray();
  }

  /** IEC 61400-1, annex C, for a unit variance. */
  private static double kaimal(double frequency, double length, double speed) {
    return 4 * length / speed / Math.pow(1 + 6 * frequency * length / speed, 5.0 / 3);
  }

  private static double sum(DoubleUnaryOperator spectrum) {
    return IntStream.range(1, 2048)
        .mapToDouble(k -> spectrum.applyAsDouble(k / 409.6) / 409.6)
        .sum();
  }

  @Test
  void theCrossComponentsHaveExactlyTheirSpectrasVariance() {
    WindField field = WIND.generate(new Inflow(12, 2, 0.2, 0, 0, 0), 1);
    assertThat(Statistics.of(series(field, 1, SPACING, 90)).sd())
        .isCloseTo(0.8 * 2 * Math.sqrt(sum(f -> kaimal(f, 2.7 * 42, 12))), withinPercentage(0.01));
    assertThat(Statistics.of(series(field, 2, 0, 90)).sd())
        .isCloseTo(0.5 * 2 * Math.sqrt(sum(f -> kaimal(f, 0.66 * 42, 12))), withinPercentage(0.01));
    assertThat(Statistics.of(series(field, 0, 0, 90 + 3 * SPACING)).mean())
        .isCloseTo(12 * Math.pow(1 + 3 * SPACING / 90, 0.2), within(1e-4));
    WindField scaled =
        WindGenerator.kaimal(new WindDomain(90, 63, 15, 409.6), true)
            .generate(new Inflow(12, 2, 0.2, 0, 0, 0), 1);
    assertThat(Statistics.of(series(scaled, 1, 0, 90)).sd()).isCloseTo(1.6, withinPercentage(0.01));
  }

  /** The variance of a difference is 2 S (1 - coherence), summed over the frequencies. */
  @Test
  void differencesAcrossTheRotorFollowTheIecCoherence() {
    int seeds = 24;
    int[] separations = {1, 3, 8};
    double[] squares = new double[separations.length];
    for (int seed = 0; seed < seeds; seed++) {
      WindField field = WIND.generate(new Inflow(12, 1, 0, 0, 0, 0), seed);
      for (int s = 0; s < separations.length; s++) {
        for (int line = -3; line <= 3; line += 3) {
          double[] a = series(field, 0, -4 * SPACING, 90 + line * SPACING);
          double[] b = series(field, 0, (separations[s] - 4) * SPACING, 90 + line * SPACING);
          squares[s] +=
              IntStream.range(0, a.length)
                      .mapToDouble(i -> Math.pow(a[i] - b[i], 2))
                      .average()
                      .orElseThrow()
                  / (3 * seeds);
        }
      }
    }
    for (int s = 0; s < separations.length; s++) {
      double distance = separations[s] * SPACING;
      double expected =
          sum(
              f ->
                  2
                      * kaimal(f, 8.1 * 42, 12)
                      * (1
                          - Math.exp(
                              -12 * Math.hypot(f * distance / 12, 0.12 * distance / (8.1 * 42)))));
      assertThat(squares[s]).isCloseTo(expected, withinPercentage(5));
    }
  }

  @Test
  void theAnglesHaveTheirStatedSigns() {
    double angle = Math.toRadians(10);
    assertThat(at(WIND.generate(new Inflow(10, 0, 0, 0, angle, 0), 1), 5, 0, 0, 90))
        .containsExactly(
            new double[] {10 * Math.cos(angle), 0, 10 * Math.sin(angle)}, within(1e-5));
    assertThat(at(WIND.generate(new Inflow(10, 0, 0, 0, 0, angle), 1), 5, 0, 0, 90))
        .containsExactly(
            new double[] {10 * Math.cos(angle), 10 * Math.sin(angle), 0}, within(1e-5));
    assertThat(at(WIND.generate(new Inflow(10, 0, 0, angle, 0, 0), 1), 5, 0, 0, 153)[1])
        .isCloseTo(-10 * Math.sin(angle / 2), within(1e-3));
  }

  @Test
  void theFieldIsFrozenPeriodicAndTheSameForOneSeed() {
    Inflow inflow = new Inflow(10, 2, 0.1, 0, 0, 0);
    WindField field = WIND.generate(inflow, 7);
    assertThat(at(field, 3, -20, 11, 70))
        .containsExactly(at(field, 5 + 409.6, 0, 11, 70), within(1e-4));
    assertThat(
            at(
                WindGenerator.kaimal(new WindDomain(90, 63, 15, 409.6), false).generate(inflow, 7),
                3,
                0,
                11,
                70))
        .containsExactly(at(field, 3, 0, 11, 70));
    assertThat(at(WIND.generate(inflow, 8), 3, 0, 11, 70)).isNotEqualTo(at(field, 3, 0, 11, 70));
  }
}
