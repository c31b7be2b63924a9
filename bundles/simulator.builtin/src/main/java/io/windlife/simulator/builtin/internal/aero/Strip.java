package io.windlife.simulator.builtin.internal.aero;

import io.windlife.simulator.builtin.internal.model.Aerodynamics;

/**
 * A node of a blade with what follows from its place on the rotor.
 *
 * @param radius from the axis
 * @param radiusShare that over the tip's
 * @param width the length of blade that it stands for
 */
record Strip(
    Aerodynamics.Node node,
    Polar polar,
    Annulus annulus,
    double radius,
    double radiusShare,
    double width) {}
