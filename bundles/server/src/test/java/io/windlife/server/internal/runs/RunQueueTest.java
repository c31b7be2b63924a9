package io.windlife.server.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunQueueTest {
  @TempDir Path folder;

  /** This text pins run format 1. */
  @ParameterizedTest
  @CsvSource({
    "1,done,1,done",
    "1,running,2,queued",
    "1,running,3,failed",
    "1,cancelling,1,cancelled",
    "2,done,1,failed",
    "1,paused,1,failed"
  })
  void aRestartTakesUpWhatItFinds(int format, String state, int attempts, String expected)
      throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("runs/7")).resolve("run.json"),
        """
        {"windlife_run": %d, "study": "a.yaml", "state": "%s", "attempts": %d, "details": {"submitted": "2026-01-01T00:00:00Z", "missed": 2}}
        """
            .formatted(format, state, attempts));
    try (RunFolders folders = new RunFolders(folder);
        RunQueue queue = new RunQueue(folders, 5)) {
      assertThat(queue.get(7).document()).containsEntry("state", expected);
      if (!expected.equals("failed")) {
        assertThat(queue.get(7).document())
            .containsEntry("study", "a.yaml")
            .containsEntry("missed", 2L);
      }
      assertThat(queue.submit("b.yaml", "windlife: 1").id()).isEqualTo(8);
    }
  }

  @Test
  void theNumberOfADeletedRunIsNotGivenAgain() throws IOException {
    for (int expected = 1; expected <= 2; expected++) {
      try (RunFolders folders = new RunFolders(folder);
          RunQueue queue = new RunQueue(folders, 5)) {
        assertThat(queue.before(Integer.MAX_VALUE, 10)).isEmpty();
        assertThat(queue.submit("a.yaml", "windlife: 1").id()).isEqualTo(expected);
        queue.cancel(expected);
        queue.delete(expected);
      }
    }
  }
}
