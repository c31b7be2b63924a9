package io.windlife.surrogate.dnn.internal;

import io.windlife.numerics.dense.FloatMatrix;
import io.windlife.numerics.dense.FloatProduct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Takes a batch through a network. Each point is a column, so the vectors run along the batch. */
final class Forward {
  final FloatProduct product = FloatProduct.create();

  /** What enters each layer, with a last row of ones for the bias, and then the output. */
  final List<FloatMatrix> signals = new ArrayList<>();

  /** A layer's sums, before its ReLU. */
  private final FloatMatrix sums;

  /** Unless every signal is kept, two matrices take turns, which spares the cache. */
  Forward(Network network, int batch, boolean keeping) {
    for (FloatMatrix layer : network.layers()) {
      FloatMatrix signal =
          !keeping && signals.size() > 1 ? signals.get(1) : new FloatMatrix(layer.width, batch);
      Arrays.fill(
          signal.values, (signal.height - 1) * signal.stride, signal.height * signal.stride, 1);
      signals.add(signal);
    }
    signals.add(new FloatMatrix(1, batch));
    sums = new FloatMatrix(network.neurons(), batch);
  }

  /**
   * The outputs for some points, at the start of an array that the next call overwrites.
   *
   * @param inputs indexed by variable and then by point
   */
  float[] run(Network network, float[][] inputs, int[] points, int from, int count) {
    FloatMatrix first = signals.get(0);
    for (int j = 0; j < inputs.length; j++) {
      for (int i = 0; i < count; i++) {
        first.values[j * first.stride + i] = inputs[j][points[from + i]];
      }
    }
    int last = network.layers().size() - 1;
    for (int l = 0; l < last; l++) {
      product.multiplyAdd(network.layers().get(l), signals.get(l), sums);
      rectify(sums.values, signals.get(l + 1).values, sums.height * sums.stride);
    }
    FloatMatrix output = signals.get(last + 1);
    Arrays.fill(output.values, 0);
    product.multiplyAdd(network.layers().get(last), signals.get(last), output);
    return output.values;
  }

  /** Also clears the sums. Math.max is slower, since it must heed NaN and the sign of zero. */
  private static void rectify(float[] sums, float[] signal, int count) {
    for (int i = 0; i < count; i++) {
      signal[i] = 0.5f * (sums[i] + Math.abs(sums[i]));
    }
    Arrays.fill(sums, 0);
  }
}
