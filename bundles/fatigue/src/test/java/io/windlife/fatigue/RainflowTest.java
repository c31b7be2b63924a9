package io.windlife.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RainflowTest {
  /** ASTM E1049, Figure 6. */
  private static final double[] STANDARD = {-2, 1, -3, 5, -1, 3, -4, 4, -2};

  static Map<Double, Double> byRange(Cycles cycles) {
    Map<Double, Double> counts = new TreeMap<>();
    IntStream.range(0, cycles.size())
        .forEach(i -> counts.merge(cycles.range(i), cycles.count(i), Double::sum));
    return counts;
  }

  @Test
  void countsTheStandardsExample() {
    assertThat(byRange(Rainflow.count(STANDARD, Residue.HALF)))
        .isEqualTo(Map.of(3.0, 0.5, 4.0, 1.5, 6.0, 0.5, 8.0, 1.0, 9.0, 0.5));
  }

  @Test
  void countsItsResidueInFull() {
    // By hand: -1, 3 closes, and leaves -2, 1, -3, 5, -4, 4, -2.
    assertThat(byRange(Rainflow.count(STANDARD, Residue.FULL)))
        .isEqualTo(Map.of(3.0, 1.0, 4.0, 2.0, 6.0, 1.0, 8.0, 2.0, 9.0, 1.0));
  }

  @Test
  void countsItAsARepeatingHistory() {
    // By hand, by the standard's 5.4.5: 5, -1, 3, -4, 4, -2, 1, -3, 5.
    assertThat(byRange(Rainflow.count(STANDARD, Residue.REPEATED)))
        .isEqualTo(Map.of(3.0, 1.0, 4.0, 1.0, 7.0, 1.0, 9.0, 1.0));
  }

  @Test
  void rangeMeanCountingTakesEachRangeAsHalfACycle() {
    // By hand: the ranges are 3, 4, 8, 6, 4, 7, 8 and 6.
    assertThat(byRange(Cycles.rangeMean(STANDARD)))
        .isEqualTo(Map.of(3.0, 0.5, 4.0, 1.0, 6.0, 1.0, 7.0, 0.5, 8.0, 1.0));
  }

  @Test
  void theDelOfASineAtOneHertzIsItsRange() {
    double[] signal =
        IntStream.rangeClosed(0, 60_000)
            .mapToDouble(i -> 7 + 3 * Math.cos(2 * Math.PI * i / 100))
            .toArray();
    for (double exponent : new double[] {3, 4.5, 10}) {
      assertThat(Rainflow.equivalentRange(signal, Residue.HALF, exponent, 600))
          .isCloseTo(6, within(1e-12));
    }
  }

  @Test
  void keepsEndPointsAndCountsAPlateauOnce() {
    assertThat(TurningPoints.of(new double[] {1, 1, 2, 2, 2, 3, 3, 0, 0})).containsExactly(1, 3, 0);
    assertThat(TurningPoints.of(new double[] {0.0, -0.0, 0.0, 1})).containsExactly(0, 1);
    assertThat(byRange(Rainflow.count(new double[] {0, 1, 2}, Residue.HALF)))
        .isEqualTo(Map.of(2.0, 0.5));
  }

  @ParameterizedTest
  @EnumSource(Residue.class)
  void aSignalThatNeverMovesHasNoCycles(Residue residue) {
    for (double[] signal : new double[][] {{}, {4}, {4, 4, 4}}) {
      assertThat(Rainflow.count(signal, residue).size()).isZero();
      assertThat(Rainflow.equivalentRange(signal, residue, 4, 1)).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void whatIsNoNumberNeverBecomesZeroDamage(double bad) {
    for (int at = 0; at < 4; at++) {
      double[] signal = {1, 1, 3, 2};
      signal[at] = bad;
      assertThatThrownBy(() -> Rainflow.count(signal, Residue.HALF))
          .hasMessageContaining("value " + (at + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void noUnitOverflowsThePowers(double unit) {
    assertThat(Rainflow.equivalentRange(new double[] {0, unit, 0}, Residue.HALF, 14, 1))
        .isCloseTo(unit, withinPercentage(1e-10));
  }

  @Test
  void aLongDecayClosesAllAtOnce() {
    int turns = 20_001;
    double[] signal =
        IntStream.rangeClosed(0, turns)
            .mapToDouble(i -> i == turns ? -1e6 : (i % 2 == 0 ? 1 : -1) * (turns - i))
            .toArray();
    assertThat(Rainflow.count(signal, Residue.HALF).total()).isEqualTo(turns / 2.0);
  }
}
