package io.windlife.simulator.builtin.internal.aero;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The steady induction of every node, which depends only on its speed ratio and on the pitch. A
 * degree of pitch is solved when a run first needs it, and kept for the later runs. Safe for many
 * threads.
 */
final class InductionTable {
  /** Cells over the speed ratio, as 1 / (1 + tip speed ratio / {@link #MIDDLE}). */
  static final int CELLS = 128;

  /** The tip speed ratio in the middle of the table, where it is finest. */
  static final double MIDDLE = 6;

  /** The numbers of one node in a row: both factors at each edge of a cell. */
  static final int STRIDE = 2 * (CELLS + 1);

  private static final int LEAST_DEGREE = -30;
  private static final int MOST_DEGREE = 121;

  private final List<Strip> strips;
  private final AtomicReferenceArray<float[]> rows =
      new AtomicReferenceArray<>(MOST_DEGREE - LEAST_DEGREE + 1);

  InductionTable(List<Strip> strips) {
    this.strips = strips;
  }

  float[] row(int degree) {
    float[] row = rows.get(degree - LEAST_DEGREE);
    if (row == null) {
      row = solve(Math.toRadians(degree));
      rows.set(degree - LEAST_DEGREE, row);
    }
    return row;
  }

  private float[] solve(double pitch) {
    float[] row = new float[STRIDE * strips.size()];
    for (int i = 0; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      for (int cell = 0; cell <= CELLS; cell++) {
        double share = Math.max(0.25, Math.min(CELLS - 0.25, cell)) / CELLS;
        Annulus.Factors factors =
            strip.annulus().solve(share, (1 - share) * MIDDLE * strip.radiusShare(), pitch);
        row[i * STRIDE + 2 * cell] = (float) factors.axial();
        row[i * STRIDE + 2 * cell + 1] = (float) factors.tangential();
      }
    }
    return row;
  }
}
