package io.windlife.regression.chaos;

import io.windlife.numerics.dense.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Least-angle regression (Efron et al. 2004) on inner products alone. It only ranks the terms; the
 * Cholesky factor that it builds then gives the least-squares fit of every leading set of them.
 */
final class LeastAngle {
  private static final Dense DENSE = Dense.best();

  /** A term is refused if less than this share of its square is new. */
  private static final double INDEPENDENCE = 1e-8;

  /** The share of the output's variance at which the inner products have no digits left. */
  private static final double EXACT = 1e-14;

  private static final int MOST_TERMS = 1500;
  private static final int PATIENCE = 20;

  /**
   * The terms in their order of entry, the constant first.
   *
   * @param lower the Cholesky factor of their inner products
   * @param coordinates of the output, along the terms once they are made orthonormal
   * @param corrections for each leading set, the factor on its leave-one-out error
   */
  record Ranking(List<int[]> terms, double[][] lower, double[] coordinates, double[] corrections) {}

  private final Candidates candidates;
  private final int capacity;
  private final List<int[]> chosen = new ArrayList<>();
  private final double[][] lower;
  private final double[] coordinates;
  private final double[] corrections;

  /** Row k: the inner product of the k-th orthonormal vector with every candidate. */
  private final double[][] overlaps;

  private final double[] projections;
  private final boolean[] closed;
  private double inverseTrace;

  private LeastAngle(Candidates candidates) {
    this.candidates = candidates;
    capacity = Math.min(MOST_TERMS, Math.min(candidates.size(), candidates.points() - 2));
    lower = new double[capacity][];
    overlaps = new double[capacity][];
    coordinates = new double[capacity];
    corrections = new double[capacity];
    projections = candidates.projections();
    closed = new boolean[candidates.size()];
  }

  /** The output must have a mean of zero. */
  static Ranking rank(Candidates candidates) {
    LeastAngle search = new LeastAngle(candidates);
    search.follow();
    int size = search.chosen.size();
    return new Ranking(
        search.chosen,
        Arrays.copyOf(search.lower, size),
        Arrays.copyOf(search.coordinates, size),
        search.corrections);
  }

  private void follow() {
    int count = candidates.size();
    int n = candidates.points();
    enter(0);
    double[] norms = new double[count];
    for (int j = 1; j < count; j++) {
      double centred = candidates.product(j, j) - overlaps[0][j] * overlaps[0][j];
      closed[j] = !(centred > INDEPENDENCE * candidates.product(j, j));
      norms[j] = Math.sqrt(Math.max(0, centred));
    }
    double[] correlations = projections.clone();
    double[] rates = new double[count];
    double[] direction = new double[capacity];
    double level =
        IntStream.range(1, count)
            .filter(j -> !closed[j])
            .mapToDouble(j -> Math.abs(correlations[j]) / norms[j])
            .max()
            .orElse(0);
    double total = candidates.outputSquares();
    double residual = total;
    double bestEstimate = Double.POSITIVE_INFINITY;
    int bestSize = 1;
    while (chosen.size() < capacity
        && residual > EXACT * total
        && chosen.size() < bestSize + Math.max(PATIENCE, bestSize / 4)) {
      // Move along the equiangular direction until another term is as correlated as the active
      // ones.
      int next = -1;
      double step = Double.POSITIVE_INFINITY;
      for (int j = 1; j < count; j++) {
        double reach =
            closed[j] ? step : reach(level * norms[j], norms[j], correlations[j], rates[j]);
        if (reach < step) {
          step = reach;
          next = j;
        }
      }
      if (next < 0) {
        return;
      }
      level -= step;
      DENSE.addScaled(-step, rates, correlations, count);
      int k = chosen.size();
      if (enter(next)) {
        direction[k] =
            (Math.copySign(norms[next], correlations[next]) - DENSE.dot(lower[k], direction, k))
                / lower[k][k];
        DENSE.addScaled(direction[k], overlaps[k], rates, count);
        residual -= coordinates[k] * coordinates[k];
        // Generalised cross-validation stands in for the leave-one-out error, to know when to stop.
        double estimate = residual * corrections[k] / Math.pow(n - k - 1, 2);
        if (estimate < bestEstimate) {
          bestEstimate = estimate;
          bestSize = k + 1;
        }
      }
    }
  }

  private static double reach(double bound, double boundRate, double correlation, double rate) {
    double rising =
        boundRate > rate
            ? Math.max(0, bound - correlation) / (boundRate - rate)
            : Double.POSITIVE_INFINITY;
    double falling =
        boundRate > -rate
            ? Math.max(0, bound + correlation) / (boundRate + rate)
            : Double.POSITIVE_INFINITY;
    return rising < falling ? rising : falling;
  }

  /** Extends the factor by a term, unless the earlier ones already span it. */
  private boolean enter(int term) {
    closed[term] = true;
    int k = chosen.size();
    double[] row = new double[k + 1];
    for (int i = 0; i < k; i++) {
      row[i] = overlaps[i][term];
    }
    double rest = candidates.product(term, term) - DENSE.dot(row, row, k);
    if (!(rest > INDEPENDENCE * candidates.product(term, term))) {
      return false;
    }
    row[k] = Math.sqrt(rest);
    double[] overlap = new double[candidates.size()];
    for (int j = 0; j < overlap.length; j++) {
      overlap[j] = candidates.product(term, j) / row[k];
    }
    for (int i = 0; i < k; i++) {
      DENSE.addScaled(-row[i] / row[k], overlaps[i], overlap, overlap.length);
    }
    lower[k] = row;
    overlaps[k] = overlap;
    coordinates[k] = (projections[term] - DENSE.dot(row, coordinates, k)) / row[k];
    chosen.add(candidates.term(term));

    // The correction of Chapelle et al. 2002: N / (N - P) (1 + trace of the inverse inner
    // products).
    double[] inverseRow = new double[k + 1];
    inverseRow[k] = 1;
    DENSE.solveLowerTransposed(lower, inverseRow);
    inverseTrace += DENSE.dot(inverseRow, inverseRow, k + 1);
    corrections[k] = (1 + inverseTrace) * candidates.points() / (candidates.points() - k - 1);
    return true;
  }
}
