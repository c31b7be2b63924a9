package io.windlife.api.surrogate;

import io.windlife.api.Samples;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Points and the output at each, all finite. Points may repeat. */
public final class TrainingSet {
  private final Samples inputs;
  private final double[] output;
  private final Optional<double[]> noise;

  /** With rows that are equally noisy, as far as is known. */
  public TrainingSet(Samples inputs, double[] output) {
    this(inputs, output, Optional.empty());
  }

  /** See {@link #noise}. */
  public TrainingSet(Samples inputs, double[] output, Optional<double[]> noise) {
    if (inputs.size() != output.length) {
      throw new IllegalArgumentException(
          output.length + " outputs for " + inputs.size() + " points");
    }
    inputs.names().forEach(name -> requireFinite(name, inputs.column(name)));
    requireFinite("the output", output);
    if (noise.isPresent()
        && (noise.get().length != output.length
            || !Arrays.stream(noise.get()).allMatch(v -> v >= 0 && Double.isFinite(v)))) {
      throw new IllegalArgumentException("the noise is not one variance per row");
    }
    this.inputs = inputs;
    this.output = output;
    this.noise = noise;
  }

  public Samples inputs() {
    return inputs;
  }

  public double[] output() {
    return output;
  }

  /** The variance that seeds give each row's output, if it is known. A method may ignore it. */
  public Optional<double[]> noise() {
    return noise;
  }

  public int size() {
    return output.length;
  }

  /** The given points, in that order. */
  public TrainingSet rows(int[] points) {
    UnaryOperator<double[]> pick =
        values -> Arrays.stream(points).mapToDouble(i -> values[i]).toArray();
    return new TrainingSet(inputs.rows(points), pick.apply(output), noise.map(pick));
  }

  private static void requireFinite(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException(name + " is " + values[i] + " at point " + (i + 1));
      }
    }
  }
}
