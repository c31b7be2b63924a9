package io.windlife.numerics.dense;

import java.util.Objects;

/**
 * A view of part of a matrix that is stored as an array of rows. A stored row may be short, as in a
 * triangle: what lies beyond its end reads as zero and is never written.
 *
 * @param top the first stored row
 * @param left the first stored column
 * @param height the number of rows as seen, after any transposition
 * @param width the number of columns as seen
 */
public record Block(double[][] rows, int top, int left, int height, int width, boolean transposed) {
  /** The whole matrix, as wide as its last row. */
  public static Block of(double[][] rows) {
    return new Block(
        rows, 0, 0, rows.length, rows.length == 0 ? 0 : rows[rows.length - 1].length, false);
  }

  public Block transpose() {
    return new Block(rows, top, left, width, height, !transposed);
  }

  /** The part that starts at a row and a column, as seen. */
  public Block part(int row, int column, int partHeight, int partWidth) {
    Objects.checkFromIndexSize(row, partHeight, height);
    Objects.checkFromIndexSize(column, partWidth, width);
    return new Block(
        rows,
        top + (transposed ? column : row),
        left + (transposed ? row : column),
        partHeight,
        partWidth,
        transposed);
  }

  public double get(int row, int column) {
    double[] stored = rows[top + (transposed ? column : row)];
    int at = left + (transposed ? row : column);
    return at < stored.length ? stored[at] : 0;
  }

  public void set(int row, int column, double value) {
    double[] stored = rows[top + (transposed ? column : row)];
    int at = left + (transposed ? row : column);
    if (at < stored.length) {
      stored[at] = value;
    }
  }
}
