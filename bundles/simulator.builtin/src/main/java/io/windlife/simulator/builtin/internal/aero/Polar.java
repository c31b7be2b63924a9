package io.windlife.simulator.builtin.internal.aero;

import io.windlife.simulator.builtin.internal.model.Airfoil;
import java.util.stream.IntStream;

/**
 * An airfoil at even angles, for look-up without a search. Beside the steady coefficients it holds
 * what unsteady lift needs (Hansen, Gaunaa and Madsen 2004): the attached share f from Kirchhoff's
 * lift = slope (angle - zero-lift angle) ((1 + sqrt f) / 2)^2, and the lift that attachment adds.
 */
final class Polar {
  static final int LIFT = 0;
  static final int DRAG = 1;
  static final int MOMENT = 2;
  static final int ATTACHED = 3;
  static final int GAIN = 4;

  /** The forces normal to the chord and along it, without the drag at zero lift. */
  static final int NORMAL = 5;

  static final int CHORDWISE = 6;
  static final int TANGENT = 7;
  static final int COSINE = 8;
  static final int SINE = 9;

  private static final int COLUMNS = 10;
  private static final int STEPS = 1440;
  private static final double STEP = 2 * Math.PI / STEPS;

  /** The zero-lift angle is sought within this, and the slope between these distances above it. */
  private static final double ZERO_LIFT_WITHIN = Math.toRadians(20);

  private static final double SLOPE_FROM = Math.toRadians(2);
  private static final double SLOPE_TO = Math.toRadians(20);

  /** With less lift per radian, a section is a bluff body. */
  private static final double LEAST_SLOPE = 1;

  private final double[] table = new double[COLUMNS * (STEPS + 2)];
  private final Airfoil airfoil;
  private final boolean lifting;

  Polar(Airfoil airfoil) {
    this.airfoil = airfoil;
    double skinDrag = airfoil.attachedFlow().map(Airfoil.AttachedFlow::zeroLiftDrag).orElse(0.0);
    for (int i = 0; i <= STEPS + 1; i++) {
      table[COLUMNS * i + LIFT] = airfoil.lift().at(angle(i));
      table[COLUMNS * i + DRAG] = airfoil.drag().at(angle(i));
      table[COLUMNS * i + MOMENT] = airfoil.moment().at(angle(i));
      double cos = Math.cos(angle(i));
      double sin = Math.sin(angle(i));
      double formDrag = table[COLUMNS * i + DRAG] - skinDrag;
      table[COLUMNS * i + NORMAL] = lift(i) * cos + formDrag * sin;
      table[COLUMNS * i + CHORDWISE] = lift(i) * sin - formDrag * cos;
      table[COLUMNS * i + TANGENT] = sin / cos;
      table[COLUMNS * i + COSINE] = cos;
      table[COLUMNS * i + SINE] = sin;
    }
    double zeroLift =
        IntStream.range(0, STEPS)
            .filter(i -> Math.abs(angle(i)) < ZERO_LIFT_WITHIN && lift(i) <= 0 && lift(i + 1) > 0)
            .mapToDouble(i -> angle(i) + STEP * lift(i) / (lift(i) - lift(i + 1)))
            .reduce((a, b) -> Math.abs(a) < Math.abs(b) ? a : b)
            .orElse(Double.NaN);
    double slope =
        IntStream.range(0, STEPS)
            .filter(i -> angle(i) - zeroLift > SLOPE_FROM && angle(i) - zeroLift < SLOPE_TO)
            .mapToDouble(i -> lift(i) / (angle(i) - zeroLift))
            .max()
            .orElse(0);
    lifting = slope > LEAST_SLOPE;
    if (lifting) {
      int below = (int) position(zeroLift);
      separate(below, -1, zeroLift, slope);
      separate(below + 1, 1, zeroLift, slope);
    }
  }

  /** Where an angle from -pi to pi lies in the table. */
  static double position(double angle) {
    return (angle + Math.PI) * (1 / STEP);
  }

  double at(double position, int column) {
    int row = (int) position;
    double low = table[COLUMNS * row + column];
    return low + (position - row) * (table[COLUMNS * row + COLUMNS + column] - low);
  }

  Airfoil airfoil() {
    return airfoil;
  }

  boolean isLifting() {
    return lifting;
  }

  /** Outwards from the zero-lift angle, until the flow has left the whole chord. */
  private void separate(int from, int direction, double zeroLift, double slope) {
    for (int i = from; i >= 0 && i <= STEPS; i += direction) {
      double inviscid = slope * (angle(i) - zeroLift);
      double root =
          Math.abs(angle(i) - zeroLift) < SLOPE_FROM
              ? 1
              : Math.min(1, 2 * Math.sqrt(Math.max(0, lift(i) / inviscid)) - 1);
      if (root <= 0 && Math.abs(angle(i)) > ZERO_LIFT_WITHIN) {
        return;
      }
      root = Math.max(0, root);
      table[COLUMNS * i + ATTACHED] = root * root;
      // The inviscid lift less the fully separated one, (lift - inviscid f) / (1 - f), with the
      // root of 1 - f cancelled.
      table[COLUMNS * i + GAIN] = inviscid * (3 + root) / (4 * (1 + root));
    }
  }

  private double lift(int row) {
    return table[COLUMNS * row + LIFT];
  }

  private static double angle(int row) {
    return row * STEP - Math.PI;
  }
}
