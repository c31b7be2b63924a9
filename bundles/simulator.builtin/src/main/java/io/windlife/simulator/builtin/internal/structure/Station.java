package io.windlife.simulator.builtin.internal.structure;

import io.windlife.simulator.builtin.internal.math.Mat;
import io.windlife.simulator.builtin.internal.math.Vec;
import java.util.function.BinaryOperator;

/**
 * A place on a blade's axis, and how the three modes move it. Axes: x downwind and y towards the
 * trailing edge at zero pitch, z along the blade from the rotor's apex.
 *
 * @param radius its z at rest
 * @param shortening the blade does not stretch, so bending draws the place in by half of q' S q
 */
public record Station(
    double radius, Vec shapeX, Vec shapeY, Vec slopeX, Vec slopeY, Mat shortening) {
  /** For the amounts of the modes. */
  public Vec position(Vec modes) {
    return new Vec(
        shapeX.dot(modes), shapeY.dot(modes), radius - 0.5 * shortening.times(modes).dot(modes));
  }

  Station towards(Station other, double share) {
    BinaryOperator<Vec> mix = (a, b) -> a.plus(share, b.minus(a));
    return new Station(
        radius + share * (other.radius - radius),
        mix.apply(shapeX, other.shapeX),
        mix.apply(shapeY, other.shapeY),
        mix.apply(slopeX, other.slopeX),
        mix.apply(slopeY, other.slopeY),
        shortening.plus(-share, shortening).plus(share, other.shortening));
  }
}
