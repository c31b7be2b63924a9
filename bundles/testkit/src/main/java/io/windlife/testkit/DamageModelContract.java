package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Provider;
import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.LifeDiagram;
import io.windlife.api.blade.Material;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.option.Options;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What every damage model must do. The expected values are Miner's sum on N = (100 / amplitude)^4.
 */
public abstract class DamageModelContract extends ProviderContract {
  private static final int CYCLES = 500;
  private static final List<LifeDiagram> DIAGRAMS =
      Collections.nCopies(PlyStress.COUNT, new PowerLaw());

  /** The model under test. */
  protected abstract DamageModel model();

  @Override
  protected final Provider provider() {
    return model();
  }

  @ParameterizedTest
  @EnumSource(DamageModel.CountingRule.class)
  public void oneStressAloneGivesMinersSum(DamageModel.CountingRule rule) {
    DamageModel.Damage damage = counter(rule).count(waves(20, 0, 0), DIAGRAMS);
    assertThat(damage.total()).isCloseTo(CYCLES * Math.pow(0.2, 4), withinPercentage(1e-9));
    assertThat(damage.alone())
        .containsExactly(new double[] {CYCLES * Math.pow(0.2, 4), 0, 0}, within(1e-12));
    assertThat(damage.utilisation()).isCloseTo(0.2, within(1e-12));
  }

  @Test
  public void noStressDoesNoDamageAndMoreDoesMore() {
    DamageModel.Counter counter = counter(DamageModel.CountingRule.RAINFLOW);
    assertThat(counter.count(waves(0, 0, 0), DIAGRAMS).total()).isZero();
    assertThat(counter.count(waves(20, 10, 8), DIAGRAMS).total())
        .isGreaterThan(counter.count(waves(10, 5, 4), DIAGRAMS).total());
  }

  @Test
  public void aCounterKeepsNothingAndChangesNothing() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] histories =
        Stream.generate(() -> random.doubles(300, -30, 40).toArray())
            .limit(PlyStress.COUNT)
            .toArray(double[][]::new);
    double[] before = histories[0].clone();
    DamageModel.Counter counter = counter(DamageModel.CountingRule.RAINFLOW);
    DamageModel.Damage first = counter.count(histories, DIAGRAMS);
    double total = first.total();
    counter.count(waves(50, 40, 30), DIAGRAMS);
    assertThat(first.total()).isEqualTo(total);
    assertThat(counter.count(histories, DIAGRAMS).total()).isPositive().isEqualTo(total);
    assertThat(histories[0]).isEqualTo(before);
  }

  private DamageModel.Counter counter(DamageModel.CountingRule rule) {
    return model().counter(Options.of(model(), Map.of()), rule);
  }

  private static double[][] waves(double... amplitudes) {
    return Arrays.stream(amplitudes)
        .mapToObj(
            size ->
                IntStream.rangeClosed(0, 2 * CYCLES)
                    .mapToDouble(t -> t % 2 == 0 ? size : -size)
                    .toArray())
        .toArray(double[][]::new);
  }

  private static final class PowerLaw implements LifeDiagram {
    @Override
    public Material.Strengths strengths() {
      return new Material.Strengths(100, 100);
    }

    @Override
    public double damage(double mean, double amplitude) {
      return Math.min(1, Math.pow(amplitude / 100, 4));
    }

    @Override
    public List<double[]> line(double cycles) {
      double amplitude = 100 / Math.pow(cycles, 0.25);
      return List.of(new double[] {-100, amplitude}, new double[] {100, amplitude});
    }
  }
}
