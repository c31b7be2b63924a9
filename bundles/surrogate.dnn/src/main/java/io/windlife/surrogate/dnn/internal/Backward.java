package io.windlife.surrogate.dnn.internal;

import io.windlife.numerics.dense.FloatMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The gradient of a batch's mean squared error, by back-propagation. */
final class Backward {
  final Network gradient;
  private final Forward forward;

  /** The error's slope by each layer's sums. */
  private final List<FloatMatrix> slopes = new ArrayList<>();

  /** By their shape, since the hidden layers can share them. */
  private final Map<List<Integer>, FloatMatrix> transposes = new HashMap<>();

  Backward(Network network, int batch) {
    gradient = network.sameShape();
    forward = new Forward(network, batch, true);
    for (FloatMatrix layer : network.layers()) {
      slopes.add(
          slopes.size() > 1 && slopes.size() < network.layers().size() - 1
              ? slopes.get(slopes.size() - 2)
              : new FloatMatrix(layer.height, batch));
    }
  }

  /** Sets the gradient for some points, and gives their mean squared error. */
  double run(
      Network network, float[][] inputs, float[] targets, int[] points, int from, int count) {
    float[] outputs = forward.run(network, inputs, points, from, count);
    int last = slopes.size() - 1;
    float[] errors = slopes.get(last).values;
    Arrays.fill(errors, 0);
    double squares = 0;
    for (int i = 0; i < count; i++) {
      float error = outputs[i] - targets[points[from + i]];
      errors[i] = 2 * error / count;
      squares += (double) error * error;
    }
    for (int l = last; l >= 0; l--) {
      FloatMatrix signal = forward.signals.get(l);
      FloatMatrix own = gradient.layers().get(l);
      Arrays.fill(own.values, 0);
      forward.product.multiplyAdd(
          slopes.get(l), transposed(signal, signal.width, signal.height), own);
      if (l > 0) {
        FloatMatrix earlier = slopes.get(l - 1);
        Arrays.fill(earlier.values, 0);
        // Without the last column, since the bias leads back to nothing.
        forward.product.multiplyAdd(
            transposed(network.layers().get(l), earlier.height, own.height),
            slopes.get(l),
            earlier);
        gate(earlier.values, signal.values, earlier.height * earlier.stride);
      }
    }
    return squares / count;
  }

  private FloatMatrix transposed(FloatMatrix matrix, int height, int width) {
    FloatMatrix result =
        transposes.computeIfAbsent(
            List.of(height, width), unused -> new FloatMatrix(height, width));
    result.transpose(matrix);
    return result;
  }

  /**
   * Stops the slope where the ReLU gave zero. A quotient in place of a branch lets the compiler
   * vectorise.
   */
  private static void gate(float[] slopes, float[] signals, int count) {
    for (int i = 0; i < count; i++) {
      slopes[i] *= signals[i] / (signals[i] + 1e-30f);
    }
  }
}
