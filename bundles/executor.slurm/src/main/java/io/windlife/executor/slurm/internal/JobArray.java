package io.windlife.executor.slurm.internal;

import io.windlife.programs.Logs;
import io.windlife.tables.AtomicFiles;
import io.windlife.tables.ResultFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One submission, as its folder in the store has it: a file of cases, a log and an exit status for
 * each task. It is written in full before it is submitted, and is all that a later process needs to
 * take it up.
 *
 * @param cases the lines of each task
 */
record JobArray(Path folder, List<List<String>> cases) {
  /**
   * The version of this layout is part of each name, so another release leaves these arrays alone.
   */
  private static final String PREFIX = "windlife1-";

  private static final String CANCELLED = "cancelled";

  /** Makes the script from the array's folder. */
  static JobArray create(
      Path parent, List<List<String>> cases, String recipe, Function<JobArray, String> script) {
    JobArray array =
        new JobArray(
            parent
                .resolve(PREFIX + UUID.randomUUID().toString().replace("-", "").substring(0, 12))
                .toAbsolutePath(),
            cases);
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    files.put(array.recipe(), out -> out.write(recipe));
    IntStream.range(0, cases.size())
        .forEach(
            task ->
                files.put(
                    array.folder.resolve(task + ".cases"),
                    out -> out.write(String.join("\n", cases.get(task)) + "\n")));
    files.put(array.script(), out -> out.write(script.apply(array)));
    AtomicFiles.write(files, List.of());
    return array;
  }

  /** Those in a folder whose script, which is written last, is there. */
  static List<JobArray> in(Path parent) {
    List<JobArray> arrays = new ArrayList<>();
    for (File folder :
        Objects.requireNonNullElse(
            parent.toFile().listFiles(own -> own.getName().startsWith(PREFIX)), new File[0])) {
      JobArray array = new JobArray(folder.toPath().toAbsolutePath(), new ArrayList<>());
      if (Files.exists(array.script())) {
        for (int task = 0; Files.exists(array.folder.resolve(task + ".cases")); task++) {
          array.cases.add(ResultFiles.lines(array.folder.resolve(task + ".cases")));
        }
        arrays.add(array);
      }
    }
    arrays.sort(Comparator.comparing(JobArray::name));
    return arrays;
  }

  String name() {
    return String.valueOf(folder.getFileName());
  }

  int tasks() {
    return cases.size();
  }

  Path recipe() {
    return folder.resolve("recipe.yaml");
  }

  Path script() {
    return folder.resolve("task.sh");
  }

  /** Empty for a task that has not come to its end. */
  Optional<String> status(int task) {
    return Logs.tail(folder.resolve(task + ".exit")).stream().findFirst();
  }

  /** Whether a task has been through all its cases. */
  boolean isWhole(int task) {
    return status(task).equals(Optional.of("0"));
  }

  /** The end of a task's log, as a sentence. */
  String said(int task) {
    return Logs.quoted(Logs.tail(folder.resolve(task + ".log")), 4);
  }

  void markCancelled() {
    AtomicFiles.write(Map.of(folder.resolve(CANCELLED), out -> {}), List.of());
  }

  boolean isCancelled() {
    return Files.exists(folder.resolve(CANCELLED));
  }

  void delete() {
    script().toFile().delete();
    Logs.deleteTree(folder);
  }
}
