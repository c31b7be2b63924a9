package io.windlife.damage.composite.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.LifeDiagram;
import io.windlife.api.blade.Material;
import io.windlife.api.option.Options;
import io.windlife.composite.life.GoodmanDiagram;
import io.windlife.fatigue.Cycles;
import io.windlife.fatigue.Rainflow;
import io.windlife.fatigue.Residue;
import io.windlife.testkit.DamageModelContract;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DamageModelTest {
  /** N = (100 / amplitude)^4 at a mean of zero. */
  private static final LifeDiagram DIAGRAM =
      new GoodmanDiagram(new Material.Strengths(100, 100), 4);

  private static DamageModel.Damage count(
      DamageModel model, DamageModel.CountingRule rule, double[]... stresses) {
    return model
        .counter(Options.of(model, Map.of()), rule)
        .count(stresses, Collections.nCopies(3, DIAGRAM));
  }

  private static double[] wave(double amplitude, int period, int shift) {
    return IntStream.rangeClosed(0, 8000)
        .mapToDouble(t -> amplitude * Math.cos(2 * Math.PI * (t + shift) / period))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"0, RAINFLOW", "1, RAINFLOW", "2, RAINFLOW", "0, RANGE_MEAN", "2, RANGE_MEAN"})
  void tsaiHillIsMinersSumUnderOneStress(int stress, DamageModel.CountingRule rule) {
    double[][] stresses = new double[3][2000];
    stresses[stress] = new SplittableRandom(3).doubles(2000, -20, 50).toArray();
    Cycles cycles =
        rule == DamageModel.CountingRule.RAINFLOW
            ? Rainflow.count(stresses[stress], Residue.HALF)
            : Cycles.rangeMean(stresses[stress]);
    double sum =
        IntStream.range(0, cycles.size())
            .mapToDouble(
                i ->
                    cycles.count(i)
                        * Math.pow(cycles.range(i) / 2 / (100 - Math.abs(cycles.mean(i))), 4))
            .sum();
    assertThat(count(new TsaiHillModel(), rule, stresses).total())
        .isCloseTo(sum, withinPercentage(1e-9));
    assertThat(count(new MinerModel(), rule, stresses).total())
        .isCloseTo(sum, withinPercentage(1e-9));
  }

  /** Veloz Parra eq. 2 and 3, for 1,000 cycles. */
  @ParameterizedTest
  @EnumSource(DamageModel.CountingRule.class)
  void proportionalStressesFollowThePaper(DamageModel.CountingRule rule) {
    DamageModel.Damage damage =
        count(new TsaiHillModel(), rule, wave(10, 8, 0), wave(-20, 8, 0), wave(15, 8, 0));
    assertThat(damage.total())
        .isCloseTo(1000 * 1e-4 * Math.sqrt(1 + 256 + 5.0625 * 5.0625 + 16), withinPercentage(1e-9));
    assertThat(damage.halfCycles()).hasSize(2000);
    assertThat(damage.alone()).containsExactly(new double[] {0.1, 1.6, 0.50625}, within(1e-10));
    assertThat(damage.utilisation()).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void noHalfCycleOfAFasterOrALaterStressIsLost() {
    DamageModel model = new TsaiHillModel();
    assertThat(
            count(
                    model,
                    DamageModel.CountingRule.RAINFLOW,
                    wave(20, 16, 0),
                    wave(0, 8, 0),
                    wave(15, 8, 0))
                .total())
        .isCloseTo(Math.hypot(0.8, 0.50625), withinPercentage(0.1));
    assertThat(
            count(
                    model,
                    DamageModel.CountingRule.RAINFLOW,
                    wave(20, 16, 0),
                    wave(20, 16, 3),
                    wave(0, 8, 0))
                .total())
        .isCloseTo(0.8 * Math.sqrt(3), withinPercentage(0.1));
  }

  @Test
  void minerTakesTheStressThatIsNamedButEveryStrengthCounts() {
    DamageModel model = new MinerModel();
    double[] steady = new double[8001];
    Arrays.fill(steady, -120);
    DamageModel.Damage damage =
        model
            .counter(
                Options.of(model, Map.of("stress", "along")), DamageModel.CountingRule.RAINFLOW)
            .count(
                new double[][] {wave(10, 8, 0), wave(20, 8, 0), steady},
                Collections.nCopies(3, DIAGRAM));
    assertThat(damage.total()).isCloseTo(0.1, within(1e-10));
    assertThat(damage.utilisation()).isEqualTo(1.2);
  }

  @Nested
  class TsaiHill extends DamageModelContract {
    @Override
    protected DamageModel model() {
      return new TsaiHillModel();
    }
  }

  @Nested
  class Miner extends DamageModelContract {
    @Override
    protected DamageModel model() {
      return new MinerModel();
    }
  }
}
