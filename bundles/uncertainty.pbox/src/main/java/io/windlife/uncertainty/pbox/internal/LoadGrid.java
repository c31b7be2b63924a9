package io.windlife.uncertainty.pbox.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A load on a grid, straight between its nodes along each axis. Over a box such a function has its
 * extremes at the corners of the cells that the box cuts, so a finite search finds them all, those
 * inside the box too.
 */
final class LoadGrid {
  private final double[][] axes;
  private final double[] values;

  /** The last axis runs fastest. */
  private final int[] strides;

  /** Each axis has at least two nodes, which rise. */
  LoadGrid(double[][] axes, LoadFunction load) {
    this.axes = axes;
    strides = new int[axes.length];
    int size = 1;
    for (int j = axes.length - 1; j >= 0; j--) {
      strides[j] = size;
      size *= axes[j].length;
    }
    values = load.at(IntStream.range(0, size).mapToObj(this::node).toList());
  }

  int size() {
    return values.length;
  }

  private double[] node(int index) {
    return IntStream.range(0, axes.length)
        .mapToDouble(j -> axes[j][index / strides[j] % axes[j].length])
        .toArray();
  }

  /** The cell of an axis that holds a value, or the nearest. */
  static int cell(double[] axis, double value) {
    int found = Arrays.binarySearch(axis, value);
    return Math.max(0, Math.min(axis.length - 2, found >= 0 ? found : -found - 2));
  }

  /** How far a value lies across that cell. */
  static double share(double[] axis, int cell, double value) {
    return Math.max(0, Math.min(1, (value - axis[cell]) / (axis[cell + 1] - axis[cell])));
  }

  /** The search, with its working space. For one thread. */
  final class Search {
    private final int[] first = new int[axes.length];
    private final int[] sizes = new int[axes.length];
    private final int[] steps = new int[axes.length];
    private double[] block = new double[64];

    /** Offers the extremes of a box. */
    void offer(double[] low, double[] high, LoadExtremes extremes) {
      int count = 1;
      for (int j = axes.length - 1; j >= 0; j--) {
        first[j] = cell(axes[j], low[j]);
        sizes[j] = cell(axes[j], high[j]) - first[j] + 2;
        steps[j] = count;
        count *= sizes[j];
      }
      block = block.length < count ? new double[2 * count] : block;
      gather(0, 0, 0);
      for (int j = 0; j < axes.length; j++) {
        trim(
            j,
            count,
            share(axes[j], first[j], low[j]),
            share(axes[j], first[j] + sizes[j] - 2, high[j]));
      }
      int least = 0;
      int greatest = 0;
      for (int i = 1; i < count; i++) {
        least = block[i] < block[least] ? i : least;
        greatest = block[i] > block[greatest] ? i : greatest;
      }
      if (extremes.isBeyond(0, block[least])) {
        extremes.offer(block[least], place(least, low, high));
      }
      if (extremes.isBeyond(1, block[greatest])) {
        extremes.offer(block[greatest], place(greatest, low, high));
      }
    }

    private void gather(int axis, int from, int to) {
      if (axis == axes.length - 1) {
        System.arraycopy(values, from + first[axis], block, to, sizes[axis]);
        return;
      }
      for (int k = 0; k < sizes[axis]; k++) {
        gather(axis + 1, from + (first[axis] + k) * strides[axis], to + k * steps[axis]);
      }
    }

    /** Moves the block's two outer layers along an axis in to the faces of the box. */
    private void trim(int axis, int count, double lowShare, double highShare) {
      int step = steps[axis];
      int span = (sizes[axis] - 1) * step;
      for (int outer = 0; outer < count; outer += span + step) {
        for (int i = outer; i < outer + step; i++) {
          double atLow = block[i] + lowShare * (block[i + step] - block[i]);
          block[i + span] =
              block[i + span - step] + highShare * (block[i + span] - block[i + span - step]);
          block[i] = atLow;
        }
      }
    }

    private double[] place(int index, double[] low, double[] high) {
      double[] place = new double[axes.length];
      for (int j = 0; j < place.length; j++) {
        int k = index / steps[j] % sizes[j];
        place[j] = k == 0 ? low[j] : k == sizes[j] - 1 ? high[j] : axes[j][first[j] + k];
      }
      return place;
    }
  }
}
