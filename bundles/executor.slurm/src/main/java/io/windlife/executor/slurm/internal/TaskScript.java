package io.windlife.executor.slurm.internal;

import io.windlife.api.simulation.Handover;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The shell script of an array's tasks.
 *
 * @param setup the installation's own lines
 * @param windlife the command, with the flags that give a worker the same plugins and configuration
 */
record TaskScript(String setup, List<String> windlife, Handover handover)
    implements Function<JobArray, String> {
  /** Stands for the task's file of cases among the arguments. */
  private static final Path CASES = Path.of("THE-TASKS-CASES");

  @Override
  public String apply(JobArray array) {
    String command =
        Stream.of(windlife, handover.arguments(array.recipe(), CASES), List.of("--threads", "1"))
            .flatMap(List::stream)
            .map(word -> word.equals(CASES.toString()) ? "\"$task.cases\"" : quoted(word))
            .collect(Collectors.joining(" "));
    return String.join(
        "\n",
        "#!/bin/bash",
        "task=" + quoted(array.folder().toString()) + "/\"$SLURM_ARRAY_TASK_ID\"",
        "exec >\"$task.log\" 2>&1",
        setup.replace("\r\n", "\n"),
        "cd " + quoted(handover.workingFolder().toString()) + " && " + command,
        "status=$?",
        "echo $status >\"$task.exit\"",
        "exit $status",
        "");
  }

  /** A path stays one word, whatever it holds. */
  static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
