package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.api.engine.Execution;
import io.windlife.launcher.Windlife;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with release 0.1.0 opens whole. The expected values are that release's. */
class ReleasedFilesIT {
  @TempDir Path folder;
  private Product user;

  @BeforeEach
  void copyTheWorkspace() throws IOException {
    user = Release.workspace(folder);
  }

  @Test
  void aStudyGivesItsTablesAndReplacesTheReleasesResults() throws IOException {
    Path results = folder.resolve("results");
    Release.copy(Release.FOLDER.resolve("runs/1/results"), results);
    JsonNode released = Server.JSON.readTree(results.resolve("results.json").toFile());
    JsonNode now = Release.run(folder, "study", "-o", results, "--store", "store");
    Release.assertSameTables(now, released.get("tables"));
    assertThat(now.get("windlife")).isEqualTo(released.get("windlife"));
    for (String part : List.of("", "/provenance", "/provenance/providers/0")) {
      assertThat(now.at(part).fieldNames())
          .toIterable()
          .containsAll(released.at(part).properties().stream().map(Map.Entry::getKey).toList());
    }
    assertThat(Files.readAllLines(results.resolve("reliability.csv")).get(0).split(",", -1))
        .contains(
            Files.readAllLines(Release.FOLDER.resolve("runs/1/results/reliability.csv"))
                .get(0)
                .split(",", -1));
  }

  @Test
  void aProblemAndTheSmallCommandsGiveTheirTables() throws IOException {
    Release.assertSameTables(
        Product.shared(folder).run("reliability", "problem.yaml", "--json").json(),
        Release.tables("problem"));
    Release.assertSameTables(
        user.run("del", "series.csv", "--channel", "Load:4", "--markov", 2, "--json").json(),
        Release.tables("del"));
  }

  @Test
  void everyMethodsModelPredictsAsItDid() throws IOException {
    Windlife windlife = SharedFramework.get();
    for (String method :
        List.of(
            "auto",
            "dnn",
            "kriging",
            "multi-fidelity",
            "nearest",
            "pc-kriging",
            "pce",
            "quadratic")) {
      Path predicted = folder.resolve("predicted.csv");
      windlife
          .engine()
          .predict(
              folder.resolve("models/" + method + ".json"),
              folder.resolve("points.csv"),
              predicted,
              Map.of(),
              Execution.quiet());
      List<String> now = Files.readAllLines(predicted);
      List<String> released = Files.readAllLines(folder.resolve("models/" + method + ".csv"));
      assertThat(now).hasSize(5).first().isEqualTo(released.get(0));
      for (int row = 1; row < now.size(); row++) {
        double[] actual = numbers(now.get(row));
        double[] expected = numbers(released.get(row));
        assertThat(actual[2]).as(method).isEqualTo(expected[2]);
        // The last digits of the sd depend on the processor.
        assertThat(actual[actual.length - 1])
            .as(method)
            .isCloseTo(expected[expected.length - 1], withinPercentage(100 * Release.ROUNDING));
      }
    }
  }

  /**
   * The study builtin also reads a turbine file. The release was given each study by a relative
   * path, and here it is absolute.
   */
  @ParameterizedTest
  @ValueSource(strings = {"builtin", "builtin-at-sea", "command", "openfast"})
  void theStoreKeepsEveryCaseOfOurOwnSimulators(String study) throws IOException {
    if (study.equals("openfast")) {
      Release.addDeck(folder);
    }
    Path file = folder.resolve(study + ".yaml");
    // This changes nothing while the simulator is still at that revision.
    Files.writeString(
        file,
        Files.readString(file).replace("type: campaign", "type: campaign\n  keep_revisions: [1]"));
    assertAllStored(Release.run(folder, study, "--store", "store"), study);
  }

  @Test
  void pluginsThatWereBuiltAgainstTheReleaseServeAndKeepTheirCases() throws IOException {
    JsonNode stored =
        user.run("run", "plugin.yaml", "--store", "store", "--dropins", "dropins", "--json").json();
    assertAllStored(stored, "plugin");
    Release.assertSameTables(
        user.run("run", "plugin.yaml", "--dropins", "dropins", "--json").json(),
        Release.tables("plugin"));
    assertThat(
            user.run("air-density", "--temperature", 15, "--dropins", "dropins").succeeded().out())
        .contains("1.225");
  }

  /**
   * The release submitted a job for two further cases. Slurm's commands are mocks: the queue shows
   * that job until a worker has done its cases, and nothing may be submitted.
   */
  @Test
  void aJobThatTheReleaseSubmittedIsTakenUp() throws IOException {
    Path job;
    try (Stream<Path> files = Files.walk(folder.resolve("store/slurm"))) {
      job =
          files.filter(file -> file.endsWith("recipe.yaml")).findFirst().orElseThrow().getParent();
    }
    Files.writeString(job.resolve("task.sh"), "");
    user.write(
        "configuration/io.windlife.executor.slurm.cfg",
        "programs = programs\narray.limit = 10\npoll.seconds = 1\n");
    user.write("programs/sbatch", "#!/bin/sh\necho 'the job was submitted again'; exit 1\n")
        .toFile()
        .setExecutable(true);
    user.write(
            "programs/squeue",
            """
            #!/bin/sh
            cd '%s'; job='%s'
            [ -f "$job/0.exit" ] && exit 0
            '%s' work --recipe "$job/recipe.yaml" --cases "$job/0.cases" --store store --configuration configuration >"$job/0.log" 2>&1
            echo $? > "$job/0.exit"
            echo '%s|0|RUNNING|7'
            """
                .formatted(folder, job, Product.HOME.resolve("bin/windlife"), job.getFileName()))
        .toFile()
        .setExecutable(true);
    JsonNode results =
        user.run(
                "run",
                "cluster.yaml",
                "--store",
                "store",
                "--configuration",
                "configuration",
                "--json")
            .json();
    assertThat(results.at("/provenance/counts/cases_to_run").asInt()).isEqualTo(2);
    assertThat(results.at("/tables/campaign_summary/0/finished").asInt()).isEqualTo(6);
  }

  @Test
  void aServerShowsTheReleasesRunAndKeepsItsRoutes() throws IOException {
    Path home = folder.resolve("server");
    Path run = Release.FOLDER.resolve("runs/1");
    Release.copy(run, home.resolve("work space/.windlife/runs/1"));
    try (Server server = new Server(home)) {
      ReleasedInterfaceIT.assertKept("routes", Surface.routes(server.openApi));
      JsonNode shown = server.get("/runs/1").json();
      assertThat(shown.get("state").asText()).isEqualTo("done");
      assertThat(shown.properties())
          .containsAll(
              Server.JSON.readTree(run.resolve("run.json").toFile()).get("details").properties());
      for (Map.Entry<String, String> route :
          Map.of(
                  "results", "results/results.json",
                  "findings", "findings.json",
                  "study", "study.yaml",
                  "files/reliability.csv", "results/reliability.csv")
              .entrySet()) {
        assertThat(server.get("/runs/1/" + route.getKey()).text())
            .isEqualTo(Files.readString(run.resolve(route.getValue())));
      }
    }
  }

  private static void assertAllStored(JsonNode results, String study) throws IOException {
    JsonNode cases = Release.tables(study).get("campaign");
    assertThat(results.at("/provenance/counts/cases_stored").asInt()).isEqualTo(cases.size());
    assertThat(results.at("/provenance/counts/cases_to_run").asInt(-1)).isZero();
    Release.assertSameRows("campaign", results.at("/tables/campaign"), cases, 0);
  }

  private static double[] numbers(String line) {
    return Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
