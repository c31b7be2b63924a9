package io.windlife.surrogate.multifidelity.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.surrogate.InnerModel;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Continuation;
import io.windlife.numerics.design.Domain;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The model of the cheap runs, continued beyond them.
 *
 * @param low of each variable over those runs
 * @param factor one over each variable's range; 0 if it has none
 */
record LowFidelityModel(InnerModel inner, Domain domain, double[] low, double[] factor) {
  static LowFidelityModel of(TrainingSet.Cheap cheap) {
    double[][] columns = cheap.points().columns();
    return new LowFidelityModel(
        cheap.model(),
        Domain.of(cheap.points()),
        Arrays.stream(columns).mapToDouble(Stats::min).toArray(),
        Arrays.stream(columns)
            .mapToDouble(
                column ->
                    Stats.max(column) - Stats.min(column) > 1e-13 * Math.abs(column[0])
                        ? 1 / (Stats.max(column) - Stats.min(column))
                        : 0)
            .toArray());
  }

  static LowFidelityModel load(ModelData data, int dimension, RunContext context) {
    return new LowFidelityModel(
        InnerModel.load(data, dimension, context),
        Domain.fromArray(data.array("domain"), dimension),
        data.array("input_low", dimension),
        data.array("input_factor", dimension));
  }

  Map<String, double[]> save() {
    return Map.of("domain", domain.toArray(), "input_low", low, "input_factor", factor);
  }

  double[] at(Samples points) {
    return Continuation.evaluate(domain, inner.model()::predict, points);
  }

  /** As the processes take them. */
  Prior.Points points(Samples points, OutputScale scale) {
    return new Prior.Points(
        IntStream.concat(
                IntStream.of(domain.anchor()),
                IntStream.range(0, low.length).filter(k -> k != domain.anchor()))
            .mapToObj(
                k ->
                    Arrays.stream(points.column(k))
                        .map(value -> (value - low[k]) * factor[k])
                        .toArray())
            .toArray(double[][]::new),
        scale.to(at(points)));
  }
}
