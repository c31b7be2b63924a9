package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.analysis.reliability.internal.FatigueReliabilityAnalysis;
import io.windlife.api.Provider;
import io.windlife.api.result.Findings;
import io.windlife.reliability.auto.internal.AutoSolver;
import io.windlife.reliability.form.internal.FormSolver;
import io.windlife.reliability.importance.internal.ImportanceSolver;
import io.windlife.reliability.montecarlo.internal.MonteCarloSolver;
import io.windlife.reliability.sorm.internal.SormSolver;
import io.windlife.reliability.subset.internal.SubsetSolver;
import io.windlife.testkit.GivenStudy;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** fatigue-reliability with each solver, and with a user's limit state, outside the framework. */
class FatigueSolversIT {
  private static final Provider[] INSTALLED = {
    new AutoSolver(),
    new FormSolver(),
    new MonteCarloSolver(),
    new ImportanceSolver(),
    new SubsetSolver(),
    new SormSolver()
  };

  /**
   * The cumulative probability is by quadrature with SciPy of Slot et al. 2020, eq. 8 to 10, with
   * Table 4 and m = 10. The design is sized by our own integral, which the sampler must meet.
   */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "monte-carlo", "importance", "subset"})
  void aSamplerGivesTheLastYearOfSlotsDesign(String solver) {
    Findings findings = run(10, Map.of("solver", solver));
    assertThat(GivenStudy.column(findings, "reliability", "annual_beta")[0])
        .isCloseTo(3.3, within(0.025))
        .isNotCloseTo(3.3, within(1e-7));
    assertThat(GivenStudy.column(findings, "reliability", "cumulative_pf")[0])
        .isCloseTo(3.169e-2, withinPercentage(8));
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void anApproximationThatMissesIsMarkedDoubtful() {
    Findings findings = run(10, Map.of("solver", "form"));
    assertThat(findings.notices())
        .singleElement()
        .asString()
        .contains("form gives", "integral gives 3.30");
    assertThat(findings.verdicts().get(0).caveats()).contains("two methods disagree");
  }

  @Test
  void aSolverThatGivesNoAnswerIsNamedAndTheIntegralStands() {
    Findings findings =
        run(4, Map.of("solver", Map.of("type", "monte-carlo", "max_samples", 1000)));
    assertThat(findings.table("reliability").orElseThrow().rows().get(0))
        .containsEntry("method", "integral");
    assertThat(findings.warnings())
        .singleElement()
        .asString()
        .contains("the solver gave no answer");
  }

  /**
   * Slot's limit state, written out. The nominal damages are those at which quadrature with SciPy
   * of eq. 8 to 10 and Table 4 gives an annual index of 3.3 in year 20, with every factor at 1 and
   * log K at its mean.
   */
  @ParameterizedTest
  @CsvSource({"4,0.3,0.10,0.20,0.076776", "10,0.5,0.15,0.25,0.004474"})
  void aFormulaIsCalibratedAsTheBuiltInLimitStateIs(
      double m, double minerSd, double scfCov, double logKSd, double damage) {
    Findings findings =
        run(
            m,
            Map.of(
                "design",
                Map.of("site", "s0", "damage", Map.of("load", damage)),
                "limit_state",
                "miner - damage * (load * scf)^wohler / 10^log_k",
                "variables",
                new TreeMap<>(
                    Map.of(
                        "miner", Map.of("type", "normal", "mean", 1, "sd", minerSd),
                        "load", Map.of("type", "lognormal", "mean", 1, "sd", 0.15),
                        "scf", Map.of("type", "lognormal", "mean", 1, "sd", scfCov),
                        "log_k", Map.of("type", "normal", "mean", 0, "sd", logKSd)))));
    assertThat(GivenStudy.column(findings, "reliability", "annual_beta")[0])
        .isCloseTo(3.3, within(0.003));
    assertThat(GivenStudy.column(findings, "safety_factors", "strengthening")[0])
        .isCloseTo(1, within(0.003));
    assertThat(findings.table("reliability_by_solver").orElseThrow().rows()).hasSize(2);
    assertThat(findings.warnings()).isEmpty();
  }

  private static Findings run(double m, Map<String, ?> settings) {
    Map<String, Object> all = new HashMap<>(Map.of("design", Map.of("site", "s0")));
    all.putAll(settings);
    return GivenStudy.ofLifetimeLoads(m, Findings.NONE, 1)
        .analyse(new FatigueReliabilityAnalysis(), all, 1, INSTALLED);
  }
}
