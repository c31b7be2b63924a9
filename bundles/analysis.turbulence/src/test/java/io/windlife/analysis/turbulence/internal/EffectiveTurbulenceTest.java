package io.windlife.analysis.turbulence.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.analysis.Analysis;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Site;
import io.windlife.api.result.Findings;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginals;
import io.windlife.testkit.AnalysisContract;
import io.windlife.testkit.GivenStudy;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class EffectiveTurbulenceTest {
  /** A lognormal variable's m-th power mean is its mean times (1 + CoV^2)^((m - 1) / 2). */
  @Test
  void meetsTheLognormalClosedFormWithAVariableInBetween() {
    double[] effective =
        effective(
            ChainClimate.Link.independent("wind_speed", Marginals.weibull(9, 2)),
            ChainClimate.Link.independent("shear", Marginals.normal(0, 1)),
            new ChainClimate.Link("turbulence", x -> Marginals.lognormal(0.1 * x[0], 0.03 * x[0])));
    assertThat(effective)
        .containsExactly(
            IntStream.rangeClosed(4, 25).mapToDouble(u -> 0.1 * u * Math.pow(1.09, 4.5)).toArray(),
            within(1e-7));
  }

  /** A quarter of the time has speeds up to 10 m/s and turbulence 2; the rest up to 30 and 1. */
  @Test
  void weighsDirectionsByHowOftenTheyHaveTheSpeed() {
    double[] effective =
        effective(
            ChainClimate.Link.independent("wind_direction", Marginals.uniform(0, 360)),
            new ChainClimate.Link("wind_speed", x -> Marginals.uniform(0, x[0] < 90 ? 10 : 30)),
            new ChainClimate.Link("turbulence", x -> Marginals.constant(x[0] < 90 ? 2 : 1)));
    assertThat(effective[1]).isCloseTo(Math.pow(0.5 * 1024 + 0.5, 0.1), within(1e-9));
    assertThat(effective[16]).isCloseTo(1, within(1e-9));
  }

  private static double[] effective(ChainClimate.Link... links) {
    Climate climate = new ChainClimate(List.of(links));
    GivenStudy study =
        new GivenStudy(
            GivenStudy.TURBINE,
            List.of(new Site("site", climate, climate)),
            List.of(),
            new GivenStudy.ExactLoad((u, sd) -> 0, 0),
            Findings.NONE);
    return GivenStudy.column(
        study.analyse(new EffectiveTurbulenceAnalysis(), Map.of("wohler", 10), 1),
        "effective_turbulence",
        "effective");
  }

  @Nested
  class Contract extends AnalysisContract {
    @Override
    protected Analysis analysis() {
      return new EffectiveTurbulenceAnalysis();
    }
  }
}
