package io.windlife.simulator.builtin.internal.math;

import io.windlife.numerics.dense.Dense;

/** A symmetric, positive definite system of a few equations, solved in place in every time step. */
public final class SmallSystem {
  /** The lower triangle. */
  public final double[][] matrix;

  /** The right-hand side, and after {@link #solve} the solution. */
  public final double[] right;

  private final double[] column;

  public SmallSystem(int size) {
    matrix = Dense.triangle(size);
    right = new double[size];
    column = new double[size];
  }

  /**
   * Removes a further unknown, given its coupling to these, its own coefficient and its right-hand
   * side.
   */
  public void eliminate(double[] coupling, double diagonal, double side) {
    eliminate(coupling, 1 / diagonal, side, right.length);
  }

  /**
   * Solves the first equations for the first unknowns, and leaves the rest of the right-hand side.
   *
   * @return false if the matrix is not positive definite
   */
  public boolean solve(int size) {
    for (int k = size - 1; k >= 0; k--) {
      if (!(matrix[k][k] > 0)) {
        return false;
      }
      column[k] = 1 / matrix[k][k];
      eliminate(matrix[k], column[k], right[k], k);
    }
    for (int k = 0; k < size; k++) {
      double sum = right[k];
      for (int j = 0; j < k; j++) {
        sum -= matrix[k][j] * right[j];
      }
      right[k] = sum * column[k];
    }
    return true;
  }

  private void eliminate(double[] coupling, double inverse, double side, int size) {
    for (int i = 0; i < size; i++) {
      double factor = coupling[i] * inverse;
      double[] row = matrix[i];
      for (int j = 0; j <= i; j++) {
        row[j] -= factor * coupling[j];
      }
      right[i] -= factor * side;
    }
  }
}
