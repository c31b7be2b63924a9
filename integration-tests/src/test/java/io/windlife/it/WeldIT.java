package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * S-N curves, repeats and the worst signal, on synthetic result files whose damage has a closed
 * form.
 */
class WeldIT {
  private static final String FILES = "{type: files, table: runs.csv, inputs: {wind_speed: U}}";
  private static final String TABLE =
      "{type: table, file: runs.csv, inputs: {wind_speed: U}, outputs: {weld: DEL}}";
  private static final String CLASS_D = "sn_curve: {class: D, environment: air}";

  @TempDir static Path folder;
  private static Product product;

  /** One cycle a second. Below 14 m/s s01 has the greater range, 20 MPa, and above that s02 has. */
  @BeforeAll
  static void results() throws IOException {
    product = Product.shared(folder);
    StringBuilder runs = new StringBuilder("file,U,DEL\n");
    for (int speed = 4; speed <= 25; speed++) {
      double first = speed < 14 ? 20 : 5;
      product.write(
          speed + ".csv",
          IntStream.rangeClosed(0, 20)
              .mapToObj(
                  i ->
                      0.5 * i
                          + ","
                          + i % 2 * first
                          + ","
                          + i % 2 * (25 - first)
                          + ","
                          + i % 2
                          + "\n")
              .collect(Collectors.joining("", "Time,s01 [MPa],s02 [MPa],My [kN-m]\n", "")));
      runs.append(speed).append(".csv,").append(speed).append(",20\n");
    }
    product.write("runs.csv", runs.toString());
  }

  private static Path study(String loads, String channel) throws IOException {
    return product.write(
        "study.yaml",
        """
        windlife: 1
        turbine: {cut_in: 4, cut_out: 25}
        sites:
          - {name: site, climate: {type: parametric, variables: {wind_speed: {type: uniform, min: 4, max: 46}}}}
        analyses: [{type: fatigue-reliability, limit_state: wilkie}]
        """
            + "loads: "
            + loads
            + "\nchannels: {weld: {"
            + channel
            + "}}\n");
  }

  /**
   * The turbine runs half of the time, and 20 MPa is below the knee. The curves are DNV-RP-C203's
   * class D, as open implementations have it: a slope of 3 with log a = 12.164 in air or 11.764
   * with cathodic protection, and below the knee a slope of 5 with log a = 15.606.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class: D, environment: air | 5 | 15.606",
        "class: D, environment: air, slopes: 1 | 3 | 12.164",
        "class: D, environment: cathodic-protection, slopes: 1 | 3 | 11.764",
        "log_intercept: 11.764, knee_cycles: 1e6, second_slope: 5 | 5 | 15.606"
      })
  void theWorstSignalGivesTheLife(String curve, double slope, double intercept) throws IOException {
    JsonNode document =
        product
            .run(
                "run",
                study(
                    FILES, "wohler: 3, worst_of: s01..02, repeats: 36, sn_curve: {" + curve + "}"),
                "-o",
                "out",
                "--json")
            .json();
    double annual = 0.5 * 31_557_600 * Math.pow(20, slope) / Math.pow(10, intercept);
    assertThat(Product.row(document, "fatigue_life").get("life").asDouble())
        .isCloseTo(1 / annual, withinPercentage(0.3));
    assertThat(Product.row(document, "fatigue_margin").get("nominal_damage").asDouble())
        .isCloseTo(20 * annual, withinPercentage(0.3));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(FILES, "wohler: 4, " + CLASS_D, "first slope of class D is 3"),
        Arguments.of(FILES, "wohler: 3, sn_curve: {class: D}", "needs its environment"),
        Arguments.of(
            FILES,
            "wohler: 3, sn_curve: {log_intercept: 12, slopes: 1}",
            "belongs to a curve with 'class'"),
        Arguments.of(FILES, "wohler: 3, worst_of: s01..03", "s03"),
        Arguments.of(FILES, "wohler: 3, worst_of: [s01, My]", "signals of one unit"),
        Arguments.of(
            FILES.replace("}}", "}, outputs: {weld: My}}"),
            "wohler: 3, " + CLASS_D,
            "the channel is in kN-m"),
        Arguments.of(
            FILES.replace("}}", "}, residue: full}"),
            "wohler: 3, worst_of: s01..02, repeats: 2",
            "needs rainflow with the usual residue"),
        Arguments.of(TABLE, "wohler: 3, repeats: 36", "counted already"),
        Arguments.of(TABLE, "wohler: 3, unit: MPa, " + CLASS_D, "a second slope needs the cycles"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void whatWouldBeIgnoredOrMisreadIsRefused(String loads, String channel, String cause)
      throws IOException {
    product.run("check", study(loads, channel)).isBadInput("study.yaml", cause);
  }
}
