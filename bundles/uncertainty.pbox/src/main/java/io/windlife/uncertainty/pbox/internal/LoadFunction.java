package io.windlife.uncertainty.pbox.internal;

import io.windlife.api.Samples;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.climate.SpeedRange;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.design.Domain;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One channel's 10-minute DEL over a site's {@link ClimateCoordinates}; zero at speeds that do no
 * damage.
 */
record LoadFunction(ClimateCoordinates space, LoadModel model, SpeedRange damaging) {
  private static final int POINTS_PER_TASK = 2048;

  /** For points that each hold one value per coordinate. */
  double[] at(List<double[]> points) {
    double[] loads = new double[points.size()];
    Parallel.chunks(
        loads.length,
        POINTS_PER_TASK,
        (from, to) -> {
          int[] rows =
              IntStream.range(from, to)
                  .filter(i -> damaging.contains(points.get(i)[space.speed()]))
                  .toArray();
          if (rows.length > 0) {
            double[] dels =
                model.del(conditions(Arrays.stream(rows).mapToObj(points::get).toList()));
            IntStream.range(0, rows.length).forEach(k -> loads[rows[k]] = dels[k]);
          }
        });
    return loads;
  }

  /** The points at which the surrogate extrapolates. */
  BitSet outside(List<double[]> points) {
    return Domain.inAny(model.outside(conditions(points)));
  }

  private Samples conditions(List<double[]> points) {
    double[][] columns = new double[space.dimension()][];
    Arrays.setAll(columns, j -> points.stream().mapToDouble(point -> point[j]).toArray());
    return space.conditions(columns);
  }
}
