package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.api.Samples;
import io.windlife.api.climate.SpeedRange;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Sobol;
import io.windlife.numerics.probability.WithinSpeeds;
import io.windlife.testkit.RayleighSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Repeats a small campaign many times, each with points and seeds of its own, on a load whose
 * lifetime DEL has a closed form. Every channel of a table is one campaign's seeds.
 */
class IntervalCoverageIT {
  private static final int CHANNELS = 20;
  private static final double SCATTER = 0.1;
  private static final RayleighSite SITE = new RayleighSite(9, 0.15, 0.15);

  @TempDir Path folder;

  /** The bound is three standard deviations of a binomial count below 95 of 100. */
  @Test
  @Tag("validation")
  void ninetyFivePercentIntervalsHoldTheTruthAboutThatOften() throws IOException {
    Map<String, Integer> held = held(5, 89);
    // Intervals that always hold would be too wide.
    assertThat(held.get("kriging") + held.get("pce")).isLessThan(2 * 5 * CHANNELS);
  }

  /** The bound is three standard deviations of a binomial count below 19 of 20. */
  @Test
  void theyHoldItInOneTableOfCampaigns() throws IOException {
    held(1, 16);
  }

  /** Counts the intervals of each kind that hold the truth, and asserts that enough do. */
  private Map<String, Integer> held(int tables, int least) throws IOException {
    Map<String, Integer> held = new TreeMap<>();
    for (int table = 0; table < tables; table++) {
      JsonNode results = campaigns(new SplittableRandom(table));
      for (JsonNode row : results.at("/tables/lifetime_loads")) {
        held.merge(
            row.get("surrogate").asText(),
            holds(
                row,
                "del_low",
                "del_high",
                SITE.lifetimeDel(row.get("wohler").asDouble(), SCATTER)),
            Integer::sum);
      }
      SplittableRandom random = new SplittableRandom(~table);
      for (JsonNode row : results.at("/tables/lifetime_intervals")) {
        double direct =
            direct(
                exponent(Integer.parseInt(row.get("channel").asText().substring(1))),
                row.get("runs").asInt(),
                random.nextLong());
        held.merge(
            row.get("surrogate").asText() + " " + row.get("interval").asText(),
            holds(row, "low", "high", direct),
            Integer::sum);
      }
    }
    System.out.println("Of " + tables * CHANNELS + " intervals, these held: " + held);
    assertThat(held)
        .hasSize(6)
        .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThanOrEqualTo(least));
    return held;
  }

  private static int holds(JsonNode row, String low, String high, double value) {
    return row.get(low).asDouble() <= value && value <= row.get(high).asDouble() ? 1 : 0;
  }

  private static int exponent(int channel) {
    return channel % 2 == 0 ? 4 : 10;
  }

  /** The lifetime DEL from so many runs at random conditions of operation. */
  private static double direct(double m, int runs, long seed) {
    WithinSpeeds operating = new WithinSpeeds(SITE.site().climate(), new SpeedRange(4, 25));
    SplittableRandom random = new SplittableRandom(seed);
    Samples points =
        operating.fromNormal(
            Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(runs).toArray())
                .limit(3)
                .toArray(double[][]::new));
    return Math.pow(operating.share(), 1 / m)
        * Stats.powerMean(
            Arrays.stream(RayleighSite.LOAD.del(points))
                .map(del -> del * Math.exp(SCATTER * random.nextGaussian()))
                .toArray(),
            m);
  }

  /** 150 points with two seeds each. */
  private JsonNode campaigns(SplittableRandom random) throws IOException {
    double[][] unit = new Sobol(2, 0, 150).shifted(random.nextLong());
    StringBuilder table =
        new StringBuilder(
            "u,sd"
                + IntStream.range(0, CHANNELS)
                    .mapToObj(c -> ",c" + c)
                    .collect(Collectors.joining()));
    for (int row = 0; row < 300; row++) {
      double speed = 4 + 21 * unit[0][row / 2];
      double sd = speed * (0.07 + 0.25 * unit[1][row / 2]);
      table.append('\n').append(speed).append(',').append(sd);
      IntStream.range(0, CHANNELS)
          .forEach(
              c -> table.append(',').append(1000 * sd * Math.exp(SCATTER * random.nextGaussian())));
    }
    Product product = Product.shared(folder);
    product.write("synthetic.csv", table + "\n");
    product.write(
        "study.yaml",
        """
        windlife: 1
        turbine: {cut_in: 4, cut_out: 25}
        sites:
          - name: site
            climate:
              type: parametric
              variables:
                wind_speed: {type: weibull, scale: 9, shape: 2}
                turbulence: {type: lognormal, mean: 0.15 * wind_speed, sd: 0.0225 * wind_speed}
        loads: {type: table, file: synthetic.csv, inputs: {wind_speed: u, turbulence: sd}}
        surrogates: [kriging, pce]
        analyses: [lifetime-loads]
        channels:
        """
            + IntStream.range(0, CHANNELS)
                .mapToObj(c -> "  c" + c + ": {wohler: " + exponent(c) + "}\n")
                .collect(Collectors.joining()));
    return product.run("run", "study.yaml", "-o", "out", "--json").json();
  }
}
