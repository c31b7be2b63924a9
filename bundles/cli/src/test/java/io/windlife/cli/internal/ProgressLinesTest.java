package io.windlife.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLinesTest {
  @Test
  void tellsTheTimeLeftNowAndThen() {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Progress progress = new ProgressLines(new PrintWriter(text), "Simulating", 40, clock::get);
    for (int i = 0; i < 7; i++) {
      clock.addAndGet(4_000_000_000L);
      progress.step();
    }
    assertThat(text.toString().lines())
        .containsExactly(
            "Simulating...",
            "Simulating: 3 of 40 done, 0:02:28 left",
            "Simulating: 6 of 40 done, 0:02:16 left");
  }
}
