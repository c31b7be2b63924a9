package io.windlife.surrogate.dnn.internal;

import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.numerics.Parallel;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A trained network.
 *
 * @param stop where its training ended, as a phrase
 */
record DnnModel(Scaling scaling, Network network, String stop) implements SurrogateModel {
  private static final int FORMAT = 1;
  private static final int BATCH = 256;
  private static final int POINTS_PER_TASK = 16 * BATCH;

  static DnnModel load(ModelData data, int dimension) {
    data.requireFormat(FORMAT);
    long layers = (long) data.number("layers");
    long neurons = (long) data.number("neurons");
    if (layers < 1
        || layers > DnnMethod.MOST_LAYERS
        || neurons < 1
        || neurons > DnnMethod.MOST_NEURONS) {
      throw new IllegalArgumentException("it has " + layers + " layers of " + neurons + " neurons");
    }
    double[] parameters =
        data.array(
            "parameters", neurons * (dimension + 1) + (neurons + 1) * (neurons * (layers - 1) + 1));
    Network network = Network.of(dimension, (int) layers, (int) neurons);
    network.fill(parameters);
    return new DnnModel(
        new Scaling(data.array("means", dimension + 1L), data.array("sds", dimension + 1L)),
        network,
        data.word("stop"));
  }

  @Override
  public ModelData save() {
    return new ModelData(
        FORMAT,
        Map.of(
            "layers",
            new double[] {network.layers().size() - 1},
            "neurons",
            new double[] {network.neurons()},
            "parameters",
            network.toArray(),
            "means",
            scaling.means(),
            "sds",
            scaling.sds()),
        Map.of("stop", stop));
  }

  @Override
  public double[] predict(Samples points) {
    float[][] inputs = scaling.inputs(points);
    int[] all = IntStream.range(0, points.size()).toArray();
    double[] result = new double[all.length];
    Parallel.chunks(
        all.length,
        POINTS_PER_TASK,
        (from, to) -> {
          Forward forward = new Forward(network, Math.min(BATCH, to - from), false);
          for (int start = from; start < to; start += BATCH) {
            int count = Math.min(BATCH, to - start);
            float[] outputs = forward.run(network, inputs, all, start, count);
            for (int i = 0; i < count; i++) {
              result[start + i] = scaling.output(outputs[i]);
            }
          }
        });
    return result;
  }

  @Override
  public String summary() {
    return (network.layers().size() - 1) + " x " + network.neurons() + ", " + stop;
  }
}
