package io.windlife.loads.campaign.internal;

import io.windlife.api.Variables;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.option.Range;
import io.windlife.numerics.Parallel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * Bounds that enclose sites with their wakes: at each wind speed, the extreme quantiles of all of
 * them with a slight offset (Slot et al. 2020, 4.1).
 */
final class SiteEnvelope {
  private static final int KNOTS = 12;
  private static final double TAIL = 5e-4;

  /** At a Wöhler exponent of 10, much of the damage lies far out in this tail. */
  private static final double TURBULENCE_TAIL = 5e-5;

  private static final double OFFSET = 0.05;

  private SiteEnvelope() {}

  /** For each of the variables that a site has, within the range that the simulator allows. */
  static Map<String, Region.Bounds> of(
      List<Site> sites, SpeedRange speeds, Map<String, Range> variables) {
    // Turbulence and shear change fastest in light wind.
    double[] knots =
        IntStream.range(0, KNOTS)
            .mapToDouble(
                k ->
                    speeds.low()
                        + (speeds.high() - speeds.low()) * Math.pow(k / (KNOTS - 1.0), 1.5))
            .toArray();
    List<Map<String, Region.Interval>> hulls =
        Parallel.map(KNOTS, k -> hull(sites, knots[k], variables.keySet()));
    Map<String, Region.Bounds> bounds = new HashMap<>();
    for (String variable : hulls.get(0).keySet()) {
      List<Region.Interval> intervals =
          hulls.stream().map(hull -> Objects.requireNonNull(hull.get(variable))).toList();
      UnivariateFunction low =
          new LinearInterpolator()
              .interpolate(knots, intervals.stream().mapToDouble(Region.Interval::low).toArray());
      UnivariateFunction high =
          new LinearInterpolator()
              .interpolate(knots, intervals.stream().mapToDouble(Region.Interval::high).toArray());
      Range allowed = Objects.requireNonNull(variables.get(variable));
      bounds.put(
          variable,
          point -> {
            double speed = Math.max(knots[0], Math.min(knots[KNOTS - 1], point[0]));
            double offset = OFFSET * (high.value(speed) - low.value(speed));
            return new Region.Interval(low.value(speed) - offset, high.value(speed) + offset)
                .within(allowed);
          });
    }
    return bounds;
  }

  private static Map<String, Region.Interval> hull(
      List<Site> sites, double speed, Set<String> variables) {
    Map<String, Region.Interval> hull = new HashMap<>();
    for (Site site : sites) {
      AtSpeed conditions = new AtSpeed(site.climate(), speed);
      for (String variable : site.climate().variables()) {
        if (variables.contains(variable) && !variable.equals(Variables.WIND_SPEED)) {
          double[] ends =
              conditions.quantiles(
                  variable,
                  TAIL,
                  1 - (variable.equals(Variables.TURBULENCE) ? TURBULENCE_TAIL : TAIL));
          hull.merge(variable, new Region.Interval(ends[0], ends[1]), Region.Interval::hull);
        }
      }
    }
    return hull;
  }
}
