package io.windlife.analysis.lifetime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.ComputationException;
import io.windlife.api.Samples;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LifetimeLoad;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.ResultValues;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Vectors;
import io.windlife.testkit.AnalysisContract;
import io.windlife.testkit.GivenStudy;
import io.windlife.testkit.RayleighSite;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifetimeLoadsTest {

  private static double damage(double m, double cov, double from, double to) {
    return new RayleighSite(9, 0.15, cov).damage(m, from, to);
  }

  @ParameterizedTest
  @CsvSource({"1,0.2", "4,0", "4,0.3", "10,0.15", "10,0.6", "14,0.3"})
  void meetsTheClosedFormWithinTheTolerance(double m, double cov) {
    Findings findings = run(study(GivenStudy.TURBINE, m, cov, 1e9), 1);
    double del = value(findings, "del");
    assertThat(del).isCloseTo(Math.pow(damage(m, cov, 4, 25), 1 / m), withinPercentage(0.2));
    assertThat(value(findings, "del_low")).isBetween(0.998 * del, del);
    assertThat(value(findings, "del_high")).isBetween(del, 1.002 * del);
  }

  @Test
  void theIntervalHoldsTheTruthAboutNineteenTimesInTwenty() {
    double exact = Math.pow(damage(10, 0.3, 4, 25), 0.1);
    GivenStudy study = study(GivenStudy.TURBINE, 10, 0.3, 1e9);
    long held =
        IntStream.range(0, 200)
            .mapToObj(seed -> run(study, seed))
            .filter(f -> value(f, "del_low") <= exact && exact <= value(f, "del_high"))
            .count();
    // Three standard deviations of a binomial count about 190.
    assertThat(held).isBetween(181L, 199L);
  }

  @Test
  void idlingCountsAllSpeeds() {
    Turbine idling =
        new Turbine(
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            GivenStudy.TURBINE.operating(),
            true,
            Optional.empty());
    assertThat(value(run(study(idling, 10, 0.1, 1e9), 1), "del"))
        .isCloseTo(Math.pow(damage(10, 0.1, 0, 200), 0.1), withinPercentage(0.2));
  }

  @Test
  void sharesOfDamageAndOfTimeOutsideMeetTheirClosedForms() {
    // Without scatter, sigma exceeds 2.25 exactly above 15 m/s.
    Findings findings = run(study(GivenStudy.TURBINE, 4, 0, 2.25), 1);
    double all = damage(4, 0, 4, 25);
    assertThat(value(findings, "outside_domain"))
        .isCloseTo(damage(0, 0, 15, 25) / damage(0, 0, 4, 25), within(2e-4));
    assertThat(value(findings, "damage_outside_domain"))
        .isCloseTo(damage(4, 0, 15, 25) / all, within(3e-3));
    assertThat(GivenStudy.column(findings, "damage_by_speed", "share"))
        .containsExactly(
            IntStream.rangeClosed(4, 25)
                .mapToDouble(u -> damage(4, 0, Math.max(4, u - 0.5), Math.min(25, u + 0.5)) / all)
                .toArray(),
            within(2e-3));
    assertThat(GivenStudy.column(findings, "damage_by_sector", "share"))
        .containsOnly(new double[] {1.0 / 12}, within(3e-3));
    assertThat(findings.warnings())
        .anyMatch(
            warning ->
                warning.contains("outside_domain is 7.5 %") && warning.contains("turbulence"));
  }

  @Test
  void anIntegralThatCannotBeReachedIsAFailureNotANumber() {
    assertThatThrownBy(() -> run(study(GivenStudy.TURBINE, 14, 2, 1e9), 1))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("turbulence");
  }

  /** The load is 1000 sigma. Its two resamples are 10 % higher and 20 % lower, and count half. */
  private static final class ResampledLoad implements LoadModel {
    @Override
    public List<String> variables() {
      return RayleighSite.LOAD.variables();
    }

    @Override
    public double[] del(Samples conditions) {
      return RayleighSite.LOAD.del(conditions);
    }

    @Override
    public List<BitSet> outside(Samples conditions) {
      return RayleighSite.LOAD.outside(conditions);
    }

    @Override
    public double nrmse() {
      return 0;
    }

    @Override
    public double leaveOneOutError() {
      return 0;
    }

    @Override
    public List<Resample> resamples() {
      return Stream.of(1.1, 0.8)
          .map(factor -> new Resample(conditions -> Vectors.times(factor, del(conditions)), 0.5))
          .toList();
    }
  }

  @Test
  void theDrawsOfEverySiteFollowTheSameResamples() {
    List<RayleighSite> sites =
        List.of(new RayleighSite(9, 0.15, 0.2), new RayleighSite(7, 0.1, 0.2));
    List<LifetimeLoad> loads =
        run(
                new GivenStudy(
                    GivenStudy.TURBINE,
                    sites.stream().map(RayleighSite::site).toList(),
                    List.of(new Channel("load", 4, "")),
                    new ResampledLoad(),
                    Findings.NONE),
                1)
            .values(LifetimeLoad.class);
    assertThat(loads).hasSize(2);
    for (int s = 0; s < 2; s++) {
      double del = loads.get(s).del();
      assertThat(del).isCloseTo(sites.get(s).lifetimeDel(4, 0), withinPercentage(0.2));
      assertThat(loads.get(s).draws())
          .containsExactly(new double[] {1.05 * del, 0.9 * del}, within(1e-6));
    }
  }

  @Test
  void aReaderOfTheTableFindsThePublishedValues() {
    Findings findings = run(study(GivenStudy.TURBINE, 4, 0, 2.25), 1);
    Findings tableAlone =
        Findings.builder().add(findings.table("lifetime_loads").orElseThrow()).build();
    Function<LifetimeLoad, List<Object>> fields =
        load ->
            List.of(
                load.site(),
                load.channel(),
                load.method(),
                load.del(),
                load.low(),
                load.high(),
                load.timeOutside(),
                load.damageOutside());
    assertThat(findings.values(LifetimeLoad.class).stream().map(fields))
        .hasSize(1)
        .containsExactlyElementsOf(
            ResultValues.of(tableAlone, LifetimeLoad.class).stream().map(fields).toList());
  }

  private static GivenStudy study(Turbine turbine, double m, double cov, double highestTurbulence) {

    return new GivenStudy(
        turbine,
        List.of(new RayleighSite(9, 0.15, cov).site()),
        List.of(new Channel("load", m, "")),
        new GivenStudy.ExactLoad((speed, sd) -> 1000 * sd, highestTurbulence),
        Findings.NONE);
  }

  private static Findings run(GivenStudy study, long seed) {
    return study.analyse(new LifetimeLoadsAnalysis(), Map.of(), seed);
  }

  private static double value(Findings findings, String column) {
    return GivenStudy.column(findings, "lifetime_loads", column)[0];
  }

  @Nested
  class Contract extends AnalysisContract {
    @Override
    protected Analysis analysis() {
      return new LifetimeLoadsAnalysis();
    }
  }
}
