package io.windlife.cli.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.engine.Execution;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The flags of every command. They may stand before its name or after. */
final class CommonFlags {
  private static final int MOST_THREADS = 4096;

  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      description = "Print only the results document.")
  boolean json;

  // The launcher has acted on the next three before any bundle starts.
  @Option(
      names = "--dropins",
      scope = ScopeType.INHERIT,
      paramLabel = "DIR",
      description = "A folder of plugin bundles.")
  @Nullable List<Path> dropins;

  @Option(
      names = "--features",
      scope = ScopeType.INHERIT,
      paramLabel = "A,B",
      description = "Start only these features, such as core or onshore.")
  @Nullable List<String> features;

  @Option(
      names = "--configuration",
      scope = ScopeType.INHERIT,
      paramLabel = "DIR",
      description = "A folder of .cfg files.")
  @Nullable List<Path> configuration;

  @Option(
      names = "--threads",
      scope = ScopeType.INHERIT,
      paramLabel = "N",
      description = "How many to use. Default: one per core. Changes no result.")
  @Nullable Integer threads;

  Execution execution(Terminal terminal) {
    int count = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
    if (count < 1 || count > MOST_THREADS) {
      throw new InputException(
          Place.of("--threads"),
          count + " is out of range",
          "Give a number from 1 to " + MOST_THREADS + ".");
    }
    return new Execution(count, terminal::progress, Optional.empty());
  }
}
