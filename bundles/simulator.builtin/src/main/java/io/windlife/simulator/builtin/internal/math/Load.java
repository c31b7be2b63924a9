package io.windlife.simulator.builtin.internal.math;

/** A force in N, and a moment in N·m about some point. */
public record Load(Vec force, Vec moment) {
  public static final Load ZERO = new Load(Vec.ZERO, Vec.ZERO);

  /** A force at a position from the point. */
  public static Load at(Vec position, Vec force) {
    return new Load(force, position.cross(force));
  }

  public Load plus(Load other) {
    return new Load(force.plus(other.force), moment.plus(other.moment));
  }

  public Load plus(double factor, Load other) {
    return new Load(force.plus(factor, other.force), moment.plus(factor, other.moment));
  }

  /** With the moment about another point, at that position from the present one. */
  public Load about(Vec position) {
    return new Load(force, moment.minus(position.cross(force)));
  }

  /** In the components of a frame. */
  public Load in(Mat frame) {
    return new Load(frame.times(force), frame.times(moment));
  }

  /** From the components of a frame. */
  public Load outOf(Mat frame) {
    return new Load(frame.transposedTimes(force), frame.transposedTimes(moment));
  }

  /** The power in a motion of the point. */
  public double dot(Motion motion) {
    return force.dot(motion.linear()) + moment.dot(motion.angular());
  }
}
