package io.windlife.analysis.uncertainty.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Samples;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.ModelUncertainty;
import io.windlife.api.analysis.TrainingSize;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.testkit.AnalysisContract;
import io.windlife.testkit.GivenRuns;
import io.windlife.testkit.GivenStudy;
import io.windlife.testkit.RayleighSite;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelUncertaintyTest {
  private static final List<Site> SITES =
      IntStream.range(0, 12)
          .mapToObj(s -> new RayleighSite(7 + 0.3 * s, 0.1 + 0.01 * (s % 5), 0.2).site())
          .toList();

  /**
   * Slot eq. 16 to 19: the bias is sum(direct x proxy) / sum(proxy^2), and the CoV is sqrt(exp(s^2)
   * - 1), where s is the sample sd of ln(direct / proxy). NumPy gave the CoV.
   */
  @Test
  void theFiguresOfEn1990MeetAWorkedCase() {
    ModelError error =
        ModelError.of(
            new double[] {105, 198, 315, 380, 540}, new double[] {100, 200, 300, 400, 500});
    assertThat(error.bias()).isCloseTo(566_600.0 / 550_000, within(1e-12));
    assertThat(error.cov().orElseThrow()).isCloseTo(0.05212477, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"0.959,low", "0.96,medium", "0.99,high", "1.01,high", "1.011,medium", "1.041,low"})
  void theClassesAreThoseOfSlot(double bias, String label) {
    assertThat(Accuracy.ofBias(bias).label()).isEqualTo(label);
  }

  /** The rows of Slot's Tables 7 and 8, and one step short of each. */
  @ParameterizedTest
  @CsvSource({
    "kriging,400,75,0.006,high",
    "kriging,399,75,0,medium",
    "kriging,400,75,0.0061,medium",
    "kriging,100,10,0.02,medium",
    "kriging,100,9,0,low",
    "kriging,99,99,0,below low",
    "pce,626,50,0.0035,high",
    "pce,625,50,0,medium",
    "pce,199,10,0,low",
    "pce,100,4,0.023,below low",
    "dnn,626,50,0,medium"
  })
  void aDesignIsRatedByTheTables(String method, int points, int seeds, double error, String label) {
    assertThat(SlotRecommendations.of(new TrainingSize(method, points, seeds)).rate(error).label())
        .isEqualTo(label);
  }

  @Test
  void aSurrogateThatIsLowByAFactorHasThatBiasAndNoCov() {
    Findings findings = run((speed, sd) -> 1000 * sd / 1.05, 0, 1);
    assertThat(value(findings, "bias")).isCloseTo(1.05, within(1e-12));
    assertThat(value(findings, "cov")).isCloseTo(0, within(1e-12));
    assertThat(findings.warnings()).anyMatch(warning -> warning.contains("low accuracy"));
    assertThat(GivenStudy.column(findings, "model_uncertainty_by_site", "direct_del")[7])
        .isCloseTo(new RayleighSite(9.1, 0.12, 0.2).lifetimeDel(4, 0), withinPercentage(1.5));
  }

  @Test
  void aMeasuredBiasIsPublishedAndTakesThePlaceOfTheRating() {
    Findings measured = run((speed, sd) -> 1000 * sd / 1.05, 0, 1);
    ModelUncertainty error = measured.values(ModelUncertainty.class).get(0);
    assertThat(List.of(error.surrogate(), error.channel())).containsExactly("exact", "load");
    assertThat(error.bias().orElseThrow()).isCloseTo(1.05, within(1e-12));
    assertThat(ratingAfter(Findings.builder().publish(error).build())).isEmpty();
    assertThat(
            ratingAfter(
                Findings.builder().add(measured.table("model_uncertainty").orElseThrow()).build()))
        .isEmpty();
    assertThat(
            ratingAfter(
                given((speed, sd) -> 1000 * sd, 0)
                    .analyse(new ModelUncertaintyAnalysis(), Map.of("runs", 0), 1)))
        .isPresent();
  }

  private static Optional<ResultTable> ratingAfter(Findings earlier) {
    return GivenStudy.ofLifetimeLoads(4, earlier, 1)
        .analyse(new DesignRatingAnalysis(), Map.of(), 1)
        .table("design_rating");
  }

  /** A surrogate of the median load misses the seeds' damage, by exp(m s^2 / 2). */
  @Test
  void theIntervalOfTheBiasHoldsTheTruthAboutNineteenTimesInTwenty() {
    double truth = Math.exp(4 * 0.1 * 0.1 / 2);
    long held =
        IntStream.range(0, 60)
            .mapToObj(seed -> run((speed, sd) -> 1000 * sd, 0.1, seed))
            .filter(f -> value(f, "bias_low") <= truth && truth <= value(f, "bias_high"))
            .count();
    // Three standard deviations of a binomial count about 57.
    assertThat(held).isGreaterThanOrEqualTo(52);
    Findings one = run((speed, sd) -> 1000 * sd, 0.1, 1);
    assertThat(value(one, "bias_high") - value(one, "bias_low")).isLessThan(0.025);
  }

  private static Findings run(DoubleBinaryOperator surrogate, double scatter, long seed) {
    return given(surrogate, scatter)
        .analyse(new ModelUncertaintyAnalysis(), Map.of("runs", 1200), seed);
  }

  private static GivenStudy given(DoubleBinaryOperator surrogate, double scatter) {
    LoadPlan runs =
        new GivenRuns(
            new Samples(RayleighSite.LOAD.variables(), new double[] {10}, new double[] {1}),
            RayleighSite.LOAD,
            scatter,
            Optional.empty());
    return new GivenStudy(
        GivenStudy.TURBINE,
        SITES,
        List.of(new Channel("load", 4, "")),
        new GivenStudy.ExactLoad(surrogate, 1e9),
        Findings.NONE,
        Optional.of(runs));
  }

  private static double value(Findings findings, String column) {
    return GivenStudy.column(findings, "model_uncertainty", column)[0];
  }

  @Nested
  class Contract extends AnalysisContract {
    @Override
    protected Analysis analysis() {
      return new ModelUncertaintyAnalysis();
    }

    @Override
    protected GivenStudy study() {
      return given((speed, sd) -> 1000 * sd, 0.1);
    }
  }

  @Nested
  class Rating extends AnalysisContract {
    @Override
    protected Analysis analysis() {
      return new DesignRatingAnalysis();
    }
  }
}
