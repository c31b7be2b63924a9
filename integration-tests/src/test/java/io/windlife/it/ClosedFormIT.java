package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole studies on synthetic tables whose lifetime loads are known, here by the midpoint rule. */
class ClosedFormIT {
  private static final String STUDY =
      """
      windlife: 1
      turbine: {cut_in: 4, cut_out: 25, idling: IDLING}
      sites:
        - {name: free, climate: {type: iec, class: IIB}}
        - {name: waked, climate: {type: iec, class: IIB}, neighbours: [{bearing: 270, distance: 3}]}
      loads: {type: table, file: loads.csv, inputs: {wind_speed: U, turbulence: S}}
      channels: {M: {wohler: 10}}
      surrogates: [{type: pce}, {type: kriging, name: gp}]
      analyses: [{type: fatigue-reliability, design: {site: free}}]
      """;

  @TempDir Path folder;

  /** Each point has two seeds, at 0.8 and 1.2 times the load; a linear mean would be 11 % low. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void seedsWakesAndRegimesCombineAsStated(boolean idling) throws IOException {
    Product product = Product.shared(folder);
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder table = new StringBuilder("U,S,M\n");
    for (int i = 0; i < 500; i++) {
      // The first two lie on cut-in and cut-out, so that only the wake leaves the operating domain.
      double speed = i == 0 ? 4 : i == 1 ? 25 : random.nextDouble(0, 40);
      double sd = random.nextDouble(0.02 * speed, 1 + 0.15 * speed);
      DoubleStream.of(0.8, 1.2)
          .forEach(seed -> table.append(speed + "," + sd + "," + seed * load(speed, sd) + "\n"));
    }
    product.write("loads.csv", table.toString());
    JsonNode results =
        product
            .run("run", product.write("s.yaml", STUDY.replace("IDLING", "" + idling)), "--json")
            .json();
    for (String surrogate : List.of("pce", "gp")) {
      assertThat(
              Product.row(results, "lifetime_loads", "site", "free", "surrogate", surrogate)
                  .get("del")
                  .asDouble())
          .isCloseTo(exact(idling, 0), withinPercentage(0.2));
      JsonNode waked =
          Product.row(results, "lifetime_loads", "site", "waked", "surrogate", surrogate);
      assertThat(waked.get("del").asDouble())
          .isCloseTo(exact(idling, 1.0 / 12), withinPercentage(0.2));
      // The waked sector is above the table's turbulence at every speed; 83.9 % of the time is
      // operation.
      double free =
          Product.row(results, "lifetime_loads", "site", "free", "surrogate", surrogate)
              .get("outside_domain")
              .asDouble();
      assertThat(waked.get("outside_domain").asDouble() - free)
          .isCloseTo((idling ? 0.839 : 1) / 12, within(0.002));
      assertThat(idling || free == 0).isTrue();
    }
    assertThat(results.get("warnings").toString())
        .contains("waked: outside_domain is", "(turbulence");
    assertThat(Product.row(results, "reliability", "site", "waked").get("meets_target").asBoolean())
        .isFalse();
  }

  private static double load(double speed, double sd) {
    return speed < 4 ? 100 * sd : speed > 25 ? 1500 * sd : 1000 * sd + 20 * speed;
  }

  private static double exact(boolean idling, double wakedShare) {
    double step = 0.001;
    double damage = 0;
    for (int i = idling ? 0 : 4000; i < (idling ? 80_000 : 25_000); i++) {
      double u = (i + 0.5) * step;
      double density =
          Math.PI / 2 * u / (8.5 * 8.5) * Math.exp(-Math.PI / 4 * Math.pow(u / 8.5, 2));
      double sd = 0.14 * (0.75 * u + 5.6);
      double added = u < 4 || u > 25 ? 0 : u / (1.5 + 0.8 * 3 / Math.sqrt(7 / u));
      damage +=
          step
              * density
              * ((1 - wakedShare) * Math.pow(load(u, sd), 10)
                  + wakedShare * Math.pow(load(u, Math.hypot(sd, added)), 10));
    }
    return Math.pow(damage * (Math.pow(0.8, 10) + Math.pow(1.2, 10)) / 2, 0.1);
  }
}
