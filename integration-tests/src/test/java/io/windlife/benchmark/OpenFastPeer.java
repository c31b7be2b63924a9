package io.windlife.benchmark;

import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Times TurbSim and OpenFAST on the paired run u12. Both must be on the PATH, and DISCON must name
 * the controller's library.
 */
final class OpenFastPeer {
  private OpenFastPeer() {}

  static double seconds() throws IOException, InterruptedException {
    Path folder =
        Files.createTempDirectory(External.root().resolve("integration-tests/target"), "openfast");
    for (Path source :
        List.of(
            External.shared("data/openfast/model"), External.shared("data/openfast/paired/u12"))) {
      try (Stream<Path> files = Files.walk(source)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path copy = folder.resolve(source.relativize(file));
          Files.createDirectories(copy.getParent());
          Files.write(copy, Files.readAllBytes(file));
        }
      }
    }
    Files.copy(
        Path.of(
            Objects.requireNonNull(
                System.getenv("DISCON"), "DISCON must name the baseline controller's library")),
        folder.resolve("DISCON.so"));
    long start = System.nanoTime();
    run(folder, "turbsim", "TurbSim.inp");
    run(folder, "openfast", "NREL-5MW.fst");
    return (System.nanoTime() - start) / 1e9;
  }

  private static void run(Path folder, String program, String input)
      throws IOException, InterruptedException {
    Path log = folder.resolve(program + ".log");
    if (new ProcessBuilder(External.program(program).toString(), input)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor()
        != 0) {
      throw new IOException(program + " failed; see " + log);
    }
  }
}
