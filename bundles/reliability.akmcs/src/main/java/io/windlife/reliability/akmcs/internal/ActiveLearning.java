package io.windlife.reliability.akmcs.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.FailureProbability;
import io.windlife.api.reliability.Outcome;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.limitstate.solve.ImportanceSampling;
import io.windlife.limitstate.solve.Outcomes;
import io.windlife.limitstate.solve.Points;
import io.windlife.limitstate.solve.Population;
import io.windlife.limitstate.solve.Probabilities;
import io.windlife.limitstate.solve.SearchSettings;
import io.windlife.limitstate.solve.Tracked;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.NormalStream;
import io.windlife.numerics.probability.Sobol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of AK-MCS. The population is weighted, and follows the failure domain that the surrogate
 * expects, so that its size need not grow as the probability falls.
 */
final class ActiveLearning {
  private static final int POPULATION = 20_000;

  /** Between two new populations, only so many of the most doubtful points are judged again. */
  private static final int CANDIDATES = 1500;

  private static final int POINTS_PER_POPULATION = 4;

  /**
   * A surrogate can be sure of a region that it has never seen. So once it meets the tolerance, the
   * largest gaps are probed with so many points, whatever it believes of them, and it must meet it
   * again.
   */
  private static final int PROBES = 10;

  /**
   * Probes that raise the error above this multiple of the tolerance have found something, and are
   * repeated.
   */
  private static final double SURPRISE = 10;

  /** Probes reach as far as a plane with this share of the probability. */
  private static final double PROBED_SHARE = 0.01;

  /** The first points lie so far out, so that every side of the domain has been seen. */
  private static final double INNER_RADIUS = 2.5;

  private static final double OUTER_RADIUS = 5;

  /** The sd of a normal error over its mean absolute value. */
  private static final double SD_PER_MEAN_ERROR = Math.sqrt(Math.PI / 2);

  private final Tracked problem;
  private final Configured<SurrogateMethod> surrogate;
  private final Options options;
  private final RunContext context;
  private final List<double[]> points = new ArrayList<>();
  private final List<Double> margins = new ArrayList<>();
  private final List<FailureEstimate.Step> steps = new ArrayList<>();

  ActiveLearning(
      Tracked problem, Configured<SurrogateMethod> surrogate, Options options, RunContext context) {
    this.problem = problem;
    this.surrogate = surrogate;
    this.options = options;
    this.context = context;
  }

  FailureEstimate estimate() {
    int most = options.integer("max_evaluations");
    evaluate(initial(most));
    Population population =
        new Population(
            problem.dimension(), POPULATION, new NormalStream(context.seed("ak-mcs population")));
    double tolerance = options.number("tolerance");
    boolean probed = false;
    while (margins.stream().allMatch(Double::isFinite)) {
      SurrogateModel model = fit();
      Classification classified = classify(model, population.points(), population.weights());
      double error = hasFailed() ? classified.error() : Double.POSITIVE_INFINITY;
      if (Double.isFinite(error)) {
        steps.add(
            new FailureEstimate.Step(
                points.size(),
                Probabilities.sampled(classified.pf(), Math.min(1, SD_PER_MEAN_ERROR * error))));
      }
      probed &= error <= SURPRISE * tolerance;
      if ((probed && error <= tolerance) || points.size() >= most) {
        return sample(model, error, probed && error <= tolerance);
      }
      if (error <= tolerance) {
        probed = true;
        probe(classified, Math.min(PROBES, most - points.size()));
      } else {
        learn(classified, Math.min(POINTS_PER_POPULATION, most - points.size()));
      }
      population.gather(classified.failing());
    }
    double[] where =
        points.get(
            IntStream.range(0, points.size())
                .filter(i -> !Double.isFinite(margins.get(i)))
                .findFirst()
                .orElseThrow());
    return FailureEstimate.failed(
        AkMcsSolver.TYPE,
        Outcome.NOT_A_NUMBER,
        "The limit state is NaN or infinite at "
            + problem.describe(where)
            + ", and a surrogate cannot learn that. Bound it with max(...) or min(...), or use the default solver.");
  }

  private List<double[]> initial(int most) {
    int dimension = problem.dimension();
    int count =
        Math.max(
            options.integer("initial_points"),
            surrogate.provider().minimumPoints(surrogate.options(), dimension));
    if (count >= most) {
      throw options.error(
          "max_evaluations",
          "the first " + count + " points leave none to learn from",
          "Raise it.");
    }
    Samples spread =
        Samples.unnamed(Sobol.normal(dimension + 1, CANDIDATES, context.seed("ak-mcs design")));
    List<double[]> shell = new ArrayList<>();
    for (int i = 0; i < spread.size(); i++) {
      double[] direction = Arrays.copyOf(spread.point(i), dimension);
      double radius =
          INNER_RADIUS + (OUTER_RADIUS - INNER_RADIUS) * Normal.cdf(spread.column(dimension)[i]);
      shell.add(Vectors.times(radius / Vectors.norm(direction), direction));
    }
    List<double[]> origin = List.of(new double[dimension]);
    return Stream.concat(origin.stream(), furthest(shell, origin, count - 1).stream()).toList();
  }

  private void probe(Classification classified, int count) {
    double reach = -Normal.quantile(PROBED_SHARE * classified.pf());
    List<double[]> safe =
        IntStream.range(0, POPULATION)
            .filter(i -> classified.means()[i] >= 0)
            .mapToObj(classified.points()::point)
            .map(point -> Vectors.times(Math.min(1, reach / Vectors.norm(point)), point))
            .limit(2 * CANDIDATES)
            .toList();
    evaluate(furthest(safe, points, count));
  }

  /** Each in turn is the candidate that is furthest from all points so far. */
  private static List<double[]> furthest(
      List<double[]> candidates, List<double[]> known, int count) {
    double[] gaps =
        candidates.stream()
            .mapToDouble(
                candidate ->
                    known.stream()
                        .mapToDouble(point -> Vectors.distance(candidate, point))
                        .min()
                        .orElseThrow())
            .toArray();
    List<double[]> chosen = new ArrayList<>();
    while (chosen.size() < Math.min(count, gaps.length)) {
      double[] next = candidates.get(Stats.order(gaps)[gaps.length - 1]);
      chosen.add(next);
      Arrays.setAll(gaps, i -> Math.min(gaps[i], Vectors.distance(candidates.get(i), next)));
    }
    return chosen;
  }

  private void learn(Classification whole, int count) {
    if (!hasFailed()) {
      evaluate(
          List.of(
              whole
                  .points()
                  .point(points.size() % 2 == 0 ? whole.likeliestToFail() : whole.ranking()[0])));
      return;
    }
    int[] doubtful = Arrays.copyOf(whole.ranking(), CANDIDATES);
    Samples candidates = whole.points().rows(doubtful);
    evaluate(List.of(candidates.point(0)));
    for (int k = 1; k < count && margins.stream().allMatch(Double::isFinite); k++) {
      evaluate(
          List.of(
              candidates.point(
                  classify(fit(), candidates, Stats.pick(whole.weights(), doubtful))
                      .ranking()[0])));
    }
  }

  private void evaluate(List<double[]> more) {
    points.addAll(more);
    Arrays.stream(Points.margins(problem, more)).forEach(margins::add);
  }

  private boolean hasFailed() {
    return margins.stream().anyMatch(margin -> margin < 0);
  }

  private SurrogateModel fit() {
    TrainingSet data =
        new TrainingSet(
            Samples.unnamed(Points.columns(points, problem.dimension())),
            margins.stream().mapToDouble(margin -> margin).toArray());
    return surrogate.provider().fit(surrogate.options(), data, context);
  }

  private Classification classify(SurrogateModel model, Samples at, double[] weights) {
    double[] sds =
        model
            .standardDeviation(at)
            .orElseThrow(
                () ->
                    options.error(
                        "surrogate",
                        Wording.quote(surrogate.provider().type()) + " gives no variance",
                        "Choose one that does, such as kriging."));
    return new Classification(at, weights, model.predict(at), sds);
  }

  /** The surrogate's error counts in full, as if it had one sign everywhere. */
  private FailureEstimate sample(SurrogateModel model, double error, boolean converged) {
    if (!hasFailed()) {
      return Outcomes.noFailureFound(AkMcsSolver.TYPE, "in " + points.size() + " evaluations");
    }
    FailureEstimate sampled =
        ImportanceSampling.solve(
            new SurrogateLimitState(model, problem.dimension()),
            new ImportanceSampling.Settings(
                options.number("target_cov"), 10_000_000, true, SearchSettings.USUAL.starts()),
            context.seed("ak-mcs samples"));
    if (!converged || !sampled.isConverged()) {
      return FailureEstimate.failed(
          AkMcsSolver.TYPE,
          Outcome.NO_CONVERGENCE,
          "Learning did not converge: after "
              + points.size()
              + " evaluations the surrogate is still unsure of the failure boundary. Raise max_evaluations or tolerance, or use the default solver.");
    }
    FailureProbability found = sampled.probability().orElseThrow();
    FailureProbability probability =
        Probabilities.sampled(
            found.pf(), Math.hypot(found.cov().orElseThrow(), SD_PER_MEAN_ERROR * error));
    return FailureEstimate.converged(AkMcsSolver.TYPE, probability)
        .withSamples(sampled.failures(), points)
        .withSteps(steps);
  }

  /** The surrogate's mean as a limit state. */
  private record SurrogateLimitState(SurrogateModel model, int dimension)
      implements ReliabilityProblem {
    @Override
    public double[] margins(double[][] normal) {
      return model.predict(Samples.unnamed(normal));
    }

    @Override
    public double secondsPerPoint() {
      return 1e-6;
    }
  }
}
