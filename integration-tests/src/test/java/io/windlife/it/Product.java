package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs the built product as a user would, from a working folder.
 *
 * @param shared whether {@link #run} uses the {@link SharedFramework} in place of a process
 */
record Product(Path folder, String javaOptions, boolean shared) {
  /** The property windlife.home names another build, such as a release. */
  static final Path HOME =
      External.root()
          .resolve(System.getProperty("windlife.home", "product/target/windlife/windlife"));

  static final Path EXAMPLE = External.root().resolve("examples/onshore");

  private static final String SHORT_COMMAND =
      "-XX:+UseSerialGC -XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=100000";

  /** How a command ended. */
  record Outcome(int status, String out, String err) {
    Outcome succeeded() {
      assertThat(status).as(err + (status == 0 ? "" : out)).isZero();
      return this;
    }

    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(succeeded().out);
    }

    void isBadInput(String... parts) {
      assertThat(status).as(err).isEqualTo(2);
      assertThat(err).contains(parts).doesNotContain("\tat ", "Exception");
      assertThat(out).isEmpty();
    }
  }

  /** For commands so short that the optimising compiler would take longer than it saves. */
  Product(Path folder) {
    this(folder, SHORT_COMMAND);
  }

  Product(Path folder, String javaOptions) {
    this(folder, javaOptions, false);
  }

  /**
   * For tests of what a command finds, to which its process, plugins and configuration do not
   * matter.
   */
  static Product shared(Path folder) {
    return new Product(folder, SHORT_COMMAND, true);
  }

  Outcome run(Object... arguments) throws IOException {
    return shared
        ? SharedFramework.run(folder, Arrays.stream(arguments).map(Object::toString).toList())
        : execute(command(arguments));
  }

  /** Starts the product, for the caller to end. What it prints is dropped. */
  Process start(Object... arguments) throws IOException {
    return builder(command(arguments))
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  /** The same, with what it prints in two files. */
  Process startLogged(Path out, Path err, Object... arguments) throws IOException {
    return builder(command(arguments))
        .redirectOutput(out.toFile())
        .redirectError(err.toFile())
        .start();
  }

  private static Object[] command(Object... arguments) {
    return Stream.concat(Stream.of(HOME.resolve("bin/windlife")), Arrays.stream(arguments))
        .toArray();
  }

  private ProcessBuilder builder(Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile());
    builder
        .environment()
        .putAll(Map.of("JAVA_OPTS", javaOptions, "JAVA_HOME", System.getProperty("java.home")));
    return builder;
  }

  Outcome execute(Object... command) throws IOException {
    Path out = Files.createTempFile(folder, ".out", "");
    Path err = Files.createTempFile(folder, ".err", "");
    Process process =
        builder(command).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the command ends").isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (InterruptedException e) {
      throw new IOException(e);
    } finally {
      process.destroyForcibly();
    }
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The one row of a table that has the given column and value, column and value, and so on. */
  static JsonNode row(JsonNode document, String table, String... match) {
    List<JsonNode> rows =
        document
            .get("tables")
            .get(table)
            .valueStream()
            .filter(
                row ->
                    IntStream.range(0, match.length / 2)
                        .allMatch(i -> row.get(match[2 * i]).asText().equals(match[2 * i + 1])))
            .toList();
    assertThat(rows).as(table + Arrays.toString(match)).hasSize(1);
    return rows.get(0);
  }
}
