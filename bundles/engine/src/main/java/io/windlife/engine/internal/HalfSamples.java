package io.windlife.engine.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Configured;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.design.Subsets;
import java.util.List;

/**
 * The bootstrap of a fit. A point that is drawn twice would look like a point without noise, so
 * each resample instead keeps one of every two neighbouring points, at random. A fit of such a half
 * differs from the whole one about as much as the whole differs from the truth.
 */
final class HalfSamples {
  /** Larger samples are thinned further, and their scatter scaled down by as much. */
  private static final int MOST_POINTS = 2000;

  private record Half(int[] points, Domain domain) {}

  private final Configured<SurrogateMethod> method;
  private final List<Half> halves;
  private final double scale;

  /** The points are all different, and more than the method needs. */
  HalfSamples(Configured<SurrogateMethod> method, Samples points, int count, RunContext context) {
    this.method = method;
    int size =
        Math.max(
            method.provider().minimumPoints(method.options(), points.dimension()),
            Math.min(MOST_POINTS, points.size() / 2));
    scale = Math.sqrt((double) size / (points.size() - size));
    halves =
        Parallel.map(
            count,
            b -> {
              int[] kept = Subsets.spread(points, size, context.seed("bootstrap/" + b));
              return new Half(kept, Domain.of(points.rows(kept)));
            });
  }

  /** The error of the whole fit, over the difference between it and a fit of a half. */
  double scale() {
    return scale;
  }

  /** The data have one row for each of the points. */
  List<Surrogate> fit(SurrogateModel whole, TrainingSet data, RunContext context) {
    return Parallel.map(
        halves.size(),
        b -> {
          TrainingSet part = data.rows(halves.get(b).points);
          return new Surrogate(
              whole
                  .refit(part, context)
                  .orElseGet(() -> method.provider().fit(method.options(), part, context)),
              halves.get(b).domain);
        });
  }
}
