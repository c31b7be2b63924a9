package io.windlife.programs;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program of this machine. It is named by the installation or found on the PATH, and never by a
 * study.
 */
public record Executable(Path file) {
  private static final long POLL_MILLISECONDS = 200;

  /** How a program ended. The status is absent if its time ran out. */
  public record Exit(OptionalInt status, Path log) {
    /** The last lines of what it printed, but for blank ones. */
    public List<String> lines() {
      return Logs.tail(log);
    }
  }

  /**
   * The one with a name on the PATH; or, if the name holds a folder, that file. Empty if there is
   * none.
   */
  public static Optional<Executable> find(String name) {
    Stream<Path> candidates =
        name.contains("/") || name.contains(File.separator)
            ? Stream.of(Path.of(name))
            : Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .filter(folder -> !folder.isEmpty())
                .flatMap(
                    folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe")));
    return candidates
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .map(file -> new Executable(file.toAbsolutePath()))
        .findFirst();
  }

  /**
   * Runs it with no shell and no input, on one thread. When it ends, when its time runs out, and
   * when the caller is cancelled or the JVM exits, so does every process that it was seen to start.
   *
   * @param log takes all that it prints
   * @throws UncheckedIOException if it cannot be started
   */
  public Exit run(List<String> arguments, Path folder, Path log, double seconds) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(file.toString()), arguments.stream()).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // Cases run side by side, and a solver's sums may depend on its number of threads.
    builder.environment().put("OMP_NUM_THREADS", "1");
    Set<ProcessHandle> tree = ConcurrentHashMap.newKeySet();
    Thread onExit = new Thread(() -> end(tree));
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      Process process = builder.start();
      tree.add(process.toHandle());
      process.getOutputStream().close();
      long started = System.nanoTime();
      for (double left = seconds; left > 0; left = seconds - (System.nanoTime() - started) / 1e9) {
        if (process.waitFor(
            Math.min(POLL_MILLISECONDS, Math.round(1000 * left)), TimeUnit.MILLISECONDS)) {
          return new Exit(OptionalInt.of(process.exitValue()), log);
        }
        // A child whose parent has died is no descendant any more, so they are noted as they come.
        tree.removeIf(own -> !own.isAlive());
        process.descendants().forEach(tree::add);
      }
      return new Exit(OptionalInt.empty(), log);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot run " + file + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(file.getFileName() + " was interrupted.");
    } finally {
      end(tree);
      release(onExit);
    }
  }

  /** Whether the JVM is going down. It tells this only by refusing a change of its hooks. */
  public static boolean isJvmExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  /** A program that was ended with the JVM has not failed. */
  private static void release(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      throw new CancellationException("Windlife is stopping.");
    }
  }

  private static void end(Set<ProcessHandle> tree) {
    List<ProcessHandle> all =
        tree.stream()
            .filter(ProcessHandle::isAlive)
            .flatMap(own -> Stream.concat(Stream.of(own), own.descendants()))
            .toList();
    all.forEach(ProcessHandle::destroyForcibly);
  }
}
