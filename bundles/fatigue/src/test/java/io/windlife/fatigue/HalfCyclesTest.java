package io.windlife.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HalfCyclesTest {
  private final HalfCycles cycles = new HalfCycles();

  /** The example of ASTM E1049. */
  @Test
  void oneStartsAtEachTurningPointButTheLast() {
    cycles.countRainflow(new double[] {-2, 0, 1, -3, 5, -1, 3, -4, 4, -2});
    assertThat(IntStream.range(0, cycles.size()).mapToDouble(this::range).toArray())
        .containsExactly(3, 4, 8, 9, 4, 4, 8, 6);
    assertThat(IntStream.range(0, cycles.size()).map(cycles::step).toArray())
        .containsExactly(0, 2, 3, 4, 5, 6, 7, 8);
  }

  @Test
  void theyAreThoseOfTheOtherCountersAlsoWithPlateaus() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      double[] signal =
          random.ints(2 + random.nextInt(60), 0, 1 + random.nextInt(6)).asDoubleStream().toArray();
      cycles.countRainflow(signal);
      assertThat(cubes())
          .isCloseTo(
              Math.pow(Rainflow.count(signal, Residue.HALF).equivalentRange(3, 1), 3),
              within(1e-9));
      cycles.countRangeMean(signal);
      assertThat(cubes())
          .isCloseTo(Math.pow(Cycles.rangeMean(signal).equivalentRange(3, 1), 3), within(1e-9));
    }
  }

  @Test
  void aPlateauTurnsAtItsLastStepAlsoInASignalOfManyBlocks() {
    double[] signal =
        IntStream.range(0, 3 * TurningPoints.BLOCK)
            .mapToDouble(i -> Math.floorDiv(i, 3) % 2)
            .toArray();
    cycles.countRangeMean(signal);
    assertThat(IntStream.rangeClosed(1, cycles.size()).map(cycles::step).toArray())
        .containsExactly(
            IntStream.range(1, TurningPoints.BLOCK).map(plateau -> 3 * plateau + 2).toArray());
  }

  @Test
  void refusesNaN() {
    assertThatThrownBy(() -> cycles.countRainflow(new double[] {0, 1, Double.NaN, 2}))
        .hasMessageContaining("value 3");
  }

  private double range(int half) {
    return Math.abs(cycles.value(half) - cycles.value(cycles.end(half)));
  }

  private double cubes() {
    return IntStream.range(0, cycles.size()).mapToDouble(i -> Math.pow(range(i), 3) / 2).sum();
  }
}
