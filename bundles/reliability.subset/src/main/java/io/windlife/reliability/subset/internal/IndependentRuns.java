package io.windlife.reliability.subset.internal;

import io.windlife.api.Samples;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.FailureProbability;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.limitstate.solve.Outcomes;
import io.windlife.limitstate.solve.Points;
import io.windlife.limitstate.solve.Probabilities;
import io.windlife.limitstate.solve.Tally;
import io.windlife.limitstate.solve.Tracked;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.probability.NormalStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Independent runs of subset simulation for each cut set, until their sum is precise enough. Levels
 * of the whole system would follow the mode that is lowest at first, which need not be the one that
 * fails. A point that fails in several sets counts for each in part.
 *
 * <p>Every failed point descends from one sample of the first level, and those are independent. The
 * variance over them therefore holds all correlation, within the chains and between the levels.
 */
final class IndependentRuns {
  /** With more cut sets, the system is taken whole. */
  private static final int MOST_SETS = 32;

  /** A run ends when its level is less probable than this, or this share of what has been found. */
  private static final double LEAST_PROBABILITY = 1e-60;

  private static final double NEGLIGIBLE = 1e-5;

  private static final int RUNS_PER_ROUND = 4;
  private static final int KEPT_FAILURES = 2000;
  private static final int SHOWN_PER_LEVEL = 200;

  /**
   * One run.
   *
   * @param byAncestor values whose mean over the first level is its estimate
   * @param failures some, which each stand for the same probability
   */
  private record Run(double[] byAncestor, List<double[]> failures, List<double[]> shown) {}

  private final Tracked problem;
  private final List<List<ReliabilityProblem>> sets;
  private final List<Tally> tallies;
  private final NormalStream random;
  private final double targetCov;
  private final long maxSamples;
  private final int chains;
  private final int size;

  IndependentRuns(Tracked problem, Options options, long seed) {
    this.problem = problem;
    List<List<ReliabilityProblem>> possible = Points.possibleCutSets(problem);
    sets = possible.size() > MOST_SETS ? List.of(List.of(problem)) : possible;
    tallies = sets.stream().map(unused -> new Tally()).toList();
    random = new NormalStream(seed);
    targetCov = options.number("target_cov");
    maxSamples = options.longInteger("max_samples");
    int length = (int) Math.round(1 / options.number("level_probability"));
    chains = options.integer("samples_per_level") / length;
    size = chains * length;
  }

  FailureEstimate estimate() {
    List<Run> first = new ArrayList<>();
    for (int k = 0; k < sets.size(); k++) {
      first.add(runs(new int[] {k}).get(0));
    }
    if (total() == 0) {
      return Outcomes.noFailureFound(
          SubsetSolver.TYPE,
          "by subset simulation, whose levels stopped falling or passed a probability of 1e-60");
    }
    List<FailureEstimate.Step> steps =
        new ArrayList<>(List.of(new FailureEstimate.Step(problem.evaluations(), probability())));
    while (cov() > targetCov && problem.evaluations() < maxSamples) {
      runs(mostUseful());
      steps.add(new FailureEstimate.Step(problem.evaluations(), probability()));
    }
    List<double[]> failures = new ArrayList<>();
    for (int k = 0; k < sets.size(); k++) {
      List<double[]> ofCutSet = first.get(k).failures;
      int count = (int) Math.ceil(KEPT_FAILURES * tallies.get(k).mean() / total());
      IntStream.range(0, ofCutSet.isEmpty() ? 0 : count)
          .forEach(i -> failures.add(ofCutSet.get(i * ofCutSet.size() / count)));
    }
    return Outcomes.sampled(SubsetSolver.TYPE, probability(), targetCov)
        .withSteps(steps)
        .withSamples(failures, first.stream().flatMap(run -> run.shown.stream()).toList());
  }

  /** The sets whose next runs take most off the variance. */
  private int[] mostUseful() {
    double[] gains =
        tallies.stream()
            .mapToDouble(tally -> Math.pow(error(tally) / total(), 2) / (tally.count() + size))
            .toArray();
    int[] chosen = new int[RUNS_PER_ROUND];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = Stats.order(gains)[gains.length - 1];
      gains[chosen[i]] /= 2;
    }
    return chosen;
  }

  private List<Run> runs(int[] chosen) {
    List<NormalStream> streams = random.split(chosen.length);
    double least = Math.max(LEAST_PROBABILITY, NEGLIGIBLE * total());
    List<Run> runs = Parallel.map(chosen.length, i -> run(chosen[i], least, streams.get(i)));
    for (int i = 0; i < chosen.length; i++) {
      tallies.get(chosen[i]).add(size, runs.get(i).byAncestor);
    }
    return runs;
  }

  private Run run(int set, double least, NormalStream stream) {
    Level level = Level.first(sets.get(set), size, stream);
    Level.Tuning tuning = new Level.Tuning();
    List<double[]> shown = new ArrayList<>();
    for (double reached = 1; reached > least; ) {
      IntStream.range(size - SHOWN_PER_LEVEL / sets.size(), size)
          .mapToObj(Samples.unnamed(level.normal())::point)
          .forEach(shown::add);
      double threshold = level.threshold(chains);
      int seeds = level.below(threshold).length;
      if (threshold <= 0 || seeds == 0 || seeds == size) {
        return failures(level, reached, set, shown, stream);
      }
      reached *= (double) seeds / size;
      level = level.next(sets.get(set), threshold, chains, tuning, stream);
    }
    return new Run(new double[0], List.of(), List.of());
  }

  private Run failures(
      Level last, double reached, int set, List<double[]> shown, NormalStream stream) {
    int[] failed = last.below(0);
    if (failed.length == 0) {
      return new Run(new double[0], List.of(), List.of());
    }
    Samples points = Samples.unnamed(last.normal()).rows(failed);
    double[] containing = Vectors.ones(failed.length);
    for (int k = 0; k < sets.size(); k++) {
      if (k != set) {
        double[] margins = Points.greatest(sets.get(k), points.columns());
        Arrays.setAll(containing, i -> containing[i] + (margins[i] < 0 ? 1 : 0));
      }
    }
    double[] weights = Arrays.stream(containing).map(count -> reached / count).toArray();
    double[] byAncestor = new double[size];
    for (int i = 0; i < failed.length; i++) {
      byAncestor[last.ancestors()[failed[i]]] += weights[i];
    }
    return new Run(
        byAncestor,
        Arrays.stream(stream.resample(weights, KEPT_FAILURES)).mapToObj(points::point).toList(),
        shown);
  }

  private double total() {
    return tallies.stream().mapToDouble(Tally::mean).sum();
  }

  private static double error(Tally tally) {
    return tally.mean() == 0 ? 0 : tally.mean() * tally.cov();
  }

  private double cov() {
    return tallies.stream().mapToDouble(IndependentRuns::error).reduce(0, Math::hypot) / total();
  }

  private FailureProbability probability() {
    return Probabilities.sampled(total(), cov());
  }
}
