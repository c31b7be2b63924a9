package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The blade as a user meets it: the example, and real data throughout. */
class BladeIT {
  @TempDir Path folder;

  @Test
  void initWritesTheExampleAndItRuns() throws IOException {
    Product product = Product.shared(folder);
    product.run("init", "blade", "mine").succeeded();
    Path example = External.root().resolve("examples/blade");
    for (String name : example.toFile().list()) {
      assertThat(folder.resolve("mine").resolve(name))
          .hasSameBinaryContentAs(example.resolve(name))
          .content()
          .contains("SYNTHETIC");
    }
    product.run("check", "mine/study.yaml").succeeded();
    product.write(
        "mine/small.yaml",
        Files.readString(example.resolve("study.yaml"))
            .replace("along: 44, around: 28", "along: 30, around: 16")
            .replace("model: nrel-5mw}", "model: nrel-5mw, duration: 120}")
            .replace("bins: 11", "bins: 6")
            .replace("neurons: 296", "neurons: 32")
            .replace("life: 20", "hot_spots: 2"));
    JsonNode document = product.run("run", "mine/small.yaml", "-o", "out", "--json").json();
    Release.assertColumns("blade-study", document);
    // The synthetic tests were drawn about this slope.
    assertThat(
            Product.row(
                    document, "sn_curves", "material", "glass", "stress", "along", "ratio", "-1.0")
                .get("slope")
                .asDouble())
        .isCloseTo(-10, within(1.0));
    assertThat(document.at("/tables/blade_surrogate"))
        .hasSize(6)
        .allMatch(row -> row.get("error").isNumber() && row.get("seed_scatter").asDouble() > 0);
    assertThat(
            document
                    .at("/tables/blade_runs")
                    .valueStream()
                    .mapToDouble(
                        row -> row.get("share").asDouble() * row.get("damage_10min").asDouble())
                    .sum()
                * 20
                * 365.25
                * 144)
        .as("one ply counted by itself, and among all")
        .isCloseTo(
            document.at("/tables/blade_damage/0/lifetime_damage").asDouble(),
            withinPercentage(1e-4));
    assertThat(
            product
                .run("run", "mine/small.yaml", "-o", "again", "--json", "--threads", "1")
                .json()
                .get("tables"))
        .isEqualTo(document.get("tables"));
    assertThat(
            product
                .execute(
                    External.program("chromium"),
                    "--headless",
                    "--disable-gpu",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--no-first-run",
                    "root".equals(System.getProperty("user.name"))
                        ? "--no-sandbox"
                        : "--disable-sync",
                    "--user-data-dir=" + folder.resolve("profile"),
                    "--dump-dom",
                    folder.resolve("out/report.html").toUri())
                .succeeded()
                .out()
                .split("stroke-width=\"0.6\"", -1))
        .hasSizeGreaterThan(
            Product.row(document, "blade", "property", "elements").get("value").asInt());
  }

  @Test
  void theRealBladeWithRealCouponsAndOpenFastsLoads() throws IOException {
    Product product = new Product(folder, "-Xmx2g");
    String coupons =
        "{coupons: {file: '"
            + External.shared("data/blade/snl_msu_doe_QQ1_P2B_DD16.csv")
            + "', where: {Lay-up: '%s'}}}";
    String study =
        """
        windlife: 1
        turbine: {cut_in: 3, cut_out: 25}
        sites: [{name: IB, climate: {type: iec, class: IB}}]
        analyses:
          - type: blade-fatigue
            blade: {type: windio, file: '%s', mesh: {along: 40, around: 24, web: 2}}
            materials:
              glassTri: &qq1 {along: %s, across: %s, shear: {strength: 140, wohler: 10}}
              glassUD: *qq1
              glassDB: *qq1
              CarbonUD: {along: %s, across: %s, shear: {strength: 100, wohler: 12}}
            not_assessed: [Gelcoat, FOAM]
            section_loads:
              gauges: %s
              runs: [{wind_speed: 8, files: '%s'}, {wind_speed: 12, files: '%s'}, {wind_speed: 18, files: '%s'}]
            hot_spots: 3
        """
            .formatted(
                External.shared("data/blade/nrel5mw.yaml"),
                coupons.replace("%s", "[(±45)/(0)2]S"),
                coupons.replace("%s", "[(±45)/(90)2]S"),
                coupons.replace("%s", "[±45/(0)4C]S"),
                coupons.replace("%s", "[±45/(90)4C]S"),
                RealBlade.GAUGES,
                RealBlade.result(8),
                RealBlade.result(12),
                RealBlade.result(18));
    JsonNode spread =
        product.run("run", product.write("study.yaml", study), "-o", "out", "--json").json();
    assertThat(
            Product.row(spread, "blade", "property", "error of the nodal forces")
                .get("value")
                .asDouble())
        .isLessThan(1e-9);
    assertThat(
            Product.row(
                    spread, "sn_curves", "material", "glassTri", "stress", "along", "ratio", "0.1")
                .get("slope")
                .asDouble())
        .isCloseTo(-6.352, within(5e-4));
    assertThat(spread.get("warnings").toString())
        .contains("P2B-617", "P2B-592", "not tested on an unseen seed", "lifetime damage is rough")
        .doesNotContain("shear forces", "point loads");
    assertThat(spread.at("/tables/blade_damage"))
        .hasSizeGreaterThan(3000)
        .allMatch(
            row ->
                row.get("lifetime_damage").asDouble() >= 0
                    && !row.get("static_failure").asBoolean());
    assertThat(spread.at("/tables/blade_reliability"))
        .hasSize(3)
        .allMatch(row -> row.get("outcome").asText().equals("converged"));

    JsonNode paper =
        Product.shared(folder)
            .run(
                "run",
                product.write(
                    "paper.yaml",
                    study.replace("      gauges:", "      resample: 0.63\n      gauges:")
                        + "    application: four-node\n    counting: range-mean\n    surrogate: {type: kriging, scaling: paper}\n"),
                "-o",
                "paper",
                "--json")
            .json();
    assertThat(paper.get("warnings").toString())
        .contains("Resampling or range-mean counting keeps");
    assertThat(paper.at("/tables/blade_hot_spots"))
        .allMatch(
            row ->
                row.get("remark").asText().contains("point load")
                    == row.get("lifetime_damage").asDouble()
                        > 2 * row.get("spread_damage").asDouble());
    assertThat(paper.at("/tables/blade_surrogate_summary/0/surrogate").asText())
        .isEqualTo("kriging");
  }
}
