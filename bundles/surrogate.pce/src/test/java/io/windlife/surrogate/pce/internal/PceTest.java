package io.windlife.surrogate.pce.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Samples;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.SobolIndices;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.probability.Sobol;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.SurrogateMethodContract;
import io.windlife.testkit.TestFunctions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    ToDoubleFunction<double[]> ishigami = TestFunctions::ishigami;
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

  /** The closed forms of Ishigami and Homma 1990. */
  @Test
  void meetsTheSobolIndicesOfTheIshigamiFunction() {
    SobolIndices found =
        fit(even(3, 8192, -Math.PI, Math.PI), TestFunctions::ishigami).sobolIndices().orElseThrow();
    assertThat(found.firstOrder())
        .containsExactly(TestFunctions.ISHIGAMI.firstOrder(), within(1e-3));
    assertThat(found.total()).containsExactly(TestFunctions.ISHIGAMI.total(), within(1e-3));
  }

  /** The kink of this function is beyond any polynomial, so less is asked. */
  @Test
  void meetsTheSobolIndicesOfTheGFunction() {
    SobolIndices found =
        fit(even(4, 4096, 0, 1), TestFunctions::sobolG).sobolIndices().orElseThrow();
    assertThat(found.firstOrder())
        .containsExactly(TestFunctions.SOBOL_G.firstOrder(), within(5e-3));
    assertThat(found.total()).containsExactly(TestFunctions.SOBOL_G.total(), within(5e-3));
  }

  /** The three terms hold 99 %, 0.99 % and 0.01 % of the variance. */
  @ParameterizedTest
  @CsvSource({"0.9,2", "0.995,3", "0.99999,4"})
  void truncationKeepsTheFewestTermsThatHoldTheVariance(double share, int terms) {
    assertThat(
            fit(
                    even(3, 256, -1, 1),
                    x -> x[0] + 0.1 * x[1] + 0.01 * x[2],
                    Map.of("variance_kept", share))
                .summary())
        .startsWith(terms + " terms");
  }

  @Nested
  class WithTheLasso extends SurrogateMethodContract {
    @Override
    protected SurrogateMethod method() {
      return new PceMethod();
    }

    @Override
    protected Map<String, ?> options() {
      return Map.of("regression", "lasso");
    }
  }

  private static Samples even(int dimension, int count, double from, double to) {
    return Samples.unnamed(
        Arrays.stream(new Sobol(dimension, 0, count).shifted(1))
            .map(own -> Arrays.stream(own).map(u -> from + u * (to - from)).toArray())
            .toArray(double[][]::new));
  }

  private SurrogateModel fit(Samples points, ToDoubleFunction<double[]> function) {
    return fit(points, function, Map.of());
  }

  private SurrogateModel fit(
      Samples points, ToDoubleFunction<double[]> function, Map<String, ?> options) {
    double[] y =
        IntStream.range(0, points.size())
            .mapToDouble(
                i ->
                    function.applyAsDouble(
                        Arrays.stream(points.columns()).mapToDouble(column -> column[i]).toArray()))
            .toArray();
    return method()
        .fit(Options.of(method(), options), new TrainingSet(points, y), Contexts.seeded(1));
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
