package io.windlife.engine.internal.surrogate;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Configured;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.design.Subsets;
import io.windlife.regression.SeedMeans;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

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

  /** The means have one row for each point, and the chosen ones are those of the whole model. */
  List<Surrogate> fit(SurrogateModel whole, SeedMeans means, int[] chosen, RunContext context) {
    // The uplift was worked out once, from all the points, so the halves would not show its error.
    List<TrainingSet> data =
        DoubleStream.of(1, -1)
            .mapToObj(sign -> means.withUpliftOff(sign / scale).rows(chosen))
            .toList();
    return Parallel.map(
        halves.size(),
        b -> {
          TrainingSet part = data.get(b % 2).rows(halves.get(b).points);
          Optional<SurrogateModel> held = whole.refit(part, context);
          return new Surrogate(
              held.orElseGet(() -> method.provider().fitOrReuse(method.options(), part, context)),
              halves.get(b).domain);
        });
  }
}
