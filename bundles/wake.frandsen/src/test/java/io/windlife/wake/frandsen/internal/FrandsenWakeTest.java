package io.windlife.wake.frandsen.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Neighbour;
import io.windlife.api.climate.ThrustCurve;
import io.windlife.api.climate.Turbine;
import io.windlife.api.climate.WakeModel;
import io.windlife.api.option.Options;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginal;
import io.windlife.numerics.probability.Marginals;
import io.windlife.numerics.probability.Normal;
import io.windlife.testkit.ClimateContract;
import io.windlife.testkit.GivenStudy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are Slot's eq. 4 and 5, worked by hand. */
class FrandsenWakeTest extends ClimateContract {
  private static final List<Neighbour> NEIGHBOURS =
      List.of(new Neighbour(270, 5), new Neighbour(280, 9), new Neighbour(355, 3));

  @Override
  protected Climate climate() {
    return waked(Marginals.lognormal(1.5, 0.4), GivenStudy.TURBINE);
  }

  /** At 7 m/s the generic thrust coefficient is 1, so 5 diameters add 7 / 5.5 and 3 add 7 / 3.9. */
  @ParameterizedTest
  @CsvSource({
    "270,7,1.2727273",
    "256,7,1.2727273",
    "10,7,1.7948718",
    "90,7,0",
    "286,7,0",
    "270,3,0",
    "270,26,0"
  })
  void theNearestNeighbourFillsItsSectorWhileItOperates(
      double direction, double speed, double added) {
    assertThat(turbulence(GivenStudy.TURBINE, direction, speed))
        .isCloseTo(Math.hypot(1.5, added), within(1e-6));
  }

  /** Half-way along the curve the coefficient is 0.64, so 5 diameters add 14.5 / 6.5. */
  @Test
  void aGivenThrustCurveIsInterpolated() {
    Turbine turbine =
        new Turbine(
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            GivenStudy.TURBINE.operating(),
            false,
            Optional.of(new ThrustCurve(new double[] {4, 25}, new double[] {1, 0.28})));
    assertThat(turbulence(turbine, 270, 14.5)).isCloseTo(Math.hypot(1.5, 14.5 / 6.5), within(1e-9));
  }

  @Test
  void aTurbulenceThatIsNotRandomAddsNoFactorToTheDensity() {
    Climate climate = waked(Marginals.constant(1.5), GivenStudy.TURBINE);
    assertThat(climate.density(climate.sample(100, 1)))
        .containsOnly(new double[] {1.0 / 360 / 30}, within(1e-15));
  }

  private static double turbulence(Turbine turbine, double direction, double speed) {
    return waked(Marginals.constant(1.5), turbine)
        .fromNormal(
            new double[][] {{Normal.quantile(direction / 360)}, {Normal.quantile(speed / 30)}, {0}})
        .column("turbulence")[0];
  }

  private static Climate waked(Marginal turbulence, Turbine turbine) {
    Climate ambient =
        new ChainClimate(
            List.of(
                ChainClimate.Link.independent("wind_direction", Marginals.uniform(0, 360)),
                ChainClimate.Link.independent("wind_speed", Marginals.uniform(0, 30)),
                ChainClimate.Link.independent("turbulence", turbulence)));
    WakeModel model = new FrandsenWakeModel();
    return model.apply(Options.of(model, Map.of()), ambient, NEIGHBOURS, turbine);
  }
}
