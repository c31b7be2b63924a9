package io.windlife.numerics.internal;

import static io.windlife.numerics.internal.FloatKernels.DEPTH;
import static io.windlife.numerics.internal.FloatKernels.TILE_COLUMNS;
import static io.windlife.numerics.internal.FloatKernels.TILE_ROWS;

import io.windlife.numerics.Parallel;
import io.windlife.numerics.dense.FloatMatrix;
import io.windlife.numerics.dense.FloatProduct;
import java.util.ArrayList;
import java.util.List;

/** The packed product: B stays in the second-level cache, and a few rows of A in the first. */
public final class VectorFloatProduct implements FloatProduct {
  private static final int WIDTH = 320;
  private static final int TASK_ROWS = 156;

  private final float[] packedB = new float[DEPTH * WIDTH];
  private final List<float[]> packedA = new ArrayList<>();

  @Override
  public void multiplyAdd(FloatMatrix a, FloatMatrix b, FloatMatrix c) {
    if (a.height != c.height || b.width != c.width || a.width != b.height) {
      throw new IllegalArgumentException("the shapes of the product do not agree");
    }
    while (packedA.size() * TASK_ROWS < c.height) {
      packedA.add(new float[TILE_ROWS * DEPTH]);
    }
    for (int column = 0; column < c.width; column += WIDTH) {
      for (int step = 0; step < a.width; step += DEPTH) {
        block(a, b, c, column, step);
      }
    }
  }

  private void block(FloatMatrix a, FloatMatrix b, FloatMatrix c, int column, int step) {
    int width = Math.min(WIDTH, c.width - column);
    int depth = Math.min(DEPTH, a.width - step);
    for (int j = 0; j < width; j += TILE_COLUMNS) {
      FloatKernels.pack(
          depth, b.values, step * b.stride + column + j, b.stride, packedB, j * depth);
    }
    Parallel.chunks(
        c.height,
        TASK_ROWS,
        (from, to) -> {
          float[] rows = packedA.get(from / TASK_ROWS);
          for (int row = from; row < to; row += TILE_ROWS) {
            for (int i = 0; i < TILE_ROWS; i++) {
              System.arraycopy(a.values, (row + i) * a.stride + step, rows, i * DEPTH, depth);
            }
            for (int j = 0; j < width; j += TILE_COLUMNS) {
              FloatKernels.tile(
                  depth, rows, packedB, j * depth, c.values, row * c.stride + column + j, c.stride);
            }
          }
        });
  }
}
