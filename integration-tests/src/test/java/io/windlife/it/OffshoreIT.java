package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The offshore studies. */
class OffshoreIT {
  /**
   * The shared study, in a 2 GB heap, with fewer and shorter runs, a tenth of its life, and the
   * reliability added.
   */
  @Test
  void aHindcastGivesBoundsOnTheMudlineMomentAndOnTheIndex(@TempDir Path folder)
      throws IOException {
    Path shared = External.shared("studies/offshore-pbox.yaml");
    Product product = new Product(folder, "-Xmx2g");
    product.write(
        "study.yaml",
        Files.readString(shared)
                .replace(
                    "../data/metocean/nora3_2000.csv",
                    External.shared("data/metocean/nora3_2000.csv").toString())
                .replace("points: 500, seeds: 2", "points: 100, idling_points: 25, seeds: 1")
                .replace("nrel-5mw-monopile}", "nrel-5mw-monopile, duration: 180}")
                .replace("life: 25", "realisations: 131490")
            + "  - {type: fatigue-reliability, limit_state: wilkie, design: {site: NORA3 2000}}\n");
    JsonNode document = product.run("run", "study.yaml", "-o", "out", "--json").json();
    Release.assertColumns("offshore-pbox", document, "seed_scatter", "lifetime_intervals");
    ToDoubleBiFunction<String, String> end =
        (model, column) -> Product.row(document, "pbox", "model", model).get(column).asDouble();
    double theo = end.applyAsDouble("theo", "lower");
    assertThat(theo)
        .isEqualTo(end.applyAsDouble("theo", "upper"))
        .isCloseTo(end.applyAsDouble("emp", "lower"), withinPercentage(2));
    // Two integrations that share only the climate and the surrogate.
    assertThat(theo)
        .isCloseTo(
            Product.row(document, "lifetime_loads").get("del").asDouble(), withinPercentage(0.3));
    for (String model : List.of("emp-int", "param-int", "distr-int")) {
      assertThat(theo)
          .isStrictlyBetween(end.applyAsDouble(model, "lower"), end.applyAsDouble(model, "upper"));
      JsonNode index = Product.row(document, "pbox_reliability", "model", model);
      assertThat(index.get("annual_beta_lower").asDouble()).isLessThan(3.3);
      assertThat(index.get("annual_beta_upper").asDouble()).isGreaterThan(3.3);
    }
  }

  /** With a tenth of the runs, which are shorter, and a tenth of the samples. */
  @Test
  void initWritesTheExampleAndWilkiesChainRuns(@TempDir Path folder) throws IOException {
    Product product = Product.shared(folder);
    product.run("init", "offshore", "sea").succeeded();
    Path example = External.root().resolve("examples/offshore");
    for (String name : example.toFile().list()) {
      assertThat(folder.resolve("sea").resolve(name))
          .hasSameBinaryContentAs(example.resolve(name))
          .content()
          .contains("SYNTHETIC");
    }
    product.run("check", "sea/study.yaml").succeeded();
    product.write(
        "sea/small.yaml",
        Files.readString(example.resolve("wilkie.yaml"))
            .replace("fixity_length: 17.5}", "fixity_length: 17.5, duration: 180}")
            .replace("points: 600, seeds: 3", "points: 80, seeds: 2")
            .replace(
                "smaller: [{points: 300, seeds: 2}]",
                "samples: 100000\n    bootstrap: {resamples: 5}"));
    JsonNode document = product.run("run", "sea/small.yaml", "-o", "out", "--json").json();

    Release.assertColumns("offshore-wilkie", document);
    ToDoubleFunction<String> annual =
        channel ->
            Product.row(document, "fatigue_life", "channel", channel)
                .get("annual_damage")
                .asDouble();
    // Two integrations of one surrogate.
    assertThat(Product.row(document, "process_damage").get("damage_by_surrogate").asDouble())
        .isCloseTo(20 * annual.applyAsDouble("weld"), withinPercentage(2));
    assertThat(
            Product.row(document, "fatigue_margin", "loads_by", "gaussian-process")
                .get("nominal_damage")
                .asDouble())
        .isCloseTo(
            Product.row(document, "process_damage").get("damage").asDouble(),
            withinPercentage(1e-6));
    assertThat(annual.applyAsDouble("weld_two_slopes")).isLessThan(annual.applyAsDouble("weld"));
    assertThat(document.at("/tables/process_comparison")).hasSize(16);
    // The worst of the twelve points is one of them, in every run.
    JsonNode first = document.at("/tables/campaign/0");
    List<Object> command =
        new ArrayList<>(
            List.of(
                "simulate",
                "-o",
                "one.csv",
                "--set",
                "model=nrel-5mw-monopile",
                "--set",
                "fixity_length=17.5",
                "--set",
                "duration=180"));
    Stream.of(
            "wind_speed",
            "turbulence",
            "shear",
            "wave_height",
            "wave_period",
            "misalignment",
            "seed")
        .forEach(name -> command.addAll(List.of("--set", name + "=" + first.get(name).asText())));
    product.run(command.toArray()).succeeded();
    JsonNode dels =
        product
            .run(
                Stream.concat(
                        Stream.of("del", "one.csv", "--json", "--residue", "repeated", "--channel"),
                        IntStream.rangeClosed(1, 12).mapToObj(k -> "MudlineStress" + k + ":3"))
                    .toArray())
            .json();
    assertThat(first.get("weld").asDouble())
        .isCloseTo(
            dels.at("/tables/dels")
                .valueStream()
                .mapToDouble(row -> row.get("del").asDouble())
                .max()
                .orElseThrow(),
            withinPercentage(0.2));
  }
}
