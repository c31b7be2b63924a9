package io.windlife.api.engine;

import io.windlife.api.Progress;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * How to run. No part changes a result.
 *
 * @param progress makes a display for a title and a number of steps
 * @param store the folder that keeps finished cases; without one, nothing is kept
 */
public record Execution(
    int threads, BiFunction<String, Integer, Progress> progress, Optional<Path> store) {
  public Execution {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + threads);
    }
  }

  /** On all cores, showing nothing and keeping nothing. */
  public static Execution quiet() {
    return new Execution(
        Runtime.getRuntime().availableProcessors(),
        (title, steps) -> Progress.NONE,
        Optional.empty());
  }

  public Execution withStore(Path folder) {
    return new Execution(threads, progress, Optional.of(folder));
  }
}
