package io.windlife.simulator.builtin.internal.math;

/** The velocity or the acceleration of a rigid body, or a small displacement, at some point. */
public record Motion(Vec linear, Vec angular) {
  public static final Motion ZERO = new Motion(Vec.ZERO, Vec.ZERO);

  public Motion plus(Motion other) {
    return new Motion(linear.plus(other.linear), angular.plus(other.angular));
  }

  /** At another point of the body, without centripetal terms. */
  public Motion at(Vec position) {
    return new Motion(linear.plus(angular.cross(position)), angular);
  }

  /** In the components of a frame. */
  public Motion in(Mat frame) {
    return new Motion(frame.times(linear), frame.times(angular));
  }

  /** The sum of each motion times its amount. */
  public static Motion combine(Motion[] motions, double[] amounts) {
    double x = 0;
    double y = 0;
    double z = 0;
    double aboutX = 0;
    double aboutY = 0;
    double aboutZ = 0;
    for (int j = 0; j < motions.length; j++) {
      x += amounts[j] * motions[j].linear.x();
      y += amounts[j] * motions[j].linear.y();
      z += amounts[j] * motions[j].linear.z();
      aboutX += amounts[j] * motions[j].angular.x();
      aboutY += amounts[j] * motions[j].angular.y();
      aboutZ += amounts[j] * motions[j].angular.z();
    }
    return new Motion(new Vec(x, y, z), new Vec(aboutX, aboutY, aboutZ));
  }
}
