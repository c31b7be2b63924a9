package io.windlife.regression.chaos;

import io.windlife.numerics.Parallel;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The leading terms of a ranking that have the least corrected leave-one-out error, with their
 * least-squares coefficients. That error steers the choice, so it is too low to be reported.
 *
 * @param score that error, raised for the luck of picking k terms among P by a factor of exp(k ln(P
 *     / k) / N), so that candidate sets of different sizes can be compared
 * @param offered all the candidates, the constant first
 */
record Selection(List<int[]> terms, double[] coefficients, double score, List<int[]> offered) {
  static Selection best(Candidates candidates) {
    LeastAngle.Ranking ranking = LeastAngle.rank(candidates);
    double[] errors = correctedErrors(candidates, ranking);
    int best = 0;
    for (int k = 1; k < errors.length; k++) {
      best = errors[k] < errors[best] ? k : best;
    }
    double[] coefficients = Arrays.copyOf(ranking.coordinates(), best + 1);
    Dense.best().solveLowerTransposed(ranking.lower(), coefficients);
    double luck = (best + 1) * Math.log(candidates.size() / (best + 1.0)) / candidates.points();
    return new Selection(
        List.copyOf(ranking.terms().subList(0, best + 1)),
        coefficients,
        errors[best] * Math.exp(luck),
        IntStream.range(0, candidates.size()).mapToObj(candidates::term).toList());
  }

  /** For each leading set, the mean of (residual / (1 - leverage))^2 times its correction. */
  static double[] correctedErrors(Candidates candidates, LeastAngle.Ranking ranking) {
    int size = ranking.terms().size();
    int blocks = (candidates.points() + Candidates.BLOCK - 1) / Candidates.BLOCK;
    double[] errors = new double[size];
    for (double[] part :
        Parallel.map(
            blocks, block -> squaredErrors(candidates, ranking, block * Candidates.BLOCK))) {
      for (int k = 0; k < size; k++) {
        errors[k] += part[k] * ranking.corrections()[k] / candidates.points();
      }
    }
    return errors;
  }

  private static double[] squaredErrors(
      Candidates candidates, LeastAngle.Ranking ranking, int from) {
    Dense dense = Dense.best();
    double[][] orthonormal = new double[ranking.terms().size()][Candidates.BLOCK];
    double[] residual =
        candidates.evaluate(
            new Legendre(ranking.terms(), Candidates.BLOCK), ranking.terms(), from, orthonormal);
    dense.solveLower(ranking.lower(), Block.of(orthonormal));
    double[] leverage = new double[residual.length];
    double[] left = new double[residual.length];
    double[] sums = new double[orthonormal.length];
    for (int k = 0; k < sums.length; k++) {
      double[] q = orthonormal[k];
      dense.addScaled(-ranking.coordinates()[k], q, residual, residual.length);
      for (int i = 0; i < residual.length; i++) {
        leverage[i] += q[i] * q[i];
        left[i] = residual[i] / (1 - leverage[i]);
      }
      sums[k] = dense.dot(left, left, left.length);
    }
    return sums;
  }
}
