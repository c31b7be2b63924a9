package io.windlife.testkit;

import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import java.util.SplittableRandom;

/** Run contexts for tests. */
public final class Contexts {
  private Contexts() {}

  /** Shows no progress. */
  public static RunContext seeded(long seed) {
    return new RunContext() {
      @Override
      public long seed(String stream) {
        return new SplittableRandom(seed * 1_000_003 + stream.hashCode()).nextLong();
      }

      @Override
      public Progress progress(String title, int steps) {
        return Progress.NONE;
      }
    };
  }
}
