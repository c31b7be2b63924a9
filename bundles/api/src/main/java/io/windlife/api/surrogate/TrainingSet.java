package io.windlife.api.surrogate;

import io.windlife.api.Samples;
import java.util.Arrays;

/** Points and the output at each, all finite. Points may repeat. */
public final class TrainingSet {
  private final Samples inputs;
  private final double[] output;

  public TrainingSet(Samples inputs, double[] output) {
    if (inputs.size() != output.length) {
      throw new IllegalArgumentException(
          output.length + " outputs for " + inputs.size() + " points");
    }
    inputs.names().forEach(name -> requireFinite(name, inputs.column(name)));
    requireFinite("the output", output);
    this.inputs = inputs;
    this.output = output;
  }

  public Samples inputs() {
    return inputs;
  }

  public double[] output() {
    return output;
  }

  public int size() {
    return output.length;
  }

  /** The given points, in that order. */
  public TrainingSet rows(int[] points) {
    return new TrainingSet(
        inputs.rows(points), Arrays.stream(points).mapToDouble(i -> output[i]).toArray());
  }

  private static void requireFinite(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException(name + " is " + values[i] + " at point " + (i + 1));
      }
    }
  }
}
