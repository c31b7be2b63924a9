package io.windlife.executor.slurm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.ComputationException;
import io.windlife.api.Provider;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Handover;
import io.windlife.testkit.ProviderContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With a mock of the queue and of the workers. SlurmIT has a real cluster. */
class SubmissionTest extends ProviderContract {
  @TempDir Path folder;

  private final Set<String> stored = new HashSet<>();
  private final Set<String> failed = new HashSet<>();
  private final Map<Integer, String> outcomes = new TreeMap<>();
  private final List<JobArray> submitted = new ArrayList<>();
  private final List<Optional<String>> waitsFor = new ArrayList<>();
  private final List<Scheduler.Task> queue = new ArrayList<>();

  @Override
  protected Provider provider() {
    return new SlurmExecutor(null, null);
  }

  private final class Cluster implements Scheduler, Executor.Receiver, Handover {
    @Override
    public int arrayLimit() {
      return 3;
    }

    @Override
    public String submit(JobArray array, int throttle, Optional<String> after) {
      submitted.add(array);
      waitsFor.add(after);
      IntStream.range(0, array.tasks())
          .forEach(task -> queue.add(new Task(array.name(), task, true, "" + submitted.size())));
      return "" + submitted.size();
    }

    @Override
    public List<Task> unended(Collection<String> arrays) {
      return queue.stream().filter(task -> arrays.contains(task.array())).toList();
    }

    @Override
    public void cancel(String array) {
      queue.removeIf(task -> task.array().equals(array));
    }

    @Override
    public void finished(int index, TimeSeries series) {
      throw new AssertionError("no series crosses the cluster");
    }

    @Override
    public void failed(int index, String cause) {
      assertThat(outcomes.put(index, cause)).isNull();
    }

    @Override
    public Optional<Handover> handover() {
      return Optional.of(this);
    }

    @Override
    public String name() {
      return "model";
    }

    @Override
    public Optional<Path> store() {
      return Optional.of(folder);
    }

    @Override
    public String line(int index) {
      return "c" + index;
    }

    @Override
    public String recipe() {
      return "recipe";
    }

    @Override
    public List<String> arguments(Path recipe, Path cases) {
      return List.of("it's $HOME", cases.toString());
    }

    @Override
    public Path workingFolder() {
      return folder;
    }

    @Override
    public void reset(int index) {}

    @Override
    public boolean collect(int index, boolean orFailure) {
      boolean ended = stored.contains(line(index)) || (orFailure && failed.contains(line(index)));
      if (ended) {
        assertThat(outcomes.put(index, stored.contains(line(index)) ? "finished" : "failed"))
            .isNull();
      }
      return ended;
    }
  }

  private Submission start(int cases, int pack, int throttle) {
    Cluster cluster = new Cluster();
    Submission submission =
        new Submission(
            cluster,
            folder,
            new Submission.Plan(pack, throttle, 2),
            cases,
            cluster,
            new TaskScript("greeting=set", List.of("printf", "%s|"), cluster));
    submission.attach();
    assertThat(step(submission)).isFalse();
    return submission;
  }

  private static boolean step(Submission submission) {
    return submission.advance(submission.queue());
  }

  /** Every task ends, with all its cases but these. */
  private void end(String... lost) {
    submitted.forEach(array -> array.cases().forEach(stored::addAll));
    stored.removeAll(List.of(lost));
    queue.clear();
  }

  @Test
  void casesArePackedWithinTheArrayLimitAndAThrottleHoldsAcrossArrays() {
    Submission submission = start(13, 2, 2);
    assertThat(submitted).extracting(JobArray::tasks).containsExactly(3, 3, 1);
    assertThat(waitsFor).containsExactly(Optional.empty(), Optional.of("1"), Optional.of("2"));
    assertThat(step(submission)).isFalse();
    end();
    assertThat(step(submission)).isTrue();
    submission.finish();
    assertThat(outcomes).hasSize(13);
    assertThat(submitted).hasSize(3);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void onlyWhatIsLostIsTriedAgainInSmallerTasksAndNotForEver() {
    Submission submission = start(4, 4, 0);
    end("c1", "c2", "c3");
    assertThat(step(submission)).isFalse();
    assertThat(submitted.get(1).cases()).containsExactly(List.of("c1", "c2"), List.of("c3"));
    end("c2");
    // A new process knows of the tries so far.
    outcomes.clear();
    submission = start(4, 4, 0);
    assertThat(submitted.get(2).cases()).containsExactly(List.of("c2"));
    end("c2");
    assertThat(step(submission)).isTrue();
    assertThat(outcomes.get(2)).contains("lost, pre-empted or timed out 3 times");
    assertThat(submitted).hasSize(3);
  }

  @Test
  void aFailureCountsOnlyIfItsTaskWasNotEndedFromOutside() throws IOException {
    Submission submission = start(2, 1, 0);
    failed.addAll(List.of("c0", "c1"));
    Files.writeString(submitted.get(0).folder().resolve("0.exit"), "0\n");
    end("c0", "c1");
    assertThat(step(submission)).isFalse();
    assertThat(outcomes).isEqualTo(Map.of(0, "failed"));
    assertThat(submitted.get(1).cases()).containsExactly(List.of("c1"));
  }

  @Test
  void aLaterProcessAttachesAndSubmitsOnlyWhatIsNew() {
    start(4, 2, 0);
    start(5, 2, 0);
    assertThat(submitted)
        .extracting(JobArray::cases)
        .containsExactly(List.of(List.of("c0", "c1"), List.of("c2", "c3")), List.of(List.of("c4")));
  }

  @Test
  void cancelledJobsAreNotRetriedUntilTheUserRunsAgain() {
    Submission waiting = start(2, 2, 0);
    start(2, 2, 0).cancel();
    assertThatThrownBy(() -> step(waiting))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("cancelled");
    start(2, 2, 0);
    assertThat(submitted).hasSize(2);
  }

  @Test
  void aWorkerThatCanRunNothingEndsTheCampaign() throws IOException {
    Submission submission = start(4, 2, 0);
    Files.writeString(submitted.get(0).folder().resolve("0.exit"), "2\n");
    Files.writeString(
        submitted.get(0).folder().resolve("0.log"), "error: openfast is not on the PATH\n");
    queue.remove(0);
    assertThatThrownBy(() -> step(submission)).hasMessageContaining("openfast is not on the PATH");
    assertThat(queue).isEmpty();
  }

  @Test
  void aTasksArgumentsStayText() throws IOException, InterruptedException {
    start(1, 1, 0);
    ProcessBuilder task = new ProcessBuilder("bash", submitted.get(0).script().toString());
    task.environment().put("SLURM_ARRAY_TASK_ID", "0");
    assertThat(task.start().waitFor()).isZero();
    assertThat(submitted.get(0).folder().resolve("0.log"))
        .hasContent("it's $HOME|" + submitted.get(0).folder().resolve("0.cases") + "|--threads|1|");
    assertThat(submitted.get(0).status(0)).contains("0");
  }
}
