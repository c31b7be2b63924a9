package io.windlife.server.internal.runs;

import io.windlife.api.Progress;
import io.windlife.api.engine.Execution;
import io.windlife.tables.Json;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;

/** The pieces of work that a run has under way. */
public final class Steps {
  private record Step(String title, int steps, AtomicInteger done) {}

  private final Deque<Step> open = new ConcurrentLinkedDeque<>();

  /** See {@link Execution#progress}. */
  public Progress begin(String title, int steps) {
    Step step = new Step(title, steps, new AtomicInteger());
    open.addLast(step);
    return new Progress() {
      @Override
      public void step() {
        step.done.incrementAndGet();
      }

      @Override
      public void close() {
        open.remove(step);
      }
    };
  }

  /** The latest. */
  Optional<Map<String, Object>> document() {
    return Optional.ofNullable(open.peekLast())
        .map(
            step -> Json.object("title", step.title, "done", step.done.get(), "steps", step.steps));
  }
}
