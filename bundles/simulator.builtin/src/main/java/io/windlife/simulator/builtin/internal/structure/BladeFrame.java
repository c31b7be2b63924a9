package io.windlife.simulator.builtin.internal.structure;

import io.windlife.simulator.builtin.internal.math.Motion;
import io.windlife.simulator.builtin.internal.math.Vec;

/**
 * The motion of a pitched blade's frame at the rotor's apex, in its own components.
 *
 * @param spin its angular velocity
 * @param acceleration with gravity, as an acceleration upwards
 */
public record BladeFrame(Vec spin, Motion acceleration) {
  /**
   * The acceleration of a point, without that from the modes' accelerations.
   *
   * @param velocity within the frame
   */
  public Vec of(Vec position, Vec velocity) {
    return acceleration
        .linear()
        .plus(acceleration.angular().cross(position))
        .plus(spin.cross(spin.cross(position).plus(2, velocity)));
  }
}
