package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.numerics.probability.Normal;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The blade's whole chain on a tube under a synthetic sine load, where every number has a closed
 * form.
 */
class TubeIT {
  private static final double WALL = 0.01;
  private static final int AROUND = 48;

  /** The force at the tip, in kN, at 8 and at 20 m/s. It has one cycle a second. */
  private static final double[] FORCES = {10, 30};

  private static final String STUDY =
      """
      windlife: 1
      turbine: {cut_in: 4, cut_out: 24}
      sites: [{name: here, climate: {type: iec, class: IA}}]
      analyses:
        - type: blade-fatigue
          life: 25
          blade:
            type: panels
            mesh: {along: 20, around: 48, grading: 1}
            stations: [{span: 0, chord: 2, thickness: 1, axis: 0.5}, {span: 40, chord: 2, thickness: 1, axis: 0.5}]
            webs: [0.5]
            materials: {glass: {e1: 90, nu12: 0, density: 2000}}
            regions: [{until: 40, leading: [{material: glass, thickness: 10}], trailing: [{material: glass, thickness: 10}]}]
          materials:
            glass:
              along: {tension: 300, compression: 300, wohler: 10}
              across: {tension: 900, compression: 900, wohler: 10}
              shear: {strength: 900, curves: [{ratio: -1, intercept: 29.5, slope: -10}]}
          section_loads:
            runs: [{wind_speed: 8, files: [a8.csv, b8.csv]}, {wind_speed: 20, files: [a20.csv, b20.csv]}]
            sections:
              - {span: 0, axes: root, channels: [F, O, O, Z, M0, Z]}
              - {span: 36, axes: local, twist: 90, channels: [O, F, O, -M36, Z, Z]}
          hot_spots: 1
          surrogate: {type: nearest}
      """;

  @TempDir static Path folder;
  private static Product product;

  @BeforeAll
  static void loads() throws IOException {
    product = Product.shared(folder);
    for (int s = 0; s < 2; s++) {
      double force = FORCES[s];
      String text =
          IntStream.rangeClosed(0, 160)
              .mapToObj(
                  i -> {
                    double now = force * Math.cos(Math.PI * i / 4);
                    return i / 8.0 + "," + now + ",0,0," + 38 * now + "," + 2000 * now + "\n";
                  })
              .collect(
                  Collectors.joining("", "Time,F [kN],O [N],Z [N-m],M0 [kN-m],M36 [Nm]\n", ""));
      product.write("a" + (8 + 12 * s) + ".csv", text);
      product.write("b" + (8 + 12 * s) + ".csv", text);
    }
  }

  private static JsonNode run(String study) throws IOException {
    return product.run("run", product.write("study.yaml", study), "-o", "out", "--json").json();
  }

  /**
   * M c / I at the middle of the first elements, on the outer face, in a Rayleigh climate with a
   * mean of 10 m/s.
   */
  private static double closedForm(double factor) {
    DoubleUnaryOperator above = speed -> Math.exp(-Math.PI / 4 * speed * speed / 100);
    double side = 2 * Math.sin(Math.PI / AROUND);
    double inertia = AROUND * side * WALL * ((2 + Math.cos(2 * Math.PI / AROUND)) / 6 - WALL / 2);
    return IntStream.range(0, 2)
        .mapToDouble(
            s ->
                (above.applyAsDouble(4 + 10 * s) - above.applyAsDouble(14 + 10 * s))
                    * 25
                    * 365.25
                    * 86_400
                    * Math.pow(
                        factor
                            * 1e3
                            * FORCES[s]
                            * 37
                            * Math.pow(Math.cos(Math.PI / AROUND), 2)
                            / inertia
                            / 300e6,
                        10))
        .sum();
  }

  @Test
  void damageAndReliabilityMeetTheirClosedForms() throws IOException {
    JsonNode document = run(STUDY.replace("life: 25", "life: 25\n    safety_factor: 1.1"));
    JsonNode worst = document.at("/tables/blade_damage/0");
    double damage = worst.get("lifetime_damage").asDouble();
    // The stress within 1 %.
    assertThat(Math.pow(damage / closedForm(1.1), 0.1)).isCloseTo(1, within(0.01));
    assertThat(worst.get("span").asDouble()).isEqualTo(1);
    double operating = Math.exp(-Math.PI * 0.04) - Math.exp(-Math.PI * 1.44);
    assertThat(worst.get("damage_10min").asDouble())
        .isCloseTo(damage / (25 * 365.25 * 144 * operating), withinPercentage(0.1));

    // Every factor on the damage is lognormal, and so is the life.
    double stress = 2 * Math.log1p(0.15 * 0.15);
    double sd = Math.sqrt(100 * stress + Math.log(1.25) + Math.pow(0.25 * Math.log(10), 2));
    DoubleUnaryOperator failed =
        years ->
            Normal.cdf(
                (Math.log(damage / Math.pow(1.1, 10) * years / 25)
                        - 5 * stress
                        + Math.log(1.25) / 2)
                    / sd);
    JsonNode reliability = document.at("/tables/blade_reliability/0");
    assertThat(reliability.get("cumulative_pf").asDouble())
        .isCloseTo(failed.applyAsDouble(25), withinPercentage(4));
    assertThat(reliability.get("annual_pf").asDouble())
        .isCloseTo(
            (failed.applyAsDouble(25) - failed.applyAsDouble(24)) / (1 - failed.applyAsDouble(24)),
            withinPercentage(4));
    assertThat(document.at("/tables/blade_counting/0/range_mean").asDouble())
        .isCloseTo(1, within(1e-6));
    assertThat(document.at("/tables/blade_counting/0/resampled").asDouble()).isLessThan(0.01);
    assertThat(document.at("/tables/blade_surrogate_summary/0/greatest_error").asDouble())
        .isLessThan(1e-3);
  }

  @Test
  void theExportedMeshAndLoadsServeCalculixAndTheReader() throws IOException {
    Path ccx = External.program("ccx");
    double damage = run(STUDY).at("/tables/blade_damage/0/lifetime_damage").asDouble();
    assertThat(
            new Product(folder.resolve("out")).execute(ccx, "-i", "blade-loads").succeeded().out())
        .contains("STEP            2", "Job finished")
        .doesNotContain("*ERROR");
    Files.copy(folder.resolve("out/blade-mesh.inp"), folder.resolve("mesh.inp"));
    JsonNode again =
        run(
            STUDY.replaceAll(
                "(?s)type: panels.*?\n    materials:\n",
                "type: inp\n      file: mesh.inp\n    materials:\n"));
    // Each element is cut in four, so the first middle lies at 0.5 m.
    assertThat(
            Math.pow(again.at("/tables/blade_damage/0/lifetime_damage").asDouble() / damage, 0.1))
        .isCloseTo(37.5 / 37, within(0.01));
    assertThat(folder.resolve("out/blade-mesh.inp")).as("a file of the earlier run").doesNotExist();
  }

  @Test
  void aHotSpotThatOnlyAPointLoadMakesIsToldApart() throws IOException {
    JsonNode document =
        run(
            STUDY
                .replace("tension: 900, compression: 900", "tension: 100, compression: 100")
                .replace("hot_spots: 1", "hot_spots: 4\n    application: four-node"));
    // The beam's own worst places are at the root. The whole force acts on the ring at 38 m.
    assertThat(
            document
                .at("/tables/blade_hot_spots")
                .valueStream()
                .map(row -> row.get("span").asInt() + " " + row.get("remark").asText()))
        .containsExactlyInAnyOrder(
            "1 at the support", "1 at the support", "37 point load", "37 point load");
    assertThat(document.get("warnings").toString()).contains("are the effect of point loads");
  }

  @Test
  void stressBeyondTheStrengthIsFailure() throws IOException {
    Product.Outcome outcome =
        product
            .run(
                "run",
                product.write("study.yaml", STUDY.replace("compression: 300", "compression: 30")),
                "-o",
                "failed")
            .succeeded();
    assertThat(outcome.out()).contains("static failure in", "2 of 2 cases miss");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-M36|M36|times what the shear forces give",
        "[F, O, O, Z, M0, Z]|[M0, O, O, Z, F, Z]|is not that of a force",
        "span: 36|span: 36000|does not lie before the tip",
        "tension: 300|tension: 300e6|mixed units",
        "'  glass:'|'  gloss:'|unknown material 'gloss'",
        "wind_speed: 20|wind_speed: 26|outside cut-in to cut-out",
        "'    sections:'|'    seeds: 3\\n      sections:'|no effect on result files",
        "tension: 900, |''|the static strength of 'glass' (across) is not known"
      })
  void badInputIsNamed(String good, String bad, String cause) throws IOException {
    product
        .run(
            "run",
            product.write("study.yaml", STUDY.replace(good, bad.replace("\\n", "\n"))),
            "-o",
            "bad")
        .isBadInput(cause);
  }
}
