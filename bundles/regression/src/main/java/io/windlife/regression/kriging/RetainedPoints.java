package io.windlife.regression.kriging;

import io.windlife.api.surrogate.ModelData;
import io.windlife.numerics.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The points that a model keeps, in the unit cube.
 *
 * @param noise of each point's mean, in nuggets
 * @param rowNoise of one row at each point, in nuggets
 * @param precision that of {@link SparseFactors}, if the points only stand in for many more
 */
record RetainedPoints(
    double[][] x, double[] noise, double[] rowNoise, Optional<double[][]> precision) {
  static RetainedPoints load(ModelData data, int dimension, int trendTerms) {
    int n = data.array("weights").length;

    if (n == 0 || n > KrigingSettings.EXACT_SIZE) {
      throw new IllegalArgumentException("its points are not those of a Kriging model");
    }
    int size = n + trendTerms;
    return new RetainedPoints(
        data.rows("points", dimension, n),
        data.array("noise", n),
        data.format() == 1 ? Vectors.ones(n) : data.array("row_noise", n),
        Optional.of("precision")
            .filter(data.arrays()::containsKey)
            .map(name -> data.array(name, size * (size + 1L) / 2))
            .map(
                packed ->
                    IntStream.range(0, size)
                        .mapToObj(
                            i -> Arrays.copyOfRange(packed, i * (i + 1) / 2, (i + 1) * (i + 2) / 2))
                        .toArray(double[][]::new)));
  }

  void save(Map<String, double[]> arrays) {
    arrays.put("points", ModelData.joined(x));
    arrays.put("noise", noise);
    arrays.put("row_noise", rowNoise);
    precision.ifPresent(triangle -> arrays.put("precision", ModelData.joined(triangle)));
  }

  int size() {
    return noise.length;
  }

  /** For each new point, the noise of a row at the point with which it correlates most. */
  double[] rowNoiseNear(double[][] correlations) {
    double[] highest = correlations[0].clone();
    double[] near = new double[highest.length];
    Arrays.fill(near, rowNoise[0]);
    for (int j = 1; j < correlations.length; j++) {
      for (int i = 0; i < near.length; i++) {
        if (correlations[j][i] > highest[i]) {
          highest[i] = correlations[j][i];
          near[i] = rowNoise[j];
        }
      }
    }
    return near;
  }
}
