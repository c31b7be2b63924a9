package io.windlife.surrogate.quadratic.internal;

import io.windlife.api.surrogate.ModelData;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Rising speeds, between which values are interpolated linearly and beyond which they are held. */
final class Knots {
  private Knots() {}

  /** A share of the way from one knot to the next. */
  record Position(int below, int above, double share) {
    double of(double[] values) {
      return values[below] + share * (values[above] - values[below]);
    }
  }

  static Position position(double[] knots, double speed) {
    int found = Arrays.binarySearch(knots, speed);
    int above = Math.min(knots.length - 1, found >= 0 ? found : -found - 1);
    int below = Math.max(0, above - 1);
    return new Position(
        below,
        above,
        above == below ? 0 : Math.min(1, (speed - knots[below]) / (knots[above] - knots[below])));
  }

  /** From the lowest of the speeds to the highest. */
  static double[] even(double[] speeds, int count) {
    double low = Stats.min(speeds);
    double range = Stats.max(speeds) - low;
    return IntStream.range(0, count)
        .mapToDouble(k -> low + range * k / (count - 1))
        .distinct()
        .toArray();
  }

  static double[] load(ModelData data, String name) {
    double[] knots = data.array(name);
    if (knots.length == 0
        || IntStream.range(1, knots.length).anyMatch(k -> knots[k] <= knots[k - 1])) {
      throw new IllegalArgumentException("its " + name + " do not rise");
    }
    return knots;
  }
}
