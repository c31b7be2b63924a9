package io.windlife.simulator.builtin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Place;
import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.format.openfast.internal.OpenFastFormat;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.simulator.builtin.internal.model.TurbineFile;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonopileTest {
  private static final double GRAVITY = 9.80665;
  private static final Map<String, Object> OWN = Map.of("model", "nrel-5mw-monopile");
  private static final Map<String, Double> CALM = Map.of("wind_speed", 0.0, "turbulence", 0.0);
  private static final List<String> VARIABLES =
      List.of(
          "wind_speed",
          "turbulence",
          "shear",
          "air_density",
          "inflow_angle",
          "wave_height",
          "wave_period",
          "misalignment");

  @TempDir Path folder;

  private static Map<String, Object> deck() {
    Map<String, Object> options = Runs.referenceDeck();
    options.put("model", External.shared("data/openfast/model/NREL-5MW-monopile.fst"));
    return options;
  }

  @Test
  void inTheSameWindAndWavesTheMudlineAgreesWithOpenFast() {
    Path result = External.shared("data/openfast/paired/sea12/NREL-5MW-monopile.outb");
    OpenFastFormat format = new OpenFastFormat();
    TimeSeries theirs = format.read(Options.of(format, Map.of()), result);
    Simulation simulation =
        Runs.prepare(
            deck(),
            "wind_file",
            External.shared("data/openfast/paired/u12/TurbSim.bts"),
            "wave_file",
            result);
    TimeSeries ours = Runs.run(simulation, Map.of());
    assertThat(firstFrequency(ours, "MudlineMx"))
        .isCloseTo(firstFrequency(theirs, "-ReactMXss"), withinPercentage(1));
    assertThat(Runs.mean(ours, "TTDspFA"))
        .isCloseTo(Runs.mean(theirs, "TTDspFA"), withinPercentage(3));
    assertThat(Stats.rmse(Runs.values(ours, "Wave1Elev"), Runs.values(theirs, "Wave1Elev")))
        .isLessThan(0.01);
    assertThat(Stats.rmse(Runs.values(ours, "HydroFxi"), Runs.values(theirs, "HydroFxi")))
        .isLessThan(0.05 * Stats.sd(Runs.values(theirs, "HydroFxi")));
    assertThat(Runs.del(ours, "MudlineMy"))
        .isCloseTo(Runs.del(theirs, "-ReactMYss") / 1000, withinPercentage(10));
    assertThat(Runs.del(ours, "TwrBsMyt"))
        .isCloseTo(Runs.del(theirs, "TwrBsMyt"), withinPercentage(10));
    assertThat(Runs.mean(ours, "MudlineMy"))
        .isCloseTo(Runs.mean(theirs, "-ReactMYss") / 1000, withinPercentage(3));
    assertThat(Runs.mean(ours, "MudlineMx"))
        .isCloseTo(Runs.mean(theirs, "-ReactMXss") / 1000, withinPercentage(10));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void inItsOwnWindAndWavesTheMeanBiasIsSmall(boolean deck) {
    assertSmallBias(deck, 1);
  }

  @Tag("validation")
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void overTwoSeedsTheMeanBiasIsSmall(boolean deck) {
    assertSmallBias(deck, 2);
  }

  /** Repeats each of OpenFAST's runs with so many seeds of our own. */
  private static void assertSmallBias(boolean deck, int seeds) {
    Simulation simulation = Runs.prepare(deck ? deck() : OWN);
    Map<String, Place> columns =
        Stream.concat(VARIABLES.stream(), Stream.of("MudlineMy"))
            .collect(Collectors.toMap(name -> name, Place::of));
    TextTable table = TextTable.read(External.shared("data/openfast/monopile_runs.csv"), columns);
    Numbers numbers = Numbers.of(table, columns.keySet(), Optional.empty());
    List<Double> ratios =
        Parallel.map(
            seeds * table.size(),
            run -> {
              Map<String, Double> conditions =
                  VARIABLES.stream()
                      .collect(
                          Collectors.toMap(
                              name -> name, name -> numbers.require(name)[run / seeds]));
              return Runs.del(
                      simulation.run(new Case(conditions, run, List.of("MudlineMy"))), "MudlineMy")
                  / numbers.require("MudlineMy")[run / seeds];
            });
    assertThat(ratios.stream().mapToDouble(ratio -> ratio).average().orElseThrow())
        .isCloseTo(1, within(0.08));
  }

  /**
   * For a wave a cos(w t), the inertia force is -Cm rho A g a tanh(k h) sin(w t), and the drag
   * under a crest is rho Cd D g a^2 (1 + 2 k h / sinh(2 k h)) / 4 (Dean and Dalrymple 1991, section
   * 8.2). The record holds 17 whole waves, since its mean is taken off.
   */
  @Test
  void theForceOnARigidPileMeetsTheClosedForm() throws IOException {
    double number = 0.07;
    double frequency = Math.sqrt(GRAVITY * number * Math.tanh(20 * number));
    TimeSeries series =
        Runs.run(
            Runs.prepare(rigid(), "wave_file", regular(2, frequency, 0, 137), "duration", 100),
            CALM);
    double inertia = 2 * 1025 * Math.PI * 9 * GRAVITY * 2 * Math.tanh(20 * number);
    double drag = 1025 * 6 * GRAVITY * 4 * (1 + 40 * number / Math.sinh(40 * number)) / 4;
    double[] expected =
        Arrays.stream(series.time())
            .map(
                t ->
                    -inertia * Math.sin(frequency * t)
                        + drag * Math.cos(frequency * t) * Math.abs(Math.cos(frequency * t)))
            .toArray();

    assertThat(Runs.values(series, "HydroFxi")).containsExactly(expected, within(1e-3 * inertia));
    assertThat(Runs.values(series, "MudlineFx"))
        .containsExactly(Vectors.times(1e-3, expected), within(5e-6 * inertia));
  }

  /**
   * At k r = 1, SciPy gives J1' = 0.325147 and Y1' = 0.869470, so Cm is 1.3716 with a lag of 20.50
   * degrees.
   */
  @Test
  void diffractionMeetsMacCamyAndFuchs() throws IOException {
    double frequency = Math.sqrt(GRAVITY / 3 * Math.tanh(20 / 3.0));
    TimeSeries series =
        Runs.run(
            Runs.prepare(
                rigid(),
                "wave_file",
                regular(0.01, frequency, 0, 200),
                "duration",
                100,
                "maccamy_fuchs",
                true),
            CALM);
    double size = 1.3716 * 1025 * Math.PI * 9 * GRAVITY * 0.01;
    assertThat(Runs.values(series, "HydroFxi"))
        .containsExactly(
            Arrays.stream(series.time())
                .map(t -> -size * Math.sin(frequency * t - Math.toRadians(20.50)))
                .toArray(),
            within(3e-3 * size));
  }

  /** The tube has an area of 1.11966 m2, and a section modulus of 1.64624 m3. */
  @Test
  void wavesFromTheSideLoadThePileSidewaysWithTheirOwnHeight() {
    TimeSeries series =
        Runs.run(
            Runs.prepare(OWN),
            Map.of(
                "wind_speed",
                0.0,
                "turbulence",
                0.0,
                "wave_height",
                3.0,
                "wave_period",
                9.0,
                "misalignment",
                90.0));
    assertThat(4 * Stats.sd(Runs.values(series, "Wave1Elev"))).isCloseTo(3, withinPercentage(0.5));
    assertThat(Runs.del(series, "MudlineMy")).isLessThan(0.05 * Runs.del(series, "MudlineMx"));
    double[] axial = Vectors.times(1e-3 / 1.11966, Runs.values(series, "MudlineFz"));
    assertThat(Runs.values(series, "MudlineStress1"))
        .containsExactly(
            Vectors.plus(axial, -1e-3 / 1.64624, Runs.values(series, "MudlineMy")), within(1e-3));
    assertThat(Runs.values(series, "MudlineStress4"))
        .containsExactly(
            Vectors.plus(axial, 1e-3 / 1.64624, Runs.values(series, "MudlineMx")), within(1e-3));
  }

  @Test
  void idlingLacksTheRotorsDampingAndSoFeelsTheFoundations() {
    ToDoubleBiFunction<Double, Double> del =
        (wind, damping) ->
            Runs.del(
                Runs.run(
                    Runs.prepare(OWN, "foundation_damping", damping),
                    Map.of(
                        "wind_speed",
                        wind,
                        "turbulence",
                        0.0,
                        "wave_height",
                        1.0,
                        "wave_period",
                        3.6)),
                "MudlineMy");
    assertThat(del.applyAsDouble(2.0, 0.005))
        .isGreaterThan(2 * del.applyAsDouble(10.0, 0.005))
        .isGreaterThan(1.4 * del.applyAsDouble(2.0, 0.02));
  }

  /** Apparent fixity is a cantilever's matrix: 12 EI / L^3, 6 EI / L^2 and 4 EI / L. */
  @Test
  void aMudlineMatrixAndApparentFixityAreOneFoundation() {
    double matrix =
        Runs.property(
            Runs.prepare(
                OWN, "mudline_lateral", 12e9, "mudline_coupling", 6e10, "mudline_rotation", 4e11),
            "tower_fore_aft");
    assertThat(
            Runs.property(
                Runs.prepare(OWN, "fixity_length", 10, "fixity_stiffness", 1e12), "tower_fore_aft"))
        .isCloseTo(matrix, withinPercentage(1e-6));
    // A pile that is 10 m longer differs only by the mass of that piece and of the water around it.
    assertThat(Runs.property(Runs.prepare(OWN, "fixity_length", 10), "tower_fore_aft"))
        .isCloseTo(
            Runs.property(Runs.prepare(OWN, "water_depth", 30), "tower_fore_aft"),
            withinPercentage(0.1));
  }

  @Test
  void aShortRecordIsRepeatedOnlyIfItsEndsMeet() throws IOException {
    Simulation closed =
        Runs.prepare(OWN, "wave_file", regular(1, Math.PI / 4, 3, 43), "duration", 120);
    TimeSeries series = Runs.run(closed, CALM);
    assertThat(Runs.values(series, "Wave1Elev"))
        .containsExactly(
            Arrays.stream(series.time()).map(t -> Math.cos(Math.PI / 4 * t)).toArray(),
            within(1e-4));
    assertThat(closed.findings(Set.of()).warnings().toString()).contains("repeat every 40 s");
    Path open = regular(1, Math.PI / 4, 3, 45);
    assertThatThrownBy(() -> Runs.prepare(OWN, "wave_file", open))
        .hasMessageContaining("from 3 s to 45 s and do not repeat");
  }

  @Test
  void refusesWhatWouldHaveNoEffect() {
    assertThatThrownBy(() -> Runs.prepare(Map.of()).findings(Set.of("wave_height")))
        .hasMessageContaining("would ignore wave_height");
    assertThatThrownBy(() -> Runs.prepare(Map.of("fixity_length", 10)))
        .hasMessageContaining("stands on land");
    assertThatThrownBy(() -> Runs.prepare(OWN, "mudline_lateral", 1e9))
        .hasMessageContaining("no whole foundation");
    assertThatThrownBy(
            () ->
                Runs.prepare(
                    OWN,
                    "mudline_lateral",
                    1e9,
                    "mudline_coupling",
                    1e11,
                    "mudline_rotation",
                    1e11))
        .hasMessageContaining("not positive definite");
  }

  /** In Hz: the centroid of the periodogram from 0.25 to 0.31. */
  private static double firstFrequency(TimeSeries series, String channel) {
    double[] values =
        Vectors.plus(
            Runs.values(series, channel),
            -Runs.mean(series, channel),
            Vectors.ones(series.time().length));
    double[] frequencies = IntStream.range(250, 310).mapToDouble(k -> k / 1000.0).toArray();
    ToDoubleFunction<DoubleUnaryOperator> along =
        wave -> Vectors.dot(values, Arrays.stream(series.time()).map(wave).toArray());
    double[] power =
        Arrays.stream(frequencies)
            .map(
                f ->
                    Math.pow(along.applyAsDouble(t -> Math.cos(2 * Math.PI * f * t)), 2)
                        + Math.pow(along.applyAsDouble(t -> Math.sin(2 * Math.PI * f * t)), 2))
            .toArray();
    return Vectors.dot(frequencies, power) / Arrays.stream(power).sum();
  }

  private Map<String, Object> rigid() throws IOException {
    String pile =
        "monopile: {depth: 20, top: 10, diameter: 6, thickness: 0.06, modulus: 1e15, damping: 0.1}\n";
    return Map.of(
        "model", Files.writeString(folder.resolve("rigid.yaml"), TurbineFile.defaultText() + pile));
  }

  private Path regular(double amplitude, double frequency, int from, int to) throws IOException {
    return Files.writeString(
        folder.resolve("waves.csv"),
        IntStream.rangeClosed(10 * from, 10 * to)
            .mapToObj(i -> i / 10.0 + "," + amplitude * Math.cos(frequency * i / 10))
            .collect(Collectors.joining("\n", "time,elevation\n", "\n")));
  }
}
