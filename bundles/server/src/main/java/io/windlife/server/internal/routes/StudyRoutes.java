package io.windlife.server.internal.routes;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Progress;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.Proposal;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.Prediction;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.result.Results;
import io.windlife.server.internal.http.Body;
import io.windlife.server.internal.http.Exchange;
import io.windlife.server.internal.http.Places;
import io.windlife.server.internal.http.Route;
import io.windlife.server.internal.runs.StudyRunner;
import io.windlife.server.internal.yaml.Outline;
import io.windlife.server.internal.yaml.YamlEdit;
import io.windlife.tables.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Making, changing and checking a study, and the work that is answered at once. */
record StudyRoutes(StudyRunner runner, Places places) {
  List<Route> routes() {
    return List.of(
        new Route("POST", "/studies", places.around(this::create)),
        new Route("POST", "/outlines", this::outline),
        new Route("POST", "/edits", this::edit),
        new Route("POST", "/proposals", places.around(this::propose)),
        new Route("POST", "/checks", places.around(this::check)),
        new Route("POST", "/predictions", places.around(this::predict)));
  }

  private void create(Exchange exchange) throws IOException {
    Body body = exchange.body("template", "folder");
    Results results =
        runner.engine().init(body.text("template"), runner.workspace().real(body.text("folder")));
    exchange
        .status(201)
        .json(
            Json.object(
                "files",
                results.findings().table("files").orElseThrow().rows().stream()
                    .map(row -> runner.workspace().name(Path.of(String.valueOf(row.get("file")))))
                    .toList()));
  }

  private void outline(Exchange exchange) throws IOException {
    Body body = exchange.body("study", "text");
    exchange.json(Outline.of(name(body), body.text("text")).document());
  }

  private void edit(Exchange exchange) throws IOException {
    Body body = exchange.body("study", "text", "path", "value");
    String text =
        YamlEdit.apply(
            name(body), body.text("text"), body.texts("path"), body.optionalText("value"));
    exchange.json(Json.object("text", text, "outline", Outline.of(name(body), text).document()));
  }

  private void propose(Exchange exchange) throws IOException {
    Body body = exchange.body("climate", "file");
    Path file =
        FileRoutes.existing(runner.workspace().confined(body.text("file")), body.text("file"));
    try (ProviderLease lease = runner.engine().lease()) {
      Place place = Place.of("climate");
      Proposal proposal =
          ((ClimateModel) lease.find(ClimateModel.class, body.text("climate"), place))
              .propose(file)
              .orElseThrow(
                  () ->
                      new InputException(
                          place,
                          "this climate proposes nothing from a file",
                          "Name one that does, such as mast."));
      exchange.json(
          Json.object(
              "options",
              proposal.options(),
              "header",
              proposal.header(),
              "rows",
              proposal.rows(),
              "records",
              proposal.records(),
              "doubts",
              proposal.doubts()));
    }
  }

  private void check(Exchange exchange) throws IOException {
    Body body = exchange.body("study", "text");
    String study = body.text("study");
    Optional<String> text = body.optionalText("text");
    Path draft = Files.createTempFile("windlife-draft", ".yaml");
    try {
      Files.write(draft, text.orElse("").getBytes(StandardCharsets.UTF_8));
      Results results =
          runner
              .engine()
              .check(
                  text.isPresent()
                      ? runner.workspace().confined(study, draft)
                      : FileRoutes.existing(runner.workspace().confined(study), study),
                  execution());
      exchange.text(Exchange.JSON, out -> runner.writer().writeJson(results, out));
    } finally {
      Files.delete(draft);
    }
  }

  private void predict(Exchange exchange) throws IOException {
    Body body = exchange.body("model", "inputs");
    Path model =
        FileRoutes.existing(runner.workspace().confined(body.text("model")), body.text("model"));
    Prediction prediction = runner.engine().predict(model, body.columns("inputs"), execution());
    Map<String, Object> outputs = new LinkedHashMap<>();
    prediction
        .columns()
        .names()
        .forEach(name -> outputs.put(name, prediction.columns().column(name)));
    exchange.json(
        Json.object(
            "outputs",
            outputs,
            "outside_domain",
            prediction.outside().stream().boxed().toList(),
            "warnings",
            prediction.results().findings().warnings(),
            "provenance",
            prediction.results().provenance()));
  }

  private Execution execution() {
    return new Execution(
        runner.threads(), (title, steps) -> Progress.NONE, Optional.of(runner.folders().store()));
  }

  private static String name(Body body) {
    return body.optionalText("study").orElse("the text");
  }
}
