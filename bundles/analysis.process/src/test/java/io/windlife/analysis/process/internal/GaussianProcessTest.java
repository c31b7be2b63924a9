package io.windlife.analysis.process.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.ProcessLoad;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.SnCurve;
import io.windlife.api.loads.Strength;
import io.windlife.api.result.Findings;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginals;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.WithinSpeeds;
import io.windlife.testkit.AnalysisContract;
import io.windlife.testkit.GivenRuns;
import io.windlife.testkit.GivenStudy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Synthetic runs whose DEL is sqrt(speed) x turbulence, times a lognormal factor of the seed. */
class GaussianProcessTest {
  private static final double SCATTER = 0.05;
  private static final GivenStudy.ExactLoad LOAD =
      new GivenStudy.ExactLoad((speed, sd) -> Math.sqrt(speed) * sd, 100);
  private static final Channel WELD =
      new Channel(
          "load",
          3,
          "MPa",
          Optional.of(new Strength(SnCurve.oneSlope(3, 11.764), 1)),
          1,
          List.of());
  private static final Climate CLIMATE =
      new ChainClimate(
          List.of(
              new ChainClimate.Link(Variables.WIND_SPEED, earlier -> Marginals.uniform(0, 30)),
              new ChainClimate.Link(Variables.TURBULENCE, earlier -> Marginals.uniform(1, 2))));

  private static Findings run(int points, Turbine turbine, Map<String, ?> settings) {
    return given(points, turbine).analyse(new GaussianProcessAnalysis(), settings, 1);
  }

  private static GivenStudy given(int points, Turbine turbine) {
    Samples drawn = new WithinSpeeds(CLIMATE, new SpeedRange(4, 25)).even(points, 1);
    Samples conditions = drawn.rows(IntStream.range(0, 3 * points).map(row -> row / 3).toArray());
    return new GivenStudy(
        turbine,
        List.of(new Site("site", CLIMATE, CLIMATE)),
        List.of(WELD),
        LOAD,
        Findings.NONE,
        Optional.of(new GivenRuns(conditions, LOAD, SCATTER, Optional.empty())));
  }

  /**
   * In 20 years, of the speeds between two values, without the scatter. The mean of turbulence^3 is
   * 15 / 4.
   */
  private static double damage(double low, double high) {
    return 20
        * 31_557_600
        / Math.pow(10, 11.764)
        * 3.75
        * (Math.pow(high, 2.5) - Math.pow(low, 2.5))
        / 2.5
        / 30;
  }

  @Test
  void theBestOfSixteenProcessesGivesTheExactDamage() {
    Findings findings =
        run(
            256,
            GivenStudy.TURBINE,
            Map.of(
                "smaller",
                List.of(Map.of("points", 30, "seeds", 2)),
                "bootstrap",
                Map.of("resamples", 0)));
    List<Map<String, Object>> rows = findings.table("process_comparison").orElseThrow().rows();
    assertThat(rows).hasSize(32);
    assertThat(rows)
        .filteredOn(row -> row.get("chosen").equals(true))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row)
                  .containsEntry("points", 128)
                  .containsEntry(
                      "mse",
                      Arrays.stream(GivenStudy.column(findings, "process_comparison", "mse"), 0, 16)
                          .min()
                          .orElseThrow());
              assertThat((double) row.get("coverage_95")).isBetween(0.9, 0.98);
            });
    ProcessLoad load = findings.values(ProcessLoad.class).get(0);
    assertThat(20 * 31_557_600 * Math.pow(load.del(), 3) / Math.pow(10, 11.764))
        .isCloseTo(
            GivenStudy.column(findings, "process_damage", "damage")[0], withinPercentage(1e-9));
    // The seeds raise the mean damage by exp((m s)^2 / 2). The 384 runs know it to 1 %.
    assertThat(GivenStudy.column(findings, "process_damage", "damage")[0])
        .isCloseTo(damage(4, 25) * Math.exp(4.5 * SCATTER * SCATTER), withinPercentage(3));
    assertThat(GivenStudy.column(findings, "process_damage", "damage_by_surrogate")[0])
        .isCloseTo(
            damage(4, 25),
            within(4 * GivenStudy.column(findings, "process_damage", "sampling_error")[0]));
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void idlingComesFromTheSurrogateAndMoreRunsLowerTheError() {
    Turbine idling =
        new Turbine(
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            GivenStudy.TURBINE.operating(),
            true,
            Optional.empty());
    Findings findings =
        run(
            256,
            idling,
            Map.of(
                "kernels",
                "matern-5/2",
                "trends",
                "none",
                "scalings",
                "none",
                "samples",
                200_000,
                "bootstrap",
                Map.of("resamples", 30, "points", List.of(15, 128), "seeds", List.of(1, 3))));
    assertThat(GivenStudy.column(findings, "process_damage", "damage")[0])
        .isCloseTo(
            damage(0, 30) + damage(4, 25) * Math.expm1(4.5 * SCATTER * SCATTER),
            withinPercentage(3));
    double[] low = GivenStudy.column(findings, "process_bootstrap", "mse_low");
    double[] median = GivenStudy.column(findings, "process_bootstrap", "mse");
    double[] high = GivenStudy.column(findings, "process_bootstrap", "mse_high");
    assertThat(median[0]).isGreaterThan(high[3]);
    assertThat(high[0] - low[0]).isGreaterThan(high[3] - low[3]);
    // n draws from n hold n (1 - (1 - 1 / n)^n) different ones.
    assertThat(GivenStudy.column(findings, "process_bootstrap", "distinct_points")[3])
        .isCloseTo(128 * (1 - Math.pow(127.0 / 128, 128)), within(2.5));
  }

  @Test
  void theMeasuresAreThoseOfThePaper() {
    DamageRuns unseen =
        new DamageRuns(
            Samples.unnamed(new double[][] {{1, 1, 2, 2}, {7, 7, 7, 7}}),
            new double[] {10, 11, 18, 25});
    ValidationScore score = ValidationScore.of(new double[] {10, 20}, new double[] {1, 2}, unseen);
    assertThat(new double[] {score.bias(), score.mse(), score.coverage50(), score.coverage95()})
        .containsExactly(new double[] {-1, (1 + 4 + 25) / 3.0, 0.25, 0.75}, within(1e-12));
  }

  @Test
  void normalScoresUndoALognormal() {
    double[] values = Arrays.stream(Normal.midpoints(5000)).map(z -> Math.exp(0.5 * z)).toArray();
    Samples scores =
        new NormalScores(Samples.unnamed(new double[][] {values}))
            .apply(Samples.unnamed(new double[][] {{Math.exp(-0.6), 1, Math.exp(0.85)}}));
    assertThat(scores.column(0)).containsExactly(new double[] {-1.2, 0, 1.7}, within(0.03));
  }

  @Test
  void sizesThatTheRunsDoNotHaveAreRefused() {
    assertThatThrownBy(() -> run(10, GivenStudy.TURBINE, Map.of()))
        .hasMessageContaining("5 points to fit");
    assertThatThrownBy(
            () ->
                run(
                    64,
                    GivenStudy.TURBINE,
                    Map.of("smaller", List.of(Map.of("points", 20, "seeds", 4)))))
        .hasMessageContaining("32 points with 3 seeds");
    assertThatThrownBy(
            () -> run(64, GivenStudy.TURBINE, Map.of("bootstrap", Map.of("points", List.of(300)))))
        .hasMessageContaining("from 14 to 32");
    assertThatThrownBy(() -> run(64, GivenStudy.TURBINE, Map.of("channels", "laod")))
        .hasMessageContaining("no channel 'laod'");
  }

  @Nested
  class Contract extends AnalysisContract {
    @Override
    protected Analysis analysis() {
      return new GaussianProcessAnalysis();
    }

    @Override
    protected Map<String, ?> options() {
      return Map.of("kernels", "matern-5/2", "trends", "linear", "scalings", "none");
    }

    @Override
    protected GivenStudy study() {
      return given(40, GivenStudy.TURBINE);
    }
  }
}
