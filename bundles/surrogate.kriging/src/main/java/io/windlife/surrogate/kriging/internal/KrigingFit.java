package io.windlife.surrogate.kriging.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.option.Options;
import io.windlife.numerics.dense.Dense;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * One search for the likeliest lengths and nugget. It tries several starts on a small part of the
 * points, then carries the best, with its curvature, to parts three times as large: the costly
 * evaluations on all points are left only the last few steps.
 */
final class KrigingFit {
  private static final double SHORTEST_LENGTH = 1e-3;
  private static final double LONGEST_LENGTH = 1e3;
  private static final double LEAST_NUGGET = 1e-11;
  private static final double GREATEST_NUGGET = 100;
  private static final double LEAST_SHAPE = 0.05;
  private static final double GREATEST_SHAPE = 100;
  private static final int SMALLEST_PART = 150;
  private static final int GROWTH = 3;

  /** Pairs of a length and a nugget: smooth and noisy, rough and clean, very smooth and clean. */
  private static final double[][] STARTS = {{1, 1e-2}, {0.2, 1e-4}, {3, 1e-6}};

  private final Options options;
  private final Observations data;
  private final long seed;
  private final Kernel kernel;
  private final boolean separable;
  private final String trendDegree;
  private final BoundedBfgs optimiser;

  KrigingFit(Options options, Observations observations, long seed) {
    this.options = options;
    this.seed = seed;
    kernel = Kernel.named(options.text("kernel"));
    separable = options.text("correlation").equals(Correlation.SEPARABLE);
    trendDegree = options.text("trend");
    data = trendDegree.equals("none") ? observations.uncentred() : observations;
    OptionalDouble nugget = options.optionalNumber("nugget");
    optimiser =
        new BoundedBfgs(
            parameters(
                data, SHORTEST_LENGTH, LEAST_SHAPE, Math.max(LEAST_NUGGET, nugget.orElse(0))),
            parameters(
                data,
                LONGEST_LENGTH,
                GREATEST_SHAPE,
                Math.max(LEAST_NUGGET, nugget.orElse(GREATEST_NUGGET))));
  }

  KrigingModel model() {
    double[] best = search(Math.min(data.size(), options.integer("likelihood_points"))).x();
    Correlation correlation = Likelihood.correlation(kernel, separable, best);
    Trend trend = Trend.of(trendDegree, data.x());
    double[][] triangle = Dense.triangle(data.size());
    // More points than the search saw may need a little more on the diagonal.
    for (double nugget = Likelihood.nugget(best); nugget <= 10 * GREATEST_NUGGET; nugget *= 10) {
      Optional<Factorisation> factors =
          Factorisation.of(data.x(), data.noise(), correlation, nugget, trend, triangle);
      if (factors.isPresent()) {
        return new KrigingModel(
            data.scaling(),
            data.x(),
            data.noise(),
            correlation,
            nugget,
            trend,
            factors.get().solve(data.y()));
      }
    }
    throw new ComputationException("Kriging could not factor its correlation matrix.");
  }

  private BoundedBfgs.State search(int size) {
    int smaller = size / GROWTH;
    boolean first =
        smaller < Math.max(SMALLEST_PART, 3 * Trend.termCount(trendDegree, data.x().length));
    BoundedBfgs.State carried = first ? start(STARTS[0], size) : search(smaller);
    Likelihood likelihood =
        new Likelihood(data.thinned(size, seed), kernel, separable, trendDegree);
    BoundedBfgs.State best =
        optimiser.minimise(
            likelihood,
            new BoundedBfgs.State(
                carried.x(), carried.value(), carried.hessian().scalarMultiply(first ? 1 : 2)));
    // Too few points can take fine structure for noise, so a carried optimum is challenged too.
    for (int s = 1; s < STARTS.length; s++) {
      BoundedBfgs.State rival = start(STARTS[s], size);
      if (first || isMostlyNoise(best)) {
        rival = optimiser.minimise(likelihood, rival);
        best = rival.value() < best.value() - 0.1 ? rival : best;
      }
    }
    return best;
  }

  private static boolean isMostlyNoise(BoundedBfgs.State state) {
    return !Double.isFinite(state.value()) || Likelihood.nugget(state.x()) > 0.1;
  }

  private BoundedBfgs.State start(double[] lengthAndNugget, int size) {
    return BoundedBfgs.start(
        parameters(data, lengthAndNugget[0], 1, lengthAndNugget[1]), Math.sqrt(size));
  }

  private static double[] parameters(
      Observations data, double length, double shape, double nugget) {
    return DoubleStream.concat(
            DoubleStream.generate(() -> length).limit(data.x().length),
            DoubleStream.of(shape, nugget))
        .map(Math::log)
        .toArray();
  }
}
