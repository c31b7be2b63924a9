package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.api.Wording;
import io.windlife.programs.shared.revision.Revised;
import io.windlife.simulator.builtin.internal.BuiltinSimulator;
import io.windlife.simulator.command.internal.CommandSimulator;
import io.windlife.simulator.openfast.internal.OpenFastSimulator;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Our own simulators still give what their present revision gave, since stored cases are reused
 * until the revision is raised. release/README.md says what to do when a test here fails.
 */
class RevisionIT {
  @TempDir Path folder;
  private Product user;

  @BeforeEach
  void copyTheWorkspace() throws IOException {
    user = Release.workspace(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "builtin-at-sea", "command"})
  void freshCasesAreThoseOfTheRevision(String study) throws IOException {
    assertCases(
        study,
        run(study),
        study.equals("command") ? new CommandSimulator() : new BuiltinSimulator(),
        Release.ROUNDING);
  }

  /** The decks are those of a monopile in operation and idling, with waves and a yaw error. */
  @Test
  void theDecksThatOpenFastIsGivenAreThoseOfTheRevision() throws IOException {
    Release.addDeck(folder);
    assertCases("openfast", run("openfast"), new OpenFastSimulator(), Release.ROUNDING);
    List<String> inputs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder.resolve("results/openfast/store/cases"))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*\\.(fst|dat|inp)")).toList()) {
        inputs.add(file.getFileName() + " " + fingerprint(file));
      }
    }
    assertThat(inputs.stream().sorted().distinct())
        .containsExactlyElementsOf(
            Files.readAllLines(pinned(new OpenFastSimulator(), "openfast-decks.txt")));
  }

  /** OpenFAST 4.1.2 with ROSCO 2.10.5, whose library lies in the lib folder beside its bin. */
  @Test
  void realOpenFastRunsShortCases() throws IOException {
    Path openFast = External.program("openfast");
    Path controller = openFast.resolveSibling("../lib/libdiscon.so").normalize();
    assumeTrue(
        "true".equals(System.getenv("CI"))
            || (Files.exists(controller) && user.execute(openFast, "-v").out().contains("v4.1.2")),
        "the OpenFAST on the PATH is not 4.1.2 with ROSCO, which .ci/run installs");
    Release.copy(External.shared("data/openfast/modern/iea34"), folder.resolve("iea34"));
    Path servoDyn = folder.resolve("iea34/IEA-3.4-130-RWT_ServoDyn.dat");
    Files.writeString(
        servoDyn, Files.readString(servoDyn).replace("libdiscon.so", controller.toString()));
    user.write(
        "configuration/io.windlife.simulator.openfast.cfg",
        "openfast = " + openFast + "\nturbsim = " + External.program("turbsim") + "\n");
    JsonNode results = run("real-openfast");

    assertThat(results.get("conventions").toString()).contains("OpenFAST-v4.1.2");
    // Above rated, ROSCO holds the torque: VS_RtPwr in kW over PC_RefSpd in rpm of the rotor.
    double kilowattsPerRpm = 3370 / (118.17541 / 97 * 30 / Math.PI);
    assertThat(results.at("/tables/campaign"))
        .hasSize(3)
        .allSatisfy(
            row -> {
              assertThat(row.get("GenPwr_mean").asDouble() / row.get("RotSpeed_mean").asDouble())
                  .isCloseTo(kilowattsPerRpm, withinPercentage(0.1));
              assertThat(row.get("Wind1VelX_mean").asDouble())
                  .isCloseTo(row.get("wind_speed").asDouble(), withinPercentage(3));
            });
    // TurbSim computes in single precision, and it and OpenFAST pack their results into 16 bits.
    assertCases("real-openfast", results, new OpenFastSimulator(), 1e-3);
  }

  private JsonNode run(String study) throws IOException {
    return Release.run(folder, study);
  }

  private static void assertCases(
      String study, JsonNode results, Revised simulator, double tolerance) throws IOException {
    Release.assertSameRows(
        study + " has other results under the same revision: campaign",
        results.at("/tables/campaign"),
        Server.JSON.readTree(pinned(simulator, study + ".json").toFile()).get("campaign"),
        tolerance);
  }

  private static Path pinned(Revised simulator, String name) {
    int revision = simulator.revisions().size();
    return (revision == 1
            ? Release.FOLDER.resolve("tables")
            : Release.FOLDER.resolveSibling("revision-" + revision))
        .resolve(name);
  }

  /** Hashes an input file's words, without its folders and with each number to six digits. */
  private static String fingerprint(Path file) throws IOException {
    StringBuilder words = new StringBuilder();
    for (String word : Files.readString(file, StandardCharsets.ISO_8859_1).split("\\s+", -1)) {
      words
          .append(' ')
          .append(
              word.matches("-?\\d+\\.\\d{6,}([eE][-+]?\\d+)?")
                  ? Wording.format("%.5e", Double.parseDouble(word))
                  : word.replaceFirst("^\"/.*/", "\""));
    }
    return UUID.nameUUIDFromBytes(words.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }
}
