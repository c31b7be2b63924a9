package io.windlife.surrogate.quadratic.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Parallel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One quadratic surface at each of some speeds, interpolated linearly between them.
 *
 * @param coefficients of each surface in turn
 * @param resampler gives the model for a part of the points; empty for one that was loaded
 */
record SurfaceModel(
    NormalSpace space,
    double[] knots,
    double[] coefficients,
    Optional<Function<TrainingSet, SurrogateModel>> resampler)
    implements SurrogateModel {
  private static final int FORMAT = 1;
  private static final int POINTS_PER_TASK = 1024;

  static SurfaceModel load(ModelData data, int dimension) {
    data.requireFormat(FORMAT);
    NormalSpace space = NormalSpace.load(data, dimension);
    double[] knots = Knots.load(data, "knots");
    return new SurfaceModel(
        space,
        knots,
        data.array("coefficients", (long) knots.length * space.termCount()),
        Optional.empty());
  }

  @Override
  public ModelData save() {
    Map<String, double[]> arrays =
        new HashMap<>(Map.of("knots", knots, "coefficients", coefficients));
    space.save(arrays);
    return new ModelData(FORMAT, arrays, Map.of());
  }

  @Override
  public double[] predict(Samples points) {
    double[] result = new double[points.size()];
    Parallel.chunks(
        result.length,
        POINTS_PER_TASK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double[] terms = space.terms(points.point(i));
            Knots.Position at = Knots.position(knots, points.column(space.anchor())[i]);
            for (int t = 0; t < terms.length; t++) {
              double below = coefficients[at.below() * terms.length + t];
              result[i] +=
                  terms[t]
                      * (below
                          + at.share() * (coefficients[at.above() * terms.length + t] - below));
            }
          }
        });
    return result;
  }

  @Override
  public Optional<SurrogateModel> refit(TrainingSet data, RunContext context) {
    return resampler.map(own -> own.apply(data));
  }

  @Override
  public String summary() {
    return knots.length + " surfaces of " + space.termCount() + " terms";
  }
}
