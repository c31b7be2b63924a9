package io.windlife.it;

import io.windlife.api.engine.Execution;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.launcher.Windlife;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The built product, a folder, and examples to spoil, for the tests of readers. */
abstract class FileReading {
  static Windlife windlife;
  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    windlife = SharedFramework.get();
  }

  static String example(String name, int rows) throws IOException {
    return Files.readAllLines(External.root().resolve("examples").resolve(name)).stream()
        .limit(rows + 2)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  static Map<String, Object> tables(Results results) {
    return results.findings().tables().stream()
        .collect(Collectors.toMap(ResultTable::name, ResultTable::rows));
  }

  Supplier<Results> study(String text) throws IOException {
    Path study = Files.writeString(folder.resolve("study.yaml"), text);
    return () -> windlife.engine().run(study, Execution.quiet());
  }
}
