package io.windlife.fatigue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Counts of cycles in equal bins of two of their properties. A bin holds its lower edge, and the
 * last one also its upper edge. Damage is never taken from bins.
 *
 * @param counts by row and then by column
 */
public record MarkovMatrix(double[] rowEdges, double[] columnEdges, double[][] counts) {
  /** Rows are ranges from 0, and columns are means. */
  public static MarkovMatrix rangeMean(Cycles cycles, int bins) {
    double[] ranges = of(cycles, cycles::range);
    double[] means = of(cycles, cycles::mean);
    return count(cycles, ranges, edges(bins, ranges, new double[] {0}), means, edges(bins, means));
  }

  /** Rows are the levels at which cycles start, and columns the same levels, at which they turn. */
  public static MarkovMatrix fromTo(Cycles cycles, int bins) {
    double[] from = of(cycles, cycles::from);
    double[] to = of(cycles, cycles::to);
    double[] levels = edges(bins, from, to);
    return count(cycles, from, levels, to, levels);
  }

  private static double[] of(Cycles cycles, IntToDoubleFunction property) {
    return IntStream.range(0, cycles.size()).mapToDouble(property).toArray();
  }

  private static double[] edges(int bins, double[]... values) {
    if (bins < 1) {
      throw new IllegalArgumentException("a matrix needs at least one bin, not " + bins);
    }
    DoubleSummaryStatistics all =
        Arrays.stream(values).flatMapToDouble(Arrays::stream).summaryStatistics();
    double low = all.getCount() == 0 ? 0 : all.getMin();
    double high = all.getCount() == 0 ? 0 : all.getMax();
    return IntStream.rangeClosed(0, bins)
        .mapToDouble(i -> i == bins ? high : low + (high - low) * i / bins)
        .toArray();
  }

  private static MarkovMatrix count(
      Cycles cycles, double[] rows, double[] rowEdges, double[] columns, double[] columnEdges) {
    double[][] counts = new double[rowEdges.length - 1][columnEdges.length - 1];
    for (int i = 0; i < cycles.size(); i++) {
      counts[bin(rowEdges, rows[i])][bin(columnEdges, columns[i])] += cycles.count(i);
    }
    return new MarkovMatrix(rowEdges, columnEdges, counts);
  }

  private static int bin(double[] edges, double value) {
    int found = Arrays.binarySearch(edges, value);
    return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
  }
}
