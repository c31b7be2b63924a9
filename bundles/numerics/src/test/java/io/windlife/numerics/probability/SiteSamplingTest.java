package io.windlife.numerics.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Samples;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Sectors;
import io.windlife.api.climate.SpeedRange;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SiteSamplingTest {
  private static final SpeedRange SPEEDS = new SpeedRange(4, 25);

  /**
   * Three quarters of the wind come from the north, with a scale of 5 m/s, and the rest from the
   * south, with 12.
   */
  private static Climate twoWinds(double turbulence, double inflow) {
    double[] shares = new double[12];
    shares[0] = 0.75;
    shares[6] = 0.25;
    return new ChainClimate(
        List.of(
            ChainClimate.Link.independent("wind_direction", new Rose(shares)),
            new ChainClimate.Link(
                "wind_speed", x -> Marginals.weibull(Sectors.of(x[0]) == 0 ? 5 : 12, 2)),
            ChainClimate.Link.independent("inflow_angle", Marginals.constant(inflow)),
            ChainClimate.Link.independent("turbulence", Marginals.normal(turbulence, 0.2)),
            new ChainClimate.Link("shear", x -> Marginals.normal(x[3] / 10, 0.1))));
  }

  private static double operating(double scale) {
    return Math.exp(-Math.pow(4 / scale, 2)) - Math.exp(-Math.pow(25 / scale, 2));
  }

  @Test
  void aDirectionIsTheLikelierTheMoreOftenItBringsSuchSpeeds() {
    WithinSpeeds climate = new WithinSpeeds(twoWinds(2, 0), SPEEDS);
    double share = 0.75 * operating(5) + 0.25 * operating(12);
    assertThat(climate.share()).isCloseTo(share, withinPercentage(1e-6));
    Samples points = climate.even(4096, 1);
    assertThat(
            Arrays.stream(points.column(0)).filter(direction -> Sectors.of(direction) == 6).count()
                / 4096.0)
        .isCloseTo(0.25 * operating(12) / share, withinPercentage(0.2));
    assertThat(Arrays.stream(points.column(1)).allMatch(SPEEDS::contains)).isTrue();
  }

  /** Without the turbulence, the shear is normal with a variance of 0.1^2 + 0.02^2. */
  @Test
  void whatIsNotAskedForIsIntegratedOutAndWhatIsFixedIsLeftOut() {
    SiteDensity density =
        new SiteDensity(twoWinds(2, 6), List.of("shear", "inflow_angle", "wind_speed"), SPEEDS);
    assertThat(density.random()).containsExactly("wind_speed", "shear");
    double speed =
        0.75 * Marginals.weibull(5, 2).density(9) + 0.25 * Marginals.weibull(12, 2).density(9);
    assertThat(density.at(new Samples(density.random(), new double[] {9}, new double[] {0.25}))[0])
        .isCloseTo(
            speed * Marginals.normal(0.2, Math.hypot(0.1, 0.02)).density(0.25),
            withinPercentage(0.5));
  }

  /** The mean of a normal variable's fourth power is mu^4 + 6 mu^2 sd^2 + 3 sd^4. */
  @Test
  void sharedPointsGiveEachClimateItsOwnMeansAndKeepFixedValuesApart() {
    double[] means = {1.8, 2, 2.3, 2};
    List<Climate> climates =
        IntStream.range(0, 4).mapToObj(s -> twoWinds(means[s], s == 3 ? 6 : 0)).toList();
    List<String> variables = List.of("wind_speed", "turbulence", "inflow_angle");
    SharedSamples shared = new SharedSamples(climates, variables, SPEEDS, 8000, 1);
    double[][] weights = shared.weights();
    for (int s = 0; s < 4; s++) {
      assertThat(Stats.powerSum(shared.points().column("turbulence"), weights[s], 4))
          .isCloseTo(
              Math.pow(Math.pow(means[s], 4) + 0.24 * means[s] * means[s] + 0.0048, 0.25),
              withinPercentage(0.6));
      assertThat(Stats.powerSum(shared.points().column("inflow_angle"), weights[s], 1))
          .isCloseTo(s == 3 ? 6 : 0, within(1e-9));
    }
    assertThat(Stats.effectiveSize(weights[1]))
        .as("it borrows from its neighbours")
        .isGreaterThan(3000);
    assertThat(new SharedSamples(climates, variables, SPEEDS, 101, 1).points().column(0))
        .containsExactly(Arrays.copyOf(shared.points().column(0), 101));
  }
}
