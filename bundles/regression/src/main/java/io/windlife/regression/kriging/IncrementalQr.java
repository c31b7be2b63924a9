package io.windlife.regression.kriging;

import io.windlife.numerics.dense.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A thin QR factorisation that grows one column at a time and can refuse a dependent one, by
 * Gram-Schmidt applied twice.
 */
final class IncrementalQr {
  private static final Dense DENSE = Dense.best();

  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> coordinates = new ArrayList<>();

  /** Takes over the column, unless less than the given share of its length is new. */
  boolean add(double[] column, double leastShare) {
    double length = Math.sqrt(DENSE.dot(column, column, column.length));
    double[] row = Arrays.copyOf(project(column), basis.size() + 1);
    double rest = Math.sqrt(DENSE.dot(column, column, column.length));
    if (!(rest > leastShare * length)) {
      return false;
    }
    Arrays.setAll(column, i -> column[i] / rest);
    row[basis.size()] = rest;
    basis.add(column);
    coordinates.add(row);
    return true;
  }

  /** Removes from the vector its part within the columns, and gives that part's coordinates. */
  double[] project(double[] vector) {
    double[] parts = new double[basis.size()];
    for (int pass = 0; pass < 2; pass++) {
      for (int t = 0; t < parts.length; t++) {
        double part = DENSE.dot(basis.get(t), vector, vector.length);
        DENSE.addScaled(-part, basis.get(t), vector, vector.length);
        parts[t] += part;
      }
    }
    return parts;
  }

  /** The transpose of Q. */
  double[][] basis() {
    return basis.toArray(double[][]::new);
  }

  /** The transpose of R, as a lower triangle. */
  double[][] triangle() {
    return coordinates.toArray(double[][]::new);
  }
}
