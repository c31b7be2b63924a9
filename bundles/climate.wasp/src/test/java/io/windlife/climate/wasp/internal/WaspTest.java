package io.windlife.climate.wasp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.testkit.ClimateContract;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.External;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaspTest extends ClimateContract {
  private static final WaspClimateModel MODEL = new WaspClimateModel();

  @TempDir Path folder;

  /**
   * Synthetic: every sector is Weibull with scale 8 and shape 2.2, in bins of 2 m/s, and has an
   * equal share.
   */
  private static String table(int sectors, String layout) {
    DoubleUnaryOperator below = speed -> -Math.expm1(-Math.pow(speed / 8, 2.2));
    return "Synthetic\n55 12 60\n"
        + sectors
        + " "
        + layout
        + "\n"
        + (" " + 100.0 / sectors).repeat(sectors)
        + "\n"
        + IntStream.rangeClosed(1, 15)
            .mapToObj(
                b ->
                    2 * b
                        + Wording.format(
                                " %.3f",
                                1000
                                    * (below.applyAsDouble(2 * b) - below.applyAsDouble(2 * b - 2)))
                            .repeat(sectors)
                        + "\n")
            .collect(Collectors.joining());
  }

  private FittedClimate fit(String text, Turbine turbine, Map<String, ?> more) {
    try {
      Map<String, Object> options = new HashMap<>(more);
      options.put("files", Files.writeString(folder.resolve("a.tab"), text));
      return MODEL.fit(Options.of(MODEL, options), turbine, Contexts.seeded(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Object> shares(FittedClimate fitted) {
    return fitted.findings().table("wasp_sectors").orElseThrow().rows().stream()
        .map(row -> row.get("share"))
        .toList();
  }

  @Override
  protected Climate climate() {
    return fit(
            table(16, "1 0"),
            Turbine.UNKNOWN,
            Map.of("turbulence", Map.of("class", "B", "model", "lognormal"), "shear_exponent", 0.1))
        .climate();
  }

  @Test
  void coarseBinsGiveTheWeibullBackAtTheHub() {
    Turbine tall =
        new Turbine(
            OptionalDouble.of(120),
            OptionalDouble.empty(),
            Optional.empty(),
            false,
            Optional.empty());
    FittedClimate fitted = fit(table(12, "0.5 0"), tall, Map.of("shear_exponent", 0.25));
    assertThat(fitted.weibullScale()).isCloseTo(0.5 * 8 * Math.pow(2, 0.25), withinPercentage(0.1));
    assertThat(fitted.weibullShape()).isCloseTo(2.2, withinPercentage(0.2));
    assertThatThrownBy(() -> fit(table(12, "1 0"), tall, Map.of()))
        .hasMessageContaining("shear_exponent");
  }

  /** The first of four sectors, centred on 30 degrees, reaches from 345 to 75. */
  @Test
  void otherSectorsAndAnOffsetAreSpreadOverTheTwelve() {
    assertThat(
            shares(
                    fit(
                        table(4, "1 30").replace(" 25.0 25.0 25.0 25.0", "100 0 0 0"),
                        Turbine.UNKNOWN,
                        Map.of()))
                .stream()
                .mapToDouble(share -> (Double) share)
                .toArray())
        .containsExactly(
            new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, within(1e-12));
    assertThat(shares(fit(table(1, "1 0"), Turbine.UNKNOWN, Map.of())))
        .hasSize(12)
        .allSatisfy(share -> assertThat((Double) share).isCloseTo(1 / 12.0, within(1e-12)));
  }

  @Test
  void otherSpellingsGiveTheSameAndDamageIsNamed() {
    String clean = table(12, "1.0 0");
    for (String other :
        List.of(
            clean.replace('.', ',').replace(' ', ';'),
            "\ufeff" + clean.replace("\n", "\r\n\r\n").replace(' ', '\t'),
            clean.replace('\n', '\r'))) {
      assertThat(fit(other, Turbine.UNKNOWN, Map.of()).weibullScale())
          .isEqualTo(fit(clean, Turbine.UNKNOWN, Map.of()).weibullScale());
    }
    assertThatThrownBy(
            () -> fit(clean.substring(0, clean.indexOf("\n12 ", 30)), Turbine.UNKNOWN, Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not 1000");
    assertThatThrownBy(() -> fit(table(12, "1 0 1"), Turbine.UNKNOWN, Map.of()))
        .hasMessageContainingAll("line 3", "plain kind");
  }

  /** By SciPy's minimize on the binned likelihood of all directions. */
  @Test
  void aRealTableMeetsAnIndependentFit() throws IOException {
    FittedClimate fitted =
        fit(
            Files.readString(External.shared("data/mast/formats/M2_60m.tab")),
            Turbine.UNKNOWN,
            Map.of());
    assertThat(fitted.weibullScale()).isCloseTo(7.1213, withinPercentage(0.1));
    assertThat(fitted.weibullShape()).isCloseTo(2.0834, withinPercentage(0.2));
    assertThat((Double) shares(fitted).get(9)).isCloseTo(0.23498, within(1e-5));
  }
}
