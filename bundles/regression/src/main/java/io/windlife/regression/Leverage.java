package io.windlife.regression;

import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How much each point of a linear regression pulls the fit towards itself. */
public final class Leverage {
  private static final int BLOCK = 512;

  /** A point with more leverage than this alone decides a term. */
  private static final double GREATEST = 1 - 1e-9;

  private Leverage() {}

  /**
   * For least squares; empty if the terms are not independent without each point.
   *
   * @param design for some of the points, the terms' values, indexed by term and then by point
   */
  public static Optional<double[]> of(int points, int terms, Function<int[], double[][]> design) {
    double[][] gram = products(points, terms, design);
    return Dense.best().cholesky(gram)
        ? Optional.of(given(gram, points, design)).filter(own -> Stats.max(own) < GREATEST)
        : Optional.empty();
  }

  /** The inner products of the terms, as a triangle. */
  public static double[][] products(int points, int terms, Function<int[], double[][]> design) {
    double[][] gram = Dense.triangle(terms);
    for (int from = 0; from < points; from += BLOCK) {
      Block values =
          Block.of(design.apply(IntStream.range(from, Math.min(points, from + BLOCK)).toArray()));
      Dense.best().multiplyAdd(1, values, values.transpose(), Block.of(gram));
    }
    return gram;
  }

  /** For a regression whose normal equations, with any penalty, have this Cholesky factor. */
  public static double[] given(double[][] lower, int points, Function<int[], double[][]> design) {
    double[] leverage = new double[points];
    Parallel.chunks(
        points,
        BLOCK,
        (from, to) -> {
          double[][] values = design.apply(IntStream.range(from, to).toArray());
          Dense.best().solveLower(lower, Block.of(values));
          for (double[] row : values) {
            for (int i = from; i < to; i++) {
              leverage[i] += row[i - from] * row[i - from];
            }
          }
        });
    return leverage;
  }

  /** What the fit would give at each point without it. */
  public static double[] leftOut(double[] observed, double[] fitted, double[] leverage) {
    return IntStream.range(0, observed.length)
        .mapToDouble(
            i -> observed[i] - (observed[i] - fitted[i]) / (1 - Math.min(GREATEST, leverage[i])))
        .toArray();
  }
}
