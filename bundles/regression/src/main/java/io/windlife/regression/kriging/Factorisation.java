package io.windlife.regression.kriging;

import io.windlife.api.ComputationException;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The correlation matrix of the training points as L L', and the trend seen through it.
 *
 * @param whitenedTrend the QR factors of inverse(L) F
 */
record Factorisation(double[][] lower, IncrementalQr whitenedTrend) {
  static final int ROWS_PER_TASK = 128;

  private static final Dense DENSE = Dense.best();

  /** More terms than this are solved for as a block. */
  private static final int FEW_TERMS = 4;

  /**
   * Generalised least squares (Dimitrov eq. 28 and 29).
   *
   * @param weights inverse(R) (y - F beta)
   */
  record Solution(double[] trendCoefficients, double[] weights, double processVariance) {}

  /** Works in the given triangle. Empty if rounding leaves the matrix not positive definite. */
  static Optional<Factorisation> of(
      double[][] x, double[] noise, Prior prior, double[][] triangle) {
    Correlation correlation = prior.correlation();
    double[][] stretched = correlation.stretch(x);
    Parallel.chunks(
        noise.length,
        ROWS_PER_TASK,
        (from, to) -> {
          Correlation.Rows rows = correlation.new Rows(stretched);
          for (int i = from; i < to; i++) {
            rows.correlate(stretched, i, triangle[i], i);
            triangle[i][i] = 1 + prior.nugget() * noise[i];
          }
        });
    if (!DENSE.cholesky(triangle)) {
      return Optional.empty();
    }
    IncrementalQr whitened = new IncrementalQr();
    double[][] terms = prior.trend().evaluate(x);
    if (terms.length > FEW_TERMS) {
      DENSE.solveLower(triangle, Block.of(terms).transpose());
    } else {
      Arrays.stream(terms).forEach(term -> DENSE.solveLower(triangle, term));
    }
    for (double[] term : terms) {
      if (!whitened.add(term, 0)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Factorisation(triangle, whitened));
  }

  static ComputationException failure() {
    return new ComputationException("Kriging could not factor its correlation matrix.");
  }

  Solution solve(double[] y) {
    double[] residual = y.clone();
    DENSE.solveLower(lower, residual);
    double[] coefficients = whitenedTrend.project(residual);
    DENSE.solveLowerTransposed(whitenedTrend.triangle(), coefficients);
    double variance = DENSE.dot(residual, residual, y.length) / y.length;
    DENSE.solveLowerTransposed(lower, residual);
    return new Solution(coefficients, residual, variance);
  }

  double logDeterminant() {
    return 2 * IntStream.range(0, lower.length).mapToDouble(i -> Math.log(lower[i][i])).sum();
  }

  /**
   * Dimitrov eq. 26 over the process variance. Both arguments are spoilt.
   *
   * @param correlations indexed by training point and then by new point
   * @param trendValues indexed by term and then by new point
   */
  double[] unexplained(double[][] correlations, double[][] trendValues) {
    whiten(correlations, trendValues);
    double[] share = Vectors.ones(correlations[0].length);
    addSquares(-1, correlations, share);
    addSquares(1, trendValues, share);
    return share;
  }

  /** The same for every pair: turns the new points' own correlations into those of their errors. */
  void condition(double[][] covariance, double[][] correlations, double[][] trendValues) {
    whiten(correlations, trendValues);
    DENSE.multiplyAdd(
        -1, Block.of(correlations).transpose(), Block.of(correlations), Block.of(covariance));
    if (trendValues.length > 0) {
      DENSE.multiplyAdd(
          1, Block.of(trendValues).transpose(), Block.of(trendValues), Block.of(covariance));
    }
  }

  /**
   * A point's weight over this is its residual when it is left out (Dubrule 1983). Spoils the
   * factor.
   */
  double[] leftOutPrecisions() {
    double[][] basis = whitenedTrend.basis();
    Arrays.stream(basis).forEach(row -> DENSE.solveLowerTransposed(lower, row));
    DENSE.invertFromCholesky(lower, Dense.triangle(lower.length));
    double[] precisions = IntStream.range(0, lower.length).mapToDouble(i -> lower[i][i]).toArray();
    addSquares(-1, basis, precisions);
    return precisions;
  }

  private void whiten(double[][] correlations, double[][] trendValues) {
    DENSE.solveLower(lower, Block.of(correlations));
    if (trendValues.length > 0) {
      DENSE.solveLower(whitenedTrend.triangle(), Block.of(trendValues));
      DENSE.multiplyAdd(
          -1, Block.of(whitenedTrend.basis()), Block.of(correlations), Block.of(trendValues));
    }
  }

  static void addSquares(double sign, double[][] rows, double[] sum) {
    for (double[] row : rows) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += sign * row[i] * row[i];
      }
    }
  }
}
