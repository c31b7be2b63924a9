package io.windlife.api.engine;

import io.windlife.api.Progress;
import java.util.function.BiFunction;

/**
 * How to run. Neither part changes a result.
 *
 * @param progress makes a display for a title and a number of steps
 */
public record Execution(int threads, BiFunction<String, Integer, Progress> progress) {
  public Execution {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + threads);
    }
  }

  /** On all cores, showing nothing. */
  public static Execution quiet() {
    return new Execution(
        Runtime.getRuntime().availableProcessors(), (title, steps) -> Progress.NONE);
  }
}
