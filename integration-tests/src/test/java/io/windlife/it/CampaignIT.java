package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small campaign of short runs: stopped, resumed, shared and read back. */
class CampaignIT {
  private static final int CASES = 48;
  private static final String STUDY =
      """
      windlife: 1
      turbine: {cut_in: 4, cut_out: 25}
      sites:
        - {name: A, climate: {type: iec, class: IA}}
        - {name: C, climate: {type: iec, class: IIIC}}
      loads: %s
      channels: {TwrBsMyt: {wohler: 4, unit: kN-m}}
      surrogates: [{type: pce}]
      analyses: [{type: lifetime-loads}]
      """;

  @TempDir static Path folder;

  private static Product product;
  private static JsonNode whole;

  @BeforeAll
  static void runUndisturbed() throws IOException {
    product = Product.shared(folder);
    product.write(
        "a.yaml",
        STUDY.formatted(
            "{type: campaign, simulator: {type: builtin, duration: 80, discard: 20}, design: {points: 24, seeds: 2}}"));
    whole = product.run("run", "a.yaml", "--json").json();
  }

  private static long stored(String store) throws IOException {
    try (Stream<Path> folders =
        Files.exists(folder.resolve(store)) ? Files.list(folder.resolve(store)) : Stream.empty()) {
      return folders
          .map(part -> part.toFile().list((unused, name) -> name.endsWith(".txt")))
          .filter(Objects::nonNull)
          .mapToLong(names -> names.length)
          .sum();
    }
  }

  @Test
  void aSecondRunSimulatesNothingAndCheckKnowsIt() throws IOException {
    assertThat(whole.at("/provenance/counts/cases_to_run").asInt()).isEqualTo(CASES);
    assertThat(whole.get("warnings").toString()).contains("reduced model", "not for certification");
    assertThat(product.run("check", "a.yaml").succeeded().out())
        .contains("0 of 48 cases to simulate");
    assertThat(product.run("check", "a.yaml", "-o", "elsewhere").succeeded().out())
        .contains("48 of 48 cases to simulate");
    assertThat(folder.resolve("elsewhere")).doesNotExist();
    JsonNode again = product.run("run", "a.yaml", "--json").json();
    assertThat(again.at("/provenance/counts/cases_stored").asInt()).isEqualTo(CASES);
    assertThat(again.get("tables")).isEqualTo(whole.get("tables"));
  }

  @Test
  void afterAKillTheSameCommandGivesIdenticalTables() throws IOException, InterruptedException {
    Object[] command = {"run", "a.yaml", "-o", "killed", "--threads", 1, "--json"};
    Process process = product.start(command);
    try {
      while (process.isAlive() && stored("killed/store") < 5) {
        Thread.sleep(5);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    long kept = stored("killed/store");
    assertThat(kept).isBetween(5L, CASES - 1L);
    JsonNode resumed = product.run(command).json();
    assertThat(resumed.at("/provenance/counts/cases_stored").asLong()).isEqualTo(kept);
    assertThat(resumed.get("tables")).isEqualTo(whole.get("tables"));
  }

  @Test
  void twoRunsOnOneStoreDoNotHarmEachOther() throws IOException, InterruptedException {
    Process other = product.start("run", "a.yaml", "-o", "first", "--store", "both");
    try {
      assertThat(
              product
                  .run("run", "a.yaml", "-o", "second", "--store", "both", "--json")
                  .json()
                  .get("tables"))
          .isEqualTo(whole.get("tables"));
      assertThat(other.waitFor()).isZero();
    } finally {
      other.destroyForcibly();
    }
    assertThat(folder.resolve("first/campaign.csv"))
        .hasSameBinaryContentAs(folder.resolve("second/campaign.csv"));
    assertThat(stored("both")).isEqualTo(CASES);
  }

  @Test
  void itsTableGivesTheSameLifetimeLoads() throws IOException {
    product.write(
        "b.yaml",
        STUDY.formatted(
            "{type: table, file: results/a/campaign.csv, inputs: {wind_speed: wind_speed, turbulence: turbulence, shear: shear}}"));
    assertThat(product.run("run", "b.yaml", "--json").json().at("/tables/lifetime_loads"))
        .isEqualTo(whole.at("/tables/lifetime_loads"));
  }
}
