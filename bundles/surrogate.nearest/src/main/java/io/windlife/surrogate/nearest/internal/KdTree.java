package io.windlife.surrogate.nearest.internal;

import io.windlife.api.Samples;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the nearest points (Friedman, Bentley and Finkel 1977). Of two as near, the earlier wins.
 */
final class KdTree {
  private static final int LEAF = 16;

  private final int dimension;

  /** The points, so that each node holds a run of them and is cut at its middle. */
  private final int[] order;

  /** Their coordinates in that order, point by point. */
  private final double[] coordinates;

  /** For the middle of each node, the variable by which it is cut, and where. */
  private final int[] axes;

  private final double[] cuts;

  KdTree(Samples points) {
    dimension = points.dimension();
    order = IntStream.range(0, points.size()).toArray();
    axes = new int[order.length];
    cuts = new double[order.length];
    cut(points, 0, order.length);
    coordinates =
        Arrays.stream(order).mapToObj(points::point).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Their positions, nearest first. */
  int[] nearest(double[] target, int count) {
    Search search = new Search(target, count);
    search.visit(0, order.length, 0);
    return search.found;
  }

  private void cut(Samples points, int from, int to) {
    if (to - from <= LEAF) {
      return;
    }
    int[] own = Arrays.copyOfRange(order, from, to);
    Samples cell = points.rows(own);
    int axis =
        IntStream.range(0, dimension)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    j -> Stats.max(cell.column(j)) - Stats.min(cell.column(j))))
            .orElseThrow();
    int[] sorted = Stats.order(cell.column(axis));
    for (int i = 0; i < own.length; i++) {
      order[from + i] = own[sorted[i]];
    }
    int middle = (from + to) >>> 1;
    axes[middle] = axis;
    cuts[middle] = points.column(axis)[order[middle]];
    cut(points, from, middle);
    cut(points, middle, to);
  }

  private final class Search {
    private final double[] target;
    private final int[] found;
    private final double[] distances;

    /** From the target to the present node, along each variable. */
    private final double[] gaps = new double[dimension];

    Search(double[] target, int count) {
      this.target = target;
      found = new int[count];
      distances = new double[count];
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
    }

    /** No point of the node is nearer than the root of the bound. */
    void visit(int from, int to, double bound) {
      if (to - from <= LEAF) {
        for (int i = from; i < to; i++) {
          offer(i);
        }
        return;
      }
      int middle = (from + to) >>> 1;
      int axis = axes[middle];
      double gap = target[axis] - cuts[middle];
      visit(gap < 0 ? from : middle, gap < 0 ? middle : to, bound);
      double before = gaps[axis];
      double further = bound - before * before + gap * gap;
      if (further <= distances[distances.length - 1] + 1e-12) {
        gaps[axis] = gap;
        visit(gap < 0 ? middle : from, gap < 0 ? to : middle, further);
        gaps[axis] = before;
      }
    }

    private void offer(int position) {
      double distance = 0;
      for (int j = 0; j < dimension; j++) {
        double gap = coordinates[position * dimension + j] - target[j];
        distance += gap * gap;
      }
      int point = order[position];
      for (int k = found.length - 1;
          k >= 0 && (distance < distances[k] || (distance == distances[k] && point < found[k]));
          k--) {
        if (k + 1 < found.length) {
          distances[k + 1] = distances[k];
          found[k + 1] = found[k];
        }
        distances[k] = distance;
        found[k] = point;
      }
    }
  }
}
