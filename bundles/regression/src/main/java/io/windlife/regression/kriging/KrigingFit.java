package io.windlife.regression.kriging;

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

  private final KrigingSettings settings;
  private final Observations data;
  private final long seed;
  private final Kernel kernel;
  private final boolean separable;
  private final Trend trend;
  private final BoundedBfgs optimiser;

  KrigingFit(KrigingSettings settings, Observations data, Trend trend, long seed) {
    this.settings = settings;
    this.data = data;
    this.trend = trend;
    this.seed = seed;
    kernel = settings.kernel;
    separable = settings.separable;
    OptionalDouble nugget = settings.nugget;
    optimiser =
        new BoundedBfgs(
            parameters(
                data,
                SHORTEST_LENGTH,
                LEAST_SHAPE,
                Math.max(LEAST_NUGGET, nugget.orElse(settings.leastNugget))),
            parameters(
                data,
                LONGEST_LENGTH,
                GREATEST_SHAPE,
                Math.max(LEAST_NUGGET, nugget.orElse(GREATEST_NUGGET))));
  }

  KrigingModel model() {
    double[] best =
        search(Math.min(data.size(), Math.max(settings.likelihoodPoints, 3 * trend.size()))).x();
    Prior prior =
        new Prior(Likelihood.correlation(kernel, separable, best), Likelihood.nugget(best), trend);
    int size = settings.support(data.size());
    if (size == data.size()) {
      return exact(data, prior);
    }
    Observations inducing = data.thinned(size, seed);
    prior = prior.withTrend(trend.independentOn(inducing.x()));
    SparseFactors.Solved solved = SparseFactors.solve(data, inducing.x(), prior);
    return new KrigingModel(
        data.scaling(),
        new RetainedPoints(
            inducing.x(),
            inducing.noise(),
            inducing.rowNoise(),
            Optional.of(solved.factors().precision())),
        prior,
        solved.solution());
  }

  /** The model that keeps all the points. */
  static KrigingModel exact(Observations data, Prior found) {
    Prior prior = found.withTrend(found.trend().independentOn(data.x()));
    double[][] triangle = Dense.triangle(data.size());
    // More points than the search saw may need a little more on the diagonal.
    for (; prior.nugget() <= 10 * GREATEST_NUGGET; prior = prior.withNugget(10 * prior.nugget())) {
      Optional<Factorisation> factors = Factorisation.of(data.x(), data.noise(), prior, triangle);
      if (factors.isPresent()) {
        Factorisation.Solution solution = factors.get().solve(data.y());
        // Each term of the trend has used up one point.
        double unbiased =
            data.processVariance(solution, prior.nugget())
                * data.rowCount()
                / Math.max(1, data.rowCount() - prior.trend().size());
        return new KrigingModel(
            data.scaling(),
            new RetainedPoints(data.x(), data.noise(), data.rowNoise(), Optional.empty()),
            prior,
            new Factorisation.Solution(solution.trendCoefficients(), solution.weights(), unbiased));
      }
    }
    throw Factorisation.failure();
  }

  private BoundedBfgs.State search(int size) {
    int smaller = size / GROWTH;
    boolean first = smaller < Math.max(SMALLEST_PART, 3 * trend.size());
    BoundedBfgs.State carried = first ? start(STARTS[0], size) : search(smaller);
    Likelihood likelihood = new Likelihood(data.thinned(size, seed), kernel, separable, trend);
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
