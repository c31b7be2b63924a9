package io.windlife.cli.internal;

import io.windlife.api.Progress;
import io.windlife.api.Wording;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Progress for a log: a line at the start, and one with the time left now and then. */
final class ProgressLines implements Progress {
  private static final long QUIET_NANOSECONDS = 10_000_000_000L;

  /** A long piece of work gives about this many lines. */
  private static final int MOST_LINES = 20;

  private final PrintWriter out;
  private final String title;
  private final int steps;
  private final LongSupplier nanoseconds;
  private final long started;
  private long spoken;
  private int done;
  private int told;

  ProgressLines(PrintWriter out, String title, int steps, LongSupplier nanoseconds) {
    this.out = out;
    this.title = title;
    this.steps = steps;
    this.nanoseconds = nanoseconds;
    started = nanoseconds.getAsLong();
    spoken = started;
    out.println(title + "...");
  }

  @Override
  public synchronized void step() {
    done++;
    long now = nanoseconds.getAsLong();
    if (done < steps && now - spoken >= QUIET_NANOSECONDS && done - told >= steps / MOST_LINES) {
      spoken = now;
      told = done;
      long left = Math.round((now - started) / 1e9 * (steps - done) / done);
      out.println(
          Wording.format(
              "%s: %d of %d done, %d:%02d:%02d left",
              title, done, steps, left / 3600, left / 60 % 60, left % 60));
    }
  }
}
