package io.windlife.simulator.builtin.internal.aero;

import io.windlife.simulator.builtin.internal.math.Angles;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;

/**
 * What all blades share in one time step: the pitch, the skew of the wake, and how fast it
 * responds.
 */
public final class Wake {
  /** Momentum theory fades out between these tip speed ratios, as in AeroDyn. */
  private static final double NO_INDUCTION_BELOW = 1;

  private static final double FULL_INDUCTION_ABOVE = 2;
  private static final double LONGEST_LAG = 100;

  private final Aerodynamics.Induction settings;
  private final InductionTable table;
  private final double radius;

  final double halfDensity;

  /** The time step; 0 while the state is being settled, when nothing lags. */
  double step;

  double pitch;
  double cosPitch;
  double sinPitch;
  float[] lowerPitch = {};
  float[] upperPitch = {};
  double upperShare;
  double weight;

  /** The step over the wake's time constant. */
  double response;

  /** The angle between the axis and the wind. */
  double skew;

  /** The direction of the wind across the rotor. */
  Vec crossFlow = Vec.ZERO;

  Wake(Aerodynamics.Induction settings, InductionTable table, double radius, double density) {
    this.settings = settings;
    this.table = table;
    this.radius = radius;
    halfDensity = 0.5 * density;
  }

  static double weight(double tipSpeed, double wind) {
    double ratio = Math.abs(tipSpeed) / (Math.abs(wind) + Double.MIN_NORMAL);
    if (ratio >= FULL_INDUCTION_ABOVE || ratio <= NO_INDUCTION_BELOW) {
      return ratio >= FULL_INDUCTION_ABOVE ? 1 : 0;
    }
    return 0.5
        - 0.5
            * Math.cos(
                Math.PI
                    * (ratio - NO_INDUCTION_BELOW)
                    / (FULL_INDUCTION_ABOVE - NO_INDUCTION_BELOW));
  }

  public double cosPitch() {
    return cosPitch;
  }

  public double sinPitch() {
    return sinPitch;
  }

  /** Starts a time step, or with a step of 0 a pass in which nothing lags. */
  public void begin(double timeStep, double newPitch) {
    step = timeStep;
    if (newPitch != pitch || lowerPitch.length == 0) {
      pitch = newPitch;
      cosPitch = Math.cos(pitch);
      sinPitch = Math.sin(pitch);
      double degrees = Math.toDegrees(pitch);
      int lower = (int) Math.floor(degrees);
      upperShare = degrees - lower;
      lowerPitch = table.row(lower);
      upperPitch = upperShare == 0 ? lowerPitch : table.row(lower + 1);
    }
  }

  /**
   * Takes the state of the whole rotor.
   *
   * @param wind relative to the rotor, and averaged over its nodes
   * @param induction the steady axial one, averaged over the disc
   */
  public void follow(Vec wind, Vec axis, double rotorSpeed, double induction) {
    double through = wind.dot(axis);
    Vec across = wind.plus(-through, axis);
    double size = across.length();
    skew = Angles.atan2(size, Math.abs(through));
    crossFlow = across.times(size > 0 ? 1 / size : 0);
    weight = weight(rotorSpeed * radius, through);
    // Øye's time constant.
    double lag =
        settings
            .timeConstant()
            .orElse(
                Math.min(
                    LONGEST_LAG,
                    1.1
                        * radius
                        / ((1 - 1.3 * Math.min(0.5, induction))
                            * Math.max(0.1, Math.abs(through)))));
    response = step / lag;
  }
}
