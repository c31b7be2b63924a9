package io.windlife.limitstate.solve;

import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.NormalStream;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Adapts a proposal to the failure domain, or to lower and lower margins while no point fails. */
final class CrossEntropy {
  private static final int MOST_ROUNDS = 40;
  private static final double ELITE = 0.1;

  /** Adaptation ends after so many rounds that bring no progress. */
  private static final int PATIENCE = 2;

  private static final double PROGRESS = 1.25;

  /** An effective sample of less than this share of the points is still being sought. */
  private static final double POOR = 0.005;

  private static final double GOOD = 0.2;

  private CrossEntropy() {}

  /** The logarithm of a rough probability; empty if no point failed. */
  static OptionalDouble adapt(ReliabilityProblem problem, Proposal proposal, NormalStream random) {
    int size = 8000 + 150 * problem.dimension();
    OptionalDouble logProbability = OptionalDouble.empty();
    double lowest = Double.POSITIVE_INFINITY;
    double best = 0;
    for (int round = 0, idle = 0;
        round < MOST_ROUNDS && idle < (best < POOR * size ? 3 * PATIENCE : PATIENCE);
        round++) {
      MixtureSample draw =
          MixtureSample.of(
              problem,
              proposal.exploring(),
              size,
              logProbability.isPresent() ? 0 : Double.POSITIVE_INFINITY,
              random);
      MixtureSample elite = draw.below(0);
      idle++;
      if (!elite.points().isEmpty()) {
        double[] weights = elite.relativeWeights();
        double effective = Stats.effectiveSize(weights);
        logProbability =
            OptionalDouble.of(
                Stats.max(elite.logWeights()) + Math.log(Arrays.stream(weights).sum() / size));
        idle =
            effective > GOOD * size && round > 0
                ? PATIENCE
                : effective > PROGRESS * best ? 0 : idle;
        best = Math.max(best, effective);
      } else if (!draw.points().isEmpty()) {
        double level = Stats.quantiles(draw.margins(), ELITE)[0];
        elite = draw.below(level);
        idle = level < 0.9 * lowest ? 0 : idle;
        lowest = Math.min(lowest, level);
      }
      if (!elite.points().isEmpty()) {
        proposal.fit(elite.points(), elite.logWeights(), random);
      }
    }
    return logProbability;
  }
}
