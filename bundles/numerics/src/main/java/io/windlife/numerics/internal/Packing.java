package io.windlife.numerics.internal;

import io.windlife.numerics.dense.Block;
import java.util.Arrays;

/** Copies between a block and a flat buffer that holds it row by row, as seen. */
final class Packing {
  private Packing() {}

  static void pack(Block block, double[] buffer, int from, int stride) {
    if (block.transposed()) {
      packTransposed(block, buffer, from, stride);
      return;
    }
    for (int i = 0; i < block.height(); i++) {
      double[] row = block.rows()[block.top() + i];
      int count = stored(row, block.left(), block.width());
      int at = from + i * stride;
      if (count > 0) {
        System.arraycopy(row, block.left(), buffer, at, count);
      }
      if (count < block.width()) {
        Arrays.fill(buffer, at + count, at + block.width(), 0);
      }
    }
  }

  private static void packTransposed(Block block, double[] buffer, int from, int stride) {
    int left = block.left();
    int height = block.height();
    int j = 0;
    // Four stored rows at a time fill half a cache line with each step.
    for (;
        j + 4 <= block.width() && block.rows()[block.top() + j].length >= left + height;
        j += 4) {
      double[] r0 = block.rows()[block.top() + j];
      double[] r1 = block.rows()[block.top() + j + 1];
      double[] r2 = block.rows()[block.top() + j + 2];
      double[] r3 = block.rows()[block.top() + j + 3];
      for (int i = 0, at = from + j; i < height; i++, at += stride) {
        buffer[at] = r0[left + i];
        buffer[at + 1] = r1[left + i];
        buffer[at + 2] = r2[left + i];
        buffer[at + 3] = r3[left + i];
      }
    }
    for (; j < block.width(); j++) {
      double[] row = block.rows()[block.top() + j];
      int count = stored(row, left, height);
      for (int i = 0; i < height; i++) {
        buffer[from + i * stride + j] = i < count ? row[left + i] : 0;
      }
    }
  }

  static void unpack(double[] buffer, int stride, Block block) {
    int left = block.left();
    int lines = block.transposed() ? block.width() : block.height();
    for (int line = 0; line < lines; line++) {
      double[] row = block.rows()[block.top() + line];
      int count = stored(row, left, block.transposed() ? block.height() : block.width());
      if (block.transposed()) {
        for (int i = 0; i < count; i++) {
          row[left + i] = buffer[i * stride + line];
        }
      } else if (count > 0) {
        System.arraycopy(buffer, line * stride, row, left, count);
      }
    }
  }

  private static int stored(double[] row, int left, int wanted) {
    return Math.max(0, Math.min(wanted, row.length - left));
  }
}
