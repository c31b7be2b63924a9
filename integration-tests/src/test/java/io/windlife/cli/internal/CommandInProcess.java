package io.windlife.cli.internal;

import io.windlife.launcher.Windlife;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Lets the integration tests give the command its arguments without a process of its own. */
public final class CommandInProcess {
  private CommandInProcess() {}

  /** Returns the folder that a study's results go to unless another is named. */
  public static Path results(Path study) {
    return Commands.defaultFolder(study);
  }

  /** Returns the exit status. The commands serve and shell are not available. */
  public static int run(Windlife windlife, String[] arguments, Writer out, Writer err) {
    return new Main(windlife.engine(), windlife.writer(), new Services(null), "")
        .run(
            arguments, new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false));
  }
}
