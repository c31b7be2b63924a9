package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.api.Provider;
import io.windlife.api.front.WorkbenchView;
import io.windlife.api.simulation.Simulator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jars that come, change and go in the dropins folder of a running server. */
class HotSwapIT {
  private static final int SWAPS = 100;

  @TempDir static Path folder;
  private static Server server;

  @BeforeAll
  static void start() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("configuration")).resolve("io.windlife.dropins.cfg"),
        "start.seconds = 8");
    server = new Server(folder, "parallel.runs = 3", "requests.per.second = 5000");
    server.put("free.yaml", Stamp.study(1, "")).json();
  }

  @AfterEach
  void emptyTheFolder() throws IOException {
    Arrays.stream(server.dropins.toFile().listFiles()).forEach(File::delete);
    assertThat(plugins()).noneMatch(plugin -> plugin.get("state").asText().equals("serving"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /**
   * Each gated run is held inside its simulator until its jar has been replaced. A second client
   * runs as fast as it can, and so meets the swaps at any moment. All share one store.
   */
  @Test
  void aHundredSwapsFailNoRunMixNoVersionsAndLeakNoClassLoader() throws IOException {
    Path gate = Files.createDirectory(folder.resolve("gate"));
    Path jar = PluginJar.stamped("1.0.0", 1).write(server.dropins.resolve("stamp.jar"));
    server.put("gated.yaml", Stamp.study(1, "gate: '" + gate + "'")).json();
    assertThat(stamp(server.submit("free.yaml"))).isEqualTo(1);
    int loaders =
        Server.patiently().until(HotSwapIT::classLoaders, count -> count == classLoaders());

    AtomicBoolean swapping = new AtomicBoolean(true);
    CompletableFuture<List<Integer>> racer =
        CompletableFuture.supplyAsync(
            () -> {
              List<Integer> stamps = new ArrayList<>();
              while (swapping.get()) {
                stamps.add(assertDoesNotThrow(() -> stamp(server.submit("free.yaml"))));
              }
              return stamps;
            });
    Map<Integer, String> hashes = new TreeMap<>();
    Map<Integer, Integer> runs = new TreeMap<>();
    try {
      for (int stamp = 1; stamp <= SWAPS; stamp++) {
        hashes.put(stamp, server.get("/providers/simulator/stamp").json().get("sha256").asText());
        runs.put(stamp, server.submit("gated.yaml"));
        server.simulating(runs.get(stamp));
        // Every second jar keeps the version, and every third is moved into place.
        PluginJar next = PluginJar.stamped("1.0." + (stamp + 1) / 2, stamp + 1);
        if (stamp % 3 == 0) {
          Files.move(next.write(folder.resolve("next.jar")), jar, StandardCopyOption.ATOMIC_MOVE);
        } else {
          next.write(jar);
        }
        assertThat(server.get("/providers/simulator/stamp").json().get("sha256").asText())
            .isNotEqualTo(hashes.get(stamp));
        if (stamp == SWAPS) {
          assertThat(plugins()).anyMatch(plugin -> plugin.get("state").asText().equals("leaving"));
          assertThat(classLoaders()).as("while the old jar is held").isGreaterThan(loaders);
        }
        Files.createFile(gate.resolve("" + stamp));
      }
    } finally {
      swapping.set(false);
    }
    for (int stamp = 1; stamp <= SWAPS; stamp++) {
      assertThat(stamp(runs.get(stamp))).isEqualTo(stamp);
      assertThat(
              server
                  .results(runs.get(stamp))
                  .at("/provenance/providers")
                  .valueStream()
                  .filter(own -> own.has("sha256"))
                  .map(own -> own.get("version").asText() + own.get("sha256").asText()))
          .containsExactlyElementsOf(
              Collections.nCopies(2, "1.0." + stamp / 2 + hashes.get(stamp)));
    }
    assertThat(racer.join()).isSorted().hasSizeGreaterThan(1);
    assertThat(stamp(server.submit("free.yaml"))).isEqualTo(SWAPS + 1);
    Server.patiently()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(() -> assertThat(classLoaders()).isLessThanOrEqualTo(loaders));
    System.out.println(
        SWAPS
            + " held runs and "
            + racer.join().size()
            + " free ones; class loaders before "
            + loaders
            + " and after "
            + classLoaders());
  }

  @Test
  void aRunOutlivesTheRemovalOfItsJar() throws IOException {
    Path gate = Files.createDirectory(folder.resolve("other gate"));
    Path jar = PluginJar.stamped("1.0.0", 5).write(server.dropins.resolve("stamp.jar"));
    server.put("held.yaml", Stamp.study(1, "gate: '" + gate + "'")).json();
    int held = server.submit("held.yaml");
    server.simulating(held);
    Files.delete(jar);
    assertThat(server.ended(server.submit("free.yaml")).at("/problem/detail").asText())
        .contains("no simulator provider of type 'stamp'");
    Files.createFile(gate.resolve("5"));
    assertThat(stamp(held)).isEqualTo(5);
  }

  @Test
  void theRankingAndThenTheVersionChooseAndAStudyCanPin() throws IOException {
    PluginJar.stamped("1.2.3", 1).write(server.dropins.resolve("old.jar"));
    PluginJar.stamped("1.10.0", 2).write(server.dropins.resolve("new.jar"));
    assertThat(simulated("")).isEqualTo(2);
    assertThat(simulated("version: 1.2")).isEqualTo(1);
    assertThat(simulated("version: 1.10")).isEqualTo(2);
    assertThat(simulated("version: '[1.0, 1.10)'")).isEqualTo(1);
    assertThat(
            check("version: 2")
                .problem(422, "no version of 'stamp' in [2.0.0,3.0.0)", "1.2.3", "1.10.0")
                .get("key")
                .asText())
        .isEqualTo("loads.simulator.version");
    check("version: newest").problem(422, "is no version");

    Path twin = PluginJar.stamped("1.10.0", 3).write(server.dropins.resolve("twin.jar"));
    check("").problem(422, "new.jar", "twin.jar", "same ranking and version");
    Files.delete(twin);
    new PluginJar("com.example.ranked", "0.1.0")
        .component(
            Stamp.Loads.class,
            Simulator.class,
            "<property name='service.ranking' type='Integer' value='5'/>")
        .file("stamp.txt", "4")
        .write(server.dropins.resolve("ranked.jar"));
    assertThat(simulated("")).isEqualTo(4);
  }

  @Test
  void eachFaultyJarIsNamedWithItsCauseAndHarmsNothing() throws IOException {
    byte[] whole = PluginJar.stamped("2.0.0", 9).bytes();
    byte[] damaged = whole.clone();
    Arrays.fill(damaged, whole.length / 2, whole.length / 2 + 200, (byte) 0);
    Map<String, String> causes = new TreeMap<>();
    BiFunction<String, String, Path> expect =
        (name, cause) -> {
          causes.put(name + ".jar", cause);
          return server.dropins.resolve(name + ".jar");
        };
    PluginJar.stamped("1.0.0", 8).write(server.dropins.resolve("good.jar"));
    Files.write(expect.apply("half", "cut off or damaged"), Arrays.copyOf(whole, whole.length / 2));
    Files.write(expect.apply("holed", "cut off or damaged"), damaged);
    Files.copy(Product.HOME.resolve("lib/launcher.jar"), expect.apply("plain", "a plain jar"));
    PluginJar.stamped("2.0.0", 9)
        .header("Import-Package", "com.example.absent")
        .write(expect.apply("import", "imports com.example.absent, which no bundle exports"));
    new PluginJar("future", "1")
        .withImports("io.windlife.api.surrogate;version=\"[2.0,3)\"")
        .write(
            expect.apply(
                "future",
                "another version of Windlife's API, and imports io.windlife.api.surrogate from version 2.0.0 to below 3.0.0, where this installation has 1.0.0"));
    new PluginJar("throws", "9")
        .component(Stamp.Broken.class, Simulator.class)
        .write(
            expect.apply(
                "throws",
                "its component Broken threw java.lang.IllegalStateException: the licence has expired"));
    new PluginJar("declares", "9")
        .component(Stamp.Misdeclared.class, Simulator.class)
        .write(expect.apply("declares", "lower_snake_case, unlike Hub Height"));
    new PluginJar("copy", "9")
        .withImports("org.osgi.framework")
        .component(Stamp.View.class, WorkbenchView.class)
        .classes(WorkbenchView.class)
        .classes(Provider.class)
        .write(expect.apply("copy", "holds a copy of Windlife's API"));

    Product.Outcome listed = new Product(folder).run("plugins", "--dropins", "dropins").succeeded();
    causes.forEach(
        (name, cause) ->
            assertThat(listed.out().lines())
                .as(name)
                .anyMatch(
                    line ->
                        line.contains(name) && line.contains("refused") && line.contains(cause)));
    assertThat(listed.err()).doesNotContain("\tat ");

    new PluginJar("hangs", "9")
        .component(Stamp.Hanging.class, Simulator.class)
        .write(expect.apply("hangs", "did not start within 8 s"));
    int id = server.submit("free.yaml");
    assertThat(stamp(id)).isEqualTo(8);
    JsonNode warnings = server.results(id).get("warnings");
    causes.forEach(
        (name, cause) ->
            assertThat(warnings.valueStream().map(JsonNode::asText))
                .as(name)
                .anyMatch(text -> text.contains(name) && text.contains(cause)));
  }

  @Test
  void aFaultyReplacementLeavesTheOldOneServing() throws IOException {
    Path jar = PluginJar.stamped("1.0.0", 1).write(server.dropins.resolve("stamp.jar"));
    assertThat(simulated("")).isEqualTo(1);
    Files.write(jar, Arrays.copyOf(PluginJar.stamped("1.1.0", 2).bytes(), 900));
    assertThat(simulated("")).isEqualTo(1);
    new PluginJar("com.example.stamp", "1.1.0")
        .component(Stamp.Broken.class, Simulator.class)
        .write(jar);
    assertThat(simulated("")).isEqualTo(1);
    assertThat(plugins())
        .anyMatch(
            plugin -> plugin.get("problem").asText().endsWith("version 1.0.0, goes on serving"));
    PluginJar.stamped("1.1.0", 2).write(jar);
    assertThat(simulated("")).isEqualTo(2);
    assertThat(plugins()).allMatch(plugin -> plugin.get("problem").asText().isEmpty());
  }

  /** The plugin's classes come from the library, and so does the stamp that they read. */
  @Test
  void aPluginFollowsTheLibraryThatItImports() throws IOException {
    String shared = Stamp.class.getPackageName();
    PluginJar.stamped("1.0.0", 0)
        .header("Import-Package", shared)
        .write(server.dropins.resolve("plugin.jar"));
    check("").problem(422, "plugin.jar is not loaded", shared);
    Path library = server.dropins.resolve("library.jar");
    for (int stamp = 1; stamp <= 2; stamp++) {
      new PluginJar("com.example.library;singleton:=true", "1.0.0")
          .header("Export-Package", shared)
          .classes(Stamp.class)
          .file("stamp.txt", "" + stamp)
          .write(library);
      assertThat(simulated("")).isEqualTo(stamp);
    }
    Files.delete(library);
    check("").problem(422, "plugin.jar is not loaded", shared);
  }

  /** The one stamp that the simulator, the analysis and its late file all show. */
  private static int stamp(int run) throws IOException {
    JsonNode row = server.results(run).at("/tables/stamps/0");
    assertThat(row.valueStream().map(JsonNode::asText))
        .as("run " + run)
        .hasSize(3)
        .containsOnly(server.get("/runs/" + run + "/files/stamp.txt").text());
    return row.get("analysis").asInt();
  }

  private static int simulated(String keys) throws IOException {
    server.put("chosen.yaml", Stamp.study(1, keys), "If-Match", "*").json();
    return server.results(server.submit("chosen.yaml")).at("/tables/stamps/0/least").asInt();
  }

  private static Server.Reply check(String keys) throws IOException {
    return server.post("/checks", Map.of("study", "draft.yaml", "text", Stamp.study(1, keys)));
  }

  private static List<JsonNode> plugins() throws IOException {
    return server.get("/providers").json().get("plugins").valueStream().toList();
  }

  /** Of bundles, that a full collection leaves in the server. */
  private static int classLoaders() {
    String histogram =
        assertDoesNotThrow(
            () ->
                new Product(folder)
                    .execute(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd"),
                        server.process.pid(),
                        "GC.class_histogram")
                    .succeeded()
                    .out());
    return Pattern.compile("(\\d+) +\\d+ +\\S+\\$BundleClassLoader\\b")
        .matcher(histogram)
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .findFirst()
        .orElseThrow();
  }
}
