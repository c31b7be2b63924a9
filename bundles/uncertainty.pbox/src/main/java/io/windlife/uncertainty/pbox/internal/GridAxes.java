package io.windlife.uncertainty.pbox.internal;

import io.windlife.numerics.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Chooses a grid: nodes go to the axis along which straight lines miss the load most, until they
 * miss it little or are too many.
 */
final class GridAxes {
  private static final int MOST_NODES = 120_000;
  private static final int FIRST_CELLS = 3;
  private static final int MOST_CELLS = 400;
  private static final int PROBES = 256;

  /** Of the load. The true surrogate corrects what is left. */
  private static final double TOLERANCE = 5e-4;

  /** So much of the nodes' density is even over the range, and the rest follows the boxes. */
  private static final double EVEN_SHARE = 0.3;

  private final LoadFunction load;
  private final List<double[]> probes;
  private final double[] probed;
  private final double[][] sorted;
  private final double[] jumps;

  /**
   * For some corners of the boxes, in no order.
   *
   * @param jumps wind speeds just above which the load may be another
   */
  private GridAxes(LoadFunction load, List<double[]> corners, double[] jumps) {
    this.load = load;
    this.jumps = jumps;
    probes =
        new SplittableRandom(0).ints(PROBES, 0, corners.size()).mapToObj(corners::get).toList();
    probed = load.at(probes);
    sorted = new double[load.space().dimension()][];
    Arrays.setAll(
        sorted, j -> corners.stream().mapToDouble(corner -> corner[j]).sorted().toArray());
  }

  static double[][] choose(LoadFunction load, List<double[]> corners, double[] jumps) {
    GridAxes chooser = new GridAxes(load, corners, jumps);
    int[] cells = new int[load.space().dimension()];
    Arrays.fill(cells, cells.length > 6 ? 1 : FIRST_CELLS);
    double[][] axes = new double[cells.length][];
    Arrays.setAll(axes, j -> chooser.axis(j, cells[j]));
    double[] errors =
        IntStream.range(0, cells.length).mapToDouble(j -> chooser.error(j, axes[j])).toArray();
    while (Stats.max(errors) > TOLERANCE * Stats.mean(chooser.probed)) {
      int worst = Stats.order(errors)[errors.length - 1];
      cells[worst] += 1 + cells[worst] / 3;
      double[] finer = chooser.axis(worst, cells[worst]);
      double nodes =
          Arrays.stream(axes).mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b)
              / axes[worst].length
              * finer.length;
      boolean affordable = nodes <= MOST_NODES && cells[worst] <= MOST_CELLS;
      axes[worst] = affordable ? finer : axes[worst];
      errors[worst] = affordable ? chooser.error(worst, finer) : 0;
    }
    return axes;
  }

  private double[] axis(int j, int cells) {
    double[] values = sorted[j];
    double range = Math.max(1e-9, values[values.length - 1] - values[0]);
    IntToDoubleFunction position =
        i ->
            EVEN_SHARE * (values[i] - values[0]) / range
                + (1 - EVEN_SHARE) * i / (values.length - 1.0);
    DoubleStream.Builder nodes = DoubleStream.builder().add(values[0]).add(values[0] + range);
    for (int k = 1, i = 1; k < cells; k++) {
      while (i < values.length - 1 && position.applyAsDouble(i) < (double) k / cells) {
        i++;
      }
      double across =
          ((double) k / cells - position.applyAsDouble(i - 1))
              / (position.applyAsDouble(i) - position.applyAsDouble(i - 1));
      nodes.add(values[i - 1] + Math.min(1, across) * (values[i] - values[i - 1]));
    }
    if (j == load.space().speed()) {
      Arrays.stream(jumps).forEach(speed -> nodes.add(speed).add(Math.nextUp(speed)));
    }
    return nodes.build().sorted().distinct().toArray();
  }

  /** The mean size of the error of straight lines along one axis. */
  private double error(int j, double[] axis) {
    List<double[]> ends = new ArrayList<>();
    for (double[] probe : probes) {
      for (int side = 0; side < 2; side++) {
        double[] end = probe.clone();
        end[j] = axis[LoadGrid.cell(axis, probe[j]) + side];
        ends.add(end);
      }
    }
    double[] loads = load.at(ends);
    return IntStream.range(0, PROBES)
        .mapToDouble(
            i -> {
              double value = probes.get(i)[j];
              return Math.abs(
                  loads[2 * i]
                      + LoadGrid.share(axis, LoadGrid.cell(axis, value), value)
                          * (loads[2 * i + 1] - loads[2 * i])
                      - probed[i]);
            })
        .average()
        .orElseThrow();
  }
}
