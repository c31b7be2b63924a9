package io.windlife.executor.slurm.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.programs.Executable;
import io.windlife.programs.Logs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Slurm's own commands. Only the queue is asked, so no accounting database is needed. */
record Slurm(Settings settings, Place place) implements Scheduler {
  private static final double PATIENCE_SECONDS = 300;

  @Override
  public int arrayLimit() {
    if (settings.array_limit() > 0) {
      return settings.array_limit();
    }
    String configuration = String.join("\n", call("scontrol", List.of("show", "config")));
    // MaxArraySize bounds the indices, which start from 0, and max_array_tasks their number.
    int limit =
        Pattern.compile("MaxArraySize\\s*=\\s*(\\d{1,9})|max_array_tasks=(\\d{1,9})")
            .matcher(configuration)
            .results()
            .mapToInt(
                match ->
                    Integer.parseInt(Objects.requireNonNullElse(match.group(1), match.group(2))))
            .min()
            .orElse(0);
    if (limit == 0) {
      throw new InputException(
          place,
          "this cluster has no job arrays, or does not tell their limit",
          "Set array.limit in io.windlife.executor.slurm.cfg.");
    }
    return limit;
  }

  @Override
  public String submit(JobArray array, int throttle, Optional<String> after) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--parsable",
                "--job-name=" + array.name(),
                "--array=0-" + (array.tasks() - 1) + (throttle > 0 ? "%" + throttle : ""),
                "--time=" + settings.time_minutes(),
                "--ntasks=1",
                "--cpus-per-task=1",
                // Windlife counts the tries itself. The script writes its own log, since Slurm
                // would read a % in the path.
                "--no-requeue",
                "--output=/dev/null",
                "--chdir=" + array.folder()));
    Map.of("--partition=", settings.partition(), "--account=", settings.account())
        .forEach(
            (flag, value) -> {
              if (!value.isEmpty()) {
                arguments.add(flag + value);
              }
            });
    after.ifPresent(id -> arguments.add("--dependency=afterany:" + id));
    Pattern.compile("\\s+")
        .splitAsStream(settings.sbatch_options())
        .filter(word -> !word.isEmpty())
        .forEach(arguments::add);
    arguments.add(array.script().toString());
    List<String> said = call("sbatch", arguments);
    return said.stream()
        .filter(line -> line.matches("\\d+(;.*)?"))
        .map(line -> line.replaceFirst(";.*", ""))
        .findFirst()
        .orElseThrow(
            () -> new ComputationException("sbatch gave no job id. " + Logs.quoted(said, 3)));
  }

  @Override
  public List<Task> unended(Collection<String> arrays) {
    if (arrays.isEmpty()) {
      return List.of();
    }
    return call(
            "squeue",
            List.of(
                "--noheader",
                "--array",
                "--all",
                "--format=%j|%K|%T|%F",
                "--name=" + String.join(",", arrays)))
        .stream()
        .map(line -> line.strip().split("\\|", -1))
        .filter(
            cells -> cells.length == 4 && arrays.contains(cells[0]) && cells[1].matches("\\d{1,9}"))
        .map(
            cells ->
                new Task(
                    cells[0], Integer.parseInt(cells[1]), !cells[2].equals("PENDING"), cells[3]))
        .toList();
  }

  @Override
  public void cancel(String array) {
    call("scancel", List.of("--name=" + array));
  }

  private List<String> call(String name, List<String> arguments) {
    Executable program =
        Executable.find(
                settings.programs().isEmpty()
                    ? name
                    : Path.of(settings.programs(), name).toString())
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        "Slurm's " + name + " is not found",
                        "Run this on a cluster's login node, or set 'programs' in io.windlife.executor.slurm.cfg."));
    try {
      Path log = Files.createTempFile("windlife-slurm", ".log");
      try {
        Executable.Exit exit =
            program.run(arguments, log.resolveSibling(""), log, PATIENCE_SECONDS);
        if (!exit.status().equals(OptionalInt.of(0))) {
          throw new ComputationException(name + " failed. " + Logs.quoted(exit.lines(), 4));
        }
        return Files.readAllLines(log, StandardCharsets.ISO_8859_1);
      } finally {
        Files.delete(log);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot run " + name + ": " + e.getMessage(), e);
    }
  }
}
