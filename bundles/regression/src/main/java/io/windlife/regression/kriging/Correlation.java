package io.windlife.regression.kriging;

import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.List;

/**
 * A kernel with one length per input: separable (Slot eq. 14) or ellipsoidal.
 *
 * @param lengths as shares of each input's range
 * @param shape the exponent of the rational quadratic kernel
 */
record Correlation(Kernel kernel, boolean separable, double[] lengths, double shape) {
  static final String SEPARABLE = "separable";
  static final String ELLIPSOIDAL = "ellipsoidal";
  static final List<String> FORMS = List.of(SEPARABLE, ELLIPSOIDAL);

  private static final Dense DENSE = Dense.best();

  /** Points of the unit cube in the units of the kernel's distance. */
  double[][] stretch(double[][] points) {
    double[][] stretched = new double[points.length][];
    for (int k = 0; k < points.length; k++) {
      double scale = kernel.distanceScale() / lengths[k];
      stretched[k] = Arrays.stream(points[k]).map(v -> v * scale).toArray();
    }
    return stretched;
  }

  /** One thread's means of correlating a point with many. Both sets are stretched. */
  final class Rows {
    private final double[][] many;
    private final double[] distance;
    private final double[] factor;
    private final double[] slope;
    private final double[] origin;

    Rows(double[][] many) {
      this.many = many;
      distance = new double[many[0].length];
      factor = new double[distance.length];
      slope = new double[distance.length];
      origin = new double[many.length];
    }

    /** The correlations of one point with the first {@code count} of the many. */
    void correlate(double[][] points, int point, double[] result, int count) {
      Arrays.fill(factor, 0, count, 1);
      Arrays.fill(result, 0, count, 0);
      if (separable) {
        for (int k = 0; k < many.length; k++) {
          along(many[k], points[k][point], distance, count);
          kernel.include(distance, shape, factor, result, count);
        }
      } else {
        squares(points, point, count);
        root(distance, count);
        kernel.include(distance, shape, factor, result, count);
      }
      DENSE.exp(result, -Dense.FURTHEST, count);
      multiply(result, factor, count);
    }

    /** Adds those correlations, times a weight, to the sums. */
    void add(double[][] points, int point, double weight, double[] sums, int count) {
      if (separable || kernel.polynomial().isEmpty()) {
        correlate(points, point, slope, count);
        DENSE.addScaled(weight, slope, sums, count);
      } else {
        Kernel.Polynomial terms = kernel.polynomial().get();
        squares(points, point, count);
        DENSE.addMatern(weight, terms.linear(), terms.quadratic(), distance, sums, count);
      }
    }

    private void squares(double[][] points, int point, int count) {
      for (int k = 0; k < many.length; k++) {
        origin[k] = points[k][point];
      }
      DENSE.squaredDistances(many, origin, distance, count);
    }

    /**
     * Adds the sum of weight * dR / d ln parameter to the gradient: the lengths, then the shape.
     * The weights are spoilt.
     */
    void addGradient(int point, double[] weights, int count, double[] gradient) {
      correlate(many, point, slope, count);
      multiply(weights, slope, count);
      if (!separable) {
        weighSlope(weights, count, gradient);
      }
      for (int k = 0; k < many.length; k++) {
        along(many[k], many[k][point], distance, count);
        if (separable) {
          weighSlope(weights, count, gradient);
        }
        multiply(distance, distance, count);
        gradient[k] += DENSE.dot(slope, distance, count);
      }
    }

    private void weighSlope(double[] weights, int count, double[] gradient) {
      gradient[many.length] += kernel.shapeSlope(distance, shape, weights, count);
      kernel.slope(distance, shape, slope, count);
      multiply(slope, weights, count);
    }
  }

  private static void along(double[] values, double origin, double[] distance, int count) {
    for (int i = 0; i < count; i++) {
      distance[i] = Math.abs(values[i] - origin);
    }
  }

  private static void root(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Math.sqrt(values[i]);
    }
  }

  static void multiply(double[] values, double[] by, int count) {
    for (int i = 0; i < count; i++) {
      values[i] *= by[i];
    }
  }
}
