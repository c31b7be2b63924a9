package io.windlife.uncertainty.pbox.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Variables;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LoadBounds;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Measurements;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Options;
import io.windlife.api.option.Range;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginals;
import io.windlife.numerics.probability.Normal;
import io.windlife.testkit.AnalysisContract;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.GivenStudy;
import io.windlife.testkit.RayleighSite;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class PboxTest {
  private static final double EXPONENT = 3;
  private static final List<String> BOTH = List.of(Variables.WIND_SPEED, Variables.TURBULENCE);
  private static final PboxSettings USUAL =
      PboxSettings.of(Options.of(new PboxAnalysis(), Map.of()));
  private static final Turbine ALWAYS =
      new Turbine(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.of(new SpeedRange(0, 1000)),
          false,
          Optional.empty());

  /**
   * The critical distance is the quantile of the Kolmogorov-Smirnov statistic. SciPy 1.17's exact
   * distribution (kstwo) gives 0.0144714 for 8,784 records at 5 %, and 0.16081 for 100 records at 1
   * %, where the asymptotic sqrt(-ln(alpha / 2) / (2 n)) is 0.1628.
   */
  @Test
  void theBandIsThatOfKolmogorovAndSmirnov() {
    assertThat(Band.Empirical.distance(8784, 0.05)).isCloseTo(0.01447, within(5e-6));
    assertThat(Band.Empirical.distance(100, 0.01)).isCloseTo(0.16081, within(2e-4));
  }

  /**
   * For records that are even on 10 to 20 and a load equal to the speed, the upper end is 10 + 10
   * (p + D) up to p = 1 - D, and the cap above the record beyond. The lower end mirrors it.
   */
  @Test
  void aMonotoneLoadMeetsTheClosedForm() {
    double[] speeds =
        IntStream.range(0, 2000).mapToDouble(i -> 10 + (i * 619 % 2000 + 0.5) / 200).toArray();
    Findings findings = run(site(speeds, speeds), (u, sd) -> u, Map.of());
    double d = 10 * Band.Empirical.distance(2000, 0.05);
    assertThat(end(findings, "emp-int", "life_lower"))
        .isCloseTo(
            25
                * Math.pow(
                    end(findings, "theo", "lower") / end(findings, "emp-int", "upper"), EXPONENT),
            within(1e-9));
    assertThat(findings.values(LoadBounds.class))
        .extracting(LoadBounds::model, LoadBounds::lower, LoadBounds::upper)
        .containsExactlyElementsOf(
            Stream.of("emp", "theo", "emp-int", "param-int", "distr-int")
                .map(
                    model ->
                        tuple(model, end(findings, model, "lower"), end(findings, model, "upper")))
                .toList());
    DoubleBinaryOperator cubes = (from, to) -> (Math.pow(to, 4) - Math.pow(from, 4)) / 40;
    assertThat(end(findings, "emp", "lower"))
        .isEqualTo(end(findings, "emp", "upper"))
        .isCloseTo(Math.cbrt(cubes.applyAsDouble(10, 20)), withinPercentage(0.005));
    assertThat(end(findings, "emp-int", "upper"))
        .isCloseTo(
            Math.cbrt(cubes.applyAsDouble(10 + d, 20) + cubes.applyAsDouble(25 - d, 25)),
            withinPercentage(0.02));
    assertThat(end(findings, "emp-int", "lower"))
        .isCloseTo(
            Math.cbrt(cubes.applyAsDouble(5, 5 + d) + cubes.applyAsDouble(10, 20 - d)),
            withinPercentage(0.02));
  }

  /** For normal records the parameters' box is mean +- z s / sqrt(n), and ln s +- z / sqrt(2 n). */
  @Test
  void theParametersBandMeetsTheClosedForm() {
    double[] speeds = Arrays.stream(Normal.midpoints(400)).map(z -> 30 + 3 * z).toArray();
    Band band =
        new MeasuredVariable(site(speeds, speeds).measurements().get(0), USUAL)
            .band(UncertaintyModel.PARAM_INT, 0);
    double s = Stats.sd(speeds) * Math.sqrt(399 / 400.0);
    double z = 1.959964;
    assertThat(band.high(Normal.cdf(1.5), 1.5))
        .isCloseTo(30 + z * s / 20 + 1.5 * s * Math.exp(z / Math.sqrt(800)), within(1e-3));
    assertThat(band.low(Normal.cdf(1.5), 1.5))
        .isCloseTo(30 - z * s / 20 + 1.5 * s * Math.exp(-z / Math.sqrt(800)), within(1e-3));
  }

  /** The brute force walks the speed's interval in fine steps, and looks up each step's own bin. */
  @Test
  void bothSearchesMeetBruteForceForALoadWithAPeakInsideTheBox() {
    DoubleBinaryOperator load =
        (u, sd) -> 1 + 4 * Math.exp(-Math.pow(u - 9, 2) / 2 - Math.pow((sd - 1.4) / 0.25, 2));
    Site site = windy(300, 1);
    int count = 1024;
    Map<String, Findings> bySearch = new TreeMap<>();
    for (String search : List.of("grid", "pattern")) {
      bySearch.put(search, run(site, load, Map.of("realisations", count, "search", search)));
    }
    ClimateCoordinates space = new ClimateCoordinates(site, BOTH, USUAL);
    Realisations realisations = new Realisations(count, 2, Contexts.seeded(1).seed("pbox"));
    for (UncertaintyModel model :
        List.of(UncertaintyModel.EMP_INT, UncertaintyModel.PARAM_INT, UncertaintyModel.DISTR_INT)) {
      List<DoubleSummaryStatistics> brute =
          IntStream.range(0, Realisations.BLOCKS)
              .boxed()
              .flatMap(block -> realisations.block(block, count).stream())
              .map(ranks -> bruteForce(space, model, ranks, load))
              .toList();
      double lower =
          Stats.powerMean(
              brute.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray(), EXPONENT);
      double upper =
          Stats.powerMean(
              brute.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray(), EXPONENT);
      bySearch.forEach(
          (search, findings) -> {
            assertThat(end(findings, model.label, "lower"))
                .as(search)
                .isCloseTo(lower, withinPercentage(0.2));
            assertThat(end(findings, model.label, "upper"))
                .as(search)
                .isCloseTo(upper, withinPercentage(0.2));
          });
    }
  }

  /**
   * The bands narrow as the root of the count, but the last bin is always thin, and the tails keep
   * their caps.
   */
  @Test
  void theIntervalsHoldTheirPointEstimatesAndNarrowAsTheDataGrow() {
    List<Findings> both =
        Stream.of(1000, 16_000)
            .map(records -> run(windy(records, 1), (u, sd) -> u * sd, Map.of()))
            .toList();
    for (String model : List.of("emp-int", "param-int")) {
      String point = model.equals("emp-int") ? "emp" : "theo";
      both.forEach(
          findings ->
              assertThat(end(findings, point, "lower"))
                  .isStrictlyBetween(end(findings, model, "lower"), end(findings, model, "upper")));
      assertThat(width(both.get(1), model)).isLessThan(0.6 * width(both.get(0), model));
    }
    assertThat(end(both.get(1), "theo", "lower"))
        .isCloseTo(end(both.get(1), "emp", "lower"), withinPercentage(1));
  }

  /** Records that each come ten times in a row say no more than one tenth as many. */
  @Test
  void repeatedRecordsCountOnceWithTheEffectiveSize() {
    Findings once = run(windy(2000, 1), (u, sd) -> u, Map.of());
    Findings repeated = run(windy(2000, 10), (u, sd) -> u, Map.of());
    assertThat(repeated.warnings()).anyMatch(warning -> warning.contains("too narrow"));
    assertThat(once.warnings()).noneMatch(warning -> warning.contains("too narrow"));
    assertThat(width(run(windy(2000, 10), (u, sd) -> u, Map.of("effective_size", true)), "emp-int"))
        .isCloseTo(width(once, "emp-int"), withinPercentage(25));
    assertThat(once.table("pbox_by_variable").orElseThrow().rows().get(0))
        .containsEntry("variable", "wind_speed")
        .containsEntry("share", 1.0);
  }

  @Test
  void refusesAClimateWithoutData() {
    Site stated = windy(300, 1);
    assertThatThrownBy(
            () -> run(new Site("s", stated.ambient(), stated.climate()), (u, sd) -> u, Map.of()))
        .hasMessageContaining("fitted to data");
  }

  private static DoubleSummaryStatistics bruteForce(
      ClimateCoordinates space,
      UncertaintyModel model,
      Realisations.Ranks ranks,
      DoubleBinaryOperator load) {
    BiFunction<Band, Integer, DoubleStream> across =
        (band, j) -> {
          double low = band.low(ranks.probability()[j], ranks.normal()[j]);
          double high = band.high(ranks.probability()[j], ranks.normal()[j]);
          int steps = j == 0 ? 400 : 60;
          return IntStream.rangeClosed(0, steps).mapToDouble(k -> low + (high - low) * k / steps);
        };
    MeasuredVariable second = space.measured.get(1);
    return across
        .apply(space.measured.get(0).band(model, 0), 0)
        .flatMap(
            u ->
                across
                    .apply(second.band(model, second.fit.binning().binOf(u)), 1)
                    .map(sd -> load.applyAsDouble(u, sd)))
        .summaryStatistics();
  }

  /** Synthetic: Weibull speeds with lognormal turbulence, each record so many times in a row. */
  private static Site windy(int records, int repeats) {
    SplittableRandom random = new SplittableRandom(3);
    double[] speeds = random.doubles(records).map(p -> 10 * Math.sqrt(-Math.log(p))).toArray();
    double[] turbulence =
        Arrays.stream(speeds)
            .map(u -> (0.5 + 0.1 * u) * Math.exp(0.2 * random.nextGaussian()))
            .toArray();
    int[] rows = IntStream.range(0, records * repeats).map(i -> i / repeats).toArray();
    return site(Stats.pick(speeds, rows), Stats.pick(turbulence, rows), 50 * repeats);
  }

  private static Site site(double[] speeds, double[] turbulence) {
    return site(speeds, turbulence, 50);
  }

  private static Site site(double[] speeds, double[] turbulence, int fewest) {
    Climate climate =
        new ChainClimate(
            BOTH.stream()
                .map(name -> ChainClimate.Link.independent(name, Marginals.lognormal(5, 5)))
                .toList());
    Range possible = new Range(0, 75, true);
    return new Site(
        "s",
        climate,
        climate,
        List.of(
            new Measurements(Variables.WIND_SPEED, speeds, Optional.empty(), possible),
            new Measurements(
                Variables.TURBULENCE,
                turbulence,
                Optional.of(new Measurements.Bins(Variables.WIND_SPEED, speeds, 2, fewest)),
                possible)));
  }

  private static Findings run(Site site, DoubleBinaryOperator load, Map<String, ?> settings) {
    Map<String, Object> all = new HashMap<>(Map.of("realisations", 65_536));
    all.putAll(settings);
    return new GivenStudy(
            ALWAYS,
            List.of(site),
            List.of(new Channel("load", EXPONENT, "")),
            new GivenStudy.ExactLoad(load, 1000),
            Findings.NONE)
        .analyse(new PboxAnalysis(), all, 1);
  }

  private static double end(Findings findings, String model, String column) {
    return (Double)
        findings.table("pbox").orElseThrow().rows().stream()
            .filter(row -> row.get("model").equals(model))
            .findFirst()
            .orElseThrow()
            .get(column);
  }

  private static double width(Findings findings, String model) {
    return end(findings, model, "upper") - end(findings, model, "lower");
  }

  @Nested
  class Contract extends AnalysisContract {
    @Override
    protected Analysis analysis() {
      return new PboxAnalysis();
    }

    @Override
    protected Map<String, ?> options() {
      return Map.of("realisations", 4096);
    }

    @Override
    protected GivenStudy study() {
      double[] speeds = new SplittableRandom(1).doubles(600, 10, 20).toArray();
      return new GivenStudy(
          ALWAYS,
          List.of(site(speeds, speeds)),
          List.of(new Channel("load", EXPONENT, "")),
          RayleighSite.LOAD,
          Findings.NONE);
    }
  }
}
