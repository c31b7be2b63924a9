package io.windlife.numerics;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Loops on the threads of the run: the fork-join pool of the caller, or else the common one. Each
 * index must write only its own results, so that the number of threads changes nothing.
 */
public final class Parallel {
  private Parallel() {}

  /** Work on the indices from {@code from} up to {@code to}. */
  @FunctionalInterface
  public interface RangeTask {
    void run(int from, int to);
  }

  /**
   * A run is cancelled by shutting its pool down. This throws {@link CancellationException} then.
   */
  public static void stopIfCancelled() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    if (pool != null && pool.isShutdown()) {
      throw new CancellationException("The run was cancelled.");
    }
  }

  /** Runs the body for each index. If several fail, the failure of the lowest index is thrown. */
  public static void forEach(int count, IntConsumer body) {
    ForkJoinPool pool = ForkJoinTask.getPool();
    int threads = pool == null ? Runtime.getRuntime().availableProcessors() : pool.getParallelism();
    if (count <= 1 || threads == 1) {
      for (int i = 0; i < count; i++) {
        stopIfCancelled();
        body.accept(i);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    SortedMap<Integer, RuntimeException> failures =
        Collections.synchronizedSortedMap(new TreeMap<>());
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              stopIfCancelled();
              body.accept(i);
            } catch (RuntimeException e) {
              failures.put(i, e);
              next.set(count);
            }
          }
        };
    ForkJoinTask.invokeAll(
        Stream.generate(() -> ForkJoinTask.adapt(worker)).limit(Math.min(count, threads)).toList());
    if (!failures.isEmpty()) {
      throw failures.values().iterator().next();
    }
  }

  /** The results for each index, in order. */
  public static <T> List<T> map(int count, IntFunction<T> body) {
    Map<Integer, T> results = Collections.synchronizedMap(new TreeMap<>());
    forEach(count, i -> results.put(i, body.apply(i)));
    return List.copyOf(results.values());
  }

  /** Cuts the indices into pieces of the given size, and runs the task on each. */
  public static void chunks(int count, int size, RangeTask task) {
    forEach((count + size - 1) / size, i -> task.run(i * size, Math.min(count, (i + 1) * size)));
  }
}
