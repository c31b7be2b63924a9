package io.windlife.server.internal.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A bound on how many requests of one kind are served at once. */
public final class Places {
  private final Semaphore free;
  private final Duration patience;
  private final String refusal;

  /** A request waits so long for a place. The kind is a plural. */
  public Places(int count, Duration patience, String kind) {
    free = new Semaphore(count, true);
    this.patience = patience;
    refusal = "The server takes " + count + " " + kind + " at once. Try again shortly.";
  }

  public Route.Handler around(Route.Handler handler) {
    return exchange -> {
      if (!free.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new Problem(Problem.Kind.BUSY, refusal);
      }
      try {
        handler.handle(exchange);
      } finally {
        free.release();
      }
    };
  }
}
