package io.windlife.analysis.sensitivity.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.Samples;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Findings;
import io.windlife.api.surrogate.SobolIndices;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginals;
import io.windlife.numerics.probability.Normal;
import io.windlife.testkit.AnalysisContract;
import io.windlife.testkit.GivenStudy;
import io.windlife.testkit.RayleighSite;
import io.windlife.testkit.TestFunctions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class SensitivityTest {
  @Test
  void meetsTheIshigamiFunction() {
    meets(
        TestFunctions.ISHIGAMI,
        x -> TestFunctions.ishigami(Arrays.stream(x).map(u -> Math.PI * (2 * u - 1)).toArray()));
  }

  @Test
  void meetsTheGFunction() {
    meets(TestFunctions.SOBOL_G, TestFunctions::sobolG);
  }

  /**
   * The speed is uniform from 4 to 16 m/s in operation, with a variance of 12. The turbulence is
   * half of it, plus a variance of 1, so three quarters of its variance are the speed's.
   */
  @Test
  void whatAVariableOwesToEarlierOnesCountsAsTheirs() {
    Climate climate =
        new ChainClimate(
            List.of(
                ChainClimate.Link.independent("wind_speed", Marginals.uniform(0, 16)),
                new ChainClimate.Link("turbulence", x -> Marginals.normal(x[0] / 2, 1)),
                ChainClimate.Link.independent("shear", Marginals.constant(0.2))));
    Findings findings =
        new GivenStudy(
                GivenStudy.TURBINE,
                List.of(new Site("site", climate, climate)),
                List.of(new Channel("load", 4, "")),
                RayleighSite.LOAD,
                Findings.NONE)
            .analyse(new SensitivityAnalysis(), Map.of(), 1);
    for (String column : List.of("first_order", "total")) {
      assertThat(GivenStudy.column(findings, "sensitivity", column))
          .containsExactly(new double[] {0.75, 0.25, 0}, within(3e-3));
    }
    assertThat(findings.conventions())
        .anyMatch(text -> text.endsWith("order: wind_speed, turbulence, shear."));
  }

  /** The function takes variables that are uniform from 0 to 1. */
  private static void meets(SobolIndices exact, ToDoubleFunction<double[]> function) {
    SobolSampling found =
        SobolSampling.of(
            normal -> {
              Samples points = Samples.unnamed(normal);
              return IntStream.range(0, points.size())
                  .mapToDouble(
                      i ->
                          function.applyAsDouble(
                              Arrays.stream(points.point(i)).map(Normal::cdf).toArray()))
                  .toArray();
            },
            exact.total().length,
            1 << 17,
            1);
    assertThat(found.error()).isLessThan(1e-3);
    assertThat(found.indices().firstOrder()).containsExactly(exact.firstOrder(), within(2e-3));
    assertThat(found.indices().total()).containsExactly(exact.total(), within(2e-3));
  }

  @Nested
  class Contract extends AnalysisContract {
    @Override
    protected Analysis analysis() {
      return new SensitivityAnalysis();
    }
  }
}
