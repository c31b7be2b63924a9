package io.windlife.simulator.builtin.internal.math;

/** The mass of a body, with its first moment and its inertia tensor about some point. */
public record Inertia(double mass, Vec firstMoment, Mat tensor) {
  public static Inertia ofPoint(double mass, Vec position) {
    return new Inertia(
        mass,
        position.times(mass),
        Mat.ZERO
            .plus(mass * position.dot(position), Mat.IDENTITY)
            .plus(-mass, Mat.outer(position, position)));
  }

  /** With a moment of inertia about one axis added. */
  public Inertia plus(double moment, Vec axis) {
    return new Inertia(mass, firstMoment, tensor.plus(moment, Mat.outer(axis, axis)));
  }

  public Inertia plus(Inertia other) {
    return new Inertia(
        mass + other.mass, firstMoment.plus(other.firstMoment), tensor.plus(1, other.tensor));
  }

  /** The load that gives an acceleration from rest. */
  public Load times(Motion acceleration) {
    return new Load(
        acceleration.angular().cross(firstMoment).plus(mass, acceleration.linear()),
        tensor.times(acceleration.angular()).plus(firstMoment.cross(acceleration.linear())));
  }

  /** From the components of a frame. */
  public Inertia outOf(Mat frame) {
    Mat half =
        new Mat(
            frame.transposedTimes(tensor.x()),
            frame.transposedTimes(tensor.y()),
            frame.transposedTimes(tensor.z()));
    return new Inertia(
        mass,
        frame.transposedTimes(firstMoment),
        new Mat(
            half.transposedTimes(frame.times(Vec.X)),
            half.transposedTimes(frame.times(Vec.Y)),
            half.transposedTimes(frame.times(Vec.Z))));
  }
}
