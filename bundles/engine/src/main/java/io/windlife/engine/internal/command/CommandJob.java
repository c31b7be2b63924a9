package io.windlife.engine.internal.command;

import io.windlife.api.front.Subcommand;
import io.windlife.api.option.Node;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Results;
import io.windlife.engine.internal.run.Run;
import java.nio.file.Path;

/** A command that a plugin adds. */
public final class CommandJob {
  private CommandJob() {}

  public static Results perform(String type, Node settings, Run run) {
    Subcommand command =
        (Subcommand) run.providers().find(Subcommand.class, type, settings.place());
    Options options = Options.bind(command.options(), settings, Path.of(""), run.providers());
    run.recordInputs(options.allFiles());
    return run.results(
        "windlife " + type,
        Findings.builder().add(run.timed(type, () -> command.run(options, run))));
  }
}
