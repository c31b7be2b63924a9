package io.windlife.regression.kriging;

import io.windlife.numerics.Parallel;

/**
 * What is chosen of a Gaussian process before its weights are solved for.
 *
 * @param nugget the variance of a row of mean noise, over that of the process
 */
record Prior(Correlation correlation, double nugget, Trend trend) {
  /** The correlations of some points with others, indexed by the first and then by the second. */
  double[][] correlations(double[][] first, double[][] second) {
    double[][] stretched = correlation.stretch(first);
    double[][] others = correlation.stretch(second);
    double[][] values = new double[first[0].length][second[0].length];
    Parallel.chunks(
        values.length,
        Factorisation.ROWS_PER_TASK,
        (from, to) -> {
          Correlation.Rows rows = correlation.new Rows(others);
          for (int j = from; j < to; j++) {
            rows.correlate(stretched, j, values[j], values[j].length);
          }
        });
    return values;
  }

  Prior withTrend(Trend other) {
    return new Prior(correlation, nugget, other);
  }

  Prior withNugget(double other) {
    return new Prior(correlation, other, trend);
  }
}
