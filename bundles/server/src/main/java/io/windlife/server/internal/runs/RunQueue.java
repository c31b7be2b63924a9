package io.windlife.server.internal.runs;

import io.windlife.api.InputException;
import io.windlife.api.result.Results;
import io.windlife.server.internal.http.Problem;
import io.windlife.server.internal.runs.RunRecord.State;
import io.windlife.tables.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * Runs in the order of their submission. Every change is on disk before it is told, so a restart
 * goes on from there.
 */
public final class RunQueue implements AutoCloseable {
  /** A run that the server died in so often is likely the cause. */
  private static final int MOST_ATTEMPTS = 3;

  private static final long STOP_MILLISECONDS = 10_000;

  /** Does a run. It is cancelled by an interrupt. */
  @FunctionalInterface
  public interface Work {
    Results perform(RunRecord run, Steps steps);
  }

  private record Active(Thread thread, Steps steps) {}

  private final RunFolders folders;
  private final int bound;
  private final NavigableMap<Integer, RunRecord> runs = new TreeMap<>();
  private final NavigableSet<Integer> waiting = new TreeSet<>();
  private final Map<Integer, Active> active = new HashMap<>();
  private final List<Thread> workers = new ArrayList<>();
  private int last;
  private boolean closed;

  /** The bound is on the runs that wait. */
  public RunQueue(RunFolders folders, int bound) throws IOException {
    this.folders = folders;
    this.bound = bound;
    last = folders.lastNumber();
    for (RunRecord found : folders.load()) {
      if (found.state() == State.CANCELLING) {
        update(found.in(State.CANCELLED));
      } else if (found.state() == State.RUNNING) {
        update(
            found.attempts() < MOST_ATTEMPTS
                ? found.in(State.QUEUED)
                : found.failed(
                    new Problem(
                        Problem.Kind.FAULT,
                        "The server died "
                            + MOST_ATTEMPTS
                            + " times during this run, which may be the cause. Submit it again to go on from its stored cases.")));
      } else {
        remember(found);
      }
    }
  }

  /**
   * Starts so many runs at once.
   *
   * @param stopping whether the JVM or the framework is going down, in which case a failure is not
   *     the run's own
   */
  public synchronized void start(int parallel, Work work, BooleanSupplier stopping) {
    for (int i = 0; i < parallel; i++) {
      Thread worker = new Thread(() -> serve(work, stopping), "windlife-run");
      worker.setDaemon(true);
      workers.add(worker);
      worker.start();
    }
  }

  /** The text is that of the study at this moment. */
  public synchronized RunRecord submit(String study, String text) {
    if (closed || waiting.size() >= bound) {
      throw new Problem(
          Problem.Kind.BUSY,
          closed
              ? "The server is stopping."
              : "The queue is full, with " + bound + " runs. Try again when one has begun.");
    }
    RunRecord record = RunRecord.submitted(++last, study);
    folders.create(record, text);
    remember(record);
    notifyAll();
    return record;
  }

  public synchronized RunRecord get(int id) {
    return Optional.ofNullable(runs.get(id))
        .orElseThrow(() -> new Problem(Problem.Kind.NOT_FOUND, "There is no run " + id + "."));
  }

  /** The newest first. */
  public synchronized List<RunRecord> before(int id, int most) {
    return runs.headMap(id, false).descendingMap().values().stream().limit(most).toList();
  }

  /** What a run is doing, if it has said. */
  public synchronized Optional<Map<String, Object>> progress(int id) {
    return Optional.ofNullable(active.get(id)).flatMap(own -> own.steps.document());
  }

  public synchronized Map<String, Object> counts() {
    return Json.object("running", active.size(), "queued", waiting.size(), "bound", bound);
  }

  /** A run that has ended stays as it is. */
  public synchronized RunRecord cancel(int id) {
    RunRecord record = get(id);
    if (record.state() == State.QUEUED) {
      update(record.in(State.CANCELLED));
    } else if (record.state() == State.RUNNING) {
      update(record.in(State.CANCELLING));
      Objects.requireNonNull(active.get(id)).thread.interrupt();
    }
    return get(id);
  }

  public synchronized void delete(int id) throws IOException {
    if (!get(id).state().isFinal()) {
      throw new Problem(Problem.Kind.CONFLICT, "Run " + id + " has not ended. Cancel it first.");
    }
    folders.delete(id);
    runs.remove(id);
  }

  /** Puts the runs under way back into the queue, for the next start. */
  public synchronized void suspend() {
    closed = true;
    for (int id : active.keySet()) {
      if (get(id).state() == State.RUNNING) {
        settle(get(id).deferred());
      }
    }
    workers.forEach(Thread::interrupt);
  }

  @Override
  public void close() {
    suspend();
    try {
      for (Thread worker : workers) {
        worker.join(STOP_MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(Work work, BooleanSupplier stopping) {
    while (true) {
      Steps steps = new Steps();
      Optional<RunRecord> next = next(steps);
      if (next.isEmpty()) {
        return;
      }
      int id = next.get().id();
      try {
        Results results = work.perform(next.get(), steps);
        finish(id, record -> record.done(results));
      } catch (RuntimeException | Error e) {
        if (stopping.getAsBoolean()) {
          Thread.interrupted();
          suspend();
        }
        finish(
            id,
            record ->
                record.state() == State.CANCELLING
                    ? record.in(State.CANCELLED)
                    : record.failed(Problem.of(e)));
      }
    }
  }

  private synchronized Optional<RunRecord> next(Steps steps) {
    while (!closed && waiting.isEmpty()) {
      try {
        wait();
      } catch (InterruptedException e) {
        return Optional.empty();
      }
    }
    if (closed) {
      return Optional.empty();
    }
    RunRecord record = get(waiting.first()).begun();
    settle(record);
    active.put(record.id(), new Active(Thread.currentThread(), steps));
    return Optional.of(record);
  }

  private synchronized void finish(int id, UnaryOperator<RunRecord> outcome) {
    active.remove(id);
    // An interrupt that came late would close the file that is about to be written.
    Thread.interrupted();
    if (!closed) {
      settle(outcome.apply(get(id)));
    }
  }

  /** A full disk must not end a worker. What is not saved is done again after a restart. */
  private void settle(RunRecord record) {
    try {
      update(record);
    } catch (UncheckedIOException | InputException e) {
      System.err.println("warning: " + e.getMessage());
      remember(record);
    }
  }

  private void update(RunRecord record) {
    folders.save(record);
    remember(record);
  }

  private void remember(RunRecord record) {
    runs.put(record.id(), record);
    if (record.state() == State.QUEUED) {
      waiting.add(record.id());
    } else {
      waiting.remove(record.id());
    }
  }
}
