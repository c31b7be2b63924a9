package io.windlife.analysis.turbulence.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.NormalGrid;
import io.windlife.numerics.probability.Sobol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A climate's turbulence at given wind speeds, as weighted values from which any moment follows.
 */
final class TurbulenceMoments {
  /** In degrees. It divides a sector, so a climate of sectors is integrated exactly. */
  private static final int CELL = 15;

  private static final int DIRECTION_POINTS = 1 << 15;

  /** For variables that the chain puts between the wind speed and the turbulence. */
  private static final int POINTS_BETWEEN = 64;

  /**
   * A cell of the compass: a direction within it as a standard normal value, and its probability.
   */
  private record Heading(double normal, double probability) {}

  /** Turbulences, and weights that are proportional to their probability. */
  private record Weighted(double[] values, double[] weights) {}

  private final Climate climate;
  private final int speedIndex;
  private final int turbulenceIndex;
  private final List<Weighted> bySpeed = new ArrayList<>();

  TurbulenceMoments(Climate climate, double[] speeds) {
    this.climate = climate;
    speedIndex = climate.variables().indexOf(Variables.WIND_SPEED);
    turbulenceIndex = climate.variables().indexOf(Variables.TURBULENCE);
    List<Heading> headings = speedIndex == 0 ? List.of(new Heading(0, 1)) : headings();
    int between = turbulenceIndex - speedIndex - 1;
    double[][] others = between == 0 ? new double[0][] : Sobol.normal(between, POINTS_BETWEEN, 0);
    double centre = (Stats.min(speeds) + Stats.max(speeds)) / 2;
    for (double nominal : speeds) {
      // A hair inwards, so that rounding cannot put cut-in or cut-out beyond the operating range.
      double speed = nominal + 1e-12 * (centre - nominal);
      List<Weighted> parts = headings.stream().map(heading -> at(heading, speed, others)).toList();
      bySpeed.add(
          new Weighted(
              parts.stream().flatMapToDouble(part -> Arrays.stream(part.values)).toArray(),
              parts.stream().flatMapToDouble(part -> Arrays.stream(part.weights)).toArray()));
    }
  }

  /** Whether the climate has that wind speed at all. */
  boolean occurs(int speed) {
    return bySpeed.get(speed).values.length > 0;
  }

  double powerMean(int speed, double exponent) {
    Weighted all = bySpeed.get(speed);
    double sum = 0;
    double total = 0;
    for (int i = 0; i < all.values.length; i++) {
      sum += all.weights[i] * Math.pow(Math.max(0, all.values[i]), exponent);
      total += all.weights[i];
    }
    return Math.pow(sum / total, 1 / exponent);
  }

  private List<Heading> headings() {
    double[] normal =
        IntStream.range(0, DIRECTION_POINTS)
            .mapToDouble(i -> Normal.quantile((i + 0.5) / DIRECTION_POINTS))
            .toArray();
    double[] directions = climate.fromNormal(new double[][] {normal}).column(0);
    Map<Double, List<Integer>> cells =
        IntStream.range(0, DIRECTION_POINTS)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> Math.floor(directions[i] / CELL), TreeMap::new, Collectors.toList()));
    return cells.values().stream()
        .map(
            cell ->
                new Heading(
                    normal[cell.get(cell.size() / 2)], (double) cell.size() / DIRECTION_POINTS))
        .toList();
  }

  private Weighted at(Heading heading, double speed, double[][] others) {
    Samples given = new Samples(List.of(Variables.WIND_SPEED), new double[] {speed});
    double weight = heading.probability;
    if (speedIndex > 0) {
      Samples direction = climate.fromNormal(new double[][] {{heading.normal}});
      given = direction.with(Variables.WIND_SPEED, given.column(0));
      weight /= climate.density(direction)[0];
    }
    weight *= climate.density(given)[0];
    if (!(weight > Double.MIN_NORMAL)) {
      return new Weighted(new double[0], new double[0]);
    }

    double[][] normal =
        new double[turbulenceIndex + 1]
            [NormalGrid.SIZE * (others.length == 0 ? 1 : POINTS_BETWEEN)];
    Arrays.fill(normal[0], heading.normal);
    Arrays.fill(normal[speedIndex], climate.toNormal(given)[speedIndex][0]);
    double[] weights = new double[normal[0].length];
    for (int i = 0; i < weights.length; i++) {
      for (int j = 0; j < others.length; j++) {
        normal[speedIndex + 1 + j][i] = others[j][i / NormalGrid.SIZE];
      }
      normal[turbulenceIndex][i] = NormalGrid.node(i % NormalGrid.SIZE);
      weights[i] = weight * NormalGrid.weight(i % NormalGrid.SIZE);
    }
    return new Weighted(climate.fromNormal(normal).column(turbulenceIndex), weights);
  }
}
