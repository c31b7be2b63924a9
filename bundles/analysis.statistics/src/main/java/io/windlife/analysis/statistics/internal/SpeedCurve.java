package io.windlife.analysis.statistics.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.analysis.Response;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.result.Figure;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.shared.lifetime.ClimateSlice;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A response at whole wind speeds, averaged over a site's other conditions at each.
 *
 * @param outside the share of those conditions in which the surrogate extrapolates
 */
record SpeedCurve(double[] speeds, double[] values, double[] outside) {
  /** Further sites get rows in the tables, and no lines in the figures. */
  static final int MOST_PLOTTED_SITES = 8;

  private static final int POINTS = 2048;

  /** In m/s. A speed stands for this much on either side. */
  private static final double REACH = 1e-3;

  /** In m/s. */
  private static final double MARGIN = 0.25;

  /** A site's conditions at each speed of operation that it has, with both ends. */
  static SortedMap<Double, Samples> conditions(Site site, SpeedRange operating, long seed) {
    SortedMap<Double, Samples> bySpeed = new TreeMap<>();
    DoubleStream.concat(
            DoubleStream.of(operating.low(), operating.high()),
            IntStream.rangeClosed((int) Math.ceil(operating.low()), (int) operating.high())
                .asDoubleStream())
        .forEach(
            speed ->
                ClimateSlice.around(site.climate(), speed, REACH, operating, POINTS, seed)
                    .ifPresent(slice -> bySpeed.put(speed, slice.conditions())));
    return bySpeed;
  }

  static SpeedCurve of(Response response, SortedMap<Double, Samples> conditions) {
    // A design's outermost speeds fall a little short of cut-in and cut-out, which is no cause for
    // doubt.
    UnaryOperator<Samples> inward =
        points ->
            points.with(
                Variables.WIND_SPEED,
                Arrays.stream(points.column(Variables.WIND_SPEED))
                    .map(
                        speed ->
                            Math.max(
                                conditions.firstKey() + MARGIN,
                                Math.min(conditions.lastKey() - MARGIN, speed)))
                    .toArray());
    return new SpeedCurve(
        conditions.keySet().stream().mapToDouble(speed -> speed).toArray(),
        conditions.values().stream()
            .mapToDouble(points -> Stats.mean(response.at(points)))
            .toArray(),
        conditions.values().stream()
            .mapToDouble(points -> outside(response, inward.apply(points)))
            .toArray());
  }

  static double outside(Response response, Samples points) {
    BitSet any = Domain.inAny(response.outside(points));
    return (double) any.cardinality() / points.size();
  }

  static String withUnit(String label, Response response) {
    return label + (response.unit().isEmpty() ? "" : " (" + response.unit() + ")");
  }

  Figure.Series line(String name) {
    return new Figure.Series(name, Figure.Style.LINE, speeds, values);
  }
}
