package io.windlife.estimator.direct.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.analysis.lifetime.internal.LifetimeLoadsAnalysis;
import io.windlife.api.Samples;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.result.Findings;
import io.windlife.testkit.GivenRuns;
import io.windlife.testkit.GivenStudy;
import io.windlife.testkit.RayleighSite;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectEstimatorTest {
  private static final RayleighSite SITE = new RayleighSite(9, 0.15, 0.15);

  @ParameterizedTest
  @ValueSource(doubles = {4, 10})
  void meetsTheClosedFormWithTheDamageOfTheSeeds(double m) {
    assertThat(value(run(m, 20_000, 1), "del"))
        .isCloseTo(SITE.lifetimeDel(m, 0.1), withinPercentage(0.5));
  }

  @Test
  void itsIntervalHoldsTheTruthAtLeastNineteenTimesInTwenty() {
    double truth = SITE.lifetimeDel(4, 0.1);
    List<Findings> trials = IntStream.range(0, 40).mapToObj(seed -> run(4, 300, seed)).toList();
    // Three standard deviations of a binomial count below 38.
    assertThat(
            trials.stream()
                .filter(f -> value(f, "del_low") <= truth && truth <= value(f, "del_high"))
                .count())
        .isGreaterThanOrEqualTo(34);
    assertThat(value(trials.get(0), "del_high") / value(trials.get(0), "del_low")).isLessThan(1.15);
  }

  @Test
  void loadsWithoutASimulatorAreRefused() {
    GivenStudy study =
        new GivenStudy(
            GivenStudy.TURBINE,
            List.of(SITE.site()),
            List.of(new Channel("load", 4, "")),
            RayleighSite.LOAD,
            Findings.NONE);
    assertThatThrownBy(
            () ->
                study.analyse(
                    new LifetimeLoadsAnalysis(),
                    Map.of("estimators", "direct"),
                    1,
                    new DirectEstimator()))
        .hasMessageContaining("needs a simulator");
  }

  private static Findings run(double m, int runs, long seed) {
    LoadPlan plan =
        new GivenRuns(
            new Samples(RayleighSite.LOAD.variables(), new double[] {10}, new double[] {1}),
            RayleighSite.LOAD,
            0.1,
            Optional.empty());
    return new GivenStudy(
            GivenStudy.TURBINE,
            List.of(SITE.site()),
            List.of(new Channel("load", m, "")),
            RayleighSite.LOAD,
            Findings.NONE,
            Optional.of(plan))
        .analyse(
            new LifetimeLoadsAnalysis(),
            Map.of("estimators", Map.of("type", "direct", "runs", runs)),
            seed,
            new DirectEstimator());
  }

  private static double value(Findings findings, String column) {
    return GivenStudy.column(findings, "lifetime_loads", column)[1];
  }
}
