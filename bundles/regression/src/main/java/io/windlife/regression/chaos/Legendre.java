package io.windlife.regression.chaos;

import java.util.Arrays;
import java.util.List;

/**
 * One thread's table of orthonormal Legendre polynomials at a block of points, and their products
 * (Dimitrov eq. 13). A term is one degree per input. The loops are kept plain for the compiler to
 * vectorise.
 */
final class Legendre {
  /** Indexed by input, degree and point. */
  private final double[][][] table;

  private final double[] ones;
  private final double[] product;
  private int count;

  Legendre(List<int[]> terms, int capacity) {
    ones = new double[capacity];
    product = new double[capacity];
    Arrays.fill(ones, 1);
    table = new double[terms.get(0).length][][];
    for (int k = 0; k < table.length; k++) {
      int highest = 0;
      for (int[] term : terms) {
        highest = Math.max(highest, term[k]);
      }
      table[k] = new double[highest + 1][];
      Arrays.setAll(table[k], degree -> degree == 0 ? ones : new double[capacity]);
    }
  }

  /** Moves to the first {@code points} values of each input, in units from -1 to 1. */
  void moveTo(double[][] unit, int points) {
    count = points;
    for (int k = 0; k < table.length; k++) {
      for (int n = 1; n < table[k].length; n++) {
        double a = Math.sqrt(4.0 * n * n - 1) / n;
        double b = n == 1 ? 0 : (n - 1.0) / n * Math.sqrt((2.0 * n + 1) / (2.0 * n - 3));
        recur(a, unit[k], table[k][n - 1], b, table[k][Math.max(0, n - 2)], table[k][n]);
      }
    }
  }

  /** The values of a term. */
  void evaluate(int[] term, double[] values) {
    Arrays.fill(values, 0);
    add(term, 1, values);
  }

  /** Adds a multiple of a term to the sums. */
  void add(int[] term, double coefficient, double[] sum) {
    double[] first = ones;
    double[] second = ones;
    double[] third = ones;
    int factors = 0;
    for (int k = 0; k < term.length; k++) {
      if (term[k] > 0) {
        if (++factors > 3) {
          multiply(third, second, product);
          third = product;
        } else {
          third = second;
        }
        second = first;
        first = table[k][term[k]];
      }
    }
    if (factors <= 2) {
      addProduct(coefficient, first, second, sum);
    } else {
      addProduct(coefficient, first, second, third, sum);
    }
  }

  private void recur(
      double a, double[] x, double[] last, double b, double[] beforeLast, double[] next) {
    for (int i = 0, n = count; i < n; i++) {
      next[i] = a * x[i] * last[i] - b * beforeLast[i];
    }
  }

  private void multiply(double[] u, double[] v, double[] result) {
    for (int i = 0, n = count; i < n; i++) {
      result[i] = u[i] * v[i];
    }
  }

  private void addProduct(double c, double[] u, double[] v, double[] sum) {
    for (int i = 0, n = count; i < n; i++) {
      sum[i] += c * u[i] * v[i];
    }
  }

  private void addProduct(double c, double[] u, double[] v, double[] w, double[] sum) {
    for (int i = 0, n = count; i < n; i++) {
      sum[i] += c * u[i] * v[i] * w[i];
    }
  }
}
