package io.windlife.blade.calculix.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.result.Attachment;
import io.windlife.programs.Executable;
import io.windlife.programs.Logs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The program, which runs each job in a folder of its own. A failed job keeps that folder. */
record Ccx(Executable program) {
  static final String VARIABLE = "WINDLIFE_CALCULIX";

  private static final String JOB = "blade";
  private static final int MESSAGE_LINES = 4;

  /** The configured program is empty if there is none. */
  static Ccx find(String configured, Place place) {
    String named = configured.isEmpty() ? System.getenv(VARIABLE) : configured;
    return Executable.find(Objects.requireNonNullElse(named, "ccx"))
        .map(Ccx::new)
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
      Logs.deleteTree(folder);
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot run " + program.file() + ": " + e.getMessage(), e);
    }
  }

  private void execute(Path folder, double seconds) throws IOException {
    Path log = folder.resolve(JOB + ".log");
    int status =
        program
            .run(List.of("-i", JOB), folder, log, seconds)
            .status()
            .orElseThrow(
                () ->
                    new ComputationException(
                        "CalculiX did not end within "
                            + Wording.number(seconds)
                            + " s. Raise timeout, or use a coarser mesh."));
    String error =
        Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
            .dropWhile(line -> !line.contains("*ERROR"))
            .limit(MESSAGE_LINES)
            .map(String::strip)
            .collect(Collectors.joining(" "))
            .strip();
    if (status != 0 || !error.isEmpty() || !Files.exists(folder.resolve(JOB + ".dat"))) {
      throw new ComputationException(
          "CalculiX failed with status " + status + (error.isEmpty() ? "." : ": " + error + "."));
    }
  }
}
