package io.windlife.simulator.builtin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.InputException;
import io.windlife.api.result.Findings;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Simulation;
import io.windlife.simulator.builtin.internal.deck.Deck;
import io.windlife.simulator.builtin.internal.wind.TurbSimFile;
import io.windlife.testkit.External;
import io.windlife.testkit.Mutations;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DeckTest {
  private static final String ELASTO = "NRELOffshrBsline5MW_Onshore_ElastoDyn.dat";
  private static final String AERO = "NRELOffshrBsline5MW_Onshore_AeroDyn15.dat";

  private static final String PILE = "NRELOffshrBsline5MW_OC3Monopile_";

  @TempDir Path folder;

  @BeforeEach
  void copyTheDeck() throws IOException {
    Path model = External.shared("data/openfast/model");
    Files.createDirectory(folder.resolve("Airfoils"));
    try (Stream<Path> files = Files.walk(model)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.write(folder.resolve(model.relativize(file).toString()), Files.readAllBytes(file));
      }
    }
  }

  private void edit(String name, String pattern, String replacement) throws IOException {
    String text = Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
    assertThat(text).containsPattern(pattern);
    Files.writeString(
        folder.resolve(name), text.replaceAll(pattern, replacement), StandardCharsets.ISO_8859_1);
  }

  private void set(String name, String key, String value) throws IOException {
    edit(name, "(?m)^\\s*\\S+(?=\\s+" + Pattern.quote(key) + "\\s)", value);
  }

  private Simulation prepare() {
    return Runs.prepare(Runs.deck(folder.resolve("NREL-5MW.fst")), "duration", 70);
  }

  private double[] flap() {
    return Runs.values(Runs.run(prepare(), Map.of("wind_speed", 9.0)), "RootMyb1");
  }

  static List<String> filesOfTheMonopile() {
    return List.of(
        "NREL-5MW-monopile.fst",
        PILE + "ElastoDyn.dat",
        PILE + "ElastoDyn_Tower.dat",
        PILE + "AeroDyn15.dat",
        PILE + "SubDyn.dat",
        PILE + "HydroDyn.dat",
        PILE + "SeaState.dat",
        "NRELOffshrBsline5MW_Blade.dat",
        "NRELOffshrBsline5MW_AeroDyn_blade.dat",
        "NRELOffshrBsline5MW_Onshore_ServoDyn.dat",
        "Airfoils/DU21_A17.dat");
  }

  @ParameterizedTest
  @MethodSource("filesOfTheMonopile")
  void damageGivesAnInputErrorOrAModelAndNothingElse(String name) throws IOException {
    assertThat(refusedMutants(name, 24)).isPositive();
  }

  @Tag("validation")
  @ParameterizedTest
  @MethodSource("filesOfTheMonopile")
  void manyMoreMutantsGiveAnInputErrorOrAModel(String name) throws IOException {
    assertThat(refusedMutants(name, 120)).isPositive();
  }

  private int refusedMutants(String name, int count) throws IOException {
    return Mutations.of(
        folder.resolve(name), count, () -> Deck.read(folder.resolve("NREL-5MW-monopile.fst")));
  }

  /** A synthetic field of 2 by 2 points and 3 steps. */
  @Test
  void damageGivesAnInputErrorOrAWindFieldAndNothingElse() throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(70 + 72)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putShort((short) 8)
            .putInt(2)
            .putInt(2)
            .putInt(0)
            .putInt(3);
    for (float value : new float[] {150, 150, 1, 10, 90, 15, 1, -10, 1, 0, 1, 0}) {
      bytes.putFloat(value);
    }
    Path file = Files.write(folder.resolve("wind.bts"), bytes.array());
    assertThat(Mutations.of(file, 3000, () -> TurbSimFile.read(file))).isPositive();
  }

  @Test
  void listsItsFilesAndNamesWhatItIgnores() throws IOException {
    assertThat(prepare().files()).hasSize(15);
    assertThat(prepare().findings(Set.of()).warnings().toString())
        .contains("PCMode = 5", "InflowWind")
        .doesNotContain("friction", "damper");
    set(ELASTO, "YawFrctMod", "1");
    set(ELASTO, "NacYaw", "8");
    set(AERO, "NacelleDrag", "True");
    set(AERO, "Wake_Mod", "3");
    set("NREL-5MW.fst", "CompElast", "2");
    set("NRELOffshrBsline5MW_Onshore_ServoDyn.dat", "NumTStC", "1");
    assertThat(prepare().findings(Set.of()).warnings().toString())
        .contains(
            "YawFrctMod = 1",
            "NacYaw = 8",
            "NacelleDrag",
            "free vortex wake",
            "BeamDyn",
            "tuned mass dampers");
  }

  @Test
  void findsValuesByKeyInTheLayoutOfAnyVersion() throws IOException {
    double[] before = flap();
    edit(AERO, "1(\\s+)Wake_Mod", "2$1WakeMod");
    edit(AERO, "3(\\s+)UA_Mod", "2 AFAeroMod - a key of version 3\n3$1UAMod");
    edit(AERO, "1(\\s+)Skew_Mod", "2$1SkewMod");
    edit(AERO, ".*(AoA34|BEM_Mod|SectAvg|SkewRedistr).*\\R", "");
    edit(AERO, "Airfoils/", "Airfoils\\\\");
    edit(ELASTO, "BldFile\\((\\d)\\)", "BldFile$1");
    edit(ELASTO, "(?m)^(.*FlapDOF1)", "False PitchDOF - a key of version 5\n$1");
    edit(ELASTO, "\\R", "\r\n");
    edit(
        "NRELOffshrBsline5MW_Blade.dat",
        "(?m)^(\\s*(?:BlFract|\\(-\\)|\\d\\.\\d+E\\S+))\\s+\\S+",
        "$1");
    assertThat(flap()).isEqualTo(before);
  }

  @Test
  void tunesThePublishedGains() {
    Simulation tuned = prepare();
    Runs.GAINS.forEach(
        (gain, published) ->
            assertThat(Runs.property(tuned, gain))
                .as(gain)
                .isCloseTo((Double) published, withinPercentage(10)));
    assertThat(tuned.findings(Set.of()).warnings().toString())
        .contains("are tuned", "not for certification");
  }

  @Test
  void locksWhatTheDeckLocks() throws IOException {
    for (String freedom :
        List.of(
            "FlapDOF1",
            "FlapDOF2",
            "EdgeDOF",
            "DrTrDOF",
            "YawDOF",
            "TwFADOF1",
            "TwFADOF2",
            "TwSSDOF1",
            "TwSSDOF2")) {
      set(ELASTO, freedom, "False");
    }
    TimeSeries series = Runs.run(prepare(), Map.of("wind_speed", 9.0));
    Stream.of("OoPDefl1", "IPDefl1", "TTDspFA", "TTDspSS")
        .forEach(
            channel ->
                assertThat(Runs.values(series, channel))
                    .containsOnly(new double[] {0}, within(0.0)));
    assertThat(Runs.mean(series, "GenSpeed"))
        .isCloseTo(97 * Runs.mean(series, "RotSpeed"), within(1e-9));
  }

  @Test
  void aHeavierBladeUnbalancesTheRotor() throws IOException {
    set(ELASTO, "TipMass(2)", "100");
    TimeSeries series =
        Runs.run(prepare(), Map.of("wind_speed", 18.0, "turbulence", 0.0, "shear", 0.0));
    assertThat(Runs.mean(series, "RootFzb2") - Runs.mean(series, "RootFzb1"))
        .isCloseTo(0.1 * 63 * Math.pow(12.1 * Math.PI / 30, 2), withinPercentage(40));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ELASTO + "|TipRad|sixty|line 45, TipRad: 'sixty' is not a number",
        ELASTO + "|HubRad|1,5|Numbers take a decimal point",
        ELASTO + "|PtfmPDOF|True|a moving platform",
        ELASTO + "|TwrFile|\"gone.dat\"|there is no file 'gone.dat'",
        ELASTO + "|TipRad|80|Use the files of one turbine",
        ELASTO + "|GBoxEff|0.97|out of range",
        "NREL-5MW.fst|CompAero|1|AeroDyn 15",
        "NRELOffshrBsline5MW_Blade.dat|NBlInpSt|50|has 49 rows, not 50",
        "NRELOffshrBsline5MW_Blade.dat|BldFl1Sh(3)|1.2754|not to 1",
        "Airfoils/DU21_A17.dat|NumAlf|100|do not reach from -180 to 180"
      })
  void namesAFault(String file, String key, String value, String message) throws IOException {
    set(file, key, value);
    assertThatThrownBy(this::prepare)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void needsTheRatings() {
    assertThatThrownBy(() -> Runs.prepare(Map.of("model", folder.resolve("NREL-5MW.fst"))))
        .hasMessageContaining("needs rated_power and rated_rotor_speed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SubDyn.dat|1(\\s+NReact)|4$1|a jacket or a tripod",
        "SubDyn.dat|1(\\s+NReact)|0$1|a floater",
        "SubDyn.dat|(?m)^(\\s*2\\s+)0.00000|$14|off the tower's axis",
        "SubDyn.dat|1c(?=\\s+0)|2|no circular beams",
        "SubDyn.dat|(?m)^(\\s*3\\s+3\\s+)4|$19|MJointID2: there is no JointID 9",
        "HydroDyn.dat|0(\\s+PotMod)|1$1|a floater",
        "ElastoDyn.dat|True(\\s+PtfmPDOF)|False$1|only some of surge",
        "SeaState.dat|\"default\"(\\s+WtrDpth)|30$1|does not reach from this sea bed"
      })
  void refusesByNameWhatIsNoMonopile(
      String file, String pattern, String replacement, String message) throws IOException {
    edit(PILE + file, pattern, replacement);
    assertThatThrownBy(this::onThePile)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** The matrix is that of a cantilever of 15 m with an EI of 1e12, in SubDyn's signs. */
  @Test
  void aSoilFileGivesTheModesOfTheSameApparentFixity() throws IOException {
    Simulation clamped = onThePile();
    Simulation fixity = onThePile("fixity_length", 15, "fixity_stiffness", 1e12);
    Files.writeString(
        folder.resolve("soil.dat"),
        "! Springs\n3.5555556e9 Kxx\n3.5555556e9 Kyy\n-2.6666667e10 Kxty\n2.6666667e10 Kytx\n2.6666667e11 Ktxtx\n2.6666667e11 Ktyty\n");
    edit(PILE + "SubDyn.dat", "(?m)^\\s*1(\\s+1){6}\\s+\"\"", "1 0 0 1 0 0 1 \"soil.dat\"");
    for (String mode : List.of("tower_fore_aft", "tower_side_side")) {
      assertThat(Runs.property(onThePile(), mode))
          .isCloseTo(Runs.property(fixity, mode), withinPercentage(1e-4))
          .isLessThan(0.92 * Runs.property(clamped, mode));
    }
  }

  @Test
  void followsTheDecksDiffractionAndNamesWhatItIgnoresOfTheSea() throws IOException {
    edit(PILE + "HydroDyn.dat", "(?m)^(\\s*(?:1.00\\s+){4})1.00\\s+1.00", "$1MCF MCF");
    set(PILE + "SeaState.dat", "CurrMod", "1");
    Findings findings = onThePile().findings(Set.of());
    assertThat(findings.conventions().toString()).contains("MacCamy");
    assertThat(findings.warnings().toString()).contains("the current (CurrMod = 1)");
  }

  private Simulation onThePile(Object... more) {
    return Runs.prepare(Runs.deck(folder.resolve("NREL-5MW-monopile.fst")), more);
  }
}
