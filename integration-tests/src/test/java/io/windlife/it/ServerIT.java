package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import io.windlife.tables.TextTable;
import io.windlife.testkit.External;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The REST API of one server, as a client meets it. */
class ServerIT {
  private static final String SECRET = "a line from outside";

  @TempDir static Path folder;
  private static Server server;

  @BeforeAll
  static void start() throws IOException {
    server =
        new Server(
            folder,
            "upload.megabytes = 1",
            "parallel.runs = 2",
            "queued.runs = 8",
            "requests.per.second = 5000",
            "hosts = proxy.example");
    PluginJar.stamped("1.0.0", 7).write(server.dropins.resolve("stamp.jar"));
    Files.writeString(folder.resolve("outside.csv"), "speed\n" + SECRET + "\n");
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    assertThat(Files.readString(server.log)).doesNotContain("\tat ");
  }

  @Test
  void everyOperationOfTheDocumentAnswersAsItIsDescribed() throws IOException {
    assertThat(server.get("/health").json().at("/runs/bound").asInt()).isEqualTo(8);
    assertThat(server.get("/openapi.json").json()).isEqualTo(server.openApi);
    assertThat(server.get("/providers").json().at("/plugins/0/state").asText())
        .isEqualTo("serving");
    assertThat(
            server
                .get("/providers/simulator/stamp")
                .json()
                .at("/schema/properties/gate/description")
                .asText())
        .startsWith("A folder.");
    assertThat(server.get("/schema").json().toString()).contains("\"gate\"");
    assertThat(server.get("/views").json().findValuesAsText("type"))
        .contains("workspace", "study", "mast", "runs", "results", "compare", "plugins");
    assertThat(
            server
                .post("/studies", Map.of("template", "onshore", "folder", "new one"))
                .json()
                .at("/files/0")
                .asText())
        .isEqualTo("new one/study.yaml");
    assertThat(server.get("/folders?path=new+one").json().findValuesAsText("path"))
        .contains("new one/synthetic-mast.csv");
    assertThat(
            server
                .post("/proposals", Map.of("climate", "mast", "file", "new one/synthetic-mast.csv"))
                .json()
                .at("/options/levels/1/sd")
                .asText())
        .isEqualTo("sd_100m");
    assertThat(
            server
                .post("/outlines", Map.of("text", "a: 1\nb: 2"))
                .json()
                .at("/children/1/line")
                .asInt())
        .isEqualTo(2);
    assertThat(
            server
                .post("/edits", Map.of("text", "a: 1 # one", "path", List.of("a"), "value", "2"))
                .json()
                .get("text")
                .asText())
        .isEqualTo("a: 2 # one");

    assertThat(server.put("tour/größe.yaml", Stamp.study(1, "")).status()).isEqualTo(201);
    assertThat(server.get(Server.files("tour/größe.yaml")).text()).isEqualTo(Stamp.study(1, ""));
    assertThat(server.post("/checks", Map.of("study", "tour/größe.yaml")).json().at("/tables/cost"))
        .isNotEmpty();
    int id = server.submit("tour/größe.yaml");
    String run = "/runs/" + id;
    assertThat(server.get(run + "/events").text())
        .startsWith("event: run\ndata: {")
        .contains("\"state\":\"done\"");
    assertThat(server.results(id).get("tables"))
        .isEqualTo(
            new Product(folder)
                .run("run", "work space/tour/größe.yaml", "--dropins", "dropins", "--json")
                .json()
                .get("tables"));
    assertThat(server.get("/runs").json().at("/runs/0/id").asInt()).isEqualTo(id);
    assertThat(server.get(run + "/study").text()).isEqualTo(Stamp.study(1, ""));
    assertThat(server.get(run + "/findings").json().findValuesAsText("heading"))
        .contains("Further results");
    assertThat(server.get(run + "/report").text()).contains("<h2 id=\"verdict\">");
    assertThat(server.get(run + "/files/stamps.csv").text())
        .isEqualTo("analysis,least,greatest\n7,7,7\n");
    assertThat(server.post(run + "/cancel", Map.of()).json().get("state").asText())
        .isEqualTo("done");
    assertThat(server.send(server.request(run).DELETE()).status()).isEqualTo(204);
    server.get(run).problem(404, "no run");
    assertThat(server.send(server.request(Server.files("tour/größe.yaml")).DELETE()).status())
        .isEqualTo(204);

    // The stored predictions are those of 'windlife predict'.
    Path stored = External.root().resolve("integration-tests/src/test/resources/model-format-1");
    server.put("model.json", Files.readString(stored.resolve("kriging.json"))).json();
    TextTable expected = TextTable.readAll(stored.resolve("kriging.csv"));
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : expected.header()) {
      columns.put(
          name,
          IntStream.range(0, expected.size())
              .mapToDouble(
                  row -> Double.parseDouble(expected.cell(expected.header().indexOf(name), row)))
              .toArray());
    }
    JsonNode outputs =
        server
            .post("/predictions", Map.of("model", "model.json", "inputs", columns))
            .json()
            .get("outputs");
    assertThat(outputs.properties().stream().filter(own -> own.getKey().endsWith("_predicted")))
        .isNotEmpty()
        .allSatisfy(
            own ->
                assertThat(own.getValue().valueStream().mapToDouble(JsonNode::asDouble).toArray())
                    .isEqualTo(columns.get(own.getKey())));
    server
        .post("/predictions", Map.of("model", "model.json", "inputs", Map.of("other", List.of(1))))
        .problem(422, "is missing");

    assertThat(server.used)
        .containsExactlyInAnyOrderElementsOf(server.openApi.findValuesAsText("operationId"));
  }

  @Test
  void theSchemaTakesEveryExampleAndRefusesWhatTheEngineDoes() throws IOException {
    Schema schema = Server.schema(server.get("/schema").json());
    Function<String, JsonNode> parsed =
        text ->
            Server.JSON.valueToTree(new Load(LoadSettings.builder().build()).loadFromString(text));
    for (String name :
        List.of(
            "onshore/study",
            "onshore/from-table",
            "offshore/study",
            "offshore/wilkie",
            "blade/study",
            "slot/study",
            "dimitrov/campaign")) {
      assertThat(
              schema.validate(
                  parsed.apply(
                      Files.readString(External.root().resolve("examples/" + name + ".yaml")))))
          .as(name)
          .isEmpty();
    }
    assertThat(schema.validate(parsed.apply(Stamp.study(1, "gate: here, version: '1.0'"))))
        .isEmpty();
    for (String wrong :
        List.of(
            Stamp.study(1, "gait: here"),
            Stamp.study(1, "").replace("cut_in: 4", "cut_in: -4"),
            Stamp.study(1, "").replace("nearest", "dearest"))) {
      assertThat(schema.validate(parsed.apply(wrong))).isNotEmpty();
      server.post("/checks", Map.of("study", "draft.yaml", "text", wrong)).problem(422);
    }
  }

  @Test
  void anErrorInAStudyGivesItsPlace() throws IOException {
    ObjectNode problem =
        (ObjectNode)
            server
                .post(
                    "/checks",
                    Map.of("study", "a/draft.yaml", "text", Stamp.study(1, "gait: here")))
                .problem(422);
    assertThat(problem.retain("file", "line", "key", "remedy").toString())
        .isEqualTo(
            "{\"file\":\"a/draft.yaml\",\"line\":5,\"key\":\"loads.simulator.gait\",\"remedy\":\"Did you mean 'gate'?\"}");
    server.put("wrong.yaml", Stamp.study(1, "gait: here")).json();
    assertThat(server.ended(server.submit("wrong.yaml")).at("/problem/key").asText())
        .isEqualTo("loads.simulator.gait");
  }

  @Test
  void aFaultyRequestIsAProblemDocument() throws IOException {
    server.get("/nothing").problem(404, "no route");
    assertThat(server.post("/health", Map.of()).response().headers().firstValue("Allow"))
        .contains("GET");
    server.post("/runs", Map.of("studie", "a.yaml")).problem(400, "Did you mean 'study'?");
    server.post("/runs", Map.of("study", 3)).problem(400, "wrong kind");
    server.post("/runs", Map.of("study", "absent.yaml")).problem(404, "absent.yaml");
    server
        .send(server.request("/runs").POST(HttpRequest.BodyPublishers.ofString("{\"study\": ")))
        .problem(400, "not whole JSON");
    server.get("/runs/x").problem(404);
    server.get("/files").problem(400, "'path' is missing");
  }

  @Test
  void itNeedsTheTokenAndItsOwnHostAndOrigin() throws IOException {
    server.send(HttpRequest.newBuilder(server.address.resolve("api/v1/health"))).problem(401);
    server
        .send(server.request("/health").setHeader("Authorization", "Bearer " + server.token + "0"))
        .problem(401);
    server
        .send(server.request("/health").header("Origin", "http://elsewhere.example"))
        .problem(403, "elsewhere.example");
    server.send(server.request("/health").header("Origin", "null")).problem(403);
    server
        .send(server.request("/health").header("Origin", "http://" + server.address.getAuthority()))
        .json();
    assertThat(statusWithHost("/api/v1/health", "rebound.example")).contains("403");
    assertThat(statusWithHost("/", "rebound.example")).contains("403");
    assertThat(statusWithHost("/", "localhost:9")).contains("200");
    assertThat(statusWithHost("/api/v1/health", "proxy.example")).contains("200");

    server.put("linked.yaml", Stamp.study(1, "")).json();
    String link = server.ended(server.submit("linked.yaml")).get("report").asText();
    assertThat(
            server
                .send(HttpRequest.newBuilder(server.address.resolve(link)))
                .response()
                .headers()
                .firstValue("Content-Security-Policy")
                .orElseThrow())
        .startsWith("sandbox");
    server
        .send(HttpRequest.newBuilder(server.address.resolve(link.replace("report", "results"))))
        .problem(401);
  }

  @Test
  void noPathGlobOrLinkLeavesTheWorkspace() throws IOException {
    Path inside = Files.createDirectories(server.workspace.resolve("inside"));
    Files.createSymbolicLink(inside.resolve("link.csv"), folder.resolve("outside.csv"));
    Files.createSymbolicLink(inside.resolve("up"), folder);
    Files.createSymbolicLink(inside.resolve("dangling.csv"), folder.resolve("not yet.csv"));
    for (String path :
        List.of(
            "../../outside.csv",
            "../../absent.csv",
            folder.resolve("outside.csv").toString(),
            "../../out*.csv",
            "..\\..\\outside.csv",
            "link.csv",
            "li*.csv",
            "up/outside.csv",
            "*/outside.csv",
            "up/work space/../outside.csv",
            "dangling.csv",
            "../.windlife/lock")) {
      JsonNode problem =
          check(
              "sites: [{name: a, climate: {type: mast, files: '"
                  + path
                  + "', levels: [{height: 9, speed: speed}]}}]");
      assertThat(problem.get("key").asText()).as(path).isEqualTo("sites[1].climate.files");
    }

    // A file that the study names may name another.
    String loads =
        "turbine: {cut_in: 4, cut_out: 25}\nchannels: {a: {wohler: 4}}\nsites: {name: a, climate: {type: iec, class: IA}}\nloads: ";
    Files.writeString(inside.resolve("runs.csv"), "file,U\n../../outside.csv,8\n");
    check(loads + "{type: files, table: runs.csv, inputs: {wind_speed: U}}");
    check(
        loads
            + "{type: campaign, simulator: {type: builtin, model: ../../outside.csv}, design: {type: halton, points: 20}}");
    server
        .post(
            "/checks",
            Map.of(
                "study",
                "top.yaml",
                "text",
                "windlife: 1\nsites: {name: a, climate: {type: mast, files: ../outside.csv, levels: {height: 9, speed: speed}}}"))
        .problem(422, "outside the workspace");

    for (String path :
        List.of(
            "../outside.csv",
            "inside/link.csv",
            "inside/up/outside.csv",
            "inside/dangling.csv",
            ".windlife/runs/1/run.json")) {
      server.get(Server.files(path)).problem(422, "reads only the workspace");
      server.put(path, "x", "If-Match", "*").problem(422, "reads only the workspace");
      server
          .post("/predictions", Map.of("model", path, "inputs", Map.of("x", List.of(1))))
          .problem(422, "reads only the workspace");
    }
    server
        .post("/studies", Map.of("template", "onshore", "folder", "inside/up/made"))
        .problem(422, "reads only the workspace");
    assertThat(server.get("/folders?path=inside").json().findValuesAsText("path"))
        .containsExactly("inside/runs.csv");
    assertThat(folder.resolve("outside.csv")).content().contains(SECRET);
    assertThat(folder.resolve("not yet.csv")).doesNotExist();
  }

  @Test
  void aLinkAndAGlobWithinTheWorkspaceWork() throws IOException {
    Files.copy(
        Product.EXAMPLE.resolve("synthetic-mast.csv"),
        Files.createDirectories(server.workspace.resolve("masts")).resolve("one.csv"));
    Files.createSymbolicLink(
        server.workspace.resolve("shortcut"), server.workspace.resolve("masts"));
    String study =
        "windlife: 1\nsites: {name: a, climate: {type: mast, files: ../shortcut/*.csv, levels: {height: 60, speed: speed_60m}}}";
    assertThat(
            server
                .post("/checks", Map.of("study", "masts/draft.yaml", "text", study))
                .json()
                .at("/tables/sites/0/records")
                .asInt())
        .isEqualTo(8760);
  }

  @Test
  void noUploadIsCodeOrTooLargeOrReplacesAFileUnasked() throws IOException {
    for (String name :
        List.of(
            "dropins/plugin.jar",
            "io.windlife.server.cfg",
            "bin/windlife",
            "controller.so",
            "pom.xml",
            "a.csv/..")) {
      server.put(name, "x").problem(422, "only studies and data");
    }
    String tag =
        server.put("kept.csv", "first").response().headers().firstValue("ETag").orElseThrow();
    server.put("kept.csv", "second").problem(409, "exists");
    assertThat(server.put("kept.csv", "second", "If-Match", tag).status()).isEqualTo(200);
    server.put("kept.csv", "third", "If-Match", tag).problem(412, "has changed");
    server
        .send(
            server
                .request(Server.files("kept.csv"))
                .header("If-Match", "*")
                .PUT(
                    HttpRequest.BodyPublishers.ofInputStream(
                        () -> new ByteArrayInputStream(new byte[(1 << 20) + 1]))))
        .problem(413, "1 MB");
    assertThat(server.workspace.resolve("kept.csv")).hasContent("second");
    assertThat(server.workspace.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
  }

  /**
   * A full queue refuses a run and says so. Every run that was taken is there afterwards, with its
   * own seed.
   */
  @Test
  void twentyClientsAtOnceLoseNoRun() throws IOException, InterruptedException, ExecutionException {
    Instant end = Instant.now().plusSeconds(10);
    Map<Integer, Integer> seeds = new ConcurrentHashMap<>();
    AtomicInteger next = new AtomicInteger(1000);
    AtomicInteger refused = new AtomicInteger();
    Callable<Void> client =
        () -> {
          do {
            int seed = next.incrementAndGet();
            server.put("many/" + seed + ".yaml", Stamp.study(seed, "")).json();
            Server.Reply reply =
                Server.patiently()
                    .until(
                        () -> server.post("/runs", Map.of("study", "many/" + seed + ".yaml")),
                        own -> own.status() != 503 || refused.incrementAndGet() < 0);
            int id = reply.json().get("id").asInt();
            assertThat(seeds.put(id, seed)).as("an id is given once").isNull();
            assertThat(server.get("/runs/" + id + "/events").text()).contains("\"state\":\"done\"");
          } while (Instant.now().isBefore(end));
          return null;
        };
    ExecutorService clients = Executors.newFixedThreadPool(20);
    try {
      for (Future<Void> done : clients.invokeAll(Collections.nCopies(20, client))) {
        done.get();
      }
    } finally {
      clients.shutdownNow();
    }
    assertThat(seeds).hasSize(next.get() - 1000);
    for (Map.Entry<Integer, Integer> run : seeds.entrySet()) {
      assertThat(server.results(run.getKey()).at("/provenance/seed").asInt())
          .isEqualTo(run.getValue());
    }
    System.out.println(
        seeds.size() + " runs of 20 clients, and " + refused + " answers that the queue was full");
  }

  private static JsonNode check(String study) throws IOException {
    Server.Reply reply =
        server.post(
            "/checks", Map.of("study", "inside/draft.yaml", "text", "windlife: 1\n" + study));
    assertThat(reply.text()).doesNotContain(SECRET);
    return reply.problem(422, "reads only the workspace");
  }

  /** Java's client lets nobody set the Host. */
  private static String statusWithHost(String path, String host) throws IOException {
    try (Socket socket = new Socket(server.address.getHost(), server.address.getPort())) {
      socket
          .getOutputStream()
          .write(
              ("GET "
                      + path
                      + " HTTP/1.1\r\nHost: "
                      + host
                      + "\r\nAuthorization: Bearer "
                      + server.token
                      + "\r\nConnection: close\r\n\r\n")
                  .getBytes(StandardCharsets.US_ASCII));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .findFirst()
          .orElseThrow();
    }
  }
}
