package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studies on real data. */
class RealStudyIT {
  /**
   * The references integrate a Gaussian process of scikit-learn, fitted to 7,000 rows of the same
   * table, over each class's climate. Other independent fits agreed with it within 0.5 % for the
   * blade and 3 % for the tower, from which the tolerances follow.
   */
  @Test
  void runsAsWrittenInTwoGigabytesAndMeetsTheReference(@TempDir Path folder) throws IOException {
    JsonNode results =
        new Product(folder, "-Xmx2g")
            .run("run", External.shared("studies/dtu10mw-database.yaml"), "--json")
            .json();
    Release.assertColumns("dtu10mw-database", results);
    assertThat(results.at("/provenance/kernels").asText()).startsWith("vector");
    Map<String, double[]> reference =
        Map.of(
            "IEC IA",
            new double[] {20_169, 33_286},
            "IEC IIB",
            new double[] {17_165, 30_328},
            "IEC IIIC",
            new double[] {14_514, 26_879});
    for (String surrogate : List.of("pce", "kriging")) {
      reference.forEach(
          (site, dels) -> {
            ToDoubleFunction<String> del =
                channel ->
                    Product.row(
                            results,
                            "lifetime_loads",
                            "site",
                            site,
                            "channel",
                            channel,
                            "surrogate",
                            surrogate)
                        .get("del")
                        .asDouble();
            assertThat(del.applyAsDouble("Blade_root_flapwise_M_x"))
                .isCloseTo(dels[0], withinPercentage(2));
            assertThat(del.applyAsDouble("Tower_base_fore_aft_M_x"))
                .isCloseTo(dels[1], withinPercentage(4));
          });
    }
    assertThat(results.at("/tables/lifetime_loads"))
        .hasSize(16)
        .allSatisfy(
            row ->
                assertThat(row.get("del").asDouble())
                    .isStrictlyBetween(
                        row.get("del_low").asDouble(), row.get("del_high").asDouble()));
    // The interval covers the choice of Kriging's 2,000 points, and so should hold the reference.
    reference.forEach(
        (site, dels) -> {
          JsonNode row =
              Product.row(
                  results,
                  "lifetime_loads",
                  "site",
                  site,
                  "channel",
                  "Blade_root_flapwise_M_x",
                  "surrogate",
                  "kriging");
          assertThat(dels[0])
              .isBetween(row.get("del_low").asDouble(), row.get("del_high").asDouble());
          assertThat(row.get("del_high").asDouble() / row.get("del_low").asDouble())
              .isLessThan(1.05);
        });
    assertThat(results.get("warnings").toString())
        .contains("NWTC M5: outside_domain is")
        .doesNotContain("IEC");
  }

  /** A tenth of the runs, each a sixth as long, cannot show that the surrogates agree. */
  @Test
  void theMastStudyRunsWithFewerAndShorterRuns(@TempDir Path folder) throws IOException {
    Product product = Product.shared(folder);
    Path study = External.shared("studies/nrel5mw-mast.yaml");
    product.write(
        "study.yaml",
        Files.readString(study)
            .replace("../data", External.shared("data").toString())
            .replace("points: 200, seeds: 4", "points: 80, seeds: 1")
            .replace("type: builtin", "type: builtin\n    duration: 110")
            .replace("type: kriging}", "type: kriging, bootstrap: 4}")
            .replace("type: pce}", "type: pce, bootstrap: 4}")
            .replace("- type: lifetime-loads", "- {type: lifetime-loads, tolerance: 0.02}"));
    JsonNode results = product.run("run", "study.yaml", "--json").json();
    Release.assertColumns(
        "nrel5mw-mast", results, "failed_cases", "seed_scatter", "lifetime_intervals");
    assertThat(results.at("/tables/campaign_summary/0/finished").asInt()).isEqualTo(80);
    assertThat(results.at("/tables/reliability")).hasSize(18);
    assertThat(results.at("/tables/lifetime_loads")).hasSize(36);
    ToDoubleFunction<String> flap =
        site ->
            Product.row(results, "reliability", "site", site, "channel", "RootMyb1")
                .get("load_ratio")
                .asDouble();
    assertThat(flap.applyAsDouble("M5 in a grid"))
        .as("wakes add to the load")
        .isGreaterThan(flap.applyAsDouble("M5 alone"));
  }

  @Test
  @Tag("validation")
  void theMastStudySimulatesAsWrittenAndItsSurrogatesAgree(@TempDir Path folder)
      throws IOException {
    JsonNode results =
        new Product(folder, "-Xmx2g")
            .run("run", External.shared("studies/nrel5mw-mast.yaml"), "--json")
            .json();
    Release.assertColumns("nrel5mw-mast", results);
    assertThat(results.at("/tables/campaign_summary/0/cases").asInt()).isEqualTo(800);
    assertThat(results.at("/tables/reliability")).hasSize(18);
    assertThat(results.at("/tables/lifetime_loads"))
        .hasSize(36)
        .allSatisfy(
            row -> {
              JsonNode kriging =
                  Product.row(
                      results,
                      "lifetime_loads",
                      "site",
                      row.get("site").asText(),
                      "channel",
                      row.get("channel").asText(),
                      "surrogate",
                      "kriging");
              assertThat(row.get("del").asDouble())
                  .as(row.toString())
                  .isCloseTo(kriging.get("del").asDouble(), withinPercentage(8));
              assertThat(row.get("outside_domain").asDouble()).as(row.toString()).isLessThan(0.01);
            });
  }
}
