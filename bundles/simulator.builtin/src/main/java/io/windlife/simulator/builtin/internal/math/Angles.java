package io.windlife.simulator.builtin.internal.math;

import java.util.stream.IntStream;

/** Angles for the inner loop, where the library's arctangent would take half the time. */
public final class Angles {
  private static final int STEPS = 64;
  private static final double[] ARCTANGENTS =
      IntStream.rangeClosed(0, STEPS)
          .mapToDouble(i -> StrictMath.atan((double) i / STEPS))
          .toArray();

  private Angles() {}

  /**
   * As {@link Math#atan2}, within 1e-6: the nearest angle of a table, and the small angle from
   * there.
   */
  public static double atan2(double y, double x) {
    double across = Math.abs(y);
    double along = Math.abs(x);
    boolean steep = across > along;
    double ratio = steep ? along / across : across / (along + Double.MIN_NORMAL);
    int nearest = (int) (ratio * STEPS + 0.5);
    double tabled = nearest * (1.0 / STEPS);
    double angle = ARCTANGENTS[nearest] + (ratio - tabled) / (1 + ratio * tabled);
    angle = steep ? 0.5 * Math.PI - angle : angle;
    angle = x < 0 ? Math.PI - angle : angle;
    return y < 0 ? -angle : angle;
  }

  /** From -pi to pi, for an angle that is less than a turn beyond that. */
  public static double wrapped(double angle) {
    return angle > Math.PI ? angle - 2 * Math.PI : angle < -Math.PI ? angle + 2 * Math.PI : angle;
  }
}
