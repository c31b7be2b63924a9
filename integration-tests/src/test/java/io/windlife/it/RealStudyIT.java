package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studies on real data. */
class RealStudyIT {
  /**
   * The references and their tolerances are those of ../shared/METHODS.md: scikit-learn on 7,000
   * rows.
   */
  @Test
  void runsAsWrittenInTwoGigabytesAndMeetsTheReference(@TempDir Path folder) throws IOException {
    JsonNode results =
        new Product(folder, "-Xmx2g")
            .run("run", External.shared("studies/dtu10mw-database.yaml"), "--json")
            .json();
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

  @Test
  void theMastStudySimulatesAsWrittenAndItsSurrogatesAgree(@TempDir Path folder)
      throws IOException {
    JsonNode results =
        new Product(folder, "-Xmx2g")
            .run("run", External.shared("studies/nrel5mw-mast.yaml"), "--json")
            .json();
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
