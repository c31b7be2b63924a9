package io.windlife.server.internal.routes;

import io.windlife.api.Wording;
import io.windlife.server.internal.http.ApiServlet;
import io.windlife.server.internal.http.Exchange;
import io.windlife.server.internal.http.Places;
import io.windlife.server.internal.http.Problem;
import io.windlife.server.internal.http.Route;
import io.windlife.server.internal.http.Token;
import io.windlife.server.internal.runs.RunFolders;
import io.windlife.server.internal.runs.RunQueue;
import io.windlife.server.internal.runs.RunRecord;
import io.windlife.server.internal.workspace.Workspace;
import io.windlife.tables.Json;
import io.windlife.tables.YamlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Submitting runs, following them, and their results. */
record RunRoutes(
    RunQueue queue, RunFolders folders, Workspace workspace, Token token, Places streams) {
  private static final int MOST_LISTED = 200;
  private static final long EVENT_MILLISECONDS = 100;

  /** A comment so often shows when a client has gone. */
  private static final int POLLS_PER_HEARTBEAT = 50;

  List<Route> routes() {
    return List.of(
        new Route("GET", "/runs", this::list),
        new Route("POST", "/runs", this::submit),
        new Route("GET", "/runs/{id}", exchange -> exchange.json(document(run(exchange)))),
        new Route("DELETE", "/runs/{id}", this::delete),
        new Route(
            "POST",
            "/runs/{id}/cancel",
            exchange -> exchange.json(document(queue.cancel(run(exchange).id())))),
        new Route("GET", "/runs/{id}/events", streams.around(this::events)),
        new Route(
            "GET",
            "/runs/{id}/study",
            exchange ->
                exchange.file("text/plain;charset=utf-8", folders.study(run(exchange).id()))),
        new Route(
            "GET",
            "/runs/{id}/results",
            exchange -> exchange.file(Exchange.JSON, results(exchange).resolve("results.json"))),
        new Route(
            "GET",
            "/runs/{id}/findings",
            exchange -> exchange.file(Exchange.JSON, folders.findings(done(exchange)))),
        new Route("GET", "/runs/{id}/report", this::report),
        new Route("GET", "/runs/{id}/files/{name}", this::file));
  }

  private void list(Exchange exchange) throws IOException {
    int before =
        exchange
            .query("before")
            .map(text -> number(text, Problem.Kind.BAD_REQUEST))
            .orElse(Integer.MAX_VALUE);
    exchange.json(
        Json.object(
            "runs", queue.before(before, MOST_LISTED).stream().map(this::document).toList()));
  }

  /** The study is copied now, so that a later edit cannot change a run that still waits. */
  private void submit(Exchange exchange) throws IOException {
    String study = exchange.body("study").text("study");
    String text = YamlFile.text(FileRoutes.existing(workspace.confined(study), study));
    YamlFile.parse(study, text);
    RunRecord run = queue.submit(study, text);
    exchange
        .status(202)
        .with("Location", ApiServlet.ROOT + "/runs/" + run.id())
        .json(document(run));
  }

  private void delete(Exchange exchange) throws IOException {
    queue.delete(run(exchange).id());
    exchange.status(204);
  }

  /** Each event is the whole run, so a client that joins late or comes back misses nothing. */
  private void events(Exchange exchange) throws IOException {
    int id = run(exchange).id();
    exchange.text(
        "text/event-stream",
        out -> {
          String told = "";
          for (int poll = 1; ; poll++) {
            RunRecord run = queue.get(id);
            String now = Json.text(document(run));
            out.write(
                !now.equals(told)
                    ? "event: run\ndata: " + now + "\n\n"
                    : poll % POLLS_PER_HEARTBEAT == 0 ? ":\n\n" : "");
            out.flush();
            told = now;
            if (run.state().isFinal()) {
              return;
            }
            pause();
          }
        });
  }

  /** The sandbox gives the report an origin of its own, away from the workbench's token. */
  private void report(Exchange exchange) throws IOException {
    Path report = results(exchange).resolve("report.html");
    exchange
        .with(
            "Content-Security-Policy", "sandbox allow-scripts allow-modals; frame-ancestors 'none'")
        .file("text/html;charset=utf-8", report);
  }

  private void file(Exchange exchange) throws IOException {
    String name = exchange.segment("name");
    Path folder = results(exchange);
    if (!name.matches("[a-z][a-z0-9_-]*\\.[a-z0-9]+")
        || !Files.isRegularFile(folder.resolve(name))) {
      throw new Problem(
          Problem.Kind.NOT_FOUND, "This run has no file " + Wording.quote(name) + ".");
    }
    exchange
        .with("Content-Disposition", "attachment; filename=" + name)
        .file(
            name.endsWith(".csv") ? "text/csv;charset=utf-8" : "application/octet-stream",
            folder.resolve(name));
  }

  private Map<String, Object> document(RunRecord run) {
    Map<String, Object> document = run.document();
    queue.progress(run.id()).ifPresent(progress -> document.put("progress", progress));
    if (run.state() == RunRecord.State.DONE) {
      document.put("report", token.link("/runs/" + run.id() + "/report"));
    }
    return document;
  }

  private RunRecord run(Exchange exchange) {
    return queue.get(number(exchange.segment("id"), Problem.Kind.NOT_FOUND));
  }

  private int done(Exchange exchange) {
    RunRecord run = run(exchange);
    if (run.state() != RunRecord.State.DONE) {
      throw new Problem(
          Problem.Kind.CONFLICT,
          "Run " + run.id() + " has no results: its state is " + run.state().label() + ".");
    }
    return run.id();
  }

  private Path results(Exchange exchange) {
    return folders.results(done(exchange));
  }

  private static int number(String text, Problem.Kind otherwise) {
    if (!text.matches("[1-9]\\d{0,8}")) {
      throw new Problem(otherwise, Wording.quote(text) + " is not the number of a run.");
    }
    return Integer.parseInt(text);
  }

  private static void pause() {
    try {
      Thread.sleep(EVENT_MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
