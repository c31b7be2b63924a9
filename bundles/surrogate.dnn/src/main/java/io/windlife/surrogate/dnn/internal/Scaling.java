package io.windlife.surrogate.dnn.internal;

import io.windlife.api.Samples;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The mean and the standard deviation of each input and then of the output, which the network sees
 * as 0 and 1.
 */
record Scaling(double[] means, double[] sds) {
  static Scaling of(TrainingSet data) {
    List<double[]> columns =
        Stream.concat(Arrays.stream(data.inputs().columns()), Stream.of(data.output())).toList();
    return new Scaling(
        columns.stream().mapToDouble(Stats::mean).toArray(),
        columns.stream()
            .mapToDouble(own -> Stats.sd(own) > 1e-13 * Math.abs(own[0]) ? Stats.sd(own) : 0)
            .toArray());
  }

  float[][] inputs(Samples points) {
    return IntStream.range(0, points.dimension())
        .mapToObj(j -> scaled(points.column(j), j))
        .toArray(float[][]::new);
  }

  float[] targets(double[] output) {
    return scaled(output, means.length - 1);
  }

  double output(float scaled) {
    return means[means.length - 1] + sds[sds.length - 1] * scaled;
  }

  private float[] scaled(double[] values, int column) {
    float[] scaled = new float[values.length];
    for (int i = 0; i < values.length && sds[column] > 0; i++) {
      scaled[i] = (float) ((values[i] - means[column]) / sds[column]);
    }
    return scaled;
  }
}
