package io.windlife.loads.campaign.internal;

import io.windlife.api.climate.SpeedRange;
import io.windlife.api.option.Range;
import java.util.Arrays;
import java.util.List;

/**
 * A range of wind speed, and bounds on each further variable that may depend on those before it.
 *
 * @param bounds of each variable, wind speed first
 */
record Region(SpeedRange speeds, List<Bounds> bounds) {
  /** The least and the greatest value of a variable. */
  record Interval(double low, double high) {
    Interval hull(Interval other) {
      return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    Interval within(Range range) {
      return new Interval(
          Math.min(range.max(), Math.max(range.min(), low)),
          Math.max(range.min(), Math.min(range.max(), high)));
    }
  }

  /** The interval of a variable, given a point whose earlier variables are set. */
  @FunctionalInterface
  interface Bounds {
    Interval at(double[] point);
  }

  /**
   * The point at a speed whose other variables lie at these shares of their intervals. The first
   * share is not used.
   */
  double[] point(double speed, double[] shares) {
    double[] point = new double[bounds.size()];
    point[0] = speed;
    for (int j = 1; j < point.length; j++) {
      Interval interval = bounds.get(j).at(point);
      point[j] = interval.low + shares[j] * (interval.high - interval.low);
    }
    return point;
  }

  /** The point for one in the unit cube. */
  double[] point(double[] shares) {
    return point(speeds.low() + shares[0] * (speeds.high() - speeds.low()), shares);
  }

  /** The point itself, with each variable held to its interval. */
  double[] nearest(double[] point) {
    double[] held = point.clone();
    for (int j = 0; j < held.length; j++) {
      Interval interval = bounds.get(j).at(held);
      held[j] = Math.max(interval.low, Math.min(interval.high, held[j]));
    }
    return held;
  }

  /**
   * The interval of each variable at a speed, with the earlier variables in the middle of theirs.
   */
  List<Interval> intervals(double speed) {
    double[] middle = new double[bounds.size()];
    Arrays.fill(middle, 0.5);
    double[] point = point(speed, middle);
    return bounds.stream().map(bound -> bound.at(point)).toList();
  }
}
