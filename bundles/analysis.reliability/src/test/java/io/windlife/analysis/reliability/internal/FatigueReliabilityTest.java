package io.windlife.analysis.reliability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.analysis.Analysis;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.result.Verdict;
import io.windlife.numerics.probability.Normal;
import io.windlife.testkit.AnalysisContract;
import io.windlife.testkit.GivenStudy;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Unless a test says otherwise, expected values come from SciPy's adaptive quadrature of the limit
 * state of Slot et al. 2020, eq. 10, with the figures of their Table 4.
 *
 * <p>All factors on the nominal damage d make one lognormal X. Where v is the sum of ln(1 + CoV^2)
 * over the factors on the load, ln X has the mean -m v / 2 and the variance m^2 v + (ln 10 x sd of
 * log K)^2. The probability of having failed is F(d) = E[Phi((d X - 1) / sd of Miner's sum)], and
 * the annual index of year 20 is -Phi^-1(F(d) - F(0.95 d)). The nominal damage of the design is the
 * least d at which that is 3.3, and a site with r times the design load has d r^m.
 */
class FatigueReliabilityTest {
  private static final Map<String, ?> AT_FIRST_SITE = Map.of("design", Map.of("site", "s0"));

  /** The last two figures are the indices at 1 / 0.95 and 1 / 1.05 times the design load. */
  @ParameterizedTest
  @CsvSource({
    "4,0.076776,4.309e-3,3.148,3.444",
    "6,0.025378,1.238e-2,3.161,3.432",
    "10,0.004474,3.169e-2,3.160,3.438"
  })
  void meetsTheReferenceForSlotsTable4(
      double m, double damage, double cumulative, double biasedLow, double biasedHigh) {
    Findings findings = run(m, AT_FIRST_SITE, 1, 1 / 0.95, 1 / 1.05);
    assertThat(GivenStudy.column(findings, "design", "nominal_damage")[0])
        .isCloseTo(damage, within(1e-6));
    assertThat(column(findings, "cumulative_pf")[0]).isCloseTo(cumulative, withinPercentage(0.04));
    assertThat(column(findings, "annual_beta"))
        .containsExactly(new double[] {3.3, biasedLow, biasedHigh}, within(6e-4));
    assertThat(findings.verdicts()).extracting(Verdict::met).containsExactly(true, false, true);
    assertThat(column(findings, "life_at_target")[0]).isCloseTo(20, within(1e-6));
    assertThat(findings.warnings()).isEmpty();
  }

  /**
   * The design site has the target by calibration, so only other sites and years show whether the
   * index is right.
   */
  @ParameterizedTest
  @CsvSource({
    "4,2.771757,3.606950,3.627367",
    "6,2.818832,3.581076,3.427791",
    "10,2.834429,3.601562,3.308259"
  })
  void meetsTheReferenceAwayFromTheCalibration(
      double m, double heavier, double lighter, double inYearTen) {
    Findings findings = run(m, AT_FIRST_SITE, 1, 1.2, 0.9);
    assertThat(column(findings, "annual_beta")[1]).isCloseTo(heavier, within(1e-5));
    assertThat(column(findings, "annual_beta")[2]).isCloseTo(lighter, within(1e-5));
    assertThat(GivenStudy.column(findings, "reliability_by_year", "annual_beta")[9])
        .isCloseTo(inYearTen, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 6, 10})
  void theBiasMultipliesTheLoadAndTheCovCostsAQuarterOfAPercent(double m) {
    Map<String, ?> design = Map.of("loads", Map.of("load", 1000));
    assertThat(
            column(
                run(
                    m,
                    Map.of("design", design, "uncertainty", Map.of("surrogate_bias", 1.05)),
                    1 / 1.05),
                "annual_beta")[0])
        .isCloseTo(3.3, within(1e-8));
    Findings scattered =
        run(
            m,
            Map.of("design", design, "channels", Map.of("load", Map.of("surrogate_cov", 0.025))),
            1);
    assertThat(100 * (1 - column(scattered, "annual_beta")[0] / 3.3)).isBetween(0.195, 0.255);
    assertThat(scattered.verdicts().get(0).met()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 10})
  void aSiteThatHasMostlyFailedNeverPasses(double m) {
    Findings findings = run(m, AT_FIRST_SITE, 1, 8, 1e40);
    assertThat(column(findings, "annual_beta")[1]).isGreaterThan(3.3);
    assertThat(column(findings, "cumulative_pf")[1]).isGreaterThan(0.99);
    assertThat(findings.verdicts()).extracting(Verdict::met).containsExactly(true, false, false);
    assertThat(column(findings, "life_at_target")).endsWith(0, 0);
    assertThat(findings.warnings()).anyMatch(warning -> warning.contains("no sign of safety"));
  }

  /** Without scatter in the load, Pf(t) = Phi((d t - 1) / sd). */
  @Test
  void meetsTheClosedFormWhenOnlyMinersSumIsUncertain() {
    Findings findings =
        run(
            3,
            Map.of(
                "life",
                25,
                "design",
                Map.of("site", "s0", "annual_beta", 3.7),
                "uncertainty",
                Map.of("miner_sd", 0.1, "load_cov", 0, "scf_cov", 0, "log_k_sd", 0)),
            1,
            0.9);
    double perYear = GivenStudy.column(findings, "design", "nominal_damage")[0] / 25;
    DoubleBinaryOperator annual =
        (ratio, year) ->
            Normal.between(
                (perYear * Math.pow(ratio, 3) * (year - 1) - 1) / 0.1,
                (perYear * Math.pow(ratio, 3) * year - 1) / 0.1);
    assertThat(annual.applyAsDouble(1, 25)).isCloseTo(Normal.cdf(-3.7), withinPercentage(1e-6));
    assertThat(annual.applyAsDouble(0.9, column(findings, "life_at_target")[1]))
        .isCloseTo(Normal.cdf(-3.7), withinPercentage(1e-6));
    double[] byYear = GivenStudy.column(findings, "reliability_by_year", "annual_pf");
    for (int year = 1; year <= 25; year++) {
      assertThat(byYear[24 + year])
          .isCloseTo(annual.applyAsDouble(0.9, year), withinPercentage(1e-6));
    }
    assertThat(column(findings, "equivalent_life")[1]).isCloseTo(25 / 0.729, within(1e-9));
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void anAnswerWithinTheIntegrationErrorIsDoubtful() {
    assertThat(run(4, AT_FIRST_SITE, 1, 0.999, 0.9).table("reliability").orElseThrow().rows())
        .extracting(row -> row.get("doubtful"))
        .containsExactly(false, true, false);
  }

  /**
   * A surrogate with a bias of 1.05 gives the true load over 1.05, for which the index is 3.444.
   * Slot eq. 15 multiplies its load by the bias, which brings the index back to 3.3. A CoV of 0.025
   * among the factors on the load then lowers it to 3.29185, or by 0.247 %.
   */
  @Test
  void aMeasuredBiasMultipliesTheLoadUnlessTheUserGivesAnother() {
    Function<Double, Findings> measured =
        cov ->
            Findings.builder()
                .add(
                    ResultTable.builder(
                            "model_uncertainty",
                            Section.SURROGATES,
                            "",
                            "surrogate",
                            "channel",
                            "bias",
                            "cov")
                        .row("exact", "load", 1.05, cov)
                        .build())
                .build();
    Map<String, ?> design = Map.of("loads", Map.of("load", 1000));
    Findings corrected = run(4, Map.of("design", design), measured.apply(0.0), 1 / 1.05);
    assertThat(column(corrected, "annual_beta")[0]).isCloseTo(3.3, within(1e-6));
    assertThat(corrected.verdicts().get(0).caveats())
        .contains("the load's interval reaches across the limit");
    assertThat(
            column(
                run(4, Map.of("design", design), measured.apply(0.025), 1 / 1.05), "annual_beta")[
                0])
        .isBetween(3.3 * 0.9975, 3.3 * 0.998);
    assertThat(
            column(
                run(
                    4,
                    Map.of("design", design, "uncertainty", Map.of("surrogate_bias", 1)),
                    measured.apply(0.0),
                    1 / 1.05),
                "annual_beta")[0])
        .isCloseTo(3.444, within(1e-3));
  }

  @Test
  void anUnloadedSiteIsSafe() {
    Findings findings = run(4, AT_FIRST_SITE, 1, 0);
    assertThat(column(findings, "annual_pf")[1]).isZero();
    assertThat(findings.verdicts().get(1).met()).isTrue();
  }

  @Test
  void saysWhatItCannotDo() {
    assertThat(run(12, AT_FIRST_SITE, 1).warnings())
        .anyMatch(warning -> warning.contains("no column for m = 12"));
    assertThatThrownBy(() -> run(4, Map.of("design", Map.of("site", "s0", "annual_beta", 1.2)), 1))
        .hasMessageContaining("Raise the target");
    assertThatThrownBy(() -> run(4, Map.of("design", Map.of("site", "S0")), 1))
        .hasMessageContaining("Did you mean 's0'?");
    assertThatThrownBy(() -> run(4, AT_FIRST_SITE, 0, 1)).hasMessageContaining("is zero there");
  }

  /**
   * The expected index is that of the difference of FORM's probabilities for years 20 and 19, from
   * a separate FORM of the same limit state in SciPy.
   */
  @ParameterizedTest
  @CsvSource({"4,3.39", "6,3.79", "10,4.10"})
  void showsFormBesideTheExactIndex(double m, double form) {
    Findings findings = run(m, AT_FIRST_SITE, 1);
    assertThat(column(findings, "annual_beta_form")[0]).isCloseTo(form, within(0.006));
    assertThat(Arrays.stream(GivenStudy.column(findings, "importance_factors", "importance")).sum())
        .isCloseTo(1, within(1e-9));
  }

  /**
   * The closed form of pf is that of {@link CurveAndMarginTest}. The margin G has the mean 1 - d
   * E[X] and the variance 0.3^2 + d^2 Var[X], whence its CoV. SciPy's quadrature puts 22.62 % of G
   * below 1 - d, where the paper has 22 %. The importance factors of two lognormal variables are
   * the shares of their logarithms' variances.
   */
  @Test
  void meetsWilkiesThreeFigures() {
    Findings findings =
        run(
            3,
            Map.of(
                "limit_state",
                "wilkie",
                "design",
                Map.of("site", "s0", "damage", Map.of("load", 0.43))),
            1);
    assertThat(column(findings, "cumulative_pf")[0]).isCloseTo(8.585e-4, within(5e-8));
    assertThat(GivenStudy.column(findings, "fatigue_margin", "cov")[0])
        .isCloseTo(0.389, within(5e-4));
    assertThat(GivenStudy.column(findings, "fatigue_margin", "below_nominal")[0])
        .isCloseTo(0.226244, within(1e-5));
    assertThat(GivenStudy.column(findings, "importance_factors", "importance")[0])
        .isCloseTo(Math.log1p(0.09) / (Math.log1p(0.09) + 0.46 * 0.46), within(1e-5));
    assertThat(column(findings, "annual_beta_form")[0])
        .isCloseTo(column(findings, "annual_beta")[0], within(1e-5));
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void theSafetyFactorBringsASiteToTheTarget() {
    Findings findings = run(4, AT_FIRST_SITE, 1, 1.2);
    assertThat(GivenStudy.column(findings, "safety_factors", "safety_factor")[1])
        .isCloseTo(Math.pow(0.076776, -0.25), within(1e-5));
    double strengthening = GivenStudy.column(findings, "safety_factors", "strengthening")[1];
    assertThat(strengthening).isCloseTo(1.2, within(1e-12));
    assertThat(column(findings, "annual_beta")[1]).isCloseTo(2.771757, within(1e-5));
    assertThat(column(run(4, AT_FIRST_SITE, 1, 1.2 / strengthening), "annual_beta")[1])
        .isCloseTo(3.3, within(1e-6));
  }

  /**
   * At 1.5 times the design load, each difference of F is divided by the survival to year 20, 1 -
   * F(d).
   */
  @Test
  void givesTheIndexGivenSurvival() {
    Findings findings =
        run(
            4,
            Map.of("design", Map.of("site", "s0"), "survival", Map.of("year", 20, "until", 30)),
            1,
            1.5,
            0.8);
    assertThat(GivenStudy.column(findings, "life_extension", "next_annual_beta")[1])
        .isCloseTo(2.183408, within(2e-5));
    assertThat(GivenStudy.column(findings, "life_extension", "annual_beta")[1])
        .isCloseTo(2.195456, within(2e-5));
    assertThat(GivenStudy.column(findings, "life_extension", "cumulative_pf")[1])
        .isCloseTo(0.144333, within(2e-5));
    assertThat(findings.table("life_extension").orElseThrow().rows())
        .extracting(row -> row.get("meets_target"))
        .containsExactly(false, false, true);
  }

  /** With a uniform capacity and nothing else, Pf(t) = (d t - 0.5) / 1. */
  @Test
  void aFormulaOfBoundedVariablesMeetsItsClosedForm() {
    Findings findings = run(4, withFormula("capacity - damage", 0.8), 1, 0.5);
    assertThat(column(findings, "cumulative_pf"))
        .containsExactly(new double[] {0.3, 0}, within(1e-4));
    assertThat(column(findings, "annual_pf")).containsExactly(new double[] {0.04, 0}, within(1e-4));
  }

  @Test
  void refusesALimitStateThatIsNotOneOfFatigue() {
    assertThatThrownBy(() -> run(4, withFormula("capacity - 1", 1), 1))
        .hasMessageContaining("does not use 'damage'");
    assertThatThrownBy(() -> run(4, withFormula("damage - capacity", 1), 1))
        .hasMessageContaining("does not fall through zero");
    assertThatThrownBy(() -> run(4, withFormula("wilky", 1), 1))
        .hasMessageContaining("unknown variable 'wilky'");
    assertThatThrownBy(
            () ->
                run(
                    4,
                    Map.of(
                        "design",
                        Map.of("site", "s0"),
                        "limit_state",
                        "wilkie",
                        "uncertainty",
                        Map.of("log_k_sd", 0.2)),
                    1))
        .hasMessageContaining("has no such uncertainty");
  }

  private static Map<String, ?> withFormula(String formula, double damage) {
    return Map.of(
        "design",
        Map.of("site", "s0", "damage", Map.of("load", damage)),
        "limit_state",
        formula,
        "variables",
        Map.of("capacity", Map.of("type", "uniform", "min", 0.5, "max", 1.5)));
  }

  /** One site for each load, in thousands. */
  private static Findings run(double m, Map<String, ?> options, double... loads) {
    return run(m, options, Findings.NONE, loads);
  }

  private static Findings run(double m, Map<String, ?> options, Findings earlier, double... loads) {
    return GivenStudy.ofLifetimeLoads(m, earlier, loads)
        .analyse(new FatigueReliabilityAnalysis(), options, 1);
  }

  private static double[] column(Findings findings, String name) {
    return GivenStudy.column(findings, "reliability", name);
  }

  @Nested
  class Contract extends AnalysisContract {
    @Override
    protected Analysis analysis() {
      return new FatigueReliabilityAnalysis();
    }

    @Override
    protected Map<String, ?> options() {
      return AT_FIRST_SITE;
    }

    @Override
    protected GivenStudy study() {
      return GivenStudy.ofLifetimeLoads(4, Findings.NONE, 1, 1.1);
    }
  }
}
