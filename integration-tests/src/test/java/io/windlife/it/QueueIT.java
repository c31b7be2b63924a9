package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The queue of runs: its bound, cancelling, and what a restart finds. */
class QueueIT {
  @TempDir Path folder;

  @Test
  void runsAreBoundedAndCancelledAndOutliveAStopAndACrash() throws IOException {
    Path gate = Files.createDirectory(folder.resolve("gate"));
    String gated = "gate: '" + gate + "'";
    int done;
    int running;
    int waiting;
    JsonNode before;
    try (Server server = new Server(folder, "queued.runs = 2")) {
      PluginJar.stamped("1.0.0", 3).write(server.dropins.resolve("stamp.jar"));
      server.put("free.yaml", Stamp.study(1, "")).json();
      server.put("gated.yaml", Stamp.study(2, gated)).json();
      done = server.submit("free.yaml");
      before = server.results(done);

      int cancelled = server.submit("gated.yaml");
      server.simulating(cancelled);
      int dropped = server.submit("gated.yaml");
      running = server.submit("gated.yaml");
      server.post("/runs", Map.of("study", "free.yaml")).problem(503, "queue is full");
      server.get("/runs/" + cancelled + "/results").problem(409, "running");
      server.send(server.request("/runs/" + cancelled).DELETE()).problem(409, "Cancel it first");
      assertThat(server.post("/runs/" + dropped + "/cancel", Map.of()).json().get("state").asText())
          .isEqualTo("cancelled");
      server.post("/runs/" + cancelled + "/cancel", Map.of()).json();
      assertThat(server.ended(cancelled).get("state").asText()).isEqualTo("cancelled");

      server.simulating(running);
      waiting = server.submit("free.yaml");
      server.put("free.yaml", "changed after it was submitted", "If-Match", "*").json();
      new Product(server.workspace)
          .run("serve", "--port", 0)
          .isBadInput("another server has this workspace");
      new Product(folder)
          .run("serve", "--port", server.address.getPort())
          .isBadInput("--port", "cannot listen");
    }
    try (Server server = new Server(folder)) {
      server.simulating(running);
      server.stop(false);
    }
    Files.createFile(gate.resolve("3"));
    try (Server server = new Server(folder)) {
      assertThat(server.results(running).at("/tables/stamps/0/least").asInt()).isEqualTo(3);
      assertThat(server.results(waiting).get("tables")).isEqualTo(before.get("tables"));
      assertThat(server.results(done)).isEqualTo(before);
      assertThat(server.get("/runs").json().findValuesAsText("state"))
          .containsExactly("done", "done", "cancelled", "cancelled", "done");
      assertThat(Files.readString(server.log)).isEmpty();
    }
  }

  @Test
  void requestsBeyondTheRateAreRefusedWithATimeToWait() throws IOException {
    try (Server server = new Server(folder, "requests.per.second = 1")) {
      Server.Reply refused =
          Server.patiently().until(() -> server.get("/health"), reply -> reply.status() != 200);
      refused.problem(429, "1 requests a second");
      assertThat(refused.response().headers().firstValue("Retry-After")).contains("1");
      Server.patiently().until(() -> server.get("/health").status() == 200);
    }
  }
}
