package io.windlife.programs;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each case of an external simulator a new folder. That of a case which fails is kept whole.
 */
public final class CaseFolders {
  /**
   * The options that the constructor reads. They change no result, so stored cases outlast a change
   * of them.
   */
  public static final List<Option> OPTIONS =
      List.of(
          Option.number(
                  "timeout",
                  "A program that takes longer for one case is ended, and the case has failed.")
              .in("s")
              .between(0.01, 1e7)
              .defaultTo(14_400)
              .incidental(),
          Option.text(
                  "keep",
                  "Names of files to keep from a case that succeeds, such as *.outb; * keeps all. They go to the store's folder 'cases'.")
              .list()
              .incidental());

  private final Path root;
  private final List<PathMatcher> kept;
  private final double timeout;

  /** Does one case in its folder. */
  @FunctionalInterface
  public interface Work {
    /** The series must not need its file any more. */
    TimeSeries in(Path folder) throws IOException;
  }

  public CaseFolders(Options options, RunContext context) {
    root =
        context
            .store()
            .folder()
            .map(store -> store.resolve("cases").toAbsolutePath())
            .orElseGet(() -> Path.of(System.getProperty("java.io.tmpdir")));
    timeout = options.number("timeout");
    try {
      kept =
          options.list("keep", String.class).stream()
              .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob))
              .toList();
    } catch (PatternSyntaxException e) {
      throw options.error(
          "keep",
          "this is no pattern of names (" + e.getDescription() + ")",
          "Write it as *.outb.");
    }
  }

  /** Whether a file came from a client of the server, and so through a file system of its own. */
  public static boolean isFromAClient(Path file) {
    return !file.getFileSystem().equals(FileSystems.getDefault());
  }

  /**
   * Runs a program in a case's folder, within the time that the user allows.
   *
   * @param message what a log's lines say of a failure
   * @throws ComputationException if it does not end in time, or with status 0
   */
  public Executable.Exit execute(
      String name,
      Executable program,
      List<String> arguments,
      Path folder,
      Function<List<String>, String> message) {
    Executable.Exit exit =
        program.run(
            arguments, folder, folder.resolve(name.toLowerCase(Locale.ROOT) + ".log"), timeout);
    if (exit.status().isEmpty()) {
      throw new ComputationException(
          name
              + " did not end within "
              + Wording.number(timeout)
              + " s, and was stopped. Raise 'timeout'.");
    }
    if (exit.status().getAsInt() != 0) {
      throw new ComputationException(
          name
              + " failed with status "
              + exit.status().getAsInt()
              + ". "
              + message.apply(exit.lines()));
    }
    return exit;
  }

  /**
   * Does a case. A result that cannot be read is the case's failure, and not the user's input.
   *
   * @throws ComputationException that names the folder, if it fails
   */
  public TimeSeries run(Case simulated, Work work) {
    boolean stays = false;
    Path folder = create(simulated);
    try {
      Files.writeString(
          folder.resolve("case.txt"),
          "seed="
              + simulated.seed()
              + "\n"
              + simulated.conditions().entrySet().stream()
                  .map(own -> own + "\n")
                  .collect(Collectors.joining()));
      TimeSeries series = work.in(folder);
      stays = !kept.isEmpty();
      if (stays) {
        prune(folder);
      }
      return series;
    } catch (ComputationException | InputException e) {
      stays = true;
      String cause =
          e instanceof InputException input
              ? "The result is unfit: " + input.place() + ": " + input.problem() + "."
              : String.valueOf(e.getMessage());
      throw new ComputationException(cause + " The case's files are in " + folder + ".");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + folder + ": " + e.getMessage(), e);
    } finally {
      if (!stays) {
        Logs.deleteTree(folder);
      }
    }
  }

  /** Where the files that the user keeps are, as a sentence; empty if none are kept. */
  public Optional<String> keeping() {
    return Optional.of(
            "The files that 'keep' names are in "
                + root
                + ", in a folder for each case that is named after its seed.")
        .filter(unused -> !kept.isEmpty());
  }

  /** Of a store, a hundred folders share the cases. */
  private Path create(Case simulated) {
    try {
      boolean stored = root.endsWith("cases");
      return Files.createTempDirectory(
          stored
              ? Files.createDirectories(
                  root.resolve(Wording.format("%02d", Math.floorMod(simulated.seed(), 100))))
              : root,
          (stored ? "" : "windlife-") + "seed-" + simulated.seed() + "-");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a folder in " + root + ": " + e.getMessage(), e);
    }
  }

  private void prune(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      // A folder goes only if nothing is left in it.
      files
          .filter(
              file ->
                  !file.endsWith("case.txt")
                      && (Files.isDirectory(file)
                          || kept.stream().noneMatch(glob -> glob.matches(file.getFileName()))))
          .sorted(Comparator.reverseOrder())
          .forEach(file -> file.toFile().delete());
    }
  }
}
