package io.windlife.surrogate.dnn.internal;

import io.windlife.numerics.dense.FloatMatrix;

/** The optimiser of Kingma and Ba 2015, with its usual constants. */
final class Adam {
  private static final float FIRST_DECAY = 0.9f;
  private static final float SECOND_DECAY = 0.999f;
  private static final float EPSILON = 1e-8f;

  /**
   * Added to every slope, or the moments of a dead neuron would decay into slow subnormal numbers.
   */
  private static final float TRACE = 1e-16f;

  private final Network means;
  private final Network squares;
  private int steps;

  private final double decay;

  /**
   * Each step also shrinks the parameters by the rate times the decay (Loshchilov and Hutter 2019).
   */
  Adam(Network network, double decay) {
    this.decay = decay;
    means = network.sameShape();
    squares = network.sameShape();
  }

  void step(Network network, Network gradient, double rate) {
    steps++;
    double root = Math.sqrt(1 - StrictMath.pow(SECOND_DECAY, steps));
    float size = (float) (rate * root / (1 - StrictMath.pow(FIRST_DECAY, steps)));
    float floor = (float) (EPSILON * root);
    for (int l = 0; l < network.layers().size(); l++) {
      FloatMatrix layer = network.layers().get(l);
      int count = layer.height * layer.stride;
      remember(
          gradient.layers().get(l).values,
          means.layers().get(l).values,
          squares.layers().get(l).values,
          count);
      move(
          layer.values,
          means.layers().get(l).values,
          squares.layers().get(l).values,
          (float) (1 - rate * decay),
          size,
          floor,
          count);
    }
  }

  private static void remember(float[] slopes, float[] means, float[] squares, int count) {
    for (int i = 0; i < count; i++) {
      float slope = slopes[i] + TRACE;
      means[i] = FIRST_DECAY * means[i] + (1 - FIRST_DECAY) * slope;
      squares[i] = SECOND_DECAY * squares[i] + (1 - SECOND_DECAY) * slope * slope;
    }
  }

  private static void move(
      float[] values,
      float[] means,
      float[] squares,
      float kept,
      float size,
      float floor,
      int count) {
    for (int i = 0; i < count; i++) {
      values[i] = kept * values[i] - size * means[i] / ((float) Math.sqrt(squares[i]) + floor);
    }
  }
}
