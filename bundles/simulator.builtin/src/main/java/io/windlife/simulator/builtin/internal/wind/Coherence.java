package io.windlife.simulator.builtin.internal.wind;

import io.windlife.api.ComputationException;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Mixes independent signals at the points of a grid into signals with IEC 61400-1's coherence,
 * exp(-decay x distance). Decays are rounded to bands that depend on no condition, so each band's
 * matrix is factored once for a whole campaign. Safe for many threads.
 */
final class Coherence {
  /** From one band to the next. Within a band, no coherence is off by more than 0.02. */
  private static final double LOG_RATIO = Math.log(1.1);

  /** Neighbours whose coherence is below exp(-5) count as independent. */
  private static final double NEGLIGIBLE = 5;

  private final Grid grid;
  private final int[] points;
  private final Map<Integer, double[][]> factors = new ConcurrentHashMap<>();

  Coherence(Grid grid, int[] points) {
    this.grid = grid;
    this.points = points;
  }

  /**
   * For each point, the mixed real and imaginary parts of the leading frequencies: those with any
   * coherence.
   *
   * @param decay in 1/m for each frequency's number from 0, rising
   * @param phasors fills an array with independent parts
   */
  double[][] mix(IntToDoubleFunction decay, int frequencies, Consumer<double[]> phasors) {
    double limit = NEGLIGIBLE / Math.min(grid.dy(), grid.dz());
    int[] bands =
        IntStream.range(0, frequencies)
            .mapToDouble(decay)
            .takeWhile(value -> value < limit)
            .mapToInt(value -> (int) Math.round(Math.log(value) / LOG_RATIO))
            .toArray();
    double[][] independent = new double[points.length][2 * bands.length];
    Arrays.stream(independent).forEach(phasors);
    double[][] mixed = new double[points.length][2 * bands.length];
    int from = 0;
    for (int to = 1; to <= bands.length; to++) {
      if (to == bands.length || bands[to] != bands[from]) {
        Dense.best()
            .multiplyAdd(
                1,
                Block.of(factor(bands[from])),
                Block.of(independent).part(0, 2 * from, points.length, 2 * (to - from)),
                Block.of(mixed).part(0, 2 * from, points.length, 2 * (to - from)));
        from = to;
      }
    }
    return mixed;
  }

  /** Two threads may both work out a new band; they get the same numbers. */
  private double[][] factor(int band) {
    double[][] known = factors.get(band);
    if (known != null) {
      return known;
    }
    double decay = Math.exp(band * LOG_RATIO);
    int columns = grid.columns();
    double[] byOffset =
        IntStream.range(0, grid.size())
            .mapToDouble(
                p -> Math.exp(-decay * Math.hypot(grid.y(p) - grid.y(0), grid.z(p) - grid.z(0))))
            .toArray();
    int[] row = Arrays.stream(points).map(point -> point / columns).toArray();
    int[] column = Arrays.stream(points).map(point -> point % columns).toArray();
    double[][] matrix = Dense.triangle(points.length);
    for (int a = 0; a < points.length; a++) {
      for (int b = 0; b <= a; b++) {
        matrix[a][b] =
            byOffset[Math.abs(row[a] - row[b]) * columns + Math.abs(column[a] - column[b])];
      }
    }
    if (!Dense.best().cholesky(matrix)) {
      throw new ComputationException(
          "The wind's coherence cannot be factored on this grid. Use fewer grid_points.");
    }
    factors.put(band, matrix);
    return matrix;
  }
}
