package io.windlife.surrogate.dnn.internal;

import io.windlife.numerics.dense.FloatMatrix;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The parameters of a network, or anything of their shape. Each layer has a row per neuron: its
 * weights, and then its bias. The last layer has one neuron, and no ReLU.
 */
record Network(List<FloatMatrix> layers) {
  /** Of zeros. */
  static Network of(int inputs, int hiddenLayers, int neurons) {
    return new Network(
        IntStream.rangeClosed(0, hiddenLayers)
            .mapToObj(
                l ->
                    new FloatMatrix(
                        l == hiddenLayers ? 1 : neurons, (l == 0 ? inputs : neurons) + 1))
            .toList());
  }

  /** Of zeros. */
  Network sameShape() {
    return of(inputs(), layers.size() - 1, neurons());
  }

  int inputs() {
    return layers.get(0).width - 1;
  }

  int neurons() {
    return layers.get(0).height;
  }

  /**
   * Uniform within one over the root of a neuron's inputs, which starts from a nearly flat
   * function.
   */
  void randomise(SplittableRandom random) {
    for (FloatMatrix layer : layers) {
      double reach = 1 / Math.sqrt(layer.width - 1.0);
      for (int i = 0; i < layer.height; i++) {
        for (int j = 0; j < layer.width; j++) {
          layer.values[i * layer.stride + j] = (float) random.nextDouble(-reach, reach);
        }
      }
    }
  }

  /** Moves a share of the way to another. */
  void approach(Network other, float share) {
    for (int l = 0; l < layers.size(); l++) {
      float[] own = layers.get(l).values;
      float[] goal = other.layers.get(l).values;
      for (int i = 0; i < own.length; i++) {
        own[i] = (1 - share) * own[i] + share * goal[i];
      }
    }
  }

  /** Layer by layer, and row by row. */
  double[] toArray() {
    return layers.stream()
        .flatMapToDouble(
            layer ->
                IntStream.range(0, layer.height * layer.width)
                    .mapToDouble(
                        i -> layer.values[i / layer.width * layer.stride + i % layer.width]))
        .toArray();
  }

  /** The inverse of {@link #toArray}. */
  void fill(double[] numbers) {
    int next = 0;
    for (FloatMatrix layer : layers) {
      for (int i = 0; i < layer.height * layer.width; i++) {
        layer.values[i / layer.width * layer.stride + i % layer.width] = (float) numbers[next++];
      }
    }
  }
}
