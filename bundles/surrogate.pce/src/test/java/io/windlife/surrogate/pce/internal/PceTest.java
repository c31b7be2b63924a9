package io.windlife.surrogate.pce.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Samples;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.design.Subsets;
import io.windlife.numerics.probability.Sobol;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.SurrogateMethodContract;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class PceTest extends SurrogateMethodContract {
  private final SplittableRandom random = new SplittableRandom(1);

  @Override
  protected SurrogateMethod method() {
    return new PceMethod();
  }

  /**
   * Ishigami and Homma 1990, with a = 7 and b = 0.1: mean a / 2, variance a^2/8 + b pi^4/5 + b^2
   * pi^8/18 + 1/2.
   */
  @Test
  void meetsTheMomentsOfTheIshigamiFunction() {
    Samples points = uniform(3, 2000, Math.PI);
    ToDoubleFunction<double[]> ishigami =
        x ->
            Math.sin(x[0])
                + 7 * Math.pow(Math.sin(x[1]), 2)
                + 0.1 * Math.pow(x[2], 4) * Math.sin(x[0]);
    SurrogateModel model = fit(points, ishigami);
    double variance =
        49.0 / 8 + 0.1 * Math.pow(Math.PI, 4) / 5 + 0.01 * Math.pow(Math.PI, 8) / 18 + 0.5;

    double[][] cube = new Sobol(3, 0, 1 << 19).shifted(1);
    Arrays.setAll(cube, j -> Arrays.stream(cube[j]).map(u -> Math.PI * (2 * u - 1)).toArray());
    double[] values = model.predict(new Samples(points.names(), cube));
    assertThat(Stats.mean(values)).isCloseTo(3.5, withinPercentage(0.005));
    assertThat(Math.pow(Stats.sd(values), 2)).isCloseTo(variance, withinPercentage(0.005));

    // The moments from the coefficients are over the domain of the points, which is not quite that
    // cube.
    Domain domain = Domain.of(points);
    double[][] own = new Sobol(3, 0, 1 << 19).shifted(1);
    for (int j = 0; j < 3; j++) {
      double[][] ends = domain.bounds(j, new double[1]);
      own[j] = Arrays.stream(own[j]).map(u -> ends[0][0] + u * (ends[1][0] - ends[0][0])).toArray();
    }
    double[] exact =
        IntStream.range(0, 1 << 19)
            .mapToDouble(
                i -> ishigami.applyAsDouble(new double[] {own[0][i], own[1][i], own[2][i]}))
            .toArray();
    assertThat(model.moments().orElseThrow().mean())
        .isCloseTo(Stats.mean(exact), withinPercentage(0.005));
    assertThat(model.moments().orElseThrow().variance())
        .isCloseTo(Math.pow(Stats.sd(exact), 2), withinPercentage(0.005));
  }

  @Test
  void aPureInteractionDoesNotCollapseToAConstant() {
    SurrogateModel model = fit(uniform(5, 300, 1), x -> x[0] * x[1] * x[2] * x[3]);
    assertThat(
            model
                .predict(
                    new Samples(names(5), new double[][] {{0.5}, {0.5}, {-0.8}, {0.5}, {0.1}}))[0])
        .isCloseTo(-0.1, within(1e-6));
  }

  @Test
  void pureNoiseGetsFewTerms() {
    assertThat(
            fit(uniform(4, 200, 1), x -> random.nextGaussian()).moments().orElseThrow().variance())
        .isLessThan(0.1);
  }

  @Test
  void itDoesNotSwingBetweenTheLevelsOfAGrid() {
    double[][] grid = {
      IntStream.range(0, 120).mapToDouble(i -> i % 40).toArray(),
      IntStream.range(0, 120).map(i -> i / 40).asDoubleStream().toArray()
    };
    SurrogateModel model =
        fit(
            new Samples(names(2), grid),
            x -> x[0] + 10 * x[1] * x[1] + 0.1 * random.nextGaussian());
    assertThat(model.predict(new Samples(names(2), new double[] {20, 20}, new double[] {0.5, 1.5})))
        .containsExactly(new double[] {22.5, 42.5}, within(0.2));
  }

  /**
   * The counts follow from the definition: C(6 + 6, 6) - 1, and for q = 0.5 the pure powers and 1 x
   * 1.
   */
  @Test
  void truncationAdmitsTheRightTerms() {
    Samples points = uniform(6, 500, 1);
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
    double[][] x = uniform(2, n, 1).columns();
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

  private SurrogateModel fit(Samples points, ToDoubleFunction<double[]> function) {
    double[] y =
        IntStream.range(0, points.size())
            .mapToDouble(
                i ->
                    function.applyAsDouble(
                        Arrays.stream(points.columns()).mapToDouble(column -> column[i]).toArray()))
            .toArray();
    return method()
        .fit(Options.of(method(), Map.of()), new TrainingSet(points, y), Contexts.seeded(1));
  }

  private Samples uniform(int dimension, int count, double reach) {
    return new Samples(
        names(dimension),
        Stream.generate(() -> random.doubles(count, -reach, reach).toArray())
            .limit(dimension)
            .toArray(double[][]::new));
  }

  private static List<String> names(int dimension) {
    return IntStream.range(0, dimension).mapToObj(j -> "x" + j).toList();
  }
}
