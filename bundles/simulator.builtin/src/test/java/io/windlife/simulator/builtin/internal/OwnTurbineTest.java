package io.windlife.simulator.builtin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Simulation;
import io.windlife.fatigue.Statistics;
import io.windlife.simulator.builtin.internal.model.TurbineFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The turbine that comes with the product, beside closed forms and Jonkman et al. 2009. */
class OwnTurbineTest {
  private static final double GRAVITY = 9.80665;
  private static final Simulation SHORT = Runs.prepare(Map.of("duration", 120));

  @TempDir Path folder;

  private static Map<String, Double> steady(double speed) {
    return Map.of("wind_speed", speed, "turbulence", 0.0, "shear", 0.0);
  }

  private Path edited(String... replacements) throws IOException {
    String text = TurbineFile.defaultText();
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(text).containsPattern(replacements[i]);
      text = text.replaceAll(replacements[i], replacements[i + 1]);
    }
    return Files.writeString(folder.resolve("turbine.yaml"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "blade_mode_1, 0.6993",
    "blade_mode_2, 1.0793",
    "blade_mode_3, 2.0205",
    "tower_fore_aft, 0.3240",
    "tower_side_side, 0.3120",
    "rated_wind_speed, 11.4",
    "rotor_mass, 110000"
  })
  void hasThePublishedFigures(String property, double published) {
    // Tables 1-1 and 9-1, whose frequencies are those of the whole turbine.
    assertThat(Runs.property(SHORT, property)).isCloseTo(published, withinPercentage(5));
  }

  @Test
  void inCalmAirItsLoadsAreItsWeights() {
    TimeSeries calm = Runs.run(SHORT, steady(0));
    // 697,460 kg in all; 350,000 kg on the tower; each blade has a first moment of 363,231 kg m.
    assertThat(Runs.mean(calm, "TwrBsFzt")).isCloseTo(-697.46 * GRAVITY, withinPercentage(0.1));
    assertThat(Runs.mean(calm, "YawBrFzp")).isCloseTo(-350 * GRAVITY, withinPercentage(0.01));
    assertThat(Runs.mean(calm, "RotThrust"))
        .isCloseTo(110 * GRAVITY * Math.sin(Math.toRadians(5)), withinPercentage(1));
    assertThat(Math.hypot(Runs.mean(calm, "RootMyb2"), Runs.mean(calm, "RootMxb2")))
        .isCloseTo(363.231 * GRAVITY * Math.sin(Math.toRadians(120)), withinPercentage(2));
    assertThat(Statistics.of(Runs.values(calm, "TwrBsMyt")).sd())
        .as("it starts at rest")
        .isLessThan(1);
  }

  @Test
  void holdsTheBestTipSpeedRatioBelowRatedAndThePowerAbove() {
    // Section 7.2: a power coefficient of 0.482 at a tip speed ratio of 7.55. Table 7-1: 14.92
    // degrees at 18 m/s.
    TimeSeries light = Runs.run(SHORT, steady(8));
    assertThat(Runs.mean(light, "RotSpeed") * Math.PI / 30 * 63 / 8)
        .isCloseTo(7.55, withinPercentage(2));
    assertThat(Runs.mean(light, "GenPwr") / 0.944 / (0.5e-3 * 1.225 * Math.PI * 63 * 63 * 512))
        .isCloseTo(0.482, withinPercentage(4));
    TimeSeries strong = Runs.run(SHORT, steady(18));
    assertThat(Runs.mean(strong, "GenPwr")).isCloseTo(5000, withinPercentage(0.05));
    assertThat(Runs.mean(strong, "RotSpeed")).isCloseTo(12.1, withinPercentage(0.05));
    assertThat(Runs.mean(strong, "BldPitch1")).isCloseTo(14.92, within(0.5));
    assertThat(Runs.mean(strong, "RtFldMxh") / 1e3)
        .as("the air's torque reaches the generator")
        .isCloseTo(97 * Runs.mean(strong, "GenTq"), withinPercentage(0.3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 26, 45})
  void idlesOutsideCutInToCutOut(double speed) {
    TimeSeries series = Runs.run(SHORT, Map.of("wind_speed", speed, "turbulence", 0.12 * speed));
    assertThat(Runs.values(series, "GenPwr")).containsOnly(0.0);
    assertThat(Runs.values(series, "BldPitch1")).containsOnly(90.0);
    assertThat(Math.abs(Runs.mean(series, "RotSpeed")) * Math.PI / 30 * 63 / speed).isLessThan(0.5);
    assertThat(Runs.del(series, "TwrBsMyt")).isPositive();
  }

  @Test
  void theSectionAtTheRootIsTheRoot() {
    TimeSeries series =
        Runs.run(
            Runs.prepare(Map.of("duration", 80, "gauges", List.of(0, 1))),
            Map.of("wind_speed", 14.0));
    double twist = Math.toRadians(13.3);
    double[] x = Runs.values(series, "RootMxb1");
    double[] y = Runs.values(series, "RootMyb1");
    assertThat(Runs.values(series, "Spn1MLyb1"))
        .containsExactly(
            IntStream.range(0, x.length)
                .mapToDouble(i -> Math.sin(twist) * x[i] + Math.cos(twist) * y[i])
                .toArray(),
            within(40.0));
    // The root has the Coriolis force of the step's estimated velocity, and the section that of the
    // corrected one.
    assertThat(Runs.values(series, "Spn1FLzb1"))
        .containsExactly(
            Runs.values(series, "RootFzb1"), within(2e-3 * Runs.mean(series, "RootFzb1")));
    assertThat(Runs.mean(series, "Spn1FLzb1"))
        .isCloseTo(Runs.mean(series, "RootFzb1"), withinPercentage(0.01));
    assertThat(Runs.values(series, "Spn2MLyb1")).containsOnly(new double[] {0}, within(1e-6));
  }

  @Test
  void aQuarterOfTheStepChangesLittle() {
    Map<String, Double> conditions = Map.of("wind_speed", 18.0, "turbulence", 2.7);
    TimeSeries usual = Runs.run(Runs.prepare(Map.of("duration", 260)), conditions);
    TimeSeries fine =
        Runs.run(Runs.prepare(Map.of("duration", 260, "time_step", 0.0125)), conditions);
    Runs.SIX.forEach(
        channel ->
            assertThat(Runs.del(usual, channel))
                .as(channel)
                .isCloseTo(
                    Runs.del(fine, channel), withinPercentage(channel.startsWith("LSS") ? 5 : 2)));
  }

  @Test
  void everyConditionActsAndNoRunLeavesATrace() {
    Map<String, Double> base =
        Map.of(
            "wind_speed",
            15.0,
            "turbulence",
            2.0,
            "shear",
            0.2,
            "air_density",
            1.2,
            "inflow_angle",
            4.0,
            "yaw_error",
            4.0,
            "veer",
            4.0);
    double[] first = Runs.values(Runs.run(SHORT, base), "RootMyb1");
    assertThat(SHORT.variables()).containsExactlyInAnyOrderElementsOf(base.keySet());
    for (String variable : SHORT.variables()) {
      Map<String, Double> changed = new HashMap<>(base);
      changed.put(variable, 1.2 * base.get(variable));
      assertThat(Runs.values(Runs.run(SHORT, changed), "RootMyb1"))
          .as(variable)
          .isNotEqualTo(first);
    }
    assertThat(Runs.values(Runs.run(Runs.prepare(Map.of("duration", 120)), base), "RootMyb1"))
        .isEqualTo(first);
    assertThatThrownBy(() -> Runs.run(SHORT, Map.of("wave_height", 2.0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("wave_height");
  }

  @Test
  void aRotorOfAnotherSizeHoldsItsRatingsWithTunedGains() throws IOException {
    Simulation tuned =
        Runs.prepare(
            Map.of(
                "model",
                edited(
                    "(?m)^  (torque_gain|pitch_k|speed_filter).*",
                    "",
                    "diameter: 126",
                    "diameter: 100"),
                "rated_power",
                3000,
                "rated_rotor_speed",
                15,
                "duration",
                200));
    TimeSeries series = Runs.run(tuned, Map.of("wind_speed", 20.0));
    assertThat(Runs.mean(series, "GenPwr")).isCloseTo(3000, withinPercentage(1));
    assertThat(Runs.values(series, "RotSpeed")).containsOnly(new double[] {15}, within(0.15 * 15));
  }

  @Test
  void aDownwindRotorFeelsTheTowersWake() throws IOException {
    Simulation downwind =
        Runs.prepare(
            Map.of(
                "model",
                edited(
                    "overhang: 5.019",
                    "overhang: -5.019",
                    "cone: 2.5",
                    "cone: -2.5",
                    "tilt: 5",
                    "tilt: -5"),
                "duration",
                120));
    assertThat(Runs.del(Runs.run(downwind, steady(9)), "YawBrMyp"))
        .isGreaterThan(2 * Runs.del(Runs.run(SHORT, steady(9)), "YawBrMyp"));
  }

  @Test
  void aBladeThatStrikesTheTowerFailsTheCase() throws IOException {
    Simulation close =
        Runs.prepare(
            Map.of("model", edited("cone: 2.5", "cone: 0", "tilt: 5", "tilt: 0"), "duration", 120));
    assertThatThrownBy(() -> Runs.run(close, steady(11)))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("strikes the tower at time");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "windlife_turbine: 1|windlife_turbine: 2|windlife_turbine",
            "gear_ratio|gear_ration|Did you mean 'gear_ratio'",
            "3.54, 3.85|3.54|blade.shape.chord: there are 17 values",
        "root,  oval|root,  ovel|Did you mean 'oval'", "lift: 1.45|lift: 2.45|airfoils.naca.stall",
            "mass: 17740|mass: 17.74|Give both in kg",
        "hub_height: 90|hub_height: 120|from the tower's top",
            "e9, 463e9.*|e6, 463e6, 342e6, 246e6, 172e6, 116e6]|buckles",
            "rated_power: 5000|rated_power: 50000|never reaches",
        "rated_rotor_speed: 12.1|rated_rotor_speed: 1.267|tip speed"
      })
  void namesAFaultInTheFile(String sound, String faulty, String message) throws IOException {
    Path file = edited(sound, faulty);
    assertThatThrownBy(() -> Runs.prepare(Map.of("model", file)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
