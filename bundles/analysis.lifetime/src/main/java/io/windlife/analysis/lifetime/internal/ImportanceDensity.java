package io.windlife.analysis.lifetime.internal;

import io.windlife.numerics.probability.Normal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An importance density over independent standard normal variables. Each variable's axis is cut
 * into cells; a cell may be drawn more or less often than its true probability, and keeps the
 * normal shape within. Every cell keeps some probability, so a pilot run that missed a region only
 * costs time.
 */
final class ImportanceDensity {
  static final int CELLS = 128;

  private static final double REACH = 16;
  private static final double WIDTH = 2 * REACH / CELLS;
  private static final double WIDE_SD = 3;
  private static final double[] TRUE = cells(1);

  /**
   * Partly flat: damage in cells that are never drawn would go unseen, and the rest would seem to
   * converge.
   */
  private static final double[] WIDE =
      Arrays.stream(cells(WIDE_SD)).map(p -> 0.7 * p + 0.3 / CELLS).toArray();

  private static final double[] SMOOTHING = {1, 2, 3, 2, 1};

  /**
   * Points, their likelihood ratios, and the cell of each value. Indexed by variable and then by
   * point.
   */
  record Draw(double[][] normal, double[] weights, int[][] cells) {}

  /** For each variable, the probability below each cell edge. */
  private final double[][] cumulative;

  private ImportanceDensity(double[][] probabilities) {
    cumulative = new double[probabilities.length][CELLS + 1];
    for (int j = 0; j < cumulative.length; j++) {
      for (int c = 0; c < CELLS; c++) {
        cumulative[j][c + 1] = cumulative[j][c] + probabilities[j][c];
      }
      cumulative[j][CELLS] = 1;
    }
  }

  /** For a first look: it reaches far into every tail. */
  static ImportanceDensity exploring(int dimension) {
    double wide = Math.min(0.5, 2.0 / dimension);
    double[][] probabilities = new double[dimension][CELLS];
    for (double[] row : probabilities) {
      Arrays.setAll(row, c -> (1 - wide) * TRUE[c] + wide * WIDE[c]);
    }
    return new ImportanceDensity(probabilities);
  }

  /** Follows the damage found in each cell of each variable, of which there must be some. */
  static ImportanceDensity following(double[][] damage) {
    double wide = Math.min(0.1, 0.5 / damage.length);
    double[][] probabilities = new double[damage.length][CELLS];
    for (int j = 0; j < damage.length; j++) {
      double[] smooth = new double[CELLS];
      for (int c = 0; c < CELLS; c++) {
        for (int k = 0; k < SMOOTHING.length; k++) {
          smooth[Math.max(0, Math.min(CELLS - 1, c + k - SMOOTHING.length / 2))] +=
              SMOOTHING[k] * damage[j][c];
        }
      }
      double total = Arrays.stream(smooth).sum();
      Arrays.setAll(
          probabilities[j], c -> (0.8 - wide) * smooth[c] / total + 0.2 * TRUE[c] + wide * WIDE[c]);
    }
    return new ImportanceDensity(probabilities);
  }

  /** Whether a cell is so far out that damage in it suggests more beyond the last one. */
  static boolean isRim(int cell) {
    return cell < 4 || cell >= CELLS - 4;
  }

  /** Maps values between 0 and 1, which it overwrites. */
  Draw draw(double[][] uniform) {
    double[] weights = new double[uniform[0].length];
    int[][] cells = new int[uniform.length][weights.length];
    Arrays.fill(weights, 1);
    for (int j = 0; j < uniform.length; j++) {
      double[] edges = cumulative[j];
      for (int i = 0; i < weights.length; i++) {
        int found = Arrays.binarySearch(edges, uniform[j][i]);
        int cell = found >= 0 ? found : -found - 2;
        double probability = edges[cell + 1] - edges[cell];
        uniform[j][i] = within(cell, (uniform[j][i] - edges[cell]) / probability);
        weights[i] *= TRUE[cell] / probability;
        cells[j][i] = cell;
      }
    }
    return new Draw(uniform, weights, cells);
  }

  /** The upper half mirrors the lower, so that no tail goes through 1 - p. */
  private static double within(int cell, double fraction) {
    if (cell >= CELLS / 2) {
      return -within(CELLS - 1 - cell, 1 - fraction);
    }
    return Normal.quantile(Normal.cdf(cell * WIDTH - REACH) + fraction * TRUE[cell]);
  }

  private static double[] cells(double sd) {
    double total = Normal.between(-REACH / sd, REACH / sd);
    return IntStream.range(0, CELLS)
        .mapToDouble(
            c -> Normal.between((c * WIDTH - REACH) / sd, ((c + 1) * WIDTH - REACH) / sd) / total)
        .toArray();
  }
}
