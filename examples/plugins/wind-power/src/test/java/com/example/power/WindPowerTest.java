package com.example.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.analysis.Analysis;
import io.windlife.api.front.WorkbenchView;
import io.windlife.testkit.AnalysisContract;
import io.windlife.testkit.GivenStudy;
import io.windlife.testkit.ViewContract;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class WindPowerTest extends AnalysisContract {
  @Override
  protected Analysis analysis() {
    return new WindPowerAnalysis();
  }

  /**
   * The mean cube of a Rayleigh speed is the scale's cube times Gamma(2.5). The limit is four
   * standard errors.
   */
  @Test
  void meetsTheClosedForm() {
    assertThat(
            GivenStudy.column(
                study().analyse(analysis(), Map.of(), 1), "wind_power", "power_density")[0])
        .isCloseTo(0.6125 * 729 * 0.75 * Math.sqrt(Math.PI), withinPercentage(1.5));
  }

  @Nested
  class View extends ViewContract {
    @Override
    protected WorkbenchView view() {
      return new WindPowerView();
    }
  }
}
