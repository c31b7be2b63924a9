package io.windlife.benchmark;

import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A program that has run to a good end, with all that it printed. */
record Child(double seconds, String output) {
  static Child run(Path folder, Map<String, String> environment, List<?> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(builder.command() + " failed:\n" + output);
    }
    return new Child((System.nanoTime() - start) / 1e9, output);
  }

  /** A new folder for a benchmark's files, which {@code mvn clean} removes. */
  static Path scratch(String name) throws IOException {
    return Files.createTempDirectory(External.root().resolve("integration-tests/target"), name);
  }

  /** The built product, from a cold start. */
  static Child windlife(Jvm jvm, Path folder, String cores, List<String> flags, List<?> arguments)
      throws IOException, InterruptedException {
    return windlife(product(), jvm, folder, cores, flags, arguments);
  }

  static Child windlife(
      Path home, Jvm jvm, Path folder, String cores, List<String> flags, List<?> arguments)
      throws IOException, InterruptedException {
    return run(
        folder,
        Map.of(
            "JAVA_HOME",
            jvm.home().toString(),
            "JAVA_OPTS",
            String.join(" ", jvm.flags()) + " " + String.join(" ", flags)),
        Stream.concat(
                Stream.of("taskset", "-c", cores, home.resolve("bin/windlife")), arguments.stream())
            .toList());
  }

  static Path product() {
    return External.root().resolve("product/target/windlife/windlife");
  }
}
