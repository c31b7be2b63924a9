package io.windlife.simulator.builtin.internal.math;

/** A 3 by 3 matrix, by rows. As a frame, the rows are its axes. */
public record Mat(Vec x, Vec y, Vec z) {
  public static final Mat ZERO = new Mat(Vec.ZERO, Vec.ZERO, Vec.ZERO);
  public static final Mat IDENTITY = new Mat(Vec.X, Vec.Y, Vec.Z);

  public static Mat outer(Vec a, Vec b) {
    return new Mat(b.times(a.x()), b.times(a.y()), b.times(a.z()));
  }

  /** For a frame: a vector's components in it. */
  public Vec times(Vec v) {
    return new Vec(x.dot(v), y.dot(v), z.dot(v));
  }

  /** For a frame: the vector that has these components in it. */
  public Vec transposedTimes(Vec v) {
    return new Vec(
        x.x() * v.x() + y.x() * v.y() + z.x() * v.z(),
        x.y() * v.x() + y.y() * v.y() + z.y() * v.z(),
        x.z() * v.x() + y.z() * v.y() + z.z() * v.z());
  }

  public Mat plus(double factor, Mat other) {
    return new Mat(x.plus(factor, other.x), y.plus(factor, other.y), z.plus(factor, other.z));
  }

  /** This frame, turned about its x axis by an angle with that cosine and sine. */
  public Mat turnedAboutX(double cos, double sin) {
    return new Mat(x, y.times(cos).plus(sin, z), z.times(cos).plus(-sin, y));
  }

  public Mat turnedAboutY(double cos, double sin) {
    return new Mat(x.times(cos).plus(-sin, z), y, z.times(cos).plus(sin, x));
  }

  public Mat turnedAboutZ(double cos, double sin) {
    return new Mat(x.times(cos).plus(sin, y), y.times(cos).plus(-sin, x), z);
  }

  /** This frame, turned by a small rotation vector. */
  public Mat turnedSlightly(Vec rotation) {
    return new Mat(x.plus(rotation.cross(x)), y.plus(rotation.cross(y)), z.plus(rotation.cross(z)));
  }
}
