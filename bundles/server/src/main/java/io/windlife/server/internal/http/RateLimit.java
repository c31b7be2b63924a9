package io.windlife.server.internal.http;

import java.util.function.LongSupplier;

/** A token bucket that holds two seconds' worth. */
public final class RateLimit {
  private final int perSecond;
  private final LongSupplier nanoseconds;
  private double available;
  private long filled;

  public RateLimit(int perSecond, LongSupplier nanoseconds) {
    this.perSecond = perSecond;
    this.nanoseconds = nanoseconds;
    available = 2.0 * perSecond;
    filled = nanoseconds.getAsLong();
  }

  synchronized void take() {
    long now = nanoseconds.getAsLong();
    available = Math.min(2.0 * perSecond, available + (now - filled) / 1e9 * perSecond);
    filled = now;
    if (available < 1) {
      throw new Problem(
          Problem.Kind.TOO_MANY_REQUESTS,
          "The server takes "
              + perSecond
              + " requests a second, from all clients together. Try again shortly.");
    }
    available--;
  }
}
