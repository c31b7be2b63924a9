package io.windlife.executor.slurm.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Handover;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sees some cases through the cluster. It keeps nothing of its own between looks: what is under way
 * is read from the arrays' folders and the queue, so a new process goes on where another ended.
 */
final class Submission {
  private static final String NO_CASE_CAN_RUN = "2";

  /**
   * How the cases are spread.
   *
   * @param pack the cases of a task at the first try. Each retry halves it, so that one which timed
   *     out fits.
   * @param throttle the most tasks that run at once; 0 for no limit
   */
  record Plan(int pack, int throttle, int retries) {}

  private final Scheduler scheduler;
  private final Path folder;
  private final Plan plan;
  private final Handover handover;
  private final Executor.Receiver receiver;
  private final Function<JobArray, String> script;

  /** The cases without an outcome, by their lines. Two may have one line. */
  private final Map<String, List<Integer>> open = new LinkedHashMap<>();

  private final Set<String> mine;

  /** Those that hold any of these cases. */
  private final List<JobArray> arrays = new ArrayList<>();

  Submission(
      Scheduler scheduler,
      Path folder,
      Plan plan,
      int cases,
      Executor.Receiver receiver,
      Function<JobArray, String> script) {
    this.scheduler = scheduler;
    this.folder = folder;
    this.plan = plan;
    this.handover = receiver.handover().orElseThrow();
    this.receiver = receiver;
    this.script = script;
    IntStream.range(0, cases)
        .forEach(i -> open.computeIfAbsent(handover.line(i), line -> new ArrayList<>()).add(i));
    mine = Set.copyOf(open.keySet());
  }

  /**
   * Takes up the arrays of an earlier process. The cases of one that was cancelled start afresh.
   * One that has ended and holds none of these is removed.
   */
  void attach() {
    List<JobArray> found = JobArray.in(folder);
    Set<String> alive =
        scheduler.unended(names(found)).stream()
            .map(Scheduler.Task::array)
            .collect(Collectors.toSet());
    for (JobArray array : found) {
      if (!array.isCancelled()
          && array.cases().stream().flatMap(List::stream).anyMatch(open::containsKey)) {
        arrays.add(array);
      } else if (!alive.contains(array.name())) {
        array.delete();
      }
    }
  }

  /**
   * Asks the queue. It is asked before the store is, so a task that has ended has stored all that
   * it ever will.
   */
  List<Scheduler.Task> queue() {
    return scheduler.unended(names(arrays));
  }

  /**
   * Collects what has ended, and submits what no task holds. Gives whether every case has its
   * outcome.
   */
  boolean advance(List<Scheduler.Task> queue) {
    if (arrays.stream().anyMatch(JobArray::isCancelled)) {
      throw new ComputationException(
          "The campaign's jobs were cancelled. What is finished is kept, and the same command goes on from there.");
    }
    Map<List<Object>, Scheduler.Task> unended = new HashMap<>();
    queue.forEach(task -> unended.put(List.of(task.array(), task.index()), task));
    Set<String> held = new HashSet<>();
    Map<String, List<String>> losses = new HashMap<>();
    for (JobArray array : arrays) {
      for (int index = 0; index < array.tasks(); index++) {
        Scheduler.Task task = unended.get(List.<Object>of(array.name(), index));
        List<String> left = array.cases().get(index).stream().filter(open::containsKey).toList();
        if (!left.isEmpty() && (task == null || task.running())) {
          boolean whole = array.isWhole(index);
          left = left.stream().filter(line -> !collect(line, whole)).toList();
        }
        if (task != null) {
          held.addAll(left);
        } else if (!left.isEmpty()) {
          String said = loss(array, index);
          left.forEach(line -> losses.computeIfAbsent(line, unused -> new ArrayList<>()).add(said));
        }
      }
    }
    List<String> free = new ArrayList<>();
    for (String line : List.copyOf(open.keySet())) {
      List<String> lost = losses.getOrDefault(line, List.of());
      if (!held.contains(line) && lost.size() > plan.retries) {
        Objects.requireNonNull(open.remove(line))
            .forEach(
                i ->
                    receiver.failed(
                        i,
                        "Its task was lost, pre-empted or timed out "
                            + lost.size()
                            + (lost.size() == 1 ? " time. " : " times. ")
                            + lost.get(lost.size() - 1)));
      } else if (!held.contains(line)
          && (lost.isEmpty() || queue.stream().allMatch(Scheduler.Task::running))) {
        // Retries wait while tasks are pending, and so go together in few arrays.
        free.add(line);
      }
    }
    submit(free, line -> losses.getOrDefault(line, List.of()).size(), queue);
    return open.isEmpty();
  }

  /**
   * Removes the arrays that are spent, and returns whether all were. A task that has stored its
   * last case may still be ending, and needs its folder no more. An array that also holds other
   * cases stays while any of its tasks does.
   */
  boolean finish() {
    Set<String> alive = queue().stream().map(Scheduler.Task::array).collect(Collectors.toSet());
    List<JobArray> spent =
        arrays.stream()
            .filter(
                array ->
                    !alive.contains(array.name())
                        || array.cases().stream().flatMap(List::stream).allMatch(mine::contains))
            .toList();
    spent.forEach(JobArray::delete);
    arrays.removeAll(spent);
    return arrays.isEmpty();
  }

  /** Ends the jobs. A later run then starts their cases afresh. */
  void cancel() {
    for (JobArray array : arrays) {
      array.markCancelled();
      scheduler.cancel(array.name());
    }
  }

  private boolean collect(String line, boolean orFailure) {
    List<Integer> cases = Objects.requireNonNull(open.get(line));
    cases.removeIf(index -> handover.collect(index, orFailure));
    return cases.isEmpty() && open.remove(line) != null;
  }

  private String loss(JobArray array, int task) {
    if (array.status(task).equals(Optional.of(NO_CASE_CAN_RUN))) {
      String said = array.said(task);
      cancel();
      throw new ComputationException(
          "A worker on the cluster can run no case, so the jobs were cancelled. " + said);
    }
    return array.said(task);
  }

  private void submit(List<String> lines, ToIntFunction<String> tries, List<Scheduler.Task> queue) {
    if (lines.isEmpty()) {
      return;
    }
    List<List<String>> tasks = new ArrayList<>();
    lines.stream()
        .collect(Collectors.groupingBy(tries::applyAsInt, TreeMap::new, Collectors.toList()))
        .forEach((tried, own) -> tasks.addAll(pieces(own, Math.max(1, plan.pack >> tried))));
    lines.forEach(line -> Objects.requireNonNull(open.get(line)).forEach(handover::reset));
    // A throttle holds within one array, so under one each array waits for the one before.
    Optional<String> after =
        queue.stream().map(Scheduler.Task::jobId).max(Comparator.comparing(Long::valueOf));
    for (List<List<String>> part : pieces(tasks, scheduler.arrayLimit())) {
      JobArray array = JobArray.create(folder, part, handover.recipe(), script);
      try {
        after =
            Optional.of(
                scheduler.submit(array, plan.throttle, after.filter(unused -> plan.throttle > 0)));
      } catch (ComputationException | InputException e) {
        array.delete();
        throw e;
      }
      arrays.add(array);
    }
  }

  private static <T> List<List<T>> pieces(List<T> all, int size) {
    return IntStream.range(0, (all.size() + size - 1) / size)
        .mapToObj(i -> List.copyOf(all.subList(i * size, Math.min(all.size(), (i + 1) * size))))
        .toList();
  }

  static List<String> names(List<JobArray> arrays) {
    return arrays.stream().map(JobArray::name).toList();
  }
}
