package io.windlife.climate.synthetic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.climate.Climate;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Sobol;
import io.windlife.testkit.ClimateContract;
import io.windlife.testkit.Contexts;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SyntheticClimateTest extends ClimateContract {
  private static List<FittedClimate> sites(Map<String, ?> options) {
    SyntheticClimateModel model = new SyntheticClimateModel();
    Map<String, FittedClimate> sites =
        model.fitAll(Options.of(model, options), Turbine.UNKNOWN, Contexts.seeded(1));
    assertThat(sites.keySet()).isNotEmpty().allMatch(label -> label.contains("synthetic"));
    return List.copyOf(sites.values());
  }

  @Override
  protected Climate climate() {
    return sites(Map.of()).get(0).climate();
  }

  @Test
  void theSitesSpanTheRangeAndHaveTheMeansThatTheyState() {
    List<FittedClimate> sites =
        sites(Map.of("count", 40, "mean_wind_speed", Map.of("min", 6, "max", 9)));
    double[] means = sites.stream().mapToDouble(FittedClimate::meanWindSpeed).toArray();
    assertThat(Stats.min(means)).isBetween(6.0, 6.4);
    assertThat(Stats.max(means)).isBetween(8.6, 9.0);
    assertThat(sites)
        .hasSize(40)
        .allSatisfy(
            site ->
                assertThat(
                        Stats.mean(site.climate().fromNormal(Sobol.normal(2, 4096, 1)).column(1)))
                    .isCloseTo(site.meanWindSpeed(), withinPercentage(0.2)));
  }

  @Test
  void moreSitesKeepTheEarlierOnes() {
    List<FittedClimate> two = sites(Map.of("count", 2));
    assertThat(sites(Map.of("count", 5)).get(1).findings())
        .isEqualTo(two.get(1).findings())
        .isNotEqualTo(two.get(0).findings());
  }

  @Test
  void aRangeThatRunsBackwardsIsRefused() {
    assertThatThrownBy(() -> sites(Map.of("mean_wind_speed", Map.of("min", 12))))
        .hasMessageContaining("above the max of 10");
  }
}
