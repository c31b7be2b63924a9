package io.windlife.estimator.importance.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.analysis.lifetime.internal.LifetimeLoadsAnalysis;
import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Node;
import io.windlife.api.option.Options;
import io.windlife.api.option.ProviderLookup;
import io.windlife.api.result.Findings;
import io.windlife.numerics.design.StatedDensity;
import io.windlife.numerics.probability.Sobol;
import io.windlife.testkit.GivenRuns;
import io.windlife.testkit.GivenStudy;
import io.windlife.testkit.RayleighSite;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The runs have speeds of 4 + 21 u^(1/2), a beta distribution, and intensities uniform up to 0.4.
 */
class ImportanceEstimatorTest {
  private static final Map<String, Object> SPEED =
      Map.of("type", "beta", "alpha", 2, "beta", 1, "min", 4, "max", 25);
  private static final Map<String, Object> TURBULENCE = Map.of("min", 0, "max", "0.4 * wind_speed");
  private static final Map<String, Object> STATED =
      Map.of("wind_speed", SPEED, "turbulence", TURBULENCE);
  private static final RayleighSite SITE = new RayleighSite(9, 0.15, 0.2);
  private static final Samples RUNS = runs();

  @Test
  void meetsTheClosedFormAndGivesItsEffectiveSize() {
    Findings findings = run(SITE, STATED);
    assertThat(value(findings, "del")).isCloseTo(SITE.lifetimeDel(4, 0), withinPercentage(1));
    assertThat(
            findings.table("lifetime_loads").orElseThrow().rows().get(1).get("effective_samples"))
        .isInstanceOfSatisfying(Double.class, size -> assertThat(size).isBetween(200.0, 3000.0));
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void boundsMayBeInferredAndADensityMayBeAFormula() {
    Map<String, Object> other =
        Map.of(
            "wind_speed",
            Map.of("type", "formula", "formula", "2 * (wind_speed - 4) / 441"),
            "turbulence",
            Map.of());
    assertThat(value(run(SITE, other), "del"))
        .isCloseTo(value(run(SITE, STATED), "del"), withinPercentage(0.2));
  }

  /** The mean of a uniform intensity's fourth power is that of a fixed one of 0.4 / 5^(1/4). */
  @Test
  void aVariableThatTheSiteFixesIsLeftOutWithAWarning() {
    Findings findings = run(new RayleighSite(9, 0.15, 0), STATED);
    assertThat(value(findings, "del"))
        .isCloseTo(
            new RayleighSite(9, 0.4 / Math.pow(5, 0.25), 0).lifetimeDel(4, 0), withinPercentage(1));
    assertThat(findings.warnings()).anyMatch(warning -> warning.contains("fixes turbulence"));
  }

  @Test
  void aDensityThatIsMissingOrWrongIsNotPassedOver() {
    assertThatThrownBy(() -> run(SITE, Map.of("wind_speed", SPEED)))
        .hasMessageContainingAll("turbulence", "not stated");
    assertThatThrownBy(() -> stated(Map.of("turbulence", Map.of("max", 3))))
        .hasMessageContainingAll("density.turbulence", "where this density is 0");
    assertThatThrownBy(() -> stated(Map.of("turbulence", Map.of("alpha", 3))))
        .hasMessageContaining("no use");
    assertThat(stated(Map.of("wind_speed", Map.of())).findings().warnings())
        .singleElement()
        .asString()
        .contains("do not follow");
    assertThat(stated(STATED).findings().warnings()).isEmpty();
  }

  private static Samples runs() {
    double[][] unit = new Sobol(2, 0, 16_384).shifted(1);
    double[] speeds = Arrays.stream(unit[0]).map(u -> 4 + 21 * Math.sqrt(u)).toArray();
    return new Samples(
        RayleighSite.LOAD.variables(),
        speeds,
        IntStream.range(0, speeds.length).mapToDouble(i -> 0.4 * speeds[i] * unit[1][i]).toArray());
  }

  private static StatedDensity stated(Map<String, ?> density) {
    return StatedDensity.of(
            Options.bind(
                List.of(StatedDensity.OPTION),
                Node.of(Place.of("test"), Map.of("density", density)),
                Path.of(""),
                ProviderLookup.NONE),
            RUNS)
        .orElseThrow();
  }

  private static Findings run(RayleighSite site, Map<String, ?> density) {
    return new GivenStudy(
            GivenStudy.TURBINE,
            List.of(site.site()),
            List.of(new Channel("load", 4, "")),
            RayleighSite.LOAD,
            Findings.NONE,
            Optional.of(new GivenRuns(RUNS, RayleighSite.LOAD, 0, Optional.of(stated(density)))))
        .analyse(
            new LifetimeLoadsAnalysis(),
            Map.of("estimators", "importance"),
            1,
            new ImportanceEstimator());
  }

  private static double value(Findings findings, String column) {
    return GivenStudy.column(findings, "lifetime_loads", column)[1];
  }
}
