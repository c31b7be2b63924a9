package io.windlife.it;

import io.windlife.cli.internal.CommandInProcess;
import io.windlife.launcher.Windlife;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The built product, started once in the tests' own JVM. A small study spends most of a process's
 * time in starting and compiling, which the commands that run here share.
 */
final class SharedFramework {
  private static final Set<String> OUTPUTS = Set.of("-o", "--output", "--store");

  private static Windlife windlife;

  private SharedFramework() {}

  static synchronized Windlife get() throws IOException {
    if (windlife == null) {
      Windlife started = Windlife.start(Product.HOME);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> close(started)));
      windlife = started;
    }
    return windlife;
  }

  /** A JVM has one working folder, so the paths among the arguments are made to start from this. */
  static Product.Outcome run(Path folder, List<String> arguments) throws IOException {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      String word = arguments.get(i);
      String flag = i == 0 ? "" : arguments.get(i - 1);
      int value = flag.equals("--set") ? word.indexOf('=') + 1 : 0;
      Path path = folder.resolve(word.substring(value));
      boolean isPath =
          OUTPUTS.contains(flag)
              || (arguments.get(0).equals("init") && i == 2)
              || (i > 0 && Files.isRegularFile(path));
      words.add(isPath ? word.substring(0, value) + path : word);
    }
    if (Set.of("run", "check").contains(words.get(0)) && !words.contains("-o")) {
      words.addAll(
          List.of(
              "-o", folder.resolve(CommandInProcess.results(Path.of(words.get(1)))).toString()));
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = CommandInProcess.run(get(), words.toArray(String[]::new), out, err);
    return new Product.Outcome(status, out.toString(), err.toString());
  }

  private static void close(Windlife started) {
    try {
      started.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
