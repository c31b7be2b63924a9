package io.windlife.engine.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.Samples;
import io.windlife.api.climate.Climate;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginals;
import io.windlife.testkit.ClimateContract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SiteClimateTest extends ClimateContract {
  @Override
  protected Climate climate() {
    Climate base =
        new ChainClimate(
            List.of(
                ChainClimate.Link.independent("wind_speed", Marginals.weibull(9, 2)),
                ChainClimate.Link.independent("shear", Marginals.constant(0.2))));
    return new DirectedClimate(
        Marginals.uniform(0, 360), new FixedClimate(base, Map.of("shear", 0.1, "veer", 3.0)));
  }

  @Test
  void constantsReplaceOrFollow() {
    Samples conditions = climate().sample(5, 1);
    assertThat(conditions.names()).containsExactly("wind_direction", "wind_speed", "shear", "veer");
    assertThat(conditions.column("shear")).containsOnly(0.1);
    assertThat(conditions.column("veer")).containsOnly(3);
  }
}
