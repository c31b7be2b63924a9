package io.windlife.surrogate.multifidelity.internal;

import io.windlife.numerics.Vectors;
import java.util.Arrays;

/**
 * One prior of the difference between the fidelities: a level, a multiple of the cheap value, and a
 * Matérn 5/2 process (the autoregressive model of Kennedy and O'Hagan, with rho = 1 + that
 * multiple).
 *
 * @param multipleSd of the multiple, about zero
 * @param noise the standard deviation of a point whose relative noise is 1
 */
record Prior(Lengths lengths, double sd, double multipleSd, double noise) {
  /** So wide that the runs alone set the level. */
  private static final double LEVEL_VARIANCE = 4;

  /** As shares of the ranges of the wind speed and of each other variable. */
  record Lengths(double anchor, double others) {
    /** Indexed by the first points, and then by the second. */
    double[][] correlations(Points first, Points second) {
      double[][] all = new double[first.size()][second.size()];
      double[] distance = new double[second.size()];
      for (int i = 0; i < all.length; i++) {
        Arrays.fill(distance, 0);
        for (int k = 0; k < first.unit().length; k++) {
          double weight = 5 / (k == 0 ? anchor * anchor : others * others);
          double origin = first.unit()[k][i];
          double[] along = second.unit()[k];
          for (int j = 0; j < distance.length; j++) {
            distance[j] += weight * (along[j] - origin) * (along[j] - origin);
          }
        }
        double[] row = all[i];
        for (int j = 0; j < row.length; j++) {
          row[j] = -Math.sqrt(distance[j]);
          distance[j] = 1 - row[j] + distance[j] / 3;
        }
        Vectors.exp(row, row.length);
        for (int j = 0; j < row.length; j++) {
          row[j] *= distance[j];
        }
      }
      return all;
    }
  }

  /**
   * Conditions in the unit cube, by variable with the wind speed first, and the cheap model's
   * values there.
   */
  record Points(double[][] unit, double[] cheap) {
    int size() {
      return cheap.length;
    }

    Points part(int from, int to) {
      return new Points(
          Arrays.stream(unit)
              .map(own -> Arrays.copyOfRange(own, from, to))
              .toArray(double[][]::new),
          Arrays.copyOfRange(cheap, from, to));
    }
  }

  /** Without the noise, from the correlations for its lengths. */
  double[][] covariances(double[][] correlations, Points first, Points second) {
    double[][] all = new double[first.size()][second.size()];
    for (int i = 0; i < all.length; i++) {
      double slope = multipleSd * multipleSd * first.cheap[i];
      for (int j = 0; j < all[i].length; j++) {
        all[i][j] = LEVEL_VARIANCE + slope * second.cheap[j] + sd * sd * correlations[i][j];
      }
    }
    return all;
  }

  /** The level and the multiple that go with some weights of the points. */
  double[] trend(double[] weights, Points points) {
    return new double[] {
      LEVEL_VARIANCE * Arrays.stream(weights).sum(),
      multipleSd * multipleSd * Vectors.dot(weights, points.cheap)
    };
  }
}
