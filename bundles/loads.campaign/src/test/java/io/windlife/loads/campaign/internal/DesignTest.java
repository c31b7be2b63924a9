package io.windlife.loads.campaign.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Range;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTest {
  private final Campaigns campaigns = new Campaigns();

  private Samples points(String type, int count, Object... more) {
    return campaigns.plan(Map.of("type", type, "points", count, "seeds", 1), more).conditions();
  }

  @Test
  void haltonsDigitsArePermutedByReverseRadix() {
    // Kocis and Whiten 1997: base 3 takes 0 2 1, base 5 takes 0 4 2 1 3, and base 7 takes 0 4 2 6 1
    // 5 3.
    double[][] points = UnitDesigns.halton(4, 5);
    assertThat(points[0])
        .containsExactly(new double[] {0.5, 2.0 / 3, 4.0 / 5, 4.0 / 7}, within(1e-15));
    assertThat(points[4])
        .containsExactly(
            new double[] {5.0 / 8, 1.0 / 3 + 2.0 / 9, 4.0 / 25, 5.0 / 7}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol", "latin-hypercube"})
  void eachSliceOfEachVariableHasOnePoint(String type) {
    Samples points =
        points(
            type,
            64,
            "domain",
            Map.of(
                "type",
                "bounds",
                "bounds",
                Map.of(
                    "turbulence",
                    Map.of("min", 0, "max", "0.2 * wind_speed"),
                    "shear",
                    Map.of("min", 0.1, "max", 0.1))));
    double[] speeds = points.column("wind_speed");
    assertThat(Arrays.stream(speeds).mapToInt(u -> (int) ((u - 4) / 21 * 64)).distinct())
        .hasSize(64);
    assertThat(
            IntStream.range(0, 64)
                .map(i -> (int) (points.column("turbulence")[i] / (0.2 * speeds[i]) * 64))
                .distinct())
        .hasSize(64);
    assertThat(points.column("shear")).containsOnly(0.1);
  }

  @Test
  void theDomainOfTheSitesHoldsThemWithLittleToSpare() {
    campaigns.sites =
        List.of(
            campaigns.iec(Map.of("class", "IA", "turbulence", "lognormal")),
            campaigns.iec(Map.of("class", "IIIC", "shear", 0.1)));
    Region.Bounds turbulence =
        SiteEnvelope.of(campaigns.sites, new SpeedRange(4, 25), Map.of("turbulence", Range.ANY))
            .get("turbulence");
    // The lognormal with mean 0.16 (0.75 U + 3.8) and sd 0.224 has its 99.995 % quantile 3.89
    // standard
    // deviations out.
    double mean = 0.16 * (0.75 * 25 + 3.8);
    double spread = Math.sqrt(Math.log1p(Math.pow(0.224 / mean, 2)));
    double high = mean * Math.exp(3.89 * spread - spread * spread / 2);
    double low = 0.12 * (0.75 * 25 + 5.6);
    assertThat(turbulence.at(new double[] {25}).high())
        .isCloseTo(high + 0.05 * (high - low), withinPercentage(0.5));
    assertThat(turbulence.at(new double[] {25}).low())
        .isCloseTo(low - 0.05 * (high - low), withinPercentage(0.5));
    double[] shear = points("halton", 200).column("shear");
    assertThat(Stats.min(shear)).isBetween(0.095, 0.1);
    assertThat(Stats.max(shear)).isBetween(0.2, 0.205);
  }

  @Test
  void dimitrovsBoundsAreThoseOfHisTable() {
    List<String> names = List.of("wind_speed", "turbulence", "shear", "veer", "mann_length");
    Turbine turbine =
        new Turbine(
            OptionalDouble.of(100),
            OptionalDouble.of(100),
            Optional.empty(),
            false,
            Optional.empty());
    // By hand, at 10 m/s and a shear of 0.125.
    double[][] expected = {{0.25, 3.114}, {-0.38080, 0.72}, {-5, 25}, {60, 275}};
    for (int j = 1; j < names.size(); j++) {
      Region.Interval interval =
          DimitrovTable.bounds(names.get(j), names, turbine, Place.of("test"))
              .orElseThrow()
              .at(new double[] {10, 1, 0.125});
      assertThat(new double[] {interval.low(), interval.high()})
          .containsExactly(expected[j - 1], within(1e-4));
    }
  }

  @Test
  void aCentralCompositeDesignInSixVariablesHasDimitrovs946Points() {
    Samples points =
        campaigns
            .plan(
                Map.of("type", "central-composite", "seeds", 1),
                "domain",
                Map.of("type", "dimitrov"),
                "variables",
                campaigns.simulator.variables())
            .conditions();
    assertThat(points.size()).isEqualTo(22 * (1 + 2 * 4 + 16));
    List<double[]> shares = UnitDesigns.centralComposite(6, new int[] {1, 2, 3, 4, 5});
    assertThat(22 * shares.size()).isEqualTo(946);
    assertThat(shares.subList(1, 43))
        .allSatisfy(
            point ->
                assertThat(Arrays.stream(point).map(u -> Math.pow(Normal.quantile(u), 2)).sum())
                    .isCloseTo(5, within(1e-9)));
  }

  @Test
  void theIecGridHasTheNormalTurbulence() {
    Samples points =
        campaigns.plan(Map.of("type", "iec", "step", 3, "seeds", 1, "site", "IIIC")).conditions();
    assertThat(points.column("wind_speed")).containsExactly(4, 7, 10, 13, 16, 19, 22, 25);
    assertThat(points.column("turbulence"))
        .containsExactly(
            Arrays.stream(points.column("wind_speed")).map(u -> 0.12 * (0.75 * u + 5.6)).toArray(),
            within(1e-6));
  }

  @Test
  void randomPointsFollowTheSiteBetweenCutInAndCutOut() {
    campaigns.sites = campaigns.sites.subList(0, 1);
    double[] speeds = points("random", 4000).column("wind_speed");
    Arrays.sort(speeds);
    DoubleUnaryOperator rayleigh = u -> 1 - Math.exp(-Math.PI / 4 * u * u / 100);
    for (int i = 0; i < speeds.length; i++) {
      // Kolmogorov's distance at 1 %.
      assertThat(
              (rayleigh.applyAsDouble(speeds[i]) - rayleigh.applyAsDouble(4))
                  / (rayleigh.applyAsDouble(25) - rayleigh.applyAsDouble(4)))
          .isCloseTo(i / 4000.0, within(1.63 / Math.sqrt(4000)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"halton", "random"})
  void idlingAddsPointsOnBothSides(String type) {
    campaigns.idling = true;
    double[] speeds = points(type, 50).column("wind_speed");
    assertThat(Arrays.stream(speeds).filter(u -> u < 4)).hasSize(40);
    assertThat(Arrays.stream(speeds).filter(u -> u > 25)).hasSize(40);
    assertThat(speeds).hasSize(130);
  }
}
