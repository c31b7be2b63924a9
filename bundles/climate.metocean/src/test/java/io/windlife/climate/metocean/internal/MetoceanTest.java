package io.windlife.climate.metocean.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Place;
import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Measurements;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.fitting.BinnedFit;
import io.windlife.numerics.fitting.Candidate;
import io.windlife.numerics.probability.Sobol;
import io.windlife.testkit.ClimateContract;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The counts and the means of the real files are those of their columns in pandas. The parameters
 * of distributions are SciPy 1.10's fits by maximum likelihood to the same values.
 */
class MetoceanTest {
  private static final AtomicReference<FittedClimate> HINDCAST = new AtomicReference<>();

  @TempDir Path folder;

  /** Returns the fit of the hindcast with its directions, which is made once for all tests. */
  private static FittedClimate hindcast() {
    return HINDCAST.updateAndGet(known -> known == null ? fit(withDirections()) : known);
  }

  private static Map<String, Object> nora() {
    return new HashMap<>(
        Map.of(
            "files", External.shared("data/metocean/nora3_2000.csv"),
            "time", "time",
            "levels", List.of(Map.of("height", 100, "speed", "wind_speed_100m")),
            "wave_height", "hs",
            "wave_period", "tp"));
  }

  private static Map<String, Object> withDirections() {
    Map<String, Object> options = nora();
    options.putAll(
        Map.of(
            "direction",
            "wind_direction_100m",
            "wave_direction",
            "thq",
            "wave_direction_is",
            "to",
            "turbulence",
            Map.of("class", "B", "model", "lognormal")));
    return options;
  }

  private static FittedClimate fit(Map<String, ?> options) {
    MetoceanClimateModel model = new MetoceanClimateModel();
    return model.fit(Options.of(model, options), Turbine.UNKNOWN, Contexts.seeded(1));
  }

  private static double mean(FittedClimate fitted, String variable, DoubleUnaryOperator function) {
    Climate climate = fitted.climate();
    return Arrays.stream(
            climate
                .fromNormal(Sobol.normal(climate.variables().size(), 1 << 15, 1))
                .column(variable))
        .map(function)
        .average()
        .orElseThrow();
  }

  @Nested
  class Contract extends ClimateContract {

    @Override
    protected Climate climate() {
      return hindcast().climate();
    }
  }

  @Test
  void theHindcastMeetsAnIndependentFit() {
    FittedClimate fitted = hindcast();
    assertThat(fitted.records()).contains(8784);
    assertThat(new double[] {fitted.meanWindSpeed(), fitted.weibullScale(), fitted.weibullShape()})
        .containsExactly(new double[] {9.591, 10.814, 2.120}, within(6e-4));
    BinnedFit heights = BinnedFit.of(fitted.measurements().get(1), Place.of("test"));
    BinnedFit.Bin bin = heights.bins().get(heights.binning().binOf(11));
    assertThat(bin.values()).hasSize(1223);
    Map<Candidate, double[]> scipy =
        Map.of(
            Candidate.NORMAL, new double[] {1.218177, 0.455367},
            Candidate.LOGNORMAL, new double[] {0.127808, 0.377993},
            Candidate.WEIBULL, new double[] {1.368577, 2.837829},
            Candidate.GAMMA, new double[] {0.165692, 7.352063},
            Candidate.GUMBEL, new double[] {1.007521, 0.367020});
    scipy.forEach(
        (family, expected) ->
            assertThat(bin.fits())
                .filteredOn(candidate -> candidate.family() == family)
                .singleElement()
                .satisfies(
                    candidate ->
                        assertThat(candidate.parameters())
                            .containsExactly(expected, within(1e-4))));
    assertThat(mean(fitted, Variables.WAVE_HEIGHT, h -> h)).isCloseTo(1.15764, withinPercentage(1));
    assertThat(mean(fitted, Variables.WAVE_PERIOD, t -> t)).isCloseTo(6.72715, withinPercentage(1));
  }

  /** The records' mean cosine of the misalignment is 0.565. */
  @Test
  void theJointDensityKeepsTheMisalignmentThatIndependentDirectionsLose() {
    Map<String, Object> options = withDirections();
    DoubleUnaryOperator cosine = angle -> Math.cos(Math.toRadians(angle));
    assertThat(mean(hindcast(), Variables.MISALIGNMENT, cosine)).isCloseTo(0.565, within(0.02));
    options.put("misalignment", "independent");
    assertThat(mean(fit(options), Variables.MISALIGNMENT, cosine)).isLessThan(0.3);
    options.remove("wave_direction_is");
    assertThatThrownBy(() -> fit(options)).hasMessageContaining("set wave_direction_is");
  }

  @Test
  void theDifferenceOfTwoDirectionsIsCentredWhereItShouldBe() {
    CircularDensity difference =
        CircularDensity.of(Vectors.filled(100, 10))
            .minus(CircularDensity.of(Vectors.filled(100, 340)));
    assertThat(difference.fromNormal(0)).isCloseTo(30, within(1e-4));
  }

  /** For a gamma of 3.3, Tp is 1.286 Tz (DNV-RP-C205). */
  @Test
  void aZeroCrossingPeriodIsConvertedOnlyIfItIsNamedAsOne() {
    Map<String, Object> options =
        new HashMap<>(
            Map.of(
                "files", External.shared("data/metocean/coastDat2_oneyear.csv"),
                "time", "time(YYYY-MM-DD-HH)",
                "levels",
                    List.of(Map.of("height", 90, "speed", "1-hour mean wind speed at 90m(m/s)")),
                "wave_height", "Significant wave height(m)",
                "wave_period", "Zero-up-crossing period(s)"));
    FittedClimate asItStands = fit(options);
    assertThat(asItStands.meanWindSpeed()).isCloseTo(10.740745, within(1e-6));
    assertThat(Stats.mean(asItStands.measurements().get(2).values()))
        .isCloseTo(4.265848, within(1e-6));
    assertThat(asItStands.findings().warnings())
        .anyMatch(warning -> warning.contains("name it as zero_crossing_period"));
    options.put("zero_crossing_period", options.remove("wave_period"));
    assertThat(Stats.mean(fit(options).measurements().get(2).values()))
        .isCloseTo(1.286 * 4.265848, withinPercentage(0.02));
  }

  @Test
  void aBuoysWavesComeLessOftenThanItsWind() {
    FittedClimate fitted =
        fit(
            Map.of(
                "files", External.shared("data/metocean/46097h201908qc.txt"),
                "time", List.of("YY", "MM", "DD", "hh", "mm"),
                "levels", List.of(Map.of("height", 4, "speed", "WSPD")),
                "wave_height", "WVHT",
                "wave_period", "DPD",
                "direction", "WDIR",
                "wave_direction", "MWD"));
    assertThat(fitted.records()).contains(4464);
    assertThat(fitted.meanWindSpeed()).isCloseTo(3.631631, within(1e-6));
    assertThat(fitted.measurements().get(1).values()).hasSize(744);
    assertThat(Stats.mean(fitted.measurements().get(1).values())).isCloseTo(1.194772, within(1e-6));
    assertThat(fitted.findings().warnings())
        .singleElement()
        .asString()
        .contains("less than half of Jan");
  }

  /** Synthetic: the wave height is a tenth of the speed of its instant, plus up to 0.2 m. */
  @Test
  void windAndWavesOfTwoFilesArePairedByTime() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double[] speeds = random.doubles(3000, 1, 20).toArray();
    IntFunction<String> time =
        i -> LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes(10L * i).toString();
    Path wind =
        write(
            "wind.csv",
            "t,u,sd",
            IntStream.range(0, 3000)
                .mapToObj(
                    i ->
                        time.apply(i)
                            + ","
                            + speeds[i]
                            + ","
                            + speeds[i] * random.nextDouble(0.05, 0.1)));
    Path waves =
        write(
            "waves.csv",
            "stamp;h;p",
            IntStream.range(0, 1200)
                .map(k -> 3 * (1199 - k) + 2)
                .mapToObj(
                    i ->
                        time.apply(i)
                            + ":40;"
                            + ((i < 3000 ? speeds[i] / 10 : 9) + random.nextDouble(0.2))
                            + ";"
                            + random.nextDouble(4, 9)));
    FittedClimate fitted =
        fit(
            Map.of(
                "files",
                wind,
                "time",
                "t",
                "levels",
                List.of(Map.of("height", 100, "speed", "u", "sd", "sd")),
                "wave_files",
                waves,
                "wave_time",
                "stamp",
                "wave_height",
                "h",
                "wave_period",
                "p"));
    Measurements heights = fitted.measurements().get(1);
    assertThat(Vectors.plus(heights.values(), -0.1, heights.given().orElseThrow().values()))
        .hasSize(1000)
        .containsOnly(new double[] {0.1}, within(0.1));
    assertThat(fitted.measurements().get(2).values()).hasSize(1200);
    assertThat(mean(fitted, Variables.TURBULENCE, sd -> sd))
        .isCloseTo(0.075 * 10.5, withinPercentage(3));
  }

  /** Synthetic: the buoy repeats one sea state for 100 hours, and later, as a calm may, for 30. */
  @Test
  void aSeaStateThatLastsForDaysIsDropped() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Path file =
        write(
            "buoy.csv",
            "t,u,h,p",
            IntStream.range(0, 1000)
                .mapToObj(
                    i ->
                        LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(i)
                            + ","
                            + random.nextDouble(1, 20)
                            + ","
                            + ((i >= 200 && i < 300) || (i >= 500 && i < 530)
                                ? "0.3,5"
                                : random.nextDouble(0.2, 3) + "," + random.nextDouble(4, 9))));
    FittedClimate fitted =
        fit(
            Map.of(
                "files",
                file,
                "time",
                "t",
                "levels",
                List.of(Map.of("height", 100, "speed", "u")),
                "wave_height",
                "h",
                "wave_period",
                "p"));
    assertThat(fitted.records()).contains(1000);
    assertThat(fitted.measurements().get(1).values()).hasSize(900);
    assertThat(fitted.findings().table("dropped_records").orElseThrow().rows())
        .containsExactly(Map.of("cause", "stuck sensor", "column", "h", "records", 100));
  }

  private Path write(String name, String header, Stream<String> rows) throws IOException {
    return Files.writeString(
        folder.resolve(name), rows.collect(Collectors.joining("\n", header + "\n", "\n")));
  }
}
