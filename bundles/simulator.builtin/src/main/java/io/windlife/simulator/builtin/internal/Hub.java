package io.windlife.simulator.builtin.internal;

import io.windlife.simulator.builtin.internal.math.Mat;
import io.windlife.simulator.builtin.internal.math.Motion;
import io.windlife.simulator.builtin.internal.math.Vec;

/**
 * The rotor's apex at the start of a step. Axes and motions are in the frame of the tower's top.
 *
 * @param position above the ground
 * @param sway the displacement of the tower's top
 * @param tilt the small rotation of the tower's top
 * @param axes along the shaft, and with z towards blade 1
 * @param acceleration the part that is known: gravity as an acceleration upwards, and the turning
 *     of the spin
 */
record Hub(
    double time,
    Vec position,
    Vec sway,
    Vec tilt,
    Mat axes,
    Motion velocity,
    Motion acceleration) {}
