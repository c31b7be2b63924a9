package io.windlife.surrogate.kriging.internal;

import io.windlife.api.Samples;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import io.windlife.numerics.design.Subsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Distinct points in the unit cube, with outputs of order 1, so that no choice of units matters.
 *
 * @param noise each point's share of the nugget: 1 over the number of different results there
 */
record Observations(Scaling scaling, double[][] x, double[] y, double[] noise) {

  /** Scaled input = (input - low) * factor; output = outputOffset + outputScale * scaled output. */
  record Scaling(double[] low, double[] factor, double outputOffset, double outputScale) {
    double[][] apply(Samples points, int from, int to) {
      double[][] scaled = new double[low.length][];
      for (int k = 0; k < low.length; k++) {
        double[] column = Arrays.copyOfRange(points.column(k), from, to);
        for (int i = 0; i < column.length; i++) {
          column[i] = (column[i] - low[k]) * factor[k];
        }
        scaled[k] = column;
      }
      return scaled;
    }
  }

  /** A row that merely repeats another adds nothing, and would drive the nugget to zero. */
  static Observations of(TrainingSet data) {
    Replicates replicates = new Replicates(data.inputs());
    Samples points = replicates.points();
    double[] y =
        replicates.combine(
            data.output(), own -> Stats.mean(Arrays.stream(own).distinct().toArray()));
    double[] noise =
        replicates.combine(data.output(), own -> 1.0 / Arrays.stream(own).distinct().count());
    double[] low = new double[points.dimension()];
    double[] factor = new double[low.length];
    for (int k = 0; k < low.length && y.length > 0; k++) {
      low[k] = Stats.min(points.column(k));
      double range = Stats.max(points.column(k)) - low[k];
      factor[k] = range > 1e-13 * Math.abs(low[k]) ? 1 / range : 0;
    }
    double offset = Stats.mean(y);
    double scale = Stats.sd(y);
    Scaling scaling = new Scaling(low, factor, offset, scale);
    return new Observations(
        scaling,
        scaling.apply(points, 0, y.length),
        Arrays.stream(y).map(v -> scale == 0 ? 0 : (v - offset) / scale).toArray(),
        noise);
  }

  int size() {
    return y.length;
  }

  /** The same outputs measured from zero, which is the mean of a process without a trend. */
  Observations uncentred() {
    if (scaling.outputScale == 0) {
      return this;
    }
    double shift = scaling.outputOffset / scaling.outputScale;
    return new Observations(
        new Scaling(scaling.low, scaling.factor, 0, scaling.outputScale),
        x,
        Arrays.stream(y).map(v -> v + shift).toArray(),
        noise);
  }

  /** An evenly spread part of the points. */
  Observations thinned(int count, long seed) {
    Samples points =
        new Samples(IntStream.range(0, x.length).mapToObj(Integer::toString).toList(), x);
    int[] kept = Subsets.spread(points, count, seed);
    return new Observations(
        scaling, points.rows(kept).columns(), Stats.pick(y, kept), Stats.pick(noise, kept));
  }
}
