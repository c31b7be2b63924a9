package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.windlife.numerics.probability.Normal;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code windlife reliability}, as a user runs it. */
class ReliabilityIT {
  private static final Path EXAMPLES = External.root().resolve("examples/reliability");
  private static final String TWO_NORMALS =
      """
      windlife: 1
      variables:
        r: {type: normal, mean: 4, sd: 1}
        s: {type: normal, mean: 2, sd: 1}
      """;

  @TempDir Path folder;
  private Product product;

  @BeforeEach
  void start() {
    product = Product.shared(folder);
  }

  /** The probability is from SciPy's quadrature over the drag and the two correlated strengths. */
  @Test
  void solvesACorrelatedSystemAndWritesItsReport() throws IOException {
    JsonNode document =
        product.run("reliability", EXAMPLES.resolve("tower.yaml"), "-o", "out", "--json").json();
    JsonNode failure = Product.row(document, "failure");
    assertThat(failure.get("pf").asDouble()).isCloseTo(4.2283e-5, withinPercentage(3));
    assertThat(failure.get("converged").asBoolean()).isTrue();
    assertThat(Product.row(document, "variables", "variable", "drag").get("sd").asDouble())
        .isCloseTo(1.973157, within(1e-6));
    assertThat(Product.row(document, "design_points", "point", "1").get("limit_state").asText())
        .isEqualTo("buckles");
    assertThat(document.get("warnings")).isEmpty();
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains(
            "The probability of failure is 4.", "Convergence of importance", "Importance factors");
    assertThat(
            product
                .run("reliability", EXAMPLES.resolve("tower.yaml"), "--threads", 1, "--json")
                .json()
                .get("tables"))
        .isEqualTo(document.get("tables"));
  }

  /** For r - s, beta = 2 / sqrt(2), and the design point is r = s = 3. */
  @Test
  void formGivesThePartialFactorsAndTheSensitivities() throws IOException {
    product.write("p.yaml", TWO_NORMALS + "limit_state: r - s\nsolver: {type: form, starts: 1}\n");
    JsonNode document =
        product.run("reliability", "p.yaml", "--set", "check=false", "-o", "out", "--json").json();
    assertThat(Product.row(document, "failure", "method", "form").get("beta").asDouble())
        .isCloseTo(Math.sqrt(2), within(1e-7));
    assertThat(
            Product.row(document, "design_values", "variable", "r")
                .get("partial_factor")
                .asDouble())
        .isCloseTo(4 / 3.0, within(1e-6));
    assertThat(
            Product.row(document, "design_values", "variable", "s")
                .get("partial_factor")
                .asDouble())
        .isCloseTo(1.5, within(1e-6));
    assertThat(
            Product.row(document, "parameter_sensitivities", "variable", "s", "parameter", "mean")
                .get("beta_derivative")
                .asDouble())
        .isCloseTo(-Math.sqrt(0.5), within(1e-6));
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("Failure boundary", "OUTLINE");
  }

  @Test
  void aSolverThatFailsExitsWithOneAndLeavesNothingStale() throws IOException {
    product.write("p.yaml", TWO_NORMALS + "limit_state: r - s\n");
    product.run("reliability", "p.yaml", "--method", "form", "-o", "out").succeeded();
    product.write("p.yaml", TWO_NORMALS + "limit_state: r - log(s)\n");
    Product.Outcome outcome = product.run("reliability", "p.yaml", "-o", "out", "--json");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).startsWith("error: The limit state is NaN").doesNotContain("\tat ");
    JsonNode failure =
        Product.row(
            new ObjectMapper().readTree(outcome.out()),
            "failure",
            "outcome",
            "not-a-number",
            "converged",
            "false");
    assertThat(failure.get("pf").isNull()).isTrue();
    assertThat(folder.resolve("out/design_values.csv")).doesNotExist();
  }

  /** A quadratic surrogate of y = a + b is exact, so the index is that of a plane. */
  @Test
  void aFormulaCallsASavedSurrogateAndIsToldOfExtrapolation() throws IOException {
    product.write(
        "t.csv",
        IntStream.range(0, 121)
            .mapToObj(i -> (i / 11 - 5) + "," + (i % 11 - 3) + "," + (i / 11 + i % 11 - 8))
            .collect(Collectors.joining("\n", "a,b,y\n", "\n")));
    product
        .run("fit", "t.csv", "--inputs", "a,b", "--outputs", "y", "--method", "pce", "-o", "m.json")
        .succeeded();
    String start = TWO_NORMALS + "surrogates: {load: {model: m.json}}\nlimit_state: ";
    product.write("p.yaml", start + "5 - load(r - 4, s)\n");
    JsonNode within = product.run("reliability", "p.yaml", "--json").json();
    assertThat(Product.row(within, "failure", "doubtful", "false").get("pf").asDouble())
        .isCloseTo(Normal.cdf(-3 / Math.sqrt(2)), withinPercentage(4));
    assertThat(within.get("warnings").toString()).contains("Its own error is not part");
    product.write("p.yaml", start + "9 - load(r, s)\n");
    assertThat(product.run("reliability", "p.yaml", "--method", "form").succeeded().err())
        .contains("'load' is extrapolated in a");
    product.write("p.yaml", start + "9 - load(r)\n");
    product.run("reliability", "p.yaml").isBadInput("column 5", "load(a, b)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "limit_state: r - * s|line 5, limit_state|column 5",
        "limit_states: {a: r - s, b: r - 1}|system|system: series",
        "limit_states: {a: r - s}\\nsystem: series(a, c)|line 6|unknown limit state 'c' at column 11",
        "limit_state: 3|variables|no random variable",
        "limit_state: r - s\\nsolver: sorn|line 6|Did you mean 'sorm'?"
      })
  void badInputNamesItsPlace(String rest, String place, String cause) throws IOException {
    product.write("p.yaml", TWO_NORMALS + rest.replace("\\n", "\n"));
    product.run("reliability", "p.yaml").isBadInput(place, cause);
  }
}
