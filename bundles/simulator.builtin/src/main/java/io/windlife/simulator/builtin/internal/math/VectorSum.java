package io.windlife.simulator.builtin.internal.math;

/** A running sum of vectors, for loops that must not allocate. */
public final class VectorSum {
  private double x;
  private double y;
  private double z;

  public void add(Vec v) {
    x += v.x();
    y += v.y();
    z += v.z();
  }

  public void add(double factor, Vec v) {
    x += factor * v.x();
    y += factor * v.y();
    z += factor * v.z();
  }

  /** The sum so far, after which it starts again. */
  public Vec take() {
    Vec sum = new Vec(x, y, z);
    x = 0;
    y = 0;
    z = 0;
    return sum;
  }
}
