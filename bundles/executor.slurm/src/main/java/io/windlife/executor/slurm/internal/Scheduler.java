package io.windlife.executor.slurm.internal;

import io.windlife.api.ComputationException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * What is asked of a cluster. Jobs go by their names, which are chosen before they are submitted,
 * so none can be lost track of.
 */
interface Scheduler {
  /** A task that has not ended. */
  record Task(String array, int index, boolean running, String jobId) {}

  /** The most tasks of one array. */
  int arrayLimit();

  /**
   * Submits an array, and gives its id.
   *
   * @param throttle the most of its tasks that run at once; 0 for no limit
   * @param after the id of a job that must end first
   */
  String submit(JobArray array, int throttle, Optional<String> after);

  /**
   * Of the arrays with these names.
   *
   * @throws ComputationException if the cluster does not answer
   */
  List<Task> unended(Collection<String> arrays);

  void cancel(String array);
}
