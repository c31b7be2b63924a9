package io.windlife.numerics.internal;

import static io.windlife.numerics.internal.VectorKernels.DEPTH;
import static io.windlife.numerics.internal.VectorKernels.TILE_COLUMNS;
import static io.windlife.numerics.internal.VectorKernels.TILE_ROWS;
import static io.windlife.numerics.internal.VectorKernels.WIDTH;

import io.windlife.numerics.Parallel;
import io.windlife.numerics.dense.Block;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The packed matrix product. A block of B stays in the second-level cache and a few rows of A in
 * the first, while C is walked along its rows.
 */
final class Gemm {

  private static final int TASK_ROWS = 1020;
  private static final double LEAST_PARALLEL_WORK = 4e6;

  /**
   * For A, B and the sums. Plain arrays only, so that a pooled thread keeps no class of this bundle
   * alive.
   */
  private static final ThreadLocal<double[][]> BUFFERS =
      ThreadLocal.withInitial(
          () ->
              new double[][] {
                new double[TILE_ROWS * DEPTH],
                new double[DEPTH * WIDTH],
                new double[TILE_ROWS * WIDTH]
              });

  private Gemm() {}

  static void multiplyAdd(double alpha, Block a, Block b, Block c) {
    if (a.height() != c.height() || b.width() != c.width() || a.width() != b.height()) {
      throw new IllegalArgumentException("the shapes of the product do not agree");
    }
    if (c.transposed()) {
      multiplyAdd(alpha, b.transpose(), a.transpose(), c.transpose());
      return;
    }
    int across = (c.width() + WIDTH - 1) / WIDTH;
    int down = (c.height() + TASK_ROWS - 1) / TASK_ROWS;
    IntConsumer task =
        index -> {
          int row = index / across * TASK_ROWS;
          int column = index % across * WIDTH;
          int height = Math.min(TASK_ROWS, c.height() - row);
          int width = Math.min(WIDTH, c.width() - column);
          block(
              alpha,
              a.part(row, 0, height, a.width()),
              b.part(0, column, b.height(), width),
              c.part(row, column, height, width));
        };
    if ((double) c.height() * c.width() * a.width() < LEAST_PARALLEL_WORK) {
      IntStream.range(0, across * down).forEach(task);
    } else {
      Parallel.forEach(across * down, task);
    }
  }

  private static void block(double alpha, Block a, Block b, Block c) {
    if (stored(c, c.height() - 1) <= 0) {
      return;
    }
    double[][] buffers = BUFFERS.get();

    for (int step = 0; step < a.width(); step += DEPTH) {
      int depth = Math.min(DEPTH, a.width() - step);
      for (int column = 0; column < c.width(); column += TILE_COLUMNS) {
        Packing.pack(
            b.part(step, column, depth, Math.min(TILE_COLUMNS, c.width() - column)),
            buffers[1],
            column * depth,
            TILE_COLUMNS);
      }
      for (int row = 0; row < c.height(); row += TILE_ROWS) {
        int height = Math.min(TILE_ROWS, c.height() - row);
        if (stored(c, row + height - 1) > 0) {
          Packing.pack(a.part(row, step, height, depth), buffers[0], 0, DEPTH);
          strip(alpha, depth, buffers, c.part(row, 0, height, c.width()));
        }
      }
    }
  }

  /** Lanes beyond an edge hold stale numbers, whose results are never used. */
  private static void strip(double alpha, int depth, double[][] buffers, Block c) {
    int widest = stored(c, c.height() - 1);
    for (int column = 0; column < widest; column += TILE_COLUMNS) {
      VectorKernels.tile(depth, buffers[0], buffers[1], buffers[2], column);
    }
    for (int i = 0; i < c.height(); i++) {
      VectorKernels.addRow(
          alpha, buffers[2], i * WIDTH, c.rows()[c.top() + i], c.left(), stored(c, i));
    }
  }

  /** How many of the block's columns a row really holds. */
  private static int stored(Block c, int row) {
    return Math.min(c.width(), c.rows()[c.top() + row].length - c.left());
  }
}
