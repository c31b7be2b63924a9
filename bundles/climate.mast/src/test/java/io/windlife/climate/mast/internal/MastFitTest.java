package io.windlife.climate.mast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Samples;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Sectors;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Marginal;
import io.windlife.numerics.probability.Marginals;
import io.windlife.numerics.probability.NormalGrid;
import io.windlife.testkit.ClimateContract;
import io.windlife.testkit.GivenStudy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fit must give back the distributions that {@link SyntheticMast} draws from. */
class MastFitTest extends ClimateContract {
  @TempDir static Path folder;
  private static FittedClimate fitted;

  @BeforeAll
  static void fitAYear() {
    fitted = new SyntheticMast(52_560).fit(folder);
  }

  @Override
  protected Climate climate() {
    return fitted.climate();
  }

  @Test
  void eachSectorHasItsOwnShareAndWeibull() {
    assertThat(climate().variables())
        .containsExactly("wind_direction", "wind_speed", "turbulence", "shear", "air_density");
    assertThat(sectors("frequency")[9]).isCloseTo(0.7, within(0.006));
    assertThat(sectors("weibull_scale")[9]).isCloseTo(10, withinPercentage(1));
    assertThat(sectors("weibull_scale")[3]).isCloseTo(6, withinPercentage(1.5));
    assertThat(sectors("weibull_shape")[3]).isCloseTo(2, withinPercentage(2));
    assertThat(Arrays.stream(climate().sample(5000, 1).column(0)).mapToInt(Sectors::of).distinct())
        .containsOnly(3, 9);
    assertThat(Stats.sd(climate().sample(50_000, 1).column("air_density")))
        .isCloseTo(0.03, withinPercentage(2));
  }

  /**
   * 8 m/s is a full bin in both sectors. 20 m/s is not in the east, where eq. 1 and 2 must serve.
   */
  @ParameterizedTest
  @CsvSource({"270,8,1.3", "90,8,1.8", "90,20,4.2"})
  void turbulenceIsLognormalBySectorAndSpeed(double direction, double speed, double mean) {
    Marginal expected = Marginals.lognormal(mean, 0.2 * mean);
    for (double z : new double[] {-1, 0, 2}) {
      assertThat(at(climate(), direction, speed, z, 0).column("turbulence")[0])
          .isCloseTo(expected.fromNormal(z), withinPercentage(3));
    }
  }

  @ParameterizedTest
  @CsvSource({"270,8,-1.5,0.25", "270,8,1.5,0.1", "90,20,-0.5,0.25", "90,20,0.5,0.1"})
  void shearFollowsTheQuintileOfTurbulence(
      double direction, double speed, double turbulenceRank, double mean) {
    double middle = at(climate(), direction, speed, turbulenceRank, 0).column("shear")[0];
    assertThat(middle).isCloseTo(mean, within(0.015));
    assertThat(at(climate(), direction, speed, turbulenceRank, 1).column("shear")[0] - middle)
        .isCloseTo(0.4 / speed, withinPercentage(15));
  }

  /** A lognormal variable's m-th power mean is its mean times (1 + CoV^2)^((m - 1) / 2). */
  @Test
  void theLimitSparesATrulyLognormalSite() {
    double moment =
        IntStream.range(0, NormalGrid.SIZE)
            .mapToDouble(
                i ->
                    NormalGrid.weight(i)
                        * Math.pow(
                            at(climate(), 270, 12, NormalGrid.node(i), 0).column("turbulence")[0],
                            10))
            .sum();
    assertThat(Math.pow(moment, 0.1)).isCloseTo(1.7 * Math.pow(1.04, 4.5), withinPercentage(1.5));
  }

  @Test
  void theTailEndsUnlessTheUserSaysOtherwise() {
    SyntheticMast mast = new SyntheticMast(5000);
    assertThat(at(mast.fit(folder).climate(), 270, 8, 12, 0).column("turbulence")[0]).isLessThan(5);
    mast.options.put("turbulence_limit", "none");
    double lognormal = at(mast.fit(folder).climate(), 270, 8, 12, 0).column("turbulence")[0];
    mast.options.put("turbulence", "weibull");
    assertThat(lognormal).isGreaterThan(10);
    assertThat(at(mast.fit(folder).climate(), 270, 8, 12, 0).column("turbulence")[0])
        .isBetween(2.5, 3.7);
  }

  @Test
  void stormsThatNoWeibullFollowsAreWarnedOf() {
    SyntheticMast mast = new SyntheticMast(4000);
    Predicate<String> misfit =
        warning -> warning.contains("strong winds") && warning.contains("too low");
    assertThat(mast.fit(folder).findings().warnings()).noneMatch(misfit);
    IntStream.range(0, 80).forEach(i -> mast.rows.get(50 * i)[SyntheticMast.SPEED] = "40." + i);
    assertThat(mast.fit(folder).findings().warnings()).anyMatch(misfit);
  }

  @Test
  void aThinSectorBorrowsAndSaysSo() {
    SyntheticMast mast = new SyntheticMast(4000);
    IntStream.range(0, 45)
        .forEach(i -> mast.rows.get(50 * i)[SyntheticMast.DIRECTION] = "18" + i % 10);
    FittedClimate thin = mast.fit(folder);
    assertThat(thin.findings().table("sectors").orElseThrow().rows().get(6))
        .containsEntry("records", 45)
        .containsEntry("own_weibull", false)
        .containsEntry("own_extrapolation", false)
        .containsEntry("weibull_scale", thin.weibullScale());
    assertThat(thin.findings().warnings())
        .anyMatch(warning -> warning.contains("sectors at 180 degrees"));
  }

  @Test
  void speedIsCarriedToTheHubFromTheNearestLevel() {
    SyntheticMast mast = new SyntheticMast(2000);
    mast.rows.forEach(
        row ->
            row[SyntheticMast.LOWER_SPEED] =
                Double.toString(Double.parseDouble(row[SyntheticMast.SPEED]) * Math.pow(0.5, 0.2)));
    double top = mast.fit(folder).meanWindSpeed();
    assertThat(mast.fit(folder, SyntheticMast.hubAt(100)).meanWindSpeed())
        .isCloseTo(top * Math.pow(1.25, 0.2), within(1e-9));
    assertThat(mast.fit(folder, SyntheticMast.hubAt(45)).meanWindSpeed())
        .isCloseTo(top * Math.pow(45 / 80.0, 0.2), within(1e-9));

    mast.options.put("levels", Map.of("height", 80, "speed", "u80"));
    assertThatThrownBy(() -> mast.fit(folder, SyntheticMast.hubAt(100)))
        .hasMessageContaining("give shear_exponent");
    mast.options.putAll(Map.of("shear_exponent", 0.14, "speed_unit", "knots"));
    assertThat(mast.fit(folder, SyntheticMast.hubAt(100)).meanWindSpeed())
        .isCloseTo(top * 1852 / 3600 * Math.pow(1.25, 0.14), within(1e-9));
  }

  private static double[] sectors(String column) {
    return GivenStudy.column(fitted.findings(), "sectors", column);
  }

  private static Samples at(
      Climate climate, double direction, double speed, double turbulenceRank, double shearRank) {
    double[][] leading =
        climate.toNormal(
            new Samples(
                List.of("wind_direction", "wind_speed"),
                new double[] {direction},
                new double[] {speed}));
    return climate.fromNormal(
        new double[][] {leading[0], leading[1], {turbulenceRank}, {shearRank}});
  }
}
