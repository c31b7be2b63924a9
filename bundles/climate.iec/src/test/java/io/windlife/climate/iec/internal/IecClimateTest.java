package io.windlife.climate.iec.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.Samples;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import io.windlife.testkit.ClimateContract;
import io.windlife.testkit.Contexts;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from the formulas of IEC 61400-1 in docs/methods.md. */
class IecClimateTest extends ClimateContract {
  @Override
  protected Climate climate() {
    return fit("IIB", "lognormal").climate();
  }

  @ParameterizedTest
  @CsvSource({
    "IA+,normal,10,3.033",
    "IA,normal,10,2.696",
    "IIB,normal,8.5,2.359",
    "IIIC,normal,7.5,2.022",
    "IA,extreme,10,3.84512",
    "IIIC,extreme,7.5,2.80824"
  })
  void turbulenceAtFifteenMetresPerSecond(
      String name, String model, double meanSpeed, double expected) {
    FittedClimate fitted = fit(name, model);
    double z = Normal.quantile(1 - Math.exp(-Math.PI / 4 * Math.pow(15 / meanSpeed, 2)));
    Samples at = fitted.climate().fromNormal(new double[][] {{z}, {1.3}, {-0.4}});
    assertThat(at.column("wind_speed")[0]).isCloseTo(15, within(1e-9));
    assertThat(at.column("turbulence")[0]).isCloseTo(expected, within(1e-9));
    assertThat(at.column("shear")[0]).isEqualTo(0.2);
    assertThat(fitted.meanWindSpeed()).isEqualTo(meanSpeed);
  }

  @Test
  void lognormalTurbulenceHasItsMoments() {
    Samples all = climate().sample(200_000, 1);
    double[] excess =
        IntStream.range(0, all.size())
            .mapToDouble(i -> all.column(1)[i] - 0.14 * (0.75 * all.column(0)[i] + 3.8))
            .toArray();
    assertThat(Stats.mean(excess)).isCloseTo(0, within(0.002));
    assertThat(Stats.sd(excess)).isCloseTo(0.196, within(0.002));
  }

  private static FittedClimate fit(String name, String turbulence) {
    ClimateModel model = new IecClimateModel();
    return model.fit(
        Options.of(model, Map.of("class", name, "turbulence", turbulence)),
        Turbine.UNKNOWN,
        Contexts.seeded(1));
  }
}
