package io.windlife.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Samples;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeedMeansTest {
  private static final int POINTS = 900;

  /** For a lognormal load, (mean of DEL^m)^(1/m) is the median times exp(m s^2 / 2). */
  @ParameterizedTest
  @CsvSource({"10,0.1,2", "10,0.1,6", "4,0.2,2"})
  void aFewSeedsAreRaisedToWhatEndlessOnesWouldGive(double m, double s, int seeds) {
    SplittableRandom random = new SplittableRandom(1);
    SeedMeans found = means(seeds, m, row -> Math.exp(s * random.nextGaussian()));
    double[] ratios = ratios(found);
    assertThat(Stats.mean(ratios))
        .isCloseTo(Math.exp(m * s * s / 2), within(3 * Stats.sd(ratios) / Math.sqrt(POINTS)));
    assertThat(found.scatter().orElseThrow().atOwnPoints())
        .as("a steady scatter is found steady")
        .containsOnly(new double[] {s}, within(0.2 * s));
    assertThat(Stats.mean(found.scatter().orElseThrow().atOwnPoints()))
        .isCloseTo(s, withinPercentage(6));
  }

  @Test
  void seedsThatBalanceEachOtherAreLeftAtTheirPowerMean() {
    assertThat(ratios(means(2, 10, row -> row % 2 == 0 ? 0.8 : 1.2)))
        .containsOnly(new double[] {Stats.powerMean(new double[] {0.8, 1.2}, 10)}, within(1e-4));
  }

  @Test
  void copiesOfOneResultShowNoScatter() {
    SeedMeans found = means(3, 10, row -> 1 + 0.1 * Math.sin(Math.floorDiv(row, 3) * 100.0));
    assertThat(found.scatter()).isEmpty();
    assertThat(found.uplift()).containsOnly(1);
  }

  /** The median at x is 1 + x. */
  private static SeedMeans means(int seeds, double m, IntToDoubleFunction factor) {
    double[] x =
        IntStream.range(0, POINTS * seeds)
            .map(row -> row / seeds)
            .mapToDouble(point -> point / (double) POINTS)
            .toArray();
    return SeedMeans.ofLoads(
        new Replicates(new Samples(List.of("x"), x)),
        IntStream.range(0, x.length)
            .mapToDouble(row -> (1 + x[row]) * factor.applyAsDouble(row))
            .toArray(),
        m,
        1);
  }

  private static double[] ratios(SeedMeans found) {
    return IntStream.range(0, POINTS)
        .mapToDouble(i -> found.data().output()[i] / (1 + found.data().inputs().column(0)[i]))
        .toArray();
  }
}
