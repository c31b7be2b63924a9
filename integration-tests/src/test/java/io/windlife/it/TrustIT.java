package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.numerics.probability.Sobol;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The surrogates, estimators and analyses of trust, together, as a user runs them. */
class TrustIT {
  private static final Path DATABASE = External.root().resolve("examples/dimitrov/database.yaml");

  @TempDir Path folder;

  @Test
  @Tag("validation")
  void theEstimatorsThatATableAllowsAgreeOnTheRealOne() throws IOException {
    External.shared("data/loaddb/dtu10mw_del.csv");
    assertTheEstimatorsAgree(
        new Product(folder, "-Xmx2g").run("run", DATABASE, "-o", "out", "--json").json());
  }

  @Test
  void theyAlsoAgreeWithSmallerFits() throws IOException {
    Product product = Product.shared(folder);
    product.write(
        "study.yaml",
        Files.readString(DATABASE)
            .replace("../../../shared/data", External.shared("data").toString())
            .replace("pc-kriging, points: 2000", "pc-kriging, points: 800, bootstrap: 0")
            .replace("degree: 6,", "degree: 5, points: 3000, bootstrap: 0,")
            .replace("type: nearest", "type: nearest, bootstrap: 0")
            .replace("estimators: [importance]", "estimators: [importance], tolerance: 0.01"));
    JsonNode results = product.run("run", "study.yaml", "--json").json();
    Release.assertColumns("dimitrov-database", results);
    assertTheEstimatorsAgree(results);
  }

  private static void assertTheEstimatorsAgree(JsonNode results) {
    for (String method : List.of("pc-kriging", "pce")) {
      // RealStudyIT gives the source of these references and of their tolerances.
      assertThat(del(results, "IEC IA", "Blade_root_flapwise_M_x", method))
          .isCloseTo(20_169, withinPercentage(2));
      assertThat(del(results, "IEC IA", "Tower_base_fore_aft_M_x", method))
          .isCloseTo(33_286, withinPercentage(4));
    }
    for (String channel : List.of("Blade_root_flapwise_M_x", "Tower_base_fore_aft_M_x")) {
      JsonNode weighed =
          Product.row(
              results,
              "lifetime_loads",
              "site",
              "Synthetic",
              "channel",
              channel,
              "surrogate",
              "importance");
      assertThat(del(results, "Synthetic", channel, "pc-kriging"))
          .isBetween(weighed.get("del_low").asDouble(), weighed.get("del_high").asDouble());
      // Dimitrov's Table 7 has nearest neighbours up to 10 % off at the site with the most
      // variables.
      assertThat(del(results, "Synthetic", channel, "nearest"))
          .isCloseTo(del(results, "Synthetic", channel, "pc-kriging"), withinPercentage(10));
    }
    assertThat(results.get("warnings").toString()).contains("IEC IA fixes turbulence, shear");
    assertThat(
            Product.row(
                    results,
                    "sensitivity",
                    "site",
                    "(domain)",
                    "channel",
                    "Blade_root_flapwise_M_x",
                    "variable",
                    "turbulence")
                .get("method")
                .asText())
        .isEqualTo("coefficients");
  }

  /** Runs of half a minute keep it short. */
  @Test
  void aCampaignFeedsEveryAnalysisAndItsBiasReachesTheIndex() throws IOException {
    Product product = Product.shared(folder);
    product.write(
        "study.yaml",
        """
        windlife: 1
        turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 4, cut_out: 25}
        sites: [{name: A, climate: {type: synthetic, count: 3}}]
        loads:
          type: campaign
          simulator: &short {type: builtin, duration: 40, discard: 10, grid_points: 7}
          variables: [turbulence, shear]
          design: {type: halton, points: 60, seeds: 2}
        channels: {RootMyb1: {wohler: 4}}
        surrogates:
          - {type: kriging}
          - type: quadratic
            loads: {type: campaign, simulator: *short, variables: [turbulence], design: {type: central-composite, step: 3, seeds: 1}}
          - name: grown
            type: kriging
            loads: {type: campaign, simulator: *short, variables: [turbulence, shear], design: {type: adaptive, points: 60, budget: 150}}
        analyses:
          - {type: fatigue-reliability, design: {loads: {RootMyb1: 3000}}}
          - {type: lifetime-loads, estimators: [{type: direct, runs: 40, sites: A (synthetic 2)}, importance]}
          - {type: model-uncertainty, runs: 90}
          - annual-energy
          - mean-extremes
        """);
    assertThat(
            Product.row(
                    product.run("check", "study.yaml", "--json").json(),
                    "design_rating",
                    "surrogate",
                    "kriging")
                .get("accuracy")
                .asText())
        .isEqualTo("below low");
    JsonNode results = product.run("run", "study.yaml", "-o", "out", "--json").json();
    Release.assertColumns("every-analysis", results);
    String site = "A (synthetic 2)";
    double bias =
        Product.row(results, "model_uncertainty", "surrogate", "kriging").get("bias").asDouble();
    assertThat(bias).isBetween(0.9, 1.1);
    assertThat(Product.row(results, "reliability", "site", site).get("load_ratio").asDouble())
        .isCloseTo(bias * del(results, site, "RootMyb1", "kriging") / 3000, withinPercentage(1e-9));
    assertThat(
            Product.row(results, "method_comparison", "site", site, "method", "kriging")
                .get("ratio")
                .asDouble())
        .isBetween(0.8, 1.2);
    assertThat(
            Product.row(results, "own_campaign_summary", "surrogate", "grown").get("cases").asInt())
        .isEqualTo(150);
    assertThat(results.at("/tables/campaign")).hasSize(120);
    assertThat(
            Product.row(
                    results, "accuracy_map", "surrogate", "kriging", "points", "60", "seeds", "2")
                .get("lowest_bias")
                .asDouble())
        .isCloseTo(bias, within(1e-12));
    // The turbine is rated at 5,000 kW.
    assertThat(
            Product.row(
                    results,
                    "power_curve",
                    "site",
                    site,
                    "surrogate",
                    "kriging",
                    "wind_speed",
                    "20.0")
                .get("mean_power")
                .asDouble())
        .isCloseTo(5000, withinPercentage(4));
    ToDoubleFunction<String> extreme =
        kind ->
            Product.row(
                    results, "mean_extremes", "site", site, "surrogate", "kriging", "extreme", kind)
                .get("value")
                .asDouble();
    assertThat(extreme.applyAsDouble("max") - extreme.applyAsDouble("min"))
        .isGreaterThan(del(results, site, "RootMyb1", "kriging"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "dnn", "nearest", "pc-kriging", "quadratic"})
  void everyMethodIsFittedSavedAndPredictedWith(String method) throws IOException {
    Product product = Product.shared(folder);
    double[][] unit = new Sobol(2, 0, 128).shifted(1);
    product.write(
        "synthetic.csv",
        IntStream.range(0, 128)
            .mapToObj(
                i -> unit[0][i] + "," + unit[1][i] + "," + (3 + unit[0][i] * unit[1][i]) + "\n")
            .collect(Collectors.joining("", "a,b,y\n", "")));
    product.write("new.csv", "a,b\n0.5,0.6\n");
    JsonNode fit =
        product
            .run(
                "fit",
                "synthetic.csv",
                "--inputs",
                "a,b",
                "--outputs",
                "y",
                "--method",
                method,
                "-o",
                "model.json",
                "--json")
            .json();
    assertThat(Product.row(fit, "surrogates").get("r2").asDouble()).isGreaterThan(0.9);
    product.run("predict", "model.json", "new.csv", "-o", "out.csv").succeeded();
    assertThat(
            Double.parseDouble(
                Files.readAllLines(folder.resolve("out.csv")).get(1).split(",", -1)[2]))
        .isCloseTo(3.3, within(method.equals("nearest") ? 0.06 : 0.01));
  }

  @Test
  void theCostlyExamplesAreValid() throws IOException {
    for (String example : List.of("slot/study.yaml", "dimitrov/campaign.yaml")) {
      assertThat(
              Product.shared(folder)
                  .run("check", External.root().resolve("examples").resolve(example), "--json")
                  .json()
                  .at("/tables/design_rating"))
          .hasSizeGreaterThan(2);
    }
  }

  private static double del(JsonNode results, String site, String channel, String method) {
    return Product.row(
            results, "lifetime_loads", "site", site, "channel", channel, "surrogate", method)
        .get("del")
        .asDouble();
  }
}
