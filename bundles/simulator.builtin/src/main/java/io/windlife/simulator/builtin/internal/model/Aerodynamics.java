package io.windlife.simulator.builtin.internal.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The blades' outer shape, and which effects to include.
 *
 * @param nodes from root to tip
 */
public record Aerodynamics(List<Node> nodes, Induction induction, TowerEffects tower) {
  /**
   * A section of the blade.
   *
   * @param span from the root, along the pitch axis
   * @param prebend of the aerodynamic centre from that axis, downwind at zero pitch
   * @param sweep the same, towards the trailing edge
   * @param curve the angle of the prebend
   * @param twist towards feather
   * @param unsteady whether lift lags here
   */
  public record Node(
      double span,
      double prebend,
      double sweep,
      double curve,
      double twist,
      double chord,
      Airfoil airfoil,
      boolean unsteady) {}

  /**
   * How the wake acts on the rotor.
   *
   * @param axial whether there is any induction
   * @param axialDrag whether drag adds to the axial induction
   * @param tangentialDrag whether it adds to the tangential one
   * @param dynamic whether induction lags
   * @param timeConstant of that lag in s; if empty, it follows the wind and the induction
   * @param skewFactor of Pitt and Peters' correction; 0 for none
   */
  public record Induction(
      boolean axial,
      boolean tangential,
      boolean tipLoss,
      boolean hubLoss,
      boolean axialDrag,
      boolean tangentialDrag,
      boolean dynamic,
      OptionalDouble timeConstant,
      double skewFactor) {
    /** Pitt and Peters 1981. */
    public static final double USUAL_SKEW_FACTOR = 15 * Math.PI / 32;
  }

  /**
   * What tower and wind do to each other.
   *
   * @param potentialFlow whether the wind slows and parts around it
   * @param shadow whether it has a wake, as Powles describes it
   * @param drag whether the wind loads it
   */
  public record TowerEffects(boolean potentialFlow, boolean shadow, boolean drag) {}
}
