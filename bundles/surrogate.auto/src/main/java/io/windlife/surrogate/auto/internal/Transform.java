package io.windlife.surrogate.auto.internal;

import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A change of the output that may make it smoother, and its noise more even. */
enum Transform {
  NONE(y -> y, z -> z, y -> 1),
  SQRT(Math::sqrt, z -> z * Math.abs(z), y -> 0.5 / Math.sqrt(y)),
  LOG(Math::log, Math::exp, y -> 1 / y);
  @SuppressWarnings("ImmutableEnumChecker") // Functions without state.
  final DoubleUnaryOperator forward, back, slope;

  Transform(DoubleUnaryOperator forward, DoubleUnaryOperator back, DoubleUnaryOperator slope) {
    this.forward = forward;
    this.back = back;
    this.slope = slope;
  }

  static List<String> labels() {
    return Arrays.stream(values()).map(Transform::label).toList();
  }

  static Transform named(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean allows(double[] output) {
    return this == NONE || Stats.min(output) > 0;
  }

  TrainingSet apply(TrainingSet data) {
    double[] y = data.output();
    return new TrainingSet(
        data.inputs(),
        Arrays.stream(y).map(forward).toArray(),
        data.noise()
            .map(
                noise ->
                    IntStream.range(0, y.length)
                        .mapToDouble(i -> noise[i] * Math.pow(slope.applyAsDouble(y[i]), 2))
                        .toArray()));
  }
}
