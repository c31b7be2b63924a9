package io.windlife.simulator.openfast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.testkit.ProviderContract;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No solver runs here: see {@link StandIn}. docs/solvers.md has what the real programs gave. */
class OpenFastWithAStandInTest extends ProviderContract {
  private static final Case CASE =
      new Case(
          Map.of(
              "wind_speed",
              18.0,
              "turbulence",
              2.7,
              "shear",
              0.1,
              "air_density",
              1.1,
              "inflow_angle",
              4.0,
              "yaw_error",
              10.0),
          1801,
          List.of("RootMyb1"));
  private static final Map<String, Object> KEEP = Map.of("keep", "*");

  @TempDir Path folder;
  private StandIn standIn;

  @Override
  protected Provider provider() {
    return new OpenFastSimulator();
  }

  @BeforeEach
  void setUp() throws IOException {
    standIn = new StandIn(folder);
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> all = new HashMap<>();
    try (Stream<Path> files = Files.walk(standIn.deck)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return all;
  }

  private void fails(Map<String, ?> options, String... parts) throws IOException {
    Simulation simulation = standIn.prepare(options);
    assertThatThrownBy(() -> simulation.run(CASE))
        .isInstanceOf(ComputationException.class)
        .hasMessageContainingAll(parts)
        .hasMessageContaining(folder.resolve("store/cases").toString());
    assertThat(standIn.files()).anyMatch(file -> file.endsWith("wind.inp"));
  }

  private void isRefused(Map<String, ?> options, String... parts) {
    assertThatThrownBy(() -> standIn.prepare(options))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void aCaseHasItsConditionsInItsOwnCopyOfTheDeck() throws IOException {
    Map<Path, String> before = contents();
    TimeSeries series =
        standIn
            .prepare(
                Map.of(
                    "keep",
                    "*",
                    "start",
                    List.of(
                        Map.of("wind_speed", 16, "rotor_speed", 11.6, "pitch", 12),
                        Map.of("wind_speed", 20, "rotor_speed", 12.2, "pitch", 18))))
            .run(CASE);
    assertThat(series.time()).hasSize(12_001);
    assertThat(series.headings()).contains(new Heading("RootMyb1", "kN-m"));
    assertThat(
            Stream.of(
                    "RandSeed1",
                    "URef",
                    "IECturbc",
                    "PLExp",
                    "VFlowAng",
                    "HubHt",
                    "GridWidth",
                    "AnalysisTime")
                .map(standIn.left("wind.inp")::number))
        .containsExactly(1801.0, 18.0, 15.0, 0.1, 4.0, 90.0, 145.0, 660.0);
    assertThat(
            Stream.of("RotSpeed", "BlPitch(1)", "BlPitch(3)")
                .map(standIn.left("Onshore_ElastoDyn.dat")::number))
        .containsExactly(11.9, 15.0, 15.0);
    assertThat(standIn.left(".fst").number("AirDens")).isEqualTo(1.1);
    assertThat(standIn.left("InflowWind.dat").number("PropagationDir")).isEqualTo(-10);
    assertThat(standIn.left("InflowWind.dat").file("FileName_BTS"))
        .exists()
        .startsWith(folder.resolve("store"));
    assertThat(standIn.files().stream().map(file -> file.getFileName().toString()))
        .contains("DISCON.so", "DU21_A17_coords.txt")
        .noneMatch(name -> name.contains("Monopile"));
    assertThat(contents()).isEqualTo(before);
  }

  /** Jonkman et al. 2009, Table 7-1: 14.92 degrees at 18 m/s. */
  @Test
  void theStartCanComeFromTheRatings() throws IOException {
    // The deck itself starts at the rated speed, which would hide a start that is not written.
    standIn.edit(
        "Onshore_ElastoDyn.dat", text -> text.replaceFirst("(?m)^\\s*\\S+(\\s+RotSpeed)", "5$1"));
    standIn
        .prepare(Map.of("keep", "*.dat", "rated_power", 5000, "rated_rotor_speed", 12.1))
        .run(new Case(Map.of("wind_speed", 18.0), 1, List.of("RootMyb1")));
    assertThat(standIn.left("Onshore_ElastoDyn.dat").number("RotSpeed")).isEqualTo(12.1);
    assertThat(standIn.left("Onshore_ElastoDyn.dat").number("BlPitch(2)"))
        .isCloseTo(14.92, within(0.7));
    assertThat(standIn.files())
        .isNotEmpty()
        .allMatch(file -> file.toString().matches(".*(\\.dat|case\\.txt)"));
  }

  /**
   * The template for TurbSim is itself for the NREL 5 MW, so only another size shows that these are
   * set. The grid is 1.15 x 125 m wide, rounded up.
   */
  @Test
  void theWindFieldFollowsTheDecksSizeAndTheDuration() throws IOException {
    standIn.edit(
        "Onshore_ElastoDyn.dat",
        text ->
            text.replaceFirst("(?m)^\\s*\\S+(\\s+TowerHt)", "88.6$1")
                .replaceFirst("(?m)^\\s*\\S+(\\s+TipRad)", "62.5$1"));
    standIn.prepare(Map.of("keep", "*.inp", "duration", 600)).run(CASE);
    assertThat(
            Stream.of("HubHt", "GridWidth", "AnalysisTime").map(standIn.left("wind.inp")::number))
        .containsExactly(91.0, 144.0, 600.0);
  }

  @Test
  void beyondCutOutTheRotorIsFeathered() throws IOException {
    standIn.prepare(KEEP).run(new Case(Map.of("wind_speed", 30.0), 1, List.of("RootMyb1")));
    assertThat(standIn.left("Onshore_ElastoDyn.dat").number("BlPitch(1)")).isEqualTo(90);
    assertThat(standIn.left("ServoDyn.dat").number("PCMode")).isZero();
    assertThat(standIn.left("ServoDyn.dat").number("TimGenOn")).isGreaterThan(660);
  }

  @Test
  void theSeaStateAndItsSeedAreSet() throws IOException {
    // The deck starts from still water, so that WaveMod has to be changed too.
    standIn.edit("SeaState.dat", text -> text.replaceFirst("(?m)^\\s*\\S+(\\s+WaveMod\\s)", "0$1"));
    standIn
        .prepare(
            Map.of("keep", "*", "model", standIn.deck.resolve("NREL-5MW-monopile.fst").toString()))
        .run(
            new Case(
                Map.of(
                    "wind_speed",
                    12.0,
                    "wave_height",
                    3.5,
                    "wave_period",
                    8.0,
                    "misalignment",
                    175.0,
                    "yaw_error",
                    10.0),
                77,
                List.of("RootMyb1")));
    assertThat(
            Stream.of("WaveMod", "WaveHs", "WaveTp", "WaveDir", "WaveSeed(1)")
                .map(standIn.left("SeaState.dat")::number))
        .containsExactly(2.0, 3.5, 8.0, -175.0, 77.0);
  }

  @Test
  void oneCaseRunTwiceAtOnceHasTwoFolders() throws IOException {
    Simulation simulation = standIn.prepare(Map.of("keep", "*.inp"));
    IntStream.range(0, 2).parallel().forEach(unused -> simulation.run(CASE));
    assertThat(standIn.files().stream().filter(file -> file.endsWith("wind.inp"))).hasSize(2);
  }

  @Test
  void aCaseThatSucceedsLeavesNothing() throws IOException {
    standIn.prepare(Map.of()).run(CASE);
    assertThat(standIn.files()).isEmpty();
  }

  @Test
  void aFailureShowsTheSolversOwnWords() throws IOException {
    standIn.openfast(
        "head -40 \"$paired/openfast.log\"; printf 'FAST_Solution:AD_CalcOutput:Tower strike.\\n\\n Aborting OpenFAST.\\nBacktrace\\n#0 0x7f\\n'; exit 1");
    fails(Map.of(), "status 1", "Tower strike. Aborting OpenFAST.\"");
  }

  @Test
  void aControllerThatStopsTheProgramIsAFailure() throws IOException {
    standIn.openfast("echo 'DISCON: bad gain'; exit 0");
    fails(Map.of(), "did not finish", "DISCON: bad gain");
  }

  @Test
  void aNormalExitWithAShortResultIsAFailure() throws IOException {
    fails(Map.of("duration", 700), "short", "700");
  }

  @Test
  void aNormalExitWithACutOffFileIsAFailure() throws IOException {
    standIn.openfast("truncate -s 200000 NREL-5MW.outb");
    fails(Map.of(), "unfit", "NREL-5MW.outb");
  }

  @Test
  void aFailureOfTurbSimIsNamed() throws IOException {
    standIn.script(
        "turbsim",
        "[ \"$1\" = -v ] && exec cat \"$paired/turbsim.log\"; echo 'ERROR: The lowest grid point must be above the ground.'; exit 1");
    fails(Map.of(), "TurbSim failed", "lowest grid point");
  }

  @Test
  void aTimeOutEndsTheWholeTree() throws Exception {
    standIn.openfast(
        "(sleep 600 & echo $! > '" + folder.resolve("pid") + "'; sleep 1) ; sleep 600");
    fails(Map.of("timeout", 3), "did not end within 3 s");
    long orphan = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
    // One that nobody has reaped still has an id, but no command.
    for (int i = 0;
        i < 200
            && ProcessHandle.of(orphan).flatMap(process -> process.info().command()).isPresent();
        i++) {
      Thread.sleep(50);
    }
    assertThat(ProcessHandle.of(orphan).flatMap(process -> process.info().command())).isEmpty();
  }

  @Test
  void aDeckOfAnotherVersionIsRefused() throws IOException {
    standIn.edit("5MW.fst", text -> text.replaceAll("(?m)^.*(CompSeaSt|SeaStFile).*\\R", ""));
    isRefused(Map.of(), "keys of OpenFAST 3", "OpenFAST-v4.1.2");
  }

  @Test
  void aDeckThatTheProgramRefusesIsBadInput() throws IOException {
    standIn.script(
        "openfast",
        "[ \"$1\" = -v ] && exec head -20 \"$paired/openfast.log\"; echo 'Error loading the DLL'; exit 1");
    isRefused(Map.of(), "does not run this deck", "Error loading the DLL");
  }

  @Test
  void theProgramsAndTheControllerAreChecked() throws IOException {
    Files.writeString(standIn.deck.resolve("DISCON.so"), "MZ..");
    isRefused(Map.of(), "ServoDyn.dat", "line 77", "a library for Windows");
    Files.delete(standIn.deck.resolve("DISCON.so"));
    isRefused(Map.of(), "DISCON.so", "missing");
    Files.delete(folder.resolve("turbsim"));
    isRefused(Map.of(), "turbsim", "no program");
  }

  @Test
  void theWindMustCoverTheRotorTheTowerAndTheRun() throws IOException {
    String field = standIn.paired.resolve("TurbSim.bts").toString();
    assertThat(standIn.prepare(Map.of("wind_file", field)).variables())
        .contains("wind_speed")
        .doesNotContain("turbulence");
    isRefused(Map.of("wind_file", field, "duration", 700), "ends, or repeats itself");

    byte[] bytes = Files.readAllBytes(Path.of(field));
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(10, 0);
    isRefused(
        Map.of("wind_file", Files.write(folder.resolve("bare.bts"), bytes).toString()),
        "no points on the tower");

    standIn.edit("TurbSim.inp", text -> text.replaceFirst("(?m)^\\s*\\S+(\\s+GridWidth)", "100$1"));
    isRefused(
        Map.of("turbsim", standIn.deck.resolve("TurbSim.inp").toString()),
        "100 m wide",
        "does not cover");
  }

  /**
   * TurbSim's CreateGrid writes no tower points below rows that are 24 m apart and end at 17.5 m.
   * The deck's lowest node above the ground is at 8.5261 m.
   */
  @Test
  void aGridTooCoarseForTowerPointsMustReachTheTowersNodes() throws IOException {
    standIn.prepare(Map.of("keep", "*", "grid_points", 7)).run(CASE);
    assertThat(90 + 145 / 2.0 - standIn.left("wind.inp").number("GridHeight"))
        .isStrictlyBetween(0.0, 8.5261);

    Map<String, String> userInput =
        Map.of("turbsim", standIn.deck.resolve("TurbSim.inp").toString());
    standIn.edit("TurbSim.inp", text -> text.replaceFirst("(?m)^\\s*\\S+(\\s+NumGrid_Z)", "7$1"));
    isRefused(userInput, "no points on the tower");
    standIn.edit(
        "TurbSim.inp", text -> text.replaceFirst("(?m)^\\s*\\S+(\\s+GridHeight)", "157$1"));
    assertThat(standIn.prepare(userInput).variables()).contains("turbulence");
  }

  @Test
  void anotherTurbineThanTheStudysIsRefused() throws IOException {
    standIn.edit(
        "Onshore_ElastoDyn.dat", text -> text.replaceFirst("(?m)^\\s*\\S+(\\s+TowerHt)", "110$1"));
    isRefused(Map.of(), "hub height", "90");
  }

  @Test
  void wavesOnLandAreRefused() {
    assertThatThrownBy(() -> standIn.prepare(Map.of()).findings(Set.of("wave_height")))
        .hasMessageContaining("would ignore wave_height");
  }
}
