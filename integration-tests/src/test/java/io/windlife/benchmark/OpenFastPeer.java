package io.windlife.benchmark;

import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Times TurbSim and OpenFAST on the paired run u12. Both must be on the PATH, and DISCON must name
 * the controller's library.
 */
final class OpenFastPeer {
  private OpenFastPeer() {}

  static double seconds() throws IOException, InterruptedException {
    Path folder = Child.scratch("openfast");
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
    return run(folder, "turbsim", "TurbSim.inp") + run(folder, "openfast", "NREL-5MW.fst");
  }

  private static double run(Path folder, String program, String input)
      throws IOException, InterruptedException {
    return Child.run(folder, Map.of(), List.of(External.program(program), input)).seconds();
  }
}
