package io.windlife.climate.parametric.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.InputException;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.testkit.ClimateContract;
import io.windlife.testkit.Contexts;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParametricClimateTest extends ClimateContract {
  private static final Map<String, ?> SPEED = Map.of("type", "weibull", "scale", 9, "shape", 2);

  @Override
  protected Climate climate() {
    return fit(
            "wind_direction", Map.of("type", "uniform", "min", 0, "max", 360),
            "wind_speed",
                Map.of("type", "weibull", "mean", "8 + cos(wind_direction * pi / 180)", "shape", 2),
            "turbulence", Map.of("type", "gamma", "mean", "0.1 * wind_speed + 0.5", "sd", 0.3),
            "veer", Map.of("type", "gumbel", "mean", 0, "sd", "1 + turbulence"))
        .climate();
  }

  @Test
  void parametersFollowTheEarlierVariables() {
    FittedClimate fitted =
        fit(
            "wind_speed",
            SPEED,
            "shear",
            Map.of("type", "normal", "mean", "0.01 * wind_speed", "sd", "1 / wind_speed"));
    double median = 9 * Math.sqrt(Math.log(2));
    assertThat(fitted.climate().fromNormal(new double[][] {{0}, {2}}).column("shear")[0])
        .isCloseTo(0.01 * median + 2 / median, within(1e-12));
    assertThat(fitted.meanWindSpeed()).isCloseTo(4.5 * Math.sqrt(Math.PI), within(1e-3));
    assertThat(fitted.weibullShape()).isCloseTo(2, within(1e-3));
  }

  @Test
  void faultsAreNamed() {
    assertThatThrownBy(
            () -> fit("shear", Map.of("type", "constant", "value", 0), "wind_speed", SPEED))
        .hasMessageContaining("Start with wind_speed");
    assertThatThrownBy(() -> fit("wind_speed", Map.of("type", "weibull", "scale", 9, "sd", 2)))
        .hasMessageContaining("Give scale and shape, or mean and shape");
    assertThatThrownBy(
            () ->
                fit("wind_speed", SPEED, "a", Map.of("type", "constant", "value", "b"), "b", SPEED))
        .hasMessageContaining("variables.a.value: unknown variable 'b'");
    Climate negative =
        fit("wind_speed", SPEED, "a", Map.of("type", "normal", "mean", 0, "sd", "5 - wind_speed"))
            .climate();
    assertThatThrownBy(() -> negative.sample(100, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("must not be negative at wind_speed = ");
  }

  private static FittedClimate fit(Object... namesAndDistributions) {
    Map<Object, Object> variables = new LinkedHashMap<>();
    for (int i = 0; i < namesAndDistributions.length; i += 2) {
      variables.put(namesAndDistributions[i], namesAndDistributions[i + 1]);
    }
    ClimateModel model = new ParametricClimateModel();
    return model.fit(
        Options.of(model, Map.of("variables", variables)), Turbine.UNKNOWN, Contexts.seeded(1));
  }
}
