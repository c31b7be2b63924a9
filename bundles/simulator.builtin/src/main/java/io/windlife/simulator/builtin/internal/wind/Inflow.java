package io.windlife.simulator.builtin.internal.wind;

import io.windlife.api.Variables;

/**
 * The conditions of a run. Angles are in radians, with the signs of {@link Variables}.
 *
 * @param speed the mean at the hub, along the flow
 * @param turbulence the standard deviation along the flow
 */
public record Inflow(
    double speed,
    double turbulence,
    double shear,
    double veer,
    double inflowAngle,
    double yawError) {}
