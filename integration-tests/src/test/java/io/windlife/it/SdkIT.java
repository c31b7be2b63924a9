package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.testkit.External;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin author's first hour, with the commands of docs/plugins.md, outside the checkout. */
class SdkIT {
  @TempDir static Path folder;
  private static Path checkout;
  private static Path repository;
  private static List<String> documented;

  /**
   * Into a Maven repository of its own, which shares all but Windlife's artifacts with the build's.
   */
  @BeforeAll
  static void install() throws IOException {
    repository = folder.resolve("repository");
    Path shared = Path.of(System.getProperty("windlife.maven.repository"));
    for (String level : List.of("", "io")) {
      Files.createDirectories(repository.resolve(level));
      for (File entry :
          shared
              .resolve(level)
              .toFile()
              .listFiles(own -> !Set.of("io", "windlife").contains(own.getName()))) {
        Files.createSymbolicLink(
            repository.resolve(level).resolve(entry.getName()), entry.toPath());
      }
    }
    checkout = copy(External.root(), folder.resolve("checkout"));
    documented =
        Files.readString(checkout.resolve("docs/plugins.md"))
            .replace("\\\n", "")
            .lines()
            .filter(line -> line.startsWith("mvn "))
            .toList();
    maven(checkout, command("install")).succeeded();
  }

  /** JUnit would warn of each link. */
  @AfterAll
  static void unlink() throws IOException {
    try (Stream<Path> entries = Files.walk(repository, 2)) {
      entries.filter(Files::isSymbolicLink).toList().forEach(link -> link.toFile().delete());
    }
  }

  @Test
  void generatedAndExamplePluginsBuildAndServeInARunningServer() throws IOException {
    try (Server server = new Server(folder)) {
      Path home = Files.createDirectory(folder.resolve("vendor"));
      for (String kind : List.of("surrogate", "simulator")) {
        maven(home, command(":generate").replace("surrogate", kind)).succeeded();
        Path project = home.resolve("my-" + kind);
        assertThat(maven(project, "mvn package").succeeded().out())
            .containsPattern(
                "Tests run: ([7-9]|\\d\\d), Failures: 0, Errors: 0, Skipped: 0\\s+\\[INFO] \\s");
        Files.copy(
            project.resolve("target/my-" + kind + ".jar"),
            server.dropins.resolve("my-" + kind + ".jar"));
      }
      server
          .put(
              "mine.yaml",
              Pattern.compile("(?s)```yaml\n(windlife: 1.*?)```")
                  .matcher(Files.readString(checkout.resolve("docs/plugins.md")))
                  .results()
                  .findFirst()
                  .orElseThrow()
                  .group(1))
          .json();
      JsonNode mine = server.results(server.submit("mine.yaml"));
      assertThat(mine.at("/provenance/providers").findValuesAsText("bundle"))
          .contains("com.example.my-surrogate", "com.example.my-simulator");
      agreesWithPce(mine, "my-surrogate", "IEC IB");

      Path examples = copy(checkout.resolve("examples/plugins"), home.resolve("plugins"));
      maven(examples, "mvn package").succeeded();
      for (String name : List.of("radial-basis", "swaying-tower", "wind-power")) {
        Files.copy(
            examples.resolve(name + "/target/" + name + ".jar"),
            server.dropins.resolve(name + ".jar"));
      }
      try (JarFile jar = new JarFile(server.dropins.resolve("radial-basis.jar").toFile())) {
        assertThat(
                jar.getManifest()
                    .getMainAttributes()
                    .getValue("Import-Package")
                    .replaceAll(";version=\"[^\"]*\"", "")
                    .split(",", -1))
            .allMatch(name -> name.startsWith("io.windlife.api"));
        assertThat(jar.getEntry("org/apache/commons/math3/util/MathArrays.class")).isNotNull();
        assertThat(jar.getEntry("org/apache/commons/math3/util/Combinations.class"))
            .as("a class that came with Commons Math 3.3")
            .isNull();
      }
      server.put("examples.yaml", Files.readString(examples.resolve("study.yaml"))).json();
      int id = server.submit("examples.yaml");
      JsonNode results = server.results(id);
      agreesWithPce(results, "radial-basis", "IEC IIIA");
      // Of a Rayleigh speed with a mean of 10 m/s: half the density, times 6 / pi, times the mean
      // cubed.
      assertThat(
              Product.row(results, "wind_power", "site", "IEC IB").get("power_density").asDouble())
          .isCloseTo(0.6125 * 6000 / Math.PI, withinPercentage(1.5));
      assertThat(server.get("/runs/" + id + "/report").text())
          .contains("<figcaption>Wind power</figcaption>");
      assertThat(server.get("/views").json().findValuesAsText("title")).contains("Wind power");
      commandsKnowThePlugins(new Product(folder));
    }
  }

  /** Offline, and before any artifact of Windlife's is looked for in a repository. */
  @Test
  void aChangeToWhatTheReleaseExportsFailsTheBuild() throws IOException {
    Path changed = copy(checkout, folder.resolve("changed"));
    append(
        changed.resolve("bundles/fatigue/src/main/java/io/windlife/fatigue/Rainflow.java"),
        "public static void helper() {}");
    Path composite =
        changed.resolve("bundles/composite/src/main/java/io/windlife/composite/Edge.java");
    Files.writeString(
        composite, Files.readString(composite).replace("public record Edge", "record Edge"));
    String verify =
        "mvn -o -q -fae -Dquick -Dmaven.test.skip -pl bundles/fatigue,bundles/composite -am verify";
    Product.Outcome libraries = maven(changed, verify);
    assertThat(libraries.status()).isNotZero();
    assertThat(libraries.out())
        .containsPattern("on project fatigue: .*modified class: io.windlife.fatigue.Rainflow")
        .containsPattern("on project composite: .*modified class: io.windlife.composite.Edge");

    append(
        changed.resolve("bundles/api/src/main/java/io/windlife/api/simulation/Executor.java"),
        "int workers();");
    Product.Outcome api = maven(changed, verify);
    assertThat(api.status()).isNotZero();
    assertThat(api.out()).contains("Executor.workers():METHOD_ADDED_TO_INTERFACE");
  }

  private static void append(Path type, String member) throws IOException {
    Files.writeString(type, Files.readString(type).replaceFirst("}\\s*$", member + "\n}\n"));
  }

  private static void commandsKnowThePlugins(Product product) throws IOException {
    assertThat(
            product
                .run(
                    "--dropins",
                    "dropins",
                    "air-density",
                    "--temperature",
                    15,
                    "--temperature",
                    -10,
                    "--json")
                .json()
                .at("/tables/air/0/air_density")
                .asDouble())
        .as("the standard atmosphere")
        .isCloseTo(1.225, within(1e-4));
    assertThat(product.run("air-density", "--help", "--dropins", "dropins").succeeded().out())
        .contains("--air-pressure", "hPa; from 500 to 1100", "--json");
    product
        .run("air-density", "--temperature", 288, "--dropins", "dropins")
        .isBadInput("temperature", "288 is out of range");
    product
        .run(
            "fit",
            Product.EXAMPLE.resolve("synthetic-loads.csv"),
            "--inputs",
            "U,sigma",
            "--outputs",
            "tower_base",
            "--method",
            "radial-basis",
            "-o",
            "model.json",
            "--dropins",
            "dropins")
        .succeeded();
    product
        .run(
            "predict",
            "model.json",
            Product.EXAMPLE.resolve("synthetic-loads.csv"),
            "-o",
            "out.csv")
        .isBadInput(
            "needs the surrogate of type 'radial-basis' from com.example.radial-basis 1.0.0");
  }

  private static void agreesWithPce(JsonNode results, String surrogate, String site) {
    assertThat(
            Product.row(results, "lifetime_loads", "site", site, "surrogate", surrogate)
                .get("del")
                .asDouble())
        .isCloseTo(
            Product.row(results, "lifetime_loads", "site", site, "surrogate", "pce")
                .get("del")
                .asDouble(),
            withinPercentage(3));
  }

  private static String command(String word) {
    return documented.stream().filter(line -> line.contains(word)).findFirst().orElseThrow();
  }

  private static Product.Outcome maven(Path where, String command) throws IOException {
    List<Object> words = new ArrayList<>(List.of(command.split(" +", -1)));
    words.set(0, External.program("mvn"));
    words.addAll(List.of("-B", "-Dstyle.color=never", "-Dmaven.repo.local=" + repository));
    return new Product(where).execute(words.toArray());
  }

  /** Without what was built. */
  private static Path copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (File entry :
        from.toFile()
            .listFiles(own -> !Set.of("target", "results", ".git").contains(own.getName()))) {
      if (entry.isDirectory()) {
        copy(entry.toPath(), to.resolve(entry.getName()));
      } else {
        Files.copy(entry.toPath(), to.resolve(entry.getName()));
      }
    }
    return to;
  }
}
