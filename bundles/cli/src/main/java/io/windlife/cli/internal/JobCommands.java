package io.windlife.cli.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.engine.Engine;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Results;
import io.windlife.api.simulation.Executor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The subcommands for a campaign whose cases run elsewhere. They find its store as {@code run}
 * does.
 */
abstract class JobCommands implements Callable<Integer> {
  @Parameters(paramLabel = "STUDY.yaml", description = "The study.")
  Path study = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "As it was given to 'run'.")
  Optional<Path> folder = Optional.empty();

  @Option(names = "--store", paramLabel = "DIR", description = "As it was given to 'run'.")
  Optional<Path> store = Optional.empty();

  private final Engine engine;
  private final Output output;

  JobCommands(Engine engine, Output output) {
    this.engine = engine;
    this.output = output;
  }

  abstract void act(Executor executor, Path kept);

  @Override
  public Integer call() throws IOException {
    Path kept =
        store.orElseGet(
            () -> folder.orElseGet(() -> Commands.defaultFolder(study)).resolve("store"));
    if (!Files.isDirectory(kept)) {
      throw new InputException(
          Place.of(kept),
          "there is no store here",
          "Give the same -o or --store as to 'run', from the same folder.");
    }
    Findings.Builder findings = Findings.builder();
    try (ProviderLease lease = engine.lease()) {
      for (Executor executor : lease.serving(Executor.class)) {
        act(executor, kept);
        findings.add(executor.status(kept));
      }
    }
    Findings found = findings.build();
    output.show(
        new Results("Jobs of " + kept, found, List.of(), Map.of()),
        found.tables().isEmpty() ? "No job uses " + kept + "." : "");
    return 0;
  }

  @Command(name = "status", description = "Shows the cluster's jobs that use a study's store.")
  static final class Status extends JobCommands {
    Status(Engine engine, Output output) {
      super(engine, output);
    }

    @Override
    void act(Executor executor, Path kept) {}
  }

  @Command(
      name = "cancel",
      description = "Ends the cluster's jobs that use a study's store. Finished cases are kept.")
  static final class Cancel extends JobCommands {
    Cancel(Engine engine, Output output) {
      super(engine, output);
    }

    @Override
    void act(Executor executor, Path kept) {
      executor.cancel(kept);
    }
  }
}
