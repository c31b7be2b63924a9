package io.windlife.numerics.internal;

import io.windlife.numerics.dense.Dense;

/** The scalar twins of the vector kernels for functions of a distance, operation for operation. */
final class Radial {
  private Radial() {}

  static double square(double[][] points, int point, double[] origin) {
    double sum = 0;
    for (int k = 0; k < origin.length; k++) {
      double difference = points[k][point] - origin[k];
      sum = Math.fma(difference, difference, sum);
    }
    return sum;
  }

  /** The new sum of {@link Dense#addMatern}. */
  static double matern(double weight, double linear, double quadratic, double square, double sum) {
    double a = Math.min(Math.sqrt(square), Dense.FURTHEST);
    double factor = Math.fma(Math.fma(a, weight * quadratic, weight * linear), a, weight);
    return Math.fma(Exponential.of(-a, Exponential.LOWEST), factor, sum);
  }
}
