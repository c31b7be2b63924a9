package io.windlife.simulator.builtin.internal.wind;

import io.windlife.api.Variables;

/**
 * The conditions of a run. Angles are in radians, with the signs of {@link Variables}.
 *
 * @param speed the mean at the hub, along the flow
 * @param turbulence the standard deviation along the flow
 * @param mannLength in m; like the anisotropy, it acts on Mann turbulence alone
 */
public record Inflow(
    double speed,
    double turbulence,
    double shear,
    double veer,
    double inflowAngle,
    double yawError,
    double mannLength,
    double mannGamma) {
  /** IEC 61400-1's length for a hub above 60 m. */
  public static final double IEC_LENGTH = 33.6;

  public static final double IEC_GAMMA = 3.9;

  /** With the Mann parameters of IEC 61400-1. */
  public Inflow(
      double speed,
      double turbulence,
      double shear,
      double veer,
      double inflowAngle,
      double yawError) {
    this(speed, turbulence, shear, veer, inflowAngle, yawError, IEC_LENGTH, IEC_GAMMA);
  }
}
