package io.windlife.server.internal.routes;

import io.windlife.server.internal.http.Places;
import io.windlife.server.internal.http.Route;
import io.windlife.server.internal.http.Token;
import io.windlife.server.internal.runs.RunQueue;
import io.windlife.server.internal.runs.StudyRunner;
import io.windlife.tables.Json;
import io.windlife.tables.TextFiles;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** All the routes. {@code openapi.yaml} describes each, and a test holds the two together. */
public record Api(
    StudyRunner runner, RunQueue queue, Token token, int uploadMegabytes, String version) {
  private static final int MOST_CHECKS = 4;
  private static final int MOST_STREAMS = 64;

  public List<Route> routes() {
    Object openApi = openApi();
    return Stream.of(
            List.of(
                new Route(
                    "GET",
                    "/health",
                    exchange ->
                        exchange.json(
                            Json.object(
                                "status",
                                "up",
                                "version",
                                version,
                                "workspace",
                                runner.workspace().root().toString(),
                                "runs",
                                queue.counts()))),
                new Route("GET", "/openapi.json", exchange -> exchange.json(openApi))),
            new ProviderRoutes(runner.engine()).routes(),
            new FileRoutes(runner.workspace(), uploadMegabytes).routes(),
            new StudyRoutes(
                    runner,
                    new Places(
                        MOST_CHECKS, Duration.ofSeconds(20), "checks, proposals and predictions"))
                .routes(),
            new RunRoutes(
                    queue,
                    runner.folders(),
                    runner.workspace(),
                    token,
                    new Places(MOST_STREAMS, Duration.ZERO, "streams of events"))
                .routes())
        .flatMap(List::stream)
        .toList();
  }

  static Object openApi() {
    return new Load(LoadSettings.builder().build())
        .loadFromString(TextFiles.resource(Api.class, "openapi.yaml"));
  }
}
