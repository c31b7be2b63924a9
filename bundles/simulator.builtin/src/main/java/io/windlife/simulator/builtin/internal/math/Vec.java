package io.windlife.simulator.builtin.internal.math;

import java.util.function.IntToDoubleFunction;

/** Three numbers: a vector in space, or one value for each of a blade's three modes. */
public record Vec(double x, double y, double z) {
  public static final Vec ZERO = new Vec(0, 0, 0);
  public static final Vec X = new Vec(1, 0, 0);
  public static final Vec Y = new Vec(0, 1, 0);
  public static final Vec Z = new Vec(0, 0, 1);

  public static Vec of(IntToDoubleFunction component) {
    return new Vec(
        component.applyAsDouble(0), component.applyAsDouble(1), component.applyAsDouble(2));
  }

  public double get(int index) {
    return index == 0 ? x : index == 1 ? y : z;
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y, z + other.z);
  }

  /** This plus a multiple of the other. */
  public Vec plus(double factor, Vec other) {
    return new Vec(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y, z - other.z);
  }

  public Vec times(double factor) {
    return new Vec(factor * x, factor * y, factor * z);
  }

  /** Component by component. */
  public Vec times(Vec other) {
    return new Vec(x * other.x, y * other.y, z * other.z);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec cross(Vec other) {
    return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }
}
