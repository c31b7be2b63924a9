package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.testkit.External;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The features in a real Karaf, which is cut off from every Maven repository and listens on nothing
 * but the server's port.
 */
class KarafIT {
  private static final String TOKEN = "a-token-for-this-test-alone";

  @TempDir Path folder;

  @Test
  void theFeaturesInstallAndRunAStudy() throws IOException, InterruptedException {
    Product user = new Product(folder);
    Path home = Files.createDirectory(folder.resolve("karaf"));
    user.execute(
            "tar",
            "-xzf",
            External.root().resolve("integration-tests/target/apache-karaf.tar.gz"),
            "-C",
            home,
            "--strip-components=1")
        .succeeded();
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Path features = home.resolve("etc/org.apache.karaf.features.cfg");
    // To install shell-compat later would restart the console, which the test is typing into.
    Files.writeString(
        features,
        Files.readString(features)
            .replaceAll("ssh/[\\d.]+,", "shell-compat,")
            .replaceAll("management/[\\d.]+,", ""));
    append(
        home,
        "org.ops4j.pax.url.mvn.cfg",
        "org.ops4j.pax.url.mvn.repositories =",
        "org.ops4j.pax.url.mvn.localRepository = " + folder.resolve("empty"));
    append(home, "custom.properties", "karaf.shutdown.port = -1", "karaf.delay.console = true");
    append(
        home,
        "org.apache.felix.http.cfg",
        "org.apache.felix.http.host = 127.0.0.1",
        "org.osgi.service.http.port = " + port);
    append(
        home,
        "io.windlife.server.cfg",
        "autostart = true",
        "workspace = " + folder,
        "token = " + TOKEN);
    Path dropins = Files.createDirectory(folder.resolve("dropins"));
    append(home, "io.windlife.dropins.cfg", "folders = " + dropins);
    PluginJar.stamped("1.0.0", 1).write(dropins.resolve("stamp.jar"));

    Path out = folder.resolve("console.txt");
    Process karaf =
        new ProcessBuilder(home.resolve("bin/karaf").toString())
            .redirectErrorStream(true)
            .redirectOutput(out.toFile())
            .start();
    try (PrintStream console =
        new PrintStream(karaf.getOutputStream(), true, StandardCharsets.UTF_8)) {
      BiConsumer<String, String> command =
          (line, expected) -> {
            int before = lines(out).size();
            console.println(line);
            Server.patiently()
                .atMost(Duration.ofMinutes(2))
                .until(
                    () -> {
                      assertThat(
                              lines(out).stream()
                                  .skip(before - 1)
                                  .filter(
                                      own ->
                                          own.contains("Error executing")
                                              || own.contains("Command not found")))
                          .as(line)
                          .isEmpty();
                      return Files.readString(out).contains(expected);
                    });
          };
      // A key that is pressed earlier opens the console before its commands are there.
      Server.patiently().until(() -> Files.readString(out).contains("@root"));
      // Some commands come later still.
      Server.patiently()
          .pollInterval(Duration.ofSeconds(1))
          .until(
              () -> {
                console.println("kar:list");
                return Files.readString(out).contains("KAR Name");
              });
      command.accept(
          "kar:install "
              + External.root().resolve("features/karaf/target/windlife.kar").toUri()
              + "; feature:list | grep windlife",
          "windlife-offshore");
      command.accept(
          "feature:install windlife-onshore windlife-shell; windlife:providers",
          "com.example.stamp");
      command.accept(
          "windlife:run " + DeploymentIT.STUDY + " " + folder.resolve("out"), "report.html");
      assertThat(
              Server.JSON
                  .readTree(folder.resolve("out/results.json").toFile())
                  .at("/tables/reliability/1/annual_beta")
                  .asDouble())
          .isCloseTo(DeploymentIT.INDEX, within(1e-3));
      command.accept(
          "feature:install windlife-offshore windlife-blade windlife-cluster windlife-server; windlife:providers",
          "io.windlife.workbench.runs");
      assertThat(out)
          .content()
          .contains(
              "io.windlife.executor.slurm",
              "io.windlife.uncertainty.pbox",
              "io.windlife.analysis.blade");
      command.accept("config:meta io.windlife.server", "queued.runs");

      HttpRequest health =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/v1/health"))
              .header("Authorization", "Bearer " + TOKEN)
              .build();
      Server.patiently()
          .ignoreException(ConnectException.class)
          .until(
              () ->
                  HttpClient.newHttpClient()
                      .send(health, HttpResponse.BodyHandlers.ofString())
                      .body()
                      .contains("\"status\":\"up\""));
    } finally {
      karaf.descendants().forEach(ProcessHandle::destroyForcibly);
      karaf.destroyForcibly().waitFor();
    }
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void append(Path home, String file, String... lines) throws IOException {
    Files.writeString(
        home.resolve("etc").resolve(file),
        "\n" + String.join("\n", lines) + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
