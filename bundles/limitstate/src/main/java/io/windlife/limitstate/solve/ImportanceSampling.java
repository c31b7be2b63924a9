package io.windlife.limitstate.solve;

import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.FailureProbability;
import io.windlife.api.reliability.Outcome;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.probability.NormalStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Importance sampling around all design points, adapted by cross-entropy. The estimate comes from
 * fresh samples of the final density alone, so it is unbiased and its CoV is that of a plain mean.
 */
public final class ImportanceSampling {
  public static final String METHOD = "importance";

  private static final int SCOUTS_PER_SPREAD = 2048;

  /** Fewer would seldom meet a region that the search has missed. */
  private static final int FEWEST_SAMPLES = 40_000;

  private static final int MOST_VALUES_PER_ROUND = 1 << 21;
  private static final int KEPT_FAILURES = 2000;

  /** A sample with more than this share of the estimate has met a region that the density lacks. */
  private static final double TOO_HEAVY = 0.03;

  private static final int MOST_RESTARTS = 4;

  /** Fewer known failures than this are anchors; more are fitted. */
  private static final int FEW_KNOWN = 10;

  /**
   * How far to go.
   *
   * @param targetCov 0 to take all the samples
   * @param maxSamples of the estimate, without those of the search and the adaptation
   * @param starts of the search for design points; 0 for none
   */
  public record Settings(double targetCov, long maxSamples, boolean adaptive, int starts) {}

  private final Tracked problem;
  private final Settings settings;
  private final NormalStream random;
  private final List<Region> regions;
  private final double[] parts;
  private final Proposal proposal;
  private final List<FailureEstimate.Step> steps = new ArrayList<>();
  private Tally tally = new Tally();
  private double logScale;

  private ImportanceSampling(Tracked problem, Settings settings, long seed) {
    this.problem = problem;
    this.settings = settings;
    random = new NormalStream(seed);
    regions =
        settings.starts == 0 || Points.margin(problem, new double[problem.dimension()]) < 0
            ? List.of()
            : new RegionSearch(
                    problem, SearchSettings.USUAL.withStarts(settings.starts), scouts(), seed + 1)
                .regions();
    parts = regions.isEmpty() ? new double[0] : FirstOrder.parts(regions);
    proposal = new Proposal(problem.dimension(), regions, parts);
    List<double[]> known = problem.knownFailures();
    if (known.size() < FEW_KNOWN) {
      known.forEach(proposal::anchorAt);
    } else {
      proposal.fit(known, new double[known.size()], random);
    }
  }

  public static FailureEstimate solve(ReliabilityProblem problem, Settings settings, long seed) {
    return Guard.solve(problem, seed, tracked -> sample(tracked, settings, seed));
  }

  static FailureEstimate sample(Tracked problem, Settings settings, long seed) {
    return new ImportanceSampling(problem, settings, seed).estimate();
  }

  /** Failed points from each spread in turn, the nearest first, as starts of the search. */
  private List<double[]> scouts() {
    List<List<double[]>> found = new ArrayList<>(List.of(problem.knownFailures()));
    for (double spread : Proposal.SPREADS) {
      Mixture wide = Mixture.even(List.of(Gaussian.round(new double[problem.dimension()], spread)));
      found.add(
          MixtureSample.of(problem, wide, SCOUTS_PER_SPREAD, 0, random).points().stream()
              .sorted(Comparator.comparingDouble(Vectors::norm))
              .toList());
    }
    return IntStream.range(0, SCOUTS_PER_SPREAD)
        .boxed()
        .flatMap(i -> found.stream().filter(batch -> i < batch.size()).map(batch -> batch.get(i)))
        .toList();
  }

  private FailureEstimate estimate() {
    if (!adapt()) {
      return Outcomes.noFailureFound(
          METHOD,
          "by the search for design points, or by samples up to 7 times as wide as the variables");
    }
    List<double[]> failures = List.of();
    List<double[]> tried = List.of();
    long spent = 0;
    for (int restarts = 0; spent < settings.maxSamples && !isDone(); ) {
      MixtureSample draw =
          MixtureSample.of(
              problem,
              proposal.estimating(),
              (int) Math.min(nextRound(), settings.maxSamples - spent),
              0,
              random);
      spent += draw.size();
      tally.add(
          draw.size(),
          Arrays.stream(draw.logWeights()).map(log -> Math.exp(log - logScale)).toArray());
      if (draw.points().isEmpty()) {
        continue;
      }
      if (steps.isEmpty()) {
        failures =
            Arrays.stream(random.resample(draw.relativeWeights(), KEPT_FAILURES))
                .mapToObj(draw.points()::get)
                .toList();
        tried = draw.first();
      }
      steps.add(new FailureEstimate.Step(problem.evaluations(), probability()));
      if (settings.adaptive
          && tally.greatestShare() > TOO_HEAVY
          && restarts < MOST_RESTARTS
          && 2 * spent < settings.maxSamples) {
        restarts++;
        proposal.anchorAt(
            draw.points().get(Stats.order(draw.logWeights())[draw.points().size() - 1]));
        adapt();
        tally = new Tally();
        steps.clear();
      }
    }
    if (tally.mean() == 0) {
      return FailureEstimate.failed(
          METHOD,
          Outcome.NO_CONVERGENCE,
          "Sampling did not converge: no sample of the final density failed. Raise max_samples, or use the default solver.");
    }
    return Outcomes.sampled(METHOD, probability(), settings.targetCov)
        .withDesignPoints(FirstOrder.designPoints(regions, parts))
        .withSamples(failures, tried)
        .withSteps(steps);
  }

  /**
   * Whether any failure is known. Weights are summed relative to a rough probability, lest their
   * squares underflow.
   */
  private boolean adapt() {
    OptionalDouble rough =
        settings.adaptive ? CrossEntropy.adapt(problem, proposal, random) : OptionalDouble.empty();
    logScale = rough.orElse(regions.isEmpty() ? logScale : -Math.pow(regions.get(0).beta(), 2) / 2);
    return rough.isPresent() || !regions.isEmpty() || !settings.adaptive;
  }

  private boolean isDone() {
    return tally.count() >= FEWEST_SAMPLES
        && tally.cov() <= settings.targetCov
        && settings.targetCov > 0;
  }

  private long nextRound() {
    return Math.min(
        MOST_VALUES_PER_ROUND / problem.dimension(),
        Math.max(FEWEST_SAMPLES / 4, tally.count() / 4));
  }

  private FailureProbability probability() {
    return Probabilities.sampled(tally.mean() * Math.exp(logScale), tally.cov());
  }
}
