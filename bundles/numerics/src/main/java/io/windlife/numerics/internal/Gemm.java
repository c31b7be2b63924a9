package io.windlife.numerics.internal;

import static io.windlife.numerics.internal.VectorKernels.DEPTH;
import static io.windlife.numerics.internal.VectorKernels.TILE_COLUMNS;
import static io.windlife.numerics.internal.VectorKernels.TILE_ROWS;

import io.windlife.numerics.Parallel;
import io.windlife.numerics.dense.Block;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The packed matrix product. A block of B stays in the second-level cache and a few rows of A in
 * the first, while C is walked along its rows.
 */
final class Gemm {
  private static final int BLOCK_COLUMNS = 256;
  private static final int TASK_ROWS = 1020;
  private static final double LEAST_PARALLEL_WORK = 4e6;

  /** Plain arrays only, so that a pooled thread keeps no class of this bundle alive. */
  private static final ThreadLocal<double[][]> BUFFERS =
      ThreadLocal.withInitial(
          () -> new double[][] {new double[TILE_ROWS * DEPTH], new double[DEPTH * BLOCK_COLUMNS]});

  private Gemm() {}

  static void multiplyAdd(double alpha, Block a, Block b, Block c) {
    if (a.height() != c.height() || b.width() != c.width() || a.width() != b.height()) {
      throw new IllegalArgumentException("the shapes of the product do not agree");
    }
    if (c.transposed()) {
      multiplyAdd(alpha, b.transpose(), a.transpose(), c.transpose());
      return;
    }
    int across = (c.width() + BLOCK_COLUMNS - 1) / BLOCK_COLUMNS;
    int down = (c.height() + TASK_ROWS - 1) / TASK_ROWS;
    IntConsumer task =
        index -> {
          int row = index / across * TASK_ROWS;
          int column = index % across * BLOCK_COLUMNS;
          int height = Math.min(TASK_ROWS, c.height() - row);
          int width = Math.min(BLOCK_COLUMNS, c.width() - column);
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
    double[][] edge = new double[TILE_ROWS][TILE_COLUMNS];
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
          strip(alpha, depth, buffers, c.part(row, 0, height, c.width()), edge);
        }
      }
    }
  }

  /** Lanes beyond an edge hold stale numbers, whose results are never copied back. */
  private static void strip(double alpha, int depth, double[][] packed, Block c, double[][] edge) {
    int whole = c.height() == TILE_ROWS ? stored(c, 0) : 0;
    int any = stored(c, c.height() - 1);
    for (int column = 0; column < any; column += TILE_COLUMNS) {
      boolean inside = column + TILE_COLUMNS <= whole;
      if (!inside) {
        copyEdge(c, column, edge, true);
      }
      VectorKernels.tile(
          depth,
          alpha,
          packed[0],
          packed[1],
          column * depth,
          inside ? c.rows() : edge,
          inside ? c.top() : 0,
          inside ? c.left() + column : 0);
      if (!inside) {
        copyEdge(c, column, edge, false);
      }
    }
  }

  private static void copyEdge(Block c, int column, double[][] edge, boolean toEdge) {
    for (int i = 0; i < c.height(); i++) {
      int count = Math.min(TILE_COLUMNS, stored(c, i) - column);
      if (count > 0 && toEdge) {
        System.arraycopy(c.rows()[c.top() + i], c.left() + column, edge[i], 0, count);
      } else if (count > 0) {
        System.arraycopy(edge[i], 0, c.rows()[c.top() + i], c.left() + column, count);
      }
    }
  }

  /** How many of the block's columns a row really holds. */
  private static int stored(Block c, int row) {
    return Math.min(c.width(), c.rows()[c.top() + row].length - c.left());
  }
}
