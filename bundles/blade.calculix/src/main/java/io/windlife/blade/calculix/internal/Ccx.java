package io.windlife.blade.calculix.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.result.Attachment;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The program, which runs each job in a folder of its own. A failed job keeps that folder. */
record Ccx(Path program) {
  static final String VARIABLE = "WINDLIFE_CALCULIX";

  private static final String JOB = "blade";
  private static final int MESSAGE_LINES = 4;

  /** The configured program is empty if there is none. */
  static Ccx find(String configured, Place place) {
    String named = configured.isEmpty() ? System.getenv(VARIABLE) : configured;
    Stream<Path> candidates =
        named != null
            ? Stream.of(Path.of(named))
            : Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.of(Path.of(folder, "ccx"), Path.of(folder, "ccx.exe")));
    return candidates
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .map(file -> new Ccx(file.toAbsolutePath()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    named == null
                        ? "CalculiX's ccx is not on the PATH"
                        : (configured.isEmpty() ? VARIABLE : "the configuration")
                            + " names "
                            + Wording.quote(named)
                            + ", which is no program",
                    "Install it (calculix-ccx on Debian), name it in the environment variable "
                        + VARIABLE
                        + ", or use the solver builtin."));
  }

  /** Gives what the reader makes of the lines of the .dat file. */
  <T> T run(Attachment.Content deck, double seconds, Function<Stream<String>, T> reader) {
    try {
      Path folder = Files.createTempDirectory("windlife-calculix");
      try (Writer out = Files.newBufferedWriter(folder.resolve(JOB + ".inp"))) {
        deck.writeTo(out);
      }
      T result;
      try {
        execute(folder, seconds);
        try (Stream<String> lines =
            Files.lines(folder.resolve(JOB + ".dat"), StandardCharsets.ISO_8859_1)) {
          result = reader.apply(lines);
        }
      } catch (ComputationException e) {
        throw new ComputationException(e.getMessage() + " Its files are kept in " + folder + ".");
      }
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot run " + program + ": " + e.getMessage(), e);
    }
  }

  private void execute(Path folder, double seconds) throws IOException {
    Path log = folder.resolve(JOB + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(program.toString(), "-i", JOB)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // Its sums depend on the number of threads.
    builder.environment().put("OMP_NUM_THREADS", "1");
    Process process = builder.start();
    Thread end = new Thread(() -> end(process));
    Runtime.getRuntime().addShutdownHook(end);
    try {
      if (!process.waitFor(Math.round(1000 * seconds), TimeUnit.MILLISECONDS)) {
        throw new ComputationException(
            "CalculiX did not end within "
                + Wording.number(seconds)
                + " s. Raise timeout, or use a coarser mesh.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ComputationException("CalculiX was interrupted.");
    } finally {
      end(process);
      Runtime.getRuntime().removeShutdownHook(end);
    }
    String error =
        Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
            .dropWhile(line -> !line.contains("*ERROR"))
            .limit(MESSAGE_LINES)
            .map(String::strip)
            .collect(Collectors.joining(" "))
            .strip();
    if (process.exitValue() != 0
        || !error.isEmpty()
        || !Files.exists(folder.resolve(JOB + ".dat"))) {
      throw new ComputationException(
          "CalculiX failed with status "
              + process.exitValue()
              + (error.isEmpty() ? "." : ": " + error + "."));
    }
  }

  private static void end(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
