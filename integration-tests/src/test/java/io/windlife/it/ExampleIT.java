package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's example, from init to the report in a browser. */
class ExampleIT {
  @TempDir static Path folder;
  private static Product product;
  private static Product.Outcome run;
  private static Path results;
  private static JsonNode document;

  @BeforeAll
  static void runTheExample() throws IOException {
    product = new Product(folder, "");
    product.run("init", "onshore", "my site").succeeded();
    run = product.run("run", "my site/study.yaml").succeeded();
    results = folder.resolve("results/my site");
    document = new ObjectMapper().readTree(results.resolve("results.json").toFile());
  }

  @Test
  void initWritesTheExampleAndReplacesNothing() throws IOException {
    for (String name : Product.EXAMPLE.toFile().list()) {
      assertThat(folder.resolve("my site").resolve(name))
          .hasSameBinaryContentAs(Product.EXAMPLE.resolve(name))
          .content()
          .contains("SYNTHETIC");
    }
    product.run("init", "onshore", "my site").isBadInput("exists already");
  }

  @Test
  void theTablesHaveThePromisedColumnsAndOneCsvEach() throws IOException {
    Map<String, String> promised =
        Map.of(
            "sites", "site records mean_wind_speed weibull_scale weibull_shape",
            "surrogates", "surrogate channel points nrmse",
            "lifetime_loads", "site channel surrogate del del_low del_high outside_domain",
            "reliability",
                "site channel load_ratio annual_beta annual_pf cumulative_pf meets_target");
    promised.forEach(
        (table, columns) ->
            assertThat(document.at("/tables/" + table + "/0").fieldNames())
                .toIterable()
                .contains(columns.split(" ", -1)));
    for (Map.Entry<String, JsonNode> table : document.get("tables").properties()) {
      assertThat(Files.readAllLines(results.resolve(table.getKey() + ".csv")))
          .hasSize(table.getValue().size() + 1);
    }
    Release.assertColumns("onshore-study", document);
    assertThat(document.get("windlife").asInt()).isEqualTo(1);
    assertThat(document.at("/provenance/inputs").findValuesAsText("sha256")).hasSize(2);
    assertThat(document.at("/provenance/providers").findValuesAsText("type"))
        .contains("mast", "frandsen", "builtin", "kriging", "fatigue-reliability");
  }

  @Test
  void resultsGoToStandardOutputAndTheRestToStandardError() {
    assertThat(run.out()).contains("of 12 cases").doesNotContain("warning", "Fitting");
    assertThat(run.err())
        .contains("Simulating 240 cases", "Fitting kriging", "not for certification")
        .doesNotContain("WARNING");
  }

  @Test
  void threadsLocaleAndTimeZoneChangeNoTable() throws IOException {
    Files.move(results.resolve("store/fits"), folder.resolve("fits of the first run"));
    Product elsewhere =
        new Product(
            folder,
            "-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Auckland -Dwindlife.tty=true");
    Product.Outcome again =
        elsewhere.run(
            "run",
            "my site/study.yaml",
            "-o",
            "again",
            "--store",
            results.resolve("store"),
            "--threads",
            1,
            "--json");
    assertThat(again.json().get("tables")).isEqualTo(document.get("tables"));
    assertThat(again.json().at("/provenance/counts/fits_made"))
        .isEqualTo(document.at("/provenance/counts/fits_made"));
    assertThat(again.err())
        .as("a progress bar on a terminal")
        .containsPattern("Lifetime loads 100% \\[=+\\] 24/24");
  }

  @Test
  void withoutTheVectorModuleTheResultsAgreeAndTheUserIsTold() throws IOException {
    JsonNode plain =
        new Product(folder, "-Dwindlife.vector=false")
            .run(
                "--json",
                "run",
                "my site/study.yaml",
                "-o",
                "plain",
                "--store",
                results.resolve("store"))
            .json();
    assertThat(plain.at("/provenance/kernels").asText()).isEqualTo("ojAlgo");
    assertThat(plain.get("warnings").toString()).contains("vector module is absent");
    Function<JsonNode, double[]> loads =
        d ->
            d.at("/tables/lifetime_loads")
                .valueStream()
                .mapToDouble(row -> Math.log(row.get("del").asDouble()))
                .toArray();
    assertThat(loads.apply(plain)).containsExactly(loads.apply(document), within(1e-6));
  }

  @Test
  void checkEstimatesTheCostAndFitsNothing() throws IOException {
    JsonNode checked = product.run("check", "my site/study.yaml", "--json").json();
    assertThat(Product.row(checked, "cost", "step", "total").get("seconds").asDouble())
        .isPositive();
    assertThat(checked.get("tables").has("surrogates")).isFalse();
  }

  @Test
  void theReportDrawsItsFiguresWithoutANetwork() throws IOException {
    List<Object> command = new ArrayList<>(List.of(External.program("chromium")));
    command.addAll(Browser.flags(folder.resolve("browser")));
    command.addAll(
        List.of("--enable-logging=stderr", "--dump-dom", results.resolve("report.html").toUri()));
    Product.Outcome browser = product.execute(command.toArray()).succeeded();
    assertThat(browser.err()).doesNotContain("CONSOLE");
    String page = browser.out().substring(0, browser.out().indexOf("<script"));
    assertThat(
            Pattern.compile("<h2[^>]*>([^<]*)")
                .matcher(page)
                .results()
                .map(match -> match.group(1)))
        .containsExactly(
            "Verdict",
            "Site climates",
            "Runs",
            "Surrogates",
            "Lifetime loads",
            "Reliability",
            "Conventions",
            "Warnings",
            "Provenance");
    List<String> drawn =
        Pattern.compile("<figcaption>([^<]*)</figcaption><div[^>]*><div[^>]*><svg")
            .matcher(page)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(drawn)
        .contains(
            "Wind rose (% of the time)",
            "Turbulence",
            "Shear",
            "RootMyb1, pce",
            "Design: turbulence",
            "TwrBsMyt, m = 4",
            "Damage by sector",
            "TwrBsMyt");
    assertThat(page.substring(0, page.indexOf("Site climates"))).contains("not for certification");
    assertThat(Pattern.compile("(src|href)=\"[^#]").matcher(page).find()).isFalse();
  }

  @Test
  void theOptionsReferenceIsThatOfTheDeclarations() throws IOException {
    assertThat(External.root().resolve("docs/options.md"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(product.run("plugins", "--markdown").succeeded().out());
    assertThat(product.run("plugins", "kriging").succeeded().out())
        .contains("trend: choice; none, constant, linear, quadratic; default constant");
  }
}
