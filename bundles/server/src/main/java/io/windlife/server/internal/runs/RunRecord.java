package io.windlife.server.internal.runs;

import io.windlife.api.Wording;
import io.windlife.api.result.Results;
import io.windlife.api.result.Verdict;
import io.windlife.server.internal.http.Problem;
import io.windlife.tables.Json;
import io.windlife.tables.JsonObject;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What is kept of a run, as its {@code run.json}.
 *
 * @param study its path in the workspace
 * @param attempts how often it was begun, but for those that an orderly stop cut short
 * @param details the times, and how it ended: texts, numbers and objects of those
 */
public record RunRecord(
    int id, String study, State state, int attempts, Map<String, Object> details) {
  private static final String FORMAT_KEY = "windlife_run";
  private static final int FORMAT = 1;

  /** Where a run stands. */
  public enum State {
    QUEUED,
    RUNNING,
    CANCELLING,
    DONE,
    FAILED,
    CANCELLED;

    public boolean isFinal() {
      return this == DONE || this == FAILED || this == CANCELLED;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static RunRecord submitted(int id, String study) {
    return new RunRecord(id, study, State.QUEUED, 0, Map.of("submitted", now()));
  }

  RunRecord begun() {
    return new RunRecord(id, study, State.RUNNING, attempts + 1, details)
        .with(Map.of("started", now()));
  }

  /** Back in the queue, with an attempt that does not count. */
  RunRecord deferred() {
    return new RunRecord(id, study, State.QUEUED, attempts - 1, details);
  }

  RunRecord in(State next) {
    return new RunRecord(id, study, next, attempts, details)
        .with(next.isFinal() ? Map.of("finished", now()) : Map.of());
  }

  RunRecord failed(Problem problem) {
    return in(State.FAILED).with(Map.of("problem", problem.document()));
  }

  RunRecord done(Results results) {
    List<Verdict> verdicts = results.findings().verdicts();
    return in(State.DONE)
        .with(
            Json.object(
                "title", results.title(),
                "summary", Verdict.summary(verdicts),
                "verdicts", verdicts.size(),
                "missed", verdicts.stream().filter(verdict -> !verdict.met()).count(),
                "doubtful",
                    verdicts.stream().filter(verdict -> !verdict.caveats().isEmpty()).count(),
                "warnings", results.findings().warnings().size()));
  }

  /** As the API shows it. */
  public Map<String, Object> document() {
    Map<String, Object> document = Json.object("id", id, "study", study, "state", state.label());
    document.putAll(details);
    return document;
  }

  void write(Writer out) throws IOException {
    Json.writeIndented(
        Json.object(
            FORMAT_KEY,
            FORMAT,
            "study",
            study,
            "state",
            state.label(),
            "attempts",
            attempts,
            "details",
            details),
        out);
  }

  /**
   * Of the run with that number.
   *
   * @throws IllegalArgumentException if it is damaged, or of a later format
   */
  static RunRecord read(int id, Reader in) throws IOException {
    JsonObject root = JsonObject.read(in);
    if (root.number(FORMAT_KEY) != FORMAT) {
      throw new IllegalArgumentException(
          "this release reads run format "
              + FORMAT
              + ", not "
              + Wording.number(root.number(FORMAT_KEY)));
    }
    return new RunRecord(
        id,
        root.text("study"),
        State.valueOf(root.text("state").toUpperCase(Locale.ROOT)),
        (int) root.number("attempts"),
        root.object("details").plain());
  }

  private RunRecord with(Map<String, ?> more) {
    Map<String, Object> all = new LinkedHashMap<>(details);
    all.putAll(more);
    return new RunRecord(id, study, state, attempts, all);
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
  }
}
