package io.windlife.regression.chaos;

import io.windlife.api.ComputationException;
import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Dimitrov eq. 19, by coordinate descent on the inner products (Friedman et al. 2010). The constant
 * is not penalised.
 */
final class Lasso {
  /** From one penalty of the path to the next. */
  private static final double RATIO = 0.8;

  private static final double LEAST_PENALTY = 1e-7;
  private static final int PATIENCE = 5;
  private static final int MOST_SWEEPS = 20_000;

  /** A sweep has converged when no coefficient moves by more than this share of the penalty. */
  private static final double TOLERANCE = 1e-3;

  private final Candidates candidates;
  private final double[] coefficients;

  /** The inner product of each term with the residual. */
  private final double[] slopes;

  /** The rows of the inner products, for the terms that have been used. */
  private final Map<Integer, double[]> rows = new HashMap<>();

  private Lasso(Candidates candidates) {
    this.candidates = candidates;
    coefficients = new double[candidates.size()];
    slopes = candidates.projections();
  }

  /** One coefficient per candidate. The output must have a mean of zero and a variance near 1. */
  static double[] fit(Candidates candidates, OptionalDouble penalty) {
    Lasso path = new Lasso(candidates);
    double[] best = path.coefficients.clone();
    double least = path.score();
    int idle = 0;
    for (double next = 1;
        next > Math.max(LEAST_PENALTY, penalty.orElse(0))
            && (penalty.isPresent() || idle < PATIENCE);
        next *= RATIO) {
      if (!path.solve(next) && penalty.isEmpty()) {
        break;
      }
      double score = path.score();
      idle = score > least ? idle + 1 : 0;
      if (score < least) {
        least = score;
        best = path.coefficients.clone();
      }
    }
    if (penalty.isPresent() && !path.solve(penalty.getAsDouble())) {
      throw new ComputationException(
          "The LASSO did not converge. Raise 'lambda', or lower the degree.");
    }
    return penalty.isPresent() ? path.coefficients : best;
  }

  /**
   * Generalised cross-validation, with the number of terms as the degrees of freedom (Zou et al.
   * 2007).
   */
  private double score() {
    Dense dense = Dense.best();
    long used = Arrays.stream(coefficients).filter(c -> c != 0).count();
    double residual =
        candidates.outputSquares()
            - dense.dot(coefficients, candidates.projections(), slopes.length)
            - dense.dot(coefficients, slopes, slopes.length);
    return 2 * used > candidates.points()
        ? Double.POSITIVE_INFINITY
        : Math.max(0, residual) / Math.pow((double) candidates.points() - used, 2);
  }

  private boolean solve(double penalty) {
    double threshold = penalty * candidates.points();
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double moved = 0;
      for (int j = 0; j < coefficients.length; j++) {
        double square = candidates.product(j, j);
        double pull = slopes[j] + square * coefficients[j];
        double value =
            square > 0
                ? Math.copySign(Math.max(0, Math.abs(pull) - (j == 0 ? 0 : threshold)), pull)
                    / square
                : 0;
        if (value != coefficients[j]) {
          Dense.best()
              .addScaled(
                  coefficients[j] - value,
                  rows.computeIfAbsent(j, this::row),
                  slopes,
                  slopes.length);
          moved = Math.max(moved, Math.abs(value - coefficients[j]));
          coefficients[j] = value;
        }
      }
      if (moved <= TOLERANCE * Math.max(LEAST_PENALTY, penalty)) {
        return true;
      }
    }
    return false;
  }

  private double[] row(int term) {
    return IntStream.range(0, slopes.length)
        .mapToDouble(j -> candidates.product(term, j))
        .toArray();
  }
}
