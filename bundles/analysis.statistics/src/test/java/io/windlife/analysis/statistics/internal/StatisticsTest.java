package io.windlife.analysis.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.analysis.Analysis;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Findings;
import io.windlife.testkit.AnalysisContract;
import io.windlife.testkit.GivenStudy;
import io.windlife.testkit.RayleighSite;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Every statistic is 1000 x the turbulence, whose mean is 0.15 x the speed. */
class StatisticsTest {
  private static final RayleighSite SITE = new RayleighSite(9, 0.15, 0.2);
  private static final GivenStudy STUDY =
      new GivenStudy(
          GivenStudy.TURBINE,
          List.of(SITE.site()),
          List.of(new Channel("load", 4, "")),
          RayleighSite.LOAD,
          Findings.NONE);

  @Test
  void energyIsThatOfTheMeanPowerWithNoneOutsideOperation() {
    Findings findings = STUDY.analyse(new AnnualEnergyAnalysis(), Map.of(), 1);
    assertThat(GivenStudy.column(findings, "annual_energy", "annual_energy")[0])
        .isCloseTo(8766 * SITE.damage(1, 4, 25), withinPercentage(0.02));
    assertThat(GivenStudy.column(findings, "power_curve", "mean_power"))
        .containsExactly(
            IntStream.rangeClosed(4, 25).mapToDouble(speed -> 150.0 * speed).toArray(),
            within(5.0));
  }

  @Test
  void theExtremesAreThoseOfTheSpeedsWhereTheyAreFurthestOut() {
    Findings findings = STUDY.analyse(new MeanExtremesAnalysis(), Map.of(), 1);
    assertThat(GivenStudy.column(findings, "mean_extremes", "wind_speed")).containsExactly(25, 4);
    assertThat(GivenStudy.column(findings, "mean_extremes", "value"))
        .containsExactly(new double[] {3750, 600}, within(5.0));
  }

  @Nested
  class Energy extends AnalysisContract {
    @Override
    protected Analysis analysis() {
      return new AnnualEnergyAnalysis();
    }
  }

  @Nested
  class Extremes extends AnalysisContract {
    @Override
    protected Analysis analysis() {
      return new MeanExtremesAnalysis();
    }
  }
}
