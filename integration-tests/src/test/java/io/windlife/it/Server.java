package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.core.ConditionFactory;

/**
 * A server of the test's own, on a free port, and a client that holds every answer to the OpenAPI
 * document.
 */
final class Server implements AutoCloseable {
  static final ObjectMapper JSON = new ObjectMapper();

  final Path workspace;
  final Path dropins;
  final URI address;
  final String token;
  final Process process;
  final Path log;

  /** The operations that have succeeded. */
  final Set<String> used = ConcurrentHashMap.newKeySet();

  final JsonNode openApi;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<JsonNode, Schema> schemas = new ConcurrentHashMap<>();

  /** An answer. */
  record Reply(int status, HttpResponse<String> response) {
    String text() {
      return response.body();
    }

    JsonNode json() throws IOException {
      assertThat(status).as(text()).isBetween(200, 299);
      return JSON.readTree(text());
    }

    JsonNode problem(int expected, String... parts) throws IOException {
      assertThat(status).as(text()).isEqualTo(expected);
      assertThat(response.headers().firstValue("Content-Type"))
          .contains("application/problem+json");
      JsonNode problem = JSON.readTree(text());
      Arrays.stream(parts)
          .forEach(part -> assertThat(problem.get("detail").asText()).contains(part));
      return problem;
    }
  }

  /**
   * Its workspace, dropins and configuration are folders in this one. The settings are lines of its
   * configuration.
   */
  Server(Path folder, String... settings) throws IOException {
    workspace = Files.createDirectories(folder.resolve("work space"));
    dropins = Files.createDirectories(folder.resolve("dropins"));
    Path configuration = Files.createDirectories(folder.resolve("configuration"));
    Files.write(configuration.resolve("io.windlife.server.cfg"), List.of(settings));
    Path out = Files.createTempFile(folder, "out", "");
    log = Files.createTempFile(folder, "err", "");
    process =
        new Product(workspace)
            .startLogged(
                out,
                log,
                "serve",
                "--port",
                0,
                "--dropins",
                dropins,
                "--configuration",
                configuration);
    try {
      patiently()
          .until(() -> !process.isAlive() || Files.readString(out).matches("(?s).*Token: +\\S+\n"));
      Matcher link =
          Pattern.compile("Workbench: (\\S+)#token=(\\S+)").matcher(Files.readString(out));
      assertThat(link.find()).as(Files.readString(log)).isTrue();
      address = URI.create(link.group(1));
      token = link.group(2);
      openApi = exchange(request("/openapi.json").build()).json();
    } catch (IOException | RuntimeException | Error e) {
      process.destroyForcibly();
      throw e;
    }
  }

  /** The limit is for a test that hangs, and no measure of speed. */
  static ConditionFactory patiently() {
    return await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(25))
        .atMost(Duration.ofMinutes(4));
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(address.resolve("api/v1" + path))
        .header("Authorization", "Bearer " + token)
        .timeout(Duration.ofMinutes(4));
  }

  Reply get(String path) throws IOException {
    return send(request(path));
  }

  Reply post(String path, Map<String, ?> body) throws IOException {
    return send(
        request(path).POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))));
  }

  Reply put(String file, String text, String... headers) throws IOException {
    HttpRequest.Builder request =
        request(files(file)).PUT(HttpRequest.BodyPublishers.ofString(text));
    return send(headers.length == 0 ? request : request.headers(headers));
  }

  static String files(String path) {
    return "/files?path=" + URLEncoder.encode(path, StandardCharsets.UTF_8);
  }

  Reply send(HttpRequest.Builder builder) throws IOException {
    HttpRequest request = builder.build();
    Reply reply = exchange(request);
    for (Map.Entry<String, JsonNode> path : openApi.get("paths").properties()) {
      JsonNode operation = path.getValue().path(request.method().toLowerCase(Locale.ROOT));
      if (operation.isObject()
          && request
              .uri()
              .getPath()
              .matches("/api/v1" + path.getKey().replaceAll("\\{\\w+}", "[^/]+"))) {
        requireDescribed(reply, operation);
      }
    }
    return reply;
  }

  int submit(String study) throws IOException {
    return post("/runs", Map.of("study", study)).json().get("id").asInt();
  }

  /** Waits until a run is simulating. */
  void simulating(int id) {
    patiently()
        .until(
            () -> {
              JsonNode run = get("/runs/" + id).json();
              assertThat(run.has("finished")).as(run.toString()).isFalse();
              return run.at("/progress/title").asText().startsWith("Simulating");
            });
  }

  /** Waits until a run has ended. */
  JsonNode ended(int id) {
    return patiently().until(() -> get("/runs/" + id).json(), run -> run.has("finished"));
  }

  /** Of a run that must succeed. */
  JsonNode results(int id) throws IOException {
    JsonNode run = ended(id);
    assertThat(run.get("state").asText()).as(run.toString()).isEqualTo("done");
    return get("/runs/" + id + "/results").json();
  }

  /** As Ctrl-C does, or else as a crash. */
  void stop(boolean orderly) {
    if (orderly) {
      process.destroy();
    } else {
      process.destroyForcibly();
    }
    process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
  }

  @Override
  public void close() {
    try {
      stop(true);
    } finally {
      process.destroyForcibly();
    }
  }

  static Schema schema(JsonNode document) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(document);
  }

  private Reply exchange(HttpRequest request) throws IOException {
    try {
      HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
      return new Reply(response.statusCode(), response);
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
  }

  private void requireDescribed(Reply reply, JsonNode operation) throws IOException {
    JsonNode described =
        operation.get("responses").path(reply.status < 300 ? "" + reply.status : "default");
    assertThat(described.isObject())
        .as("status %d of %s is described", reply.status, operation.get("operationId"))
        .isTrue();
    JsonNode content =
        (described.has("$ref")
                ? openApi.at(described.get("$ref").asText().substring(1))
                : described)
            .path("content");
    if (reply.status != 204) {
      String type =
          reply.response.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");
      assertThat(content.has(type))
          .as("%s is described for %s", type, operation.get("operationId"))
          .isTrue();
      if (content.get(type).has("schema")) {
        Schema schema =
            schemas.computeIfAbsent(
                content.get(type).get("schema"),
                own ->
                    schema(
                        ((ObjectNode) own)
                            .deepCopy()
                            .set("components", openApi.get("components"))));
        assertThat(schema.validate(JSON.readTree(reply.text()))).isEmpty();
      }
    }
    if (reply.status < 300) {
      used.add(operation.get("operationId").asText());
    }
  }
}
