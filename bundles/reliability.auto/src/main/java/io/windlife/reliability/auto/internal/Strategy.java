package io.windlife.reliability.auto.internal;

import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.Outcome;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.limitstate.solve.CrossCheck;
import io.windlife.limitstate.solve.Probabilities;

/** Which methods the default solver runs, and which of them it believes. */
record Strategy(InstalledSolvers methods, double targetCov) {
  /** The time that plain sampling may take, by the problem's own figure for a point. */
  private static final double PLAIN_SECONDS = 1.5;

  /** The same for each of the other methods. */
  private static final double OTHER_SECONDS = 10;

  private static final long PILOT = 200_000;
  private static final long FEWEST_SAMPLES = 20_000;

  /** A check need not be as precise as the answer. */
  private static final double CHECK_COV = 0.03;

  /**
   * Two estimates disagree if they are further apart than this many standard errors, and this
   * share.
   */
  private static final double ERRORS = 4;

  private static final double SHARE = 0.01;

  FailureEstimate solve(ReliabilityProblem problem) {
    if (!CrossCheck.isAffordable(problem)) {
      return methods.learning(problem, targetCov);
    }
    FailureEstimate pilot = pilot(problem);
    if (pilot.probability().filter(probability -> probability.beta() < 0).isEmpty()) {
      return rare(problem, pilot);
    }
    FailureEstimate turned = rare(problem.opposite(), pilot(problem.opposite())).complement();
    return turned.outcome() == Outcome.NO_FAILURE_FOUND ? pilot : turned;
  }

  private FailureEstimate pilot(ReliabilityProblem problem) {
    return methods.plain(problem, 0, Math.min(PILOT, affordable(problem, PLAIN_SECONDS / 4)));
  }

  private FailureEstimate rare(ReliabilityProblem problem, FailureEstimate pilot) {
    if (pilot.outcome() == Outcome.NOT_A_NUMBER) {
      return pilot;
    }
    double pilotCov = cov(pilot);
    long plain = affordable(problem, PLAIN_SECONDS);
    long other =
        Math.max(affordable(problem, OTHER_SECONDS) / 20, (long) (50 / (targetCov * targetCov)));
    if (pilotCov < CrossCheck.USELESS_COV
        && pilot.evaluations() * Math.pow(pilotCov / targetCov, 2) < plain) {
      FailureEstimate answer = methods.plain(problem, targetCov, 4 * plain);
      answer = answer.withEvaluations(answer.evaluations() + pilot.evaluations());
      return checked(
          answer,
          methods.importance(problem, answer, Math.max(targetCov, CHECK_COV / 2), other / 10));
    }
    FailureEstimate subset = methods.subset(problem, Math.max(targetCov, CHECK_COV), other / 2);
    if (subset.outcome() == Outcome.NOT_A_NUMBER) {
      return subset;
    }
    FailureEstimate importance = methods.importance(problem, subset, targetCov, other);
    FailureEstimate answer =
        importance.isConverged() || importance.outcome() == Outcome.NOT_A_NUMBER
            ? judged(importance, subset)
            : fallBack(problem, importance, subset, other);
    return answer.beside(pilot);
  }

  /**
   * Importance sampling is unbiased, and cannot well be too high at a small CoV. If it is the
   * higher, the chains have missed a region; if the lower, it may have missed one itself.
   */
  private static FailureEstimate judged(FailureEstimate importance, FailureEstimate subset) {
    boolean lower = disagree(importance, subset) && pf(importance) < pf(subset);
    return lower
        ? importance
            .beside(subset)
            .withdrawn(
                Outcome.CONTRADICTED,
                contrast(importance, subset)
                    + " Neither can be trusted. Try monte-carlo with more samples, or state the modes as a system.")
        : checked(importance, subset);
  }

  /** Where no density fits the failure domain, the chains may still follow it. */
  private FailureEstimate fallBack(
      ReliabilityProblem problem, FailureEstimate importance, FailureEstimate rough, long samples) {
    if (rough.probability().isEmpty()) {
      return importance.beside(rough);
    }
    FailureEstimate subset = methods.subset(problem, targetCov, 8 * samples);
    subset = subset.withEvaluations(subset.evaluations() + rough.evaluations());
    if (disagree(subset, importance)) {
      return subset
          .beside(importance)
          .withdrawn(
              Outcome.CONTRADICTED,
              contrast(subset, importance)
                  + " Neither can be trusted. Try each with more samples.");
    }
    return cov(subset) < cov(importance)
        ? checked(subset, importance)
        : checked(importance, subset);
  }

  private static FailureEstimate checked(FailureEstimate answer, FailureEstimate check) {
    FailureEstimate both = answer.beside(check);
    if (check.outcome() == Outcome.NOT_A_NUMBER) {
      return both.withdrawn(Outcome.NOT_A_NUMBER, check.message());
    }
    if (!answer.isConverged()) {
      return both;
    }
    if (answer.designPoints().isEmpty()) {
      both = both.withDesignPoints(check.designPoints());
    }
    if (cov(check) > CrossCheck.USELESS_COV) {
      return both.doubting(
          "The check by "
              + check.method()
              + " gave no usable estimate, so the answer rests on "
              + answer.method()
              + " alone.");
    }
    return disagree(answer, check)
        ? both.doubting(
            contrast(answer, check) + " The answer rests on the first alone, which is unbiased.")
        : both;
  }

  private static boolean disagree(FailureEstimate a, FailureEstimate b) {
    return Math.max(cov(a), cov(b)) <= CrossCheck.USELESS_COV
        && Probabilities.differ(
            a.probability().orElseThrow(), b.probability().orElseThrow(), SHARE, ERRORS);
  }

  private static String contrast(FailureEstimate a, FailureEstimate b) {
    return CrossCheck.contrast(
        a.method(), a.probability().orElseThrow(), b.method(), b.probability().orElseThrow());
  }

  private static double pf(FailureEstimate estimate) {
    return estimate.probability().orElseThrow().pf();
  }

  private static double cov(FailureEstimate estimate) {
    return estimate
        .probability()
        .map(probability -> probability.cov().orElse(Double.POSITIVE_INFINITY))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static long affordable(ReliabilityProblem problem, double seconds) {
    return Math.max(FEWEST_SAMPLES, (long) (seconds / Math.max(1e-8, problem.secondsPerPoint())));
  }
}
