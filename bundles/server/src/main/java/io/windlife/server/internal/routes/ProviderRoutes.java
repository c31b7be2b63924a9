package io.windlife.server.internal.routes;

import io.windlife.api.Wording;
import io.windlife.api.engine.Engine;
import io.windlife.api.engine.PluginFile;
import io.windlife.api.engine.ProviderInfo;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.engine.StudySchema;
import io.windlife.api.front.WorkbenchView;
import io.windlife.api.option.Option;
import io.windlife.server.internal.http.Exchange;
import io.windlife.server.internal.http.Problem;
import io.windlife.server.internal.http.Route;
import io.windlife.tables.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** What is installed, and what it declares. */
record ProviderRoutes(Engine engine) {
  List<Route> routes() {
    return List.of(
        new Route("GET", "/providers", this::list),
        new Route("GET", "/providers/{kind}/{type}", this::one),
        new Route("GET", "/schema", this::schema),
        new Route("GET", "/views", this::views));
  }

  private void list(Exchange exchange) throws IOException {
    try (ProviderLease lease = engine.lease()) {
      exchange.json(
          Json.object(
              "providers", lease.installed().stream().map(ProviderRoutes::provider).toList(),
              "plugins", lease.plugins().stream().map(ProviderRoutes::plugin).toList(),
              "warnings", lease.warnings(),
              "study", options(engine.studyKeys())));
    }
  }

  private void one(Exchange exchange) throws IOException {
    String kind = exchange.segment("kind");
    String type = exchange.segment("type");
    try (ProviderLease lease = engine.lease()) {
      List<ProviderInfo> installed = lease.installed();
      ProviderInfo found =
          installed.stream()
              .filter(own -> own.serves() && own.kind().equals(kind) && own.type().equals(type))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Problem(
                          Problem.Kind.NOT_FOUND,
                          "No "
                              + Wording.quote(kind)
                              + " provider of type "
                              + Wording.quote(type)
                              + " serves."));
      Map<String, Object> document = provider(found);
      document.put("schema", StudySchema.of(type, found.options(), installed));
      exchange.json(document);
    }
  }

  private void schema(Exchange exchange) throws IOException {
    try (ProviderLease lease = engine.lease()) {
      exchange.json(StudySchema.of("A Windlife study", engine.studyKeys(), lease.installed()));
    }
  }

  /** The revision changes with any provider or plugin, which tells a page to read them again. */
  private void views(Exchange exchange) throws IOException {
    try (ProviderLease lease = engine.lease()) {
      String installed =
          lease.installed().stream()
                  .map(own -> own.kind() + own.type() + own.bundle() + own.version())
                  .toList()
              + lease.plugins().toString();
      exchange.json(
          Json.object(
              "revision",
                  UUID.nameUUIDFromBytes(installed.getBytes(StandardCharsets.UTF_8)).toString(),
              "views",
                  lease.serving(WorkbenchView.class).stream()
                      .flatMap(view -> view(view, lease.info(view)).stream())
                      .toList()));
    }
  }

  /** Empty for one that throws, so that it takes no other with it. */
  private static Optional<Map<String, Object>> view(WorkbenchView view, ProviderInfo info) {
    try {
      return Optional.of(
          Json.object(
              "type", info.type(),
              "title", view.title().strip(),
              "description", info.description(),
              "region", lower(view.region()),
              "module",
                  "/views/"
                      + info.type()
                      + "/"
                      + info.plugin().map(PluginFile::sha256).orElse(info.version())
                      + "/view.js"));
    } catch (RuntimeException | LinkageError e) {
      return Optional.empty();
    }
  }

  private static Map<String, Object> provider(ProviderInfo own) {
    return Json.object(
        "kind",
        own.kind(),
        "type",
        own.type(),
        "bundle",
        own.bundle(),
        "version",
        own.version(),
        "ranking",
        own.ranking(),
        "serves",
        own.serves(),
        "sha256",
        own.plugin().map(PluginFile::sha256),
        "description",
        own.description(),
        "options",
        options(own.options()),
        "conditions",
        options(own.conditions()));
  }

  private static Map<String, Object> plugin(PluginFile own) {
    return Json.object(
        "file",
        own.file().toString(),
        "bundle",
        own.bundle(),
        "version",
        own.version(),
        "sha256",
        own.sha256(),
        "state",
        own.state().label(),
        "problem",
        own.problem());
  }

  private static List<Map<String, Object>> options(List<Option> declared) {
    return declared.stream()
        .map(
            option ->
                Json.object(
                    "name",
                    option.name(),
                    "kind",
                    lower(option.kind()),
                    "shape",
                    lower(option.shape()),
                    "help",
                    option.help(),
                    "required",
                    option.isRequired(),
                    "unit",
                    option.unit(),
                    "default",
                    option.defaultValue(),
                    "range",
                    option.range().toString(),
                    "choices",
                    option.choices(),
                    "provider",
                    Optional.of(option.providerKind()).filter(kind -> !kind.isEmpty()),
                    "members",
                    options(option.members())))
        .toList();
  }

  private static String lower(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
