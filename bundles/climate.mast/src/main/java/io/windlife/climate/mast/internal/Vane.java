package io.windlife.climate.mast.internal;

import io.windlife.api.climate.Sectors;
import io.windlife.numerics.Stats;
import java.util.Arrays;

/**
 * The resolution of a wind vane. Sixteen steps would fall into twelve sectors in ones and twos, and
 * draw a rose that is not there, so the readings of each step are spread evenly over its width.
 *
 * @param steps in a full turn; 0 for a fine vane
 * @param offset the direction of the first step, in degrees
 */
record Vane(int steps, double offset) {
  private static final int[] USUAL_STEPS = {8, 12, 16, 18, 24, 32, 36, 64, 72};

  /** In degrees: 22.5 is logged as 22 or 23. */
  private static final double ROUNDING = 0.8;

  private static final double LEAST_ON_STEPS = 0.99;
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  static Vane of(double[] directions) {
    double[] sound = Stats.finite(directions);
    for (int steps : USUAL_STEPS) {
      double sine = Arrays.stream(sound).map(d -> Math.sin(Math.toRadians(steps * d))).sum();
      double cosine = Arrays.stream(sound).map(d -> Math.cos(Math.toRadians(steps * d))).sum();
      Vane vane = new Vane(steps, Math.toDegrees(Math.atan2(sine, cosine)) / steps);
      double[] onSteps =
          Arrays.stream(sound)
              .filter(d -> Math.abs(Math.IEEEremainder(d - vane.offset, vane.width())) <= ROUNDING)
              .toArray();
      if (onSteps.length >= LEAST_ON_STEPS * sound.length
          && Arrays.stream(onSteps).mapToInt(vane::step).distinct().count()
              > Math.min(steps / 2, 8)) {
        return vane;
      }
    }
    return new Vane(0, 0);
  }

  boolean isFine() {
    return steps == 0;
  }

  /** In degrees. */
  double width() {
    return 360.0 / steps;
  }

  /** The sector of each reading. Those of one step take turns across it, by the golden ratio. */
  int[] sectors(double[] directions) {
    int[] sectors = new int[directions.length];
    int[] seen = new int[steps];
    // The logger's rounding moves the apparent offset by up to half a degree.
    double first = Math.abs(offset) <= 0.5 ? 0 : offset;
    for (int i = 0; i < sectors.length; i++) {
      if (isFine()) {
        sectors[i] = Sectors.of(directions[i]);
      } else {
        int step = step(directions[i]);
        double across = (0.5 + GOLDEN_RATIO * seen[step]++) % 1;
        sectors[i] = Sectors.of(first + (step + across - 0.5) * width());
      }
    }
    return sectors;
  }

  private int step(double direction) {
    return Math.floorMod(Math.round((direction - offset) / width()), steps);
  }
}
