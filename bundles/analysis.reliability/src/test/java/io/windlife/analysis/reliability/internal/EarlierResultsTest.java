package io.windlife.analysis.reliability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.ComputationException;
import io.windlife.api.analysis.LifetimeLoad;
import io.windlife.api.analysis.LoadBounds;
import io.windlife.api.analysis.LoadCorrection;
import io.windlife.api.analysis.ModelUncertainty;
import io.windlife.api.analysis.ProcessLoad;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.testkit.GivenStudy;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/**
 * What the analysis takes from earlier ones, as published values and as their tables alone. Indices
 * are by the quadrature of {@link FatigueReliabilityTest}, at m = 4.
 */
class EarlierResultsTest {
  private static final Map<String, ?> BY_LOAD =
      Map.of("design", Map.of("loads", Map.of("load", 1000)));

  private record Load(
      String site,
      String channel,
      String method,
      double del,
      double low,
      double high,
      double timeOutside,
      OptionalDouble damageOutside)
      implements LifetimeLoad {}

  private record Measured(String surrogate, String channel, OptionalDouble bias, OptionalDouble cov)
      implements ModelUncertainty {}

  private record Corrected(
      String site, String channel, String surrogate, OptionalDouble factor, double cov)
      implements LoadCorrection {}

  private record Bounds(String site, String channel, String model, double lower, double upper)
      implements LoadBounds {}

  private record ByProcess(String site, String channel, double del) implements ProcessLoad {}

  /**
   * The bias makes 1.05 times the design load, which with a further CoV of 0.03 has an index of
   * 3.144738.
   */
  @Test
  void publishedValuesNeedNoTableAndGiveWhatTheirTablesGive() {
    Findings byValues =
        run(
            BY_LOAD,
            loaded()
                .publish(
                    new Measured("exact", "load", OptionalDouble.of(1.05), OptionalDouble.of(0.03)))
                .publish(
                    new Measured("other", "load", OptionalDouble.of(2), OptionalDouble.of(1))));
    assertThat(GivenStudy.column(byValues, "reliability", "annual_beta")[0])
        .isCloseTo(3.144738, within(1e-5));
    assertThat(byValues.verdicts().get(0).caveats())
        .containsExactly("extrapolated in 2.0 % of the time, for 30.0 % of the damage");
    Findings byTables =
        run(
            BY_LOAD,
            Findings.builder()
                .add(
                    table(
                            "lifetime_loads",
                            "site",
                            "channel",
                            "surrogate",
                            "del",
                            "del_low",
                            "del_high",
                            "outside_domain",
                            "damage_outside_domain")
                        .row("s0", "load", "exact", 1000, 990, 1010, 0.02, 0.3)
                        .build())
                .add(
                    table("model_uncertainty", "surrogate", "channel", "bias", "cov")
                        .row("exact", "load", 1.05, 0.03)
                        .build()));
    assertThat(byTables.tables()).isEqualTo(byValues.tables());
    assertThat(byTables.verdicts()).isEqualTo(byValues.verdicts());
  }

  /** The CoVs 0.03 and 0.04 make 0.05, which at the design load has an index of 3.268145. */
  @Test
  void aCorrectionCancelsTheBiasAndAddsItsGreatestCov() {
    Measured error =
        new Measured("exact", "load", OptionalDouble.of(1.05), OptionalDouble.of(0.03));
    Findings byValues =
        run(
            BY_LOAD,
            loaded()
                .publish(error)
                .publish(new Corrected("s0", "load", "exact", OptionalDouble.of(1.1), 0.01))
                .publish(new Corrected("s1", "load", "exact", OptionalDouble.of(1.1), 0.04)));
    assertThat(GivenStudy.column(byValues, "reliability", "annual_beta")[0])
        .isCloseTo(3.268145, within(1e-5));
    assertThat(
            run(
                    BY_LOAD,
                    loaded()
                        .publish(error)
                        .add(
                            table("corrections", "channel", "surrogate", "cov")
                                .row("load", "exact", 0.04)
                                .build()))
                .tables())
        .isEqualTo(byValues.tables());
  }

  @Test
  void theBoundsOfAProbabilityBoxBoundTheIndex() {
    Findings findings =
        run(
            BY_LOAD,
            loaded()
                .publish(new Bounds("s0", "load", "emp-int", 900, 1200))
                .publish(new Bounds("s1", "load", "emp-int", 1, 2)));
    assertThat(GivenStudy.column(findings, "pbox_reliability", "annual_beta_lower"))
        .containsExactly(new double[] {2.771757}, within(1e-5));
    assertThat(GivenStudy.column(findings, "pbox_reliability", "annual_beta_upper"))
        .containsExactly(new double[] {3.606950}, within(1e-5));
    assertThat(findings.warnings())
        .anyMatch(warning -> warning.contains("not at the upper end of emp-int"));
  }

  /** Half the design load does a sixteenth of its damage. */
  @Test
  void theLoadOfAGaussianProcessGetsAMarginOfItsOwn() {
    Map<String, ?> options =
        Map.of(
            "design",
            Map.of("loads", Map.of("load", 1000), "damage", Map.of("load", 0.4)),
            "limit_state",
            "wilkie",
            "margin_samples",
            0);
    for (Findings.Builder earlier :
        List.of(
            loaded().publish(new ByProcess("s0", "load", 500)),
            loaded()
                .add(
                    table("process_damage", "site", "channel", "del")
                        .row("s0", "load", 500.0)
                        .build()))) {
      assertThat(GivenStudy.column(run(options, earlier), "fatigue_margin", "nominal_damage"))
          .containsExactly(new double[] {0.4, 0.025}, within(1e-12));
    }
  }

  @Test
  void aLoadThatIsMissingIsNamed() {
    assertThatThrownBy(() -> run(BY_LOAD, Findings.builder()))
        .isInstanceOf(ComputationException.class)
        .hasMessage("No analysis gave the lifetime load of load at s0 by the surrogate 'exact'.");
    assertThatThrownBy(
            () ->
                run(
                    BY_LOAD,
                    Findings.builder()
                        .add(
                            table("lifetime_loads", "site", "channel", "surrogate", "del")
                                .row("s0", "load", "exact", 1000)
                                .build())))
        .hasMessageContaining("has no column del_low");
  }

  private static Findings.Builder loaded() {
    return Findings.builder()
        .publish(new Load("s0", "load", "exact", 1000, 990, 1010, 0.02, OptionalDouble.of(0.3)));
  }

  private static ResultTable.Builder table(String name, String... columns) {
    return ResultTable.builder(name, Section.LOADS, "", columns);
  }

  private static Findings run(Map<String, ?> options, Findings.Builder earlier) {
    GivenStudy plain = GivenStudy.ofLifetimeLoads(4, Findings.NONE, 1);
    return new GivenStudy(
            plain.turbine(), plain.sites(), plain.channels(), plain.model(), earlier.build())
        .analyse(new FatigueReliabilityAnalysis(), options, 1);
  }
}
