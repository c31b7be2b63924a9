package io.windlife.analysis.reliability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.loads.Channel;
import io.windlife.api.loads.SnCurve;
import io.windlife.api.loads.Strength;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.testkit.GivenStudy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Channels with an S-N curve, and the samples of Wilkie's limit state. */
class CurveAndMarginTest {
  /**
   * The range in MPa that in 20 years at 1 Hz does a damage of 1 on class D with cathodic
   * protection.
   */
  private static final double UNIT = Math.cbrt(Math.pow(10, 11.764) / (20 * 31_557_600));

  /** At one site, whose lifetime DEL is 1,000 units and this stress. */
  private static Findings run(SnCurve curve, double stress, Map<String, ?> settings) {
    GivenStudy plain = GivenStudy.ofLifetimeLoads(curve.slope(), Findings.NONE, 1);
    Channel weld =
        new Channel(
            "load",
            curve.slope(),
            "",
            Optional.of(new Strength(curve, stress / 1000)),
            1,
            List.of());
    return new GivenStudy(
            plain.turbine(), plain.sites(), List.of(weld), plain.model(), plain.earlier())
        .analyse(new FatigueReliabilityAnalysis(), settings, 1);
  }

  /**
   * In Wilkie and Galasso's eq. 4 the capacity is lognormal with mean 1 and sd 0.3, so the variance
   * of its logarithm is v = ln 1.09, and the logarithm of the factor on the damage d is normal
   * (-0.91, 0.46). Hence pf = Phi((ln d - 0.91 + v / 2) / sqrt(v + 0.46^2)), which is 8.585e-4 for
   * d = 0.43; the paper samples 8.63e-4. The GEV is SciPy 1.10's fit to 2e6 samples of that margin,
   * made twice: shapes -0.079 and -0.088, CoVs 0.394 and 0.391.
   */
  @Test
  void aDamageOfTheCurveGivesWilkiesFigures() {
    Findings findings =
        run(SnCurve.oneSlope(3, 11.764), UNIT * Math.cbrt(0.43), Map.of("limit_state", "wilkie"));
    assertThat(GivenStudy.column(findings, "fatigue_margin", "nominal_damage")[0])
        .isCloseTo(0.43, within(1e-10));
    assertThat(GivenStudy.column(findings, "reliability", "cumulative_pf")[0])
        .isCloseTo(8.585e-4, within(5e-8));
    ToDoubleFunction<String> sampled =
        column -> GivenStudy.column(findings, "fatigue_margin_samples", column)[0];
    assertThat(sampled.applyAsDouble("pf_cov"))
        .isCloseTo(1 / Math.sqrt(2e6 * 8.585e-4), withinPercentage(5));
    assertThat(sampled.applyAsDouble("pf")).isCloseTo(8.585e-4, withinPercentage(3 * 2.41));
    assertThat(sampled.applyAsDouble("gev_location")).isCloseTo(0.673, within(0.003));
    assertThat(sampled.applyAsDouble("gev_scale")).isCloseTo(0.273, within(0.003));
    assertThat(sampled.applyAsDouble("gev_shape")).isCloseTo(-0.084, within(0.02));
    assertThat(sampled.applyAsDouble("gev_cov")).isCloseTo(0.393, within(0.006));
    assertThat(findings.figures())
        .extracting(Figure::title)
        .contains("load at s0: damage", "load at s0: limit state");
  }

  /**
   * A nominal damage of 0.076776 on the mean curve has an annual index of 3.3 at m = 4, and 1.2
   * times that load has 2.77176, by the quadrature that {@link FatigueReliabilityTest} describes.
   * The mean curve lies 2 x 0.2 above the design one in log K.
   */
  @Test
  void slotsLimitStateTakesTheCurveAsTwoSdBelowTheMean() {
    double stress = Math.pow(0.076776 * Math.pow(10, 0.4 + 15) / (20 * 31_557_600), 0.25);
    assertThat(
            GivenStudy.column(
                run(SnCurve.oneSlope(4, 15), stress, Map.of()), "reliability", "annual_beta")[0])
        .isCloseTo(3.3, within(1e-4));
    assertThat(
            GivenStudy.column(
                run(SnCurve.oneSlope(4, 15), 1.2 * stress, Map.of()), "reliability", "annual_beta")[
                0])
        .isCloseTo(2.77176, within(1e-4));
  }

  @Test
  void aFactorOnTheLoadOfTwoSlopesIsDoubted() {
    SnCurve curve = new SnCurve(3, 11.764, 1e6, 5);
    assertThat(
            run(curve, 5, Map.of("limit_state", "wilkie", "margin_samples", 0))
                .verdicts()
                .get(0)
                .caveats())
        .isEmpty();
    assertThat(run(curve, 5, Map.of()).verdicts().get(0).caveats())
        .anyMatch(text -> text.contains("first of two slopes"));
  }

  @Test
  void aSecondSourceOfStrengthIsRefused() {
    Stream.of(
            Map.of("site", "s0"),
            Map.of("loads", Map.of("load", 1)),
            Map.of("damage", Map.of("load", 1)))
        .forEach(
            design ->
                assertThatThrownBy(() -> run(SnCurve.oneSlope(3, 12), 5, Map.of("design", design)))
                    .hasMessageContaining("which gives its strength"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.3, 0, 0.2})
  void theGevFitFindsItsOwnParameters(double shape) {
    Histogram values = new Histogram(-10, 40);
    values.add(
        IntStream.range(0, 200_000)
            .mapToDouble(i -> -Math.log((i + 0.5) / 200_000))
            .map(
                rate ->
                    5 + 2 * (shape == 0 ? -Math.log(rate) : (Math.pow(rate, -shape) - 1) / shape))
            .toArray());
    Gev fit = Gev.fit(values, 6, 2.5);
    assertThat(new double[] {fit.location(), fit.scale(), fit.shape()})
        .containsExactly(new double[] {5, 2, shape}, within(2e-3));
  }
}
