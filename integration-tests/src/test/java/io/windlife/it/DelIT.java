package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code windlife del}, and the load source {@code files}. */
class DelIT {
  @TempDir Path folder;

  private Product product() {
    return Product.shared(folder);
  }

  private static Path real(String name) {
    return External.shared("data/loads/" + name);
  }

  @Test
  void everyRealResultReadsAndListsItsChannels() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(real(""))) {
      files = all.toList();
    }
    JsonNode listed =
        product().run(Stream.concat(Stream.of("del", "--json"), files.stream()).toArray()).json();
    assertThat(listed.at("/tables/channels").findValuesAsText("file").stream().distinct())
        .hasSize(15);
    assertThat(listed.get("warnings"))
        .singleElement()
        .asString()
        .contains("fastout_allnodes.outb", "surplus");
  }

  @Test
  void givesTheReferenceDelsWithTheDefaultNeq() throws IOException {
    // Computed independently with NumPy.
    JsonNode results =
        product()
            .run(
                "del",
                "--channel",
                "RootMyc1:10",
                "TwrBsMyt:4",
                real("Test1.outb"),
                "--json",
                "-o",
                "out")
            .json();
    JsonNode blade = Product.row(results, "dels", "channel", "RootMyc1");
    assertThat(blade.get("del").asDouble()).isCloseTo(4717.56, withinPercentage(0.01));
    assertThat(blade.get("neq").asDouble()).isCloseTo(600, within(1e-4));
    assertThat(Product.row(results, "dels", "wohler", "4.0").get("del").asDouble())
        .isCloseTo(27_156.0, withinPercentage(0.01));
    assertThat(folder.resolve("out/dels.csv")).content().startsWith("file,channel,wohler,neq,del,");
    assertThat(
            product()
                .run("del", real("HAWC2_out_bin.sel"), "--channel", "2:4", "--neq", 20)
                .succeeded()
                .out())
        .contains("717.8");
  }

  @Test
  void skipsCorrectsBinsAndSums() throws IOException {
    // After the first 2 s: two cycles of range 40 about 30, which Goodman's line with 120 turns
    // into 53.33.
    product().write("a.csv", "Time,s\n10,500\n11,-500\n12,10\n13,50\n14,10\n15,50\n16,10\n");
    JsonNode results =
        product()
            .run(
                "del",
                "a.csv",
                "--channel",
                "s:3",
                "--skip",
                2,
                "--goodman",
                120,
                "--markov",
                2,
                "--sn-intercept",
                12,
                "--stress-factor",
                3,
                "--json")
            .json();
    assertThat(results.at("/tables/dels/0/del").asDouble())
        .isCloseTo(160.0 / 3 * Math.cbrt(0.5), within(1e-9));
    assertThat(results.at("/tables/damage/0/damage").asDouble())
        .isCloseTo(2 * Math.pow(160, 3) / 1e12, withinPercentage(1e-9));
    assertThat(Product.row(results, "markov", "range_high", "40.0").get("cycles").asDouble())
        .isEqualTo(2);
  }

  @Test
  void badInputIsNeverZeroDamage() throws IOException {
    Files.write(
        folder.resolve("cut.outb"), Arrays.copyOf(Files.readAllBytes(real("Test1.outb")), 700_000));
    product()
        .run("del", "cut.outb", "--channel", "RootMyc1:10")
        .isBadInput("cut.outb", "truncated", "after time 370.8 s");
    product().write("nan.csv", "Time,My\n0,1\n0.5,NaN\n1,3\n");
    product().run("del", "nan.csv", "--channel", "My:4").isBadInput("nan.csv", "time 0.5 s", "NaN");
    product()
        .run("del", real("HAWC2_out_ascii.sel"), "--channel", "WSP gl. coo.,Vy:4")
        .isBadInput("numbers 2, 3, 4");
    product().run("del", "nan.csv", "--channel", "My").isBadInput("NAME:M");
    product()
        .run("del", product().write("a.xyz", ""), "--channel", "My:4")
        .isBadInput("--format", "bladed, csv, hawc2, openfast");
  }

  @Test
  void aStudyOfResultFilesGivesTheClosedForm() throws IOException {
    StringBuilder table = new StringBuilder("file,U\n");
    for (int speed = 4; speed <= 25; speed++) {
      product()
          .write("run " + speed + ".csv", "Time,My [kN-m]\n0,0\n0.5," + 100 * speed + "\n1,0\n");
      table.append("run " + speed + ".csv," + speed + "\n");
    }
    product().write("runs.csv", table.toString());
    product()
        .write(
            "study.yaml",
            """
        windlife: 1
        turbine: {cut_in: 4, cut_out: 25}
        sites:
          - {name: even, climate: {type: parametric, variables: {wind_speed: {type: uniform, min: 5, max: 15}}}}
        loads: {type: files, table: runs.csv, inputs: {wind_speed: U}}
        channels: {My: {wohler: 4}}
        surrogates: [{type: pce}]
        analyses: [{type: lifetime-loads}]
        """);
    JsonNode results = product().run("run", "study.yaml", "--json").json();
    assertThat(results.at("/tables/lifetime_loads/0/del").asDouble())
        .isCloseTo(
            100 * Math.pow((Math.pow(15, 5) - Math.pow(5, 5)) / 50, 0.25), withinPercentage(0.1));
    assertThat(results.at("/provenance/inputs")).hasSize(24);
  }
}
