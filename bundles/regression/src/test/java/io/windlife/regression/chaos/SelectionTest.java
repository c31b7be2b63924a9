package io.windlife.regression.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.Samples;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.design.Subsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /**
   * The counts follow from the definition: C(6 + 6, 6) - 1, and for q = 0.5 the pure powers and 1 x
   * 1.
   */
  @Test
  void truncationAdmitsTheRightTerms() {
    Samples points = uniform(6, 500);
    BiFunction<Double, Integer, Integer> count =
        (q, highest) ->
            IntStream.rangeClosed(1, highest)
                .map(
                    degree ->
                        new Truncation(Domain.of(points), points.columns(), q)
                            .shell(degree, 10_000)
                            .size())
                .sum();
    assertThat(count.apply(1.0, 6)).isEqualTo(923);
    assertThat(count.apply(0.5, 4)).isEqualTo(6 * 4 + 15);
  }

  /** Against real refits by Commons Math, each without one point. */
  @Test
  void theLeaveOneOutErrorIsThatOfRefitting() {
    int n = 30;
    double[][] x = uniform(2, n).columns();
    double[] raw =
        IntStream.range(0, n).mapToDouble(i -> x[0][i] - x[1][i] + random.nextGaussian()).toArray();
    double[] y = Arrays.stream(raw).map(v -> v - Stats.mean(raw)).toArray();
    Candidates candidates = new Candidates(x, y);
    candidates.add(List.of(new int[] {1, 0}, new int[] {0, 1}));
    double squares = 0;
    for (int out = 0; out < n; out++) {
      int[] kept = Subsets.others(n, new int[] {out});
      OLSMultipleLinearRegression refit = new OLSMultipleLinearRegression();
      refit.newSampleData(
          Stats.pick(y, kept),
          Arrays.stream(kept)
              .mapToObj(i -> new double[] {x[0][i], x[1][i]})
              .toArray(double[][]::new));
      double[] b = refit.estimateRegressionParameters();
      squares += Math.pow(y[out] - b[0] - b[1] * x[0][out] - b[2] * x[1][out], 2);
    }
    OLSMultipleLinearRegression whole = new OLSMultipleLinearRegression();
    whole.newSampleData(
        y,
        IntStream.range(0, n)
            .mapToObj(i -> new double[] {Math.sqrt(3) * x[0][i], Math.sqrt(3) * x[1][i]})
            .toArray(double[][]::new));
    double[][] inverse = whole.estimateRegressionParametersVariance();
    double correction = n / (n - 3.0) * (1 + inverse[0][0] + inverse[1][1] + inverse[2][2]);
    assertThat(Selection.correctedErrors(candidates, LeastAngle.rank(candidates))[2])
        .isCloseTo(correction * squares / n, within(1e-10));
  }

  /**
   * At the optimum of Dimitrov eq. 19, each used term's slope equals the penalty, and no other's
   * exceeds it (Tibshirani 2013).
   */
  @Test
  void theLassoMeetsItsConditionsOfOptimality() {
    Samples points = uniform(3, 60);
    double[] raw =
        IntStream.range(0, 60)
            .mapToDouble(
                i ->
                    Math.exp(points.column(0)[i]) * points.column(1)[i]
                        + 0.2 * random.nextGaussian())
            .toArray();
    double[] y = Arrays.stream(raw).map(v -> v - Stats.mean(raw)).toArray();
    Candidates candidates = new Candidates(points.columns(), y);
    IntStream.rangeClosed(1, 5)
        .forEach(
            degree ->
                candidates.add(
                    new Truncation(Domain.of(points), points.columns(), 1).shell(degree, 1000)));
    double[] coefficients = Lasso.fit(candidates, OptionalDouble.of(0.03));
    assertThat(Arrays.stream(coefficients).filter(c -> c != 0).count()).isBetween(3L, 30L);
    for (int j = 0; j < coefficients.length; j++) {
      int term = j;
      double slope =
          (candidates.projections()[j]
                  - IntStream.range(0, coefficients.length)
                      .mapToDouble(k -> candidates.product(term, k) * coefficients[k])
                      .sum())
              / 60;
      assertThat(slope)
          .isCloseTo(
              j == 0 ? 0 : 0.03 * Math.signum(coefficients[j]),
              within(j > 0 && coefficients[j] == 0 ? 0.0301 : 1e-4));
    }
  }

  private Samples uniform(int dimension, int count) {
    return Samples.unnamed(
        Stream.generate(() -> random.doubles(count, -1, 1).toArray())
            .limit(dimension)
            .toArray(double[][]::new));
  }
}
