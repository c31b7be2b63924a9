package io.windlife.loads.campaign.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Samples;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.loads.Loads;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import io.windlife.numerics.probability.WithinSpeeds;
import io.windlife.regression.SeedMeans;
import io.windlife.regression.kriging.KrigingModel;
import io.windlife.testkit.GivenStudy;
import io.windlife.testkit.RayleighSite;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The load is wind_speed x (1 + turbulence), with a scatter of 10 %. The site has little strong
 * wind.
 */
class AdaptiveDesignTest {
  private final Campaigns campaigns = new Campaigns();

  @BeforeEach
  void noisy() {
    campaigns.simulator.scatter = 0.1;
    campaigns.sites = List.of(new RayleighSite(5, 0.15, 0.2).site());
  }

  @Test
  void stopsAtTheToleranceWithADelThatIsThatClose() {
    Loads loads = run(0.015, 3000);
    double[] errors = GivenStudy.column(loads.findings(), "adaptive_design", "error");
    assertThat(errors[errors.length - 1]).isLessThanOrEqualTo(0.015);
    assertThat(errors[errors.length - 2]).isGreaterThan(0.015);
    assertThat(loads.findings().warnings()).isEmpty();
    // Were every run to count in full, 1.96 x 0.1 / sqrt(n) would be 0.015 at n = 171.
    assertThat(loads.conditions().size()).isBetween(171, 400);

    Samples site =
        new WithinSpeeds(campaigns.sites.get(0).climate(), new SpeedRange(4, 25))
            .even(1 << 14, 1)
            .select(loads.conditions().names());
    double[] exact =
        IntStream.range(0, site.size())
            .mapToDouble(
                i ->
                    FormulaSimulator.range(site.column(0)[i], site.column(1)[i], 0)
                        * Math.exp(4 * 0.01 / 2))
            .toArray();
    double[] fitted =
        KrigingModel.rough(
                SeedMeans.ofLoads(new Replicates(loads.conditions()), loads.dels().column(0), 4, 1)
                    .data(),
                1)
            .predict(site);
    assertThat(Stats.powerMean(fitted, 4))
        .isCloseTo(Stats.powerMean(exact, 4), withinPercentage(1.5));
    double[] added =
        Arrays.copyOfRange(loads.conditions().column(0), 60, loads.conditions().size());
    assertThat(Stats.median(added)).as("the runs go where the damage is").isBetween(7.0, 13.0);
  }

  @Test
  void stopsAtTheBudgetWithAWarningAndALargerOneKeepsItsRuns() {
    Loads loads = run(0.002, 120);
    assertThat(loads.conditions().size()).isEqualTo(120);
    assertThat(loads.findings().warnings())
        .singleElement()
        .asString()
        .contains("stopped at its budget");
    run(0.002, 150);
    assertThat(campaigns.simulator.runs).hasValue(150);
  }

  @Test
  void refusesWhatItCannotWorkWith() {
    assertThatThrownBy(() -> run(0.01, 59)).hasMessageContaining("first points alone take 60 runs");
    assertThatThrownBy(() -> campaigns.plan(Map.of("type", "adaptive", "seeds", 1)))
        .hasMessageContaining("at least 2");
    assertThatThrownBy(() -> campaigns.plan(Map.of("tolerance", 0.01)))
        .hasMessageContaining("no use");
  }

  private Loads run(double tolerance, int budget) {
    return campaigns.run(
        Map.of("type", "adaptive", "points", 30, "tolerance", tolerance, "budget", budget));
  }
}
