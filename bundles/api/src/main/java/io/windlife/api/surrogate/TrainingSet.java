package io.windlife.api.surrogate;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Points and the output at each, all finite. Points may repeat. */
public final class TrainingSet {
  private final Samples inputs;
  private final double[] output;
  private final Optional<double[]> noise;
  private final Optional<Cheap> cheap;

  /**
   * The model of some cheap runs, and their points. The variables are those of the costly runs, in
   * their order.
   */
  public record Cheap(InnerModel model, Samples points) {}

  private record Plain(
      List<String> names, List<double[]> columns, double[] output, Optional<double[]> noise) {}

  /** With rows that are equally noisy, as far as is known. */
  public TrainingSet(Samples inputs, double[] output) {
    this(inputs, output, Optional.empty());
  }

  /** See {@link #noise}. */
  public TrainingSet(Samples inputs, double[] output, Optional<double[]> noise) {
    this(inputs, output, noise, Optional.empty());
  }

  private TrainingSet(
      Samples inputs, double[] output, Optional<double[]> noise, Optional<Cheap> cheap) {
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
    this.cheap = cheap;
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

  /** What these runs are to correct, for a method with a {@link SurrogateMethod#cheapMethod}. */
  public Optional<Cheap> cheap() {
    return cheap;
  }

  /** These runs as the costly ones, over some cheap ones. */
  public TrainingSet over(Cheap runs) {
    return new TrainingSet(inputs, output, noise, Optional.of(runs));
  }

  /** As the input of {@link RunContext#reuse}, without any cheap runs. */
  public Record plain() {
    return new Plain(inputs.names(), List.of(inputs.columns()), output, noise);
  }

  public int size() {
    return output.length;
  }

  /** The given points, in that order. */
  public TrainingSet rows(int[] points) {
    UnaryOperator<double[]> pick =
        values -> Arrays.stream(points).mapToDouble(i -> values[i]).toArray();
    return new TrainingSet(inputs.rows(points), pick.apply(output), noise.map(pick), cheap);
  }

  private static void requireFinite(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException(name + " is " + values[i] + " at point " + (i + 1));
      }
    }
  }
}
