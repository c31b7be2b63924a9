package io.windlife.simulator.builtin.internal.model;

import io.windlife.simulator.builtin.internal.math.Curve;
import java.util.Optional;

/**
 * Steady coefficients over the angle of attack from -pi to pi, with the moment about the quarter
 * chord.
 */
public record Airfoil(
    Curve lift, Curve drag, Curve moment, Lags lags, Optional<AttachedFlow> attachedFlow) {
  /** With the lags of a thin airfoil, and no further constants. */
  public Airfoil(Curve lift, Curve drag, Curve moment) {
    this(lift, drag, moment, Lags.THIN_AIRFOIL, Optional.empty());
  }

  /**
   * The further constants of Beddoes and Leishman's model, which is used where they are known.
   *
   * @param normalSlope of the normal force in attached, incompressible flow, per radian
   * @param filter the rate of the filter on the angle of attack, per half chord
   */
  public record AttachedFlow(
      double zeroLift, double normalSlope, double zeroLiftDrag, double filter) {}

  /**
   * The constants of unsteady lift (Hansen, Gaunaa and Madsen 2004). Times are in half chords.
   *
   * @param slowShare A1 of the indicial response
   * @param slowRate b1
   * @param fastShare A2
   * @param fastRate b2
   * @param pressure the lag of the pressure
   * @param separation the lag of the boundary layer
   */
  public record Lags(
      double slowShare,
      double slowRate,
      double fastShare,
      double fastRate,
      double pressure,
      double separation) {
    /** Leishman and Beddoes' values, which OpenFAST also takes by default. */
    public static final Lags USUAL = new Lags(0.3, 0.14, 0.7, 0.53, 1.7, 3);

    /** Jones' fit to Wagner's function, which holds in incompressible flow. */
    public static final Lags THIN_AIRFOIL = new Lags(0.165, 0.0455, 0.335, 0.3, 1.7, 3);
  }

  /** Whether a table's angles reach all the way round, to a tenth of a degree. */
  public static boolean coversAllAngles(double[] angles) {
    double nearly = Math.toRadians(179.9);
    return angles[0] <= -nearly && angles[angles.length - 1] >= nearly;
  }
}
