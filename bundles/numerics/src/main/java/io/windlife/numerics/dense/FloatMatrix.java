package io.windlife.numerics.dense;

/**
 * A matrix of single precision, stored row by row. It has spare rows and columns so that the kernel
 * works on whole tiles; what they hold means nothing.
 */
public final class FloatMatrix {
  /** Multiples of every kernel's tile. */
  private static final int ROWS = 12;

  private static final int COLUMNS = 32;

  /** A stride that is a power of two would crowd the rows into a few sets of the cache. */
  private static final int SKEW = 16;

  public final int height;
  public final int width;
  public final int stride;
  public final float[] values;

  /** Of zeros. */
  public FloatMatrix(int height, int width) {
    this.height = height;
    this.width = width;
    stride = (width + COLUMNS - 1) / COLUMNS * COLUMNS + SKEW;
    values = new float[Math.multiplyExact((height + ROWS - 1) / ROWS * ROWS, stride)];
  }

  /** Fills this with the transpose of another. */
  public void transpose(FloatMatrix other) {
    float[] from = other.values;
    int step = other.stride;
    int j = 0;
    // Four rows of the other at a time, so that each line of the cache is visited less often.
    for (; j + 4 <= width; j += 4) {
      for (int i = 0, at = j, source = j * step; i < height; i++, at += stride, source++) {
        values[at] = from[source];
        values[at + 1] = from[source + step];
        values[at + 2] = from[source + 2 * step];
        values[at + 3] = from[source + 3 * step];
      }
    }
    for (; j < width; j++) {
      for (int i = 0; i < height; i++) {
        values[i * stride + j] = from[j * step + i];
      }
    }
  }
}
