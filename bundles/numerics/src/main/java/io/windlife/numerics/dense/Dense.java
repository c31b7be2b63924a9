package io.windlife.numerics.dense;

import io.windlife.numerics.internal.Exponential;
import io.windlife.numerics.internal.Implementations;
import java.util.Arrays;

/**
 * The dense kernels. A triangular or symmetric matrix is stored as its lower {@link #triangle}. No
 * result depends on the number of threads.
 */
public interface Dense {
  /** A correlation is held at exp of minus this, to keep slow subnormal numbers away. */
  double FURTHEST = 120;

  /** The vector kernels if the JVM has them, and otherwise ojAlgo. */
  static Dense best() {
    return Implementations.BEST;
  }

  /** Zeros, where row i holds i + 1 numbers. */
  static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> new double[i + 1]);
    return rows;
  }

  /** Which kernels these are, for the provenance. */
  String name();

  /** Whether these are the fast kernels. */
  boolean isVectorised();

  /** c += alpha a b. If c is a triangle, only that is computed. */
  void multiplyAdd(double alpha, Block a, Block b, Block c);

  /**
   * Replaces a symmetric matrix by its Cholesky factor L.
   *
   * @return false, leaving the matrix spoilt, if it is not positive definite
   */
  boolean cholesky(double[][] lower);

  /** Replaces b by the x of L x = b. */
  void solveLower(double[][] lower, Block b);

  /** Replaces b by the x of L x = b, using as many rows of L as b has numbers. */
  default void solveLower(double[][] lower, double[] b) {
    for (int i = 0; i < b.length; i++) {
      b[i] = (b[i] - dot(lower[i], b, i)) / lower[i][i];
    }
  }

  /** Replaces b by the x of L' x = b, using as many rows of L as b has numbers. */
  default void solveLowerTransposed(double[][] lower, double[] b) {
    for (int i = b.length - 1; i >= 0; i--) {
      b[i] /= lower[i][i];
      addScaled(-b[i], lower[i], b, i);
    }
  }

  /** Replaces a Cholesky factor L by the inverse of L L', using a second triangle as scratch. */
  void invertFromCholesky(double[][] lower, double[][] scratch);

  /** The dot product of the first {@code count} numbers. */
  double dot(double[] a, double[] b, int count);

  /** y += alpha x, for the first {@code count} numbers. */
  default void addScaled(double alpha, double[] x, double[] y, int count) {
    for (int i = 0; i < count; i++) {
      y[i] += alpha * x[i];
    }
  }

  /**
   * The squared distances of the first {@code count} points from an origin, with the same bits on
   * every machine.
   *
   * @param points indexed by variable and then by point
   */
  void squaredDistances(double[][] points, double[] origin, double[] result, int count);

  /**
   * Adds weight (1 + linear a + quadratic a^2) exp(-a) to the first {@code count} sums, with the
   * same bits on every machine. Each a is the root of a square, and at most {@link #FURTHEST}.
   */
  void addMatern(
      double weight, double linear, double quadratic, double[] squares, double[] sums, int count);

  /**
   * Replaces the first {@code count} numbers by their exponentials: within 2 ulp from -708 to 709,
   * held at those ends beyond them, and with the same bits on every machine.
   */
  default void exp(double[] values, int count) {
    exp(values, Exponential.LOWEST, count);
  }

  /** The same, with another lower end, which is no less than -708. */
  void exp(double[] values, double lowest, int count);
}
