package io.windlife.testkit;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What some tests need from outside the repository. Without it they skip, or fail when CI=true. */
public final class External {
  private External() {}

  /** The root of the repository. */
  public static Path root() {
    return Path.of(System.getProperty("windlife.root", ".")).toAbsolutePath().normalize();
  }

  /** A file or folder of the real data that lies in {@code shared}, beside the repository. */
  public static Path shared(String path) {
    Path found = root().resolveSibling("shared").resolve(path);
    require(Files.exists(found), "../shared/" + path + " is absent");
    return found;
  }

  /** A program on the PATH, or among the system's daemons. */
  public static Path program(String name) {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(
                System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin")
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is not on the PATH");
    return found.orElseThrow();
  }

  private static void require(boolean present, String reason) {
    if ("true".equals(System.getenv("CI"))) {
      Assertions.assertTrue(present, reason);
    }
    Assumptions.assumeTrue(present, reason);
  }
}
