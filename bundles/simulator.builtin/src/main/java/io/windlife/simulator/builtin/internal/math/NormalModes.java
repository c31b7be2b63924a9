package io.windlife.simulator.builtin.internal.math;

import io.windlife.numerics.dense.Dense;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The solutions of K v = frequency^2 M v, the lowest first, with v' M v = 1.
 *
 * @param frequencies in rad/s
 */
public record NormalModes(double[] frequencies, double[][] vectors) {
  /** An entry of a square matrix. */
  @FunctionalInterface
  public interface Entries {
    double at(int row, int column);
  }

  /**
   * For symmetric matrices of that size.
   *
   * @throws IllegalArgumentException unless both are positive definite
   */
  public static NormalModes of(int size, Entries mass, Entries stiffness) {
    if (size == 0) {
      return new NormalModes(new double[0], new double[0][]);
    }
    double[][] factor = Dense.triangle(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        factor[i][j] = mass.at(i, j);
      }
    }
    if (!Dense.best().cholesky(factor)) {
      throw new IllegalArgumentException("its shapes are not independent, or it has no mass");
    }
    double[][] basis = new double[size][size];
    for (int k = 0; k < size; k++) {
      basis[k][k] = 1;
      Dense.best().solveLowerTransposed(factor, basis[k]);
    }
    RealMatrix reduced = MatrixUtils.createRealMatrix(size, size);
    double[][] springs = new double[size][size];
    for (int i = 0; i < size * size; i++) {
      springs[i / size][i % size] = stiffness.at(i / size, i % size);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = form((row, column) -> springs[row][column], basis[i], basis[j]);
        reduced.setEntry(i, j, entry);
        reduced.setEntry(j, i, entry);
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(reduced);
    double[] frequencies = new double[size];
    double[][] vectors = new double[size][];
    for (int k = 0; k < size; k++) {
      frequencies[k] = Math.sqrt(eigen.getRealEigenvalue(size - 1 - k));
      vectors[k] =
          MatrixUtils.createRealMatrix(basis)
              .preMultiply(eigen.getEigenvector(size - 1 - k).toArray());
    }
    if (!(frequencies[0] > 0)) {
      throw new IllegalArgumentException(
          "it has no stiffness in one of its shapes, or buckles under its weight");
    }
    return new NormalModes(frequencies, vectors);
  }

  /** a' A b. */
  public static double form(Entries matrix, double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        sum += a[i] * matrix.at(i, j) * b[j];
      }
    }
    return sum;
  }
}
