package io.windlife.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToIntFunction;

/**
 * Runs some small commands, so that the JVM loads the classes that most commands need. The start
 * script has the JVM archive those classes, and later commands map the archive.
 */
final class Rehearsal {
  static final String PROPERTY = "windlife.rehearsal";

  private Rehearsal() {}

  /** What the commands find, or whether they fail, does not matter. */
  static void run(ToIntFunction<String[]> command, Path home, Path scratch) throws IOException {
    String series =
        Files.writeString(scratch.resolve("series.csv"), "Time,Load\n0,0\n1,2\n2,-1\n3,1\n")
            .toString();
    String results = scratch.resolve("results").toString();
    String study = home.resolve("examples/onshore/from-table.yaml").toString();
    for (String[] arguments :
        new String[][] {
          {"del", series, "--channel", "Load:4", "-o", results},
          {"check", study, "--json", "-o", results},
          {"plugins"}
        }) {
      var unused = command.applyAsInt(arguments);
    }
  }
}
