package io.windlife.surrogate.multifidelity.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.surrogate.InnerModel;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import io.windlife.surrogate.kriging.internal.KrigingMethod;
import io.windlife.testkit.Contexts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On synthetic functions, whose truth is known. */
class MultiFidelityTest {
  private static final RunContext CONTEXT = Contexts.seeded(1, new KrigingMethod());
  private static final List<String> NAMES = List.of("turbulence", "wind_speed");
  private static final TrainingSet.Cheap LOADS =
      cheap(of(points(300, new SplittableRandom(1)), MultiFidelityTest::load));

  static TrainingSet.Cheap cheap(TrainingSet data) {
    return new TrainingSet.Cheap(
        new InnerModel("kriging", fit(new KrigingMethod(), data)), data.inputs());
  }

  private static SurrogateModel fit(SurrogateMethod method, TrainingSet data) {
    return method.fit(Contexts.options(method, Map.of(), CONTEXT), data, CONTEXT);
  }

  private static TrainingSet of(Samples points, ToDoubleFunction<double[]> function) {
    return new TrainingSet(
        points,
        IntStream.range(0, points.size()).mapToObj(points::point).mapToDouble(function).toArray());
  }

  private static Samples points(int count, SplittableRandom random) {
    return new Samples(
        NAMES, random.doubles(count, 1, 3).toArray(), random.doubles(count, 4, 25).toArray());
  }

  private static double load(double[] x) {
    return 1000 * x[0] * (2 + Math.sin(x[1] / 2));
  }

  private static Samples line(int count) {
    return new Samples(
        List.of("x"), IntStream.range(0, count).mapToDouble(i -> i / (count - 1.0)).toArray());
  }

  private static double forrester(double[] x) {
    return Math.pow(6 * x[0] - 2, 2) * Math.sin(12 * x[0] - 4);
  }

  /**
   * The costly function is twice the cheap one plus a line, which six points fix and plain Kriging
   * cannot follow.
   */
  @Test
  void aMultipleOfTheCheapModelIsFound() {
    TrainingSet costly = of(line(6), MultiFidelityTest::forrester);
    SurrogateModel model =
        fit(
            new MultiFidelityMethod(),
            costly.over(cheap(of(line(41), x -> 0.5 * forrester(x) + 10 * (x[0] - 0.5) - 5))));
    double[] truth = of(line(101), MultiFidelityTest::forrester).output();
    assertThat(Stats.rmse(truth, model.predict(line(101)))).isLessThan(0.1 * Stats.sd(truth));
    assertThat(Stats.rmse(truth, fit(new KrigingMethod(), costly).predict(line(101))))
        .isGreaterThan(0.5 * Stats.sd(truth));
  }

  @Test
  void aPlainFactorIsFoundFromFourRuns() {
    SurrogateModel model =
        fit(
            new MultiFidelityMethod(),
            of(points(4, new SplittableRandom(2)), x -> 1.2 * load(x)).over(LOADS));
    Samples fresh = points(200, new SplittableRandom(3));
    assertThat(Stats.nrmse(of(fresh, x -> 1.2 * load(x)).output(), model.predict(fresh)))
        .isLessThan(0.01);
    assertThat(model.summary()).contains("kriging", "20");
    assertThat(model.findings().warnings()).isEmpty();
  }

  @Test
  void anotherUnitIsAWarning() {
    assertThat(
            fit(
                    new MultiFidelityMethod(),
                    of(points(6, new SplittableRandom(2)), x -> 1000 * load(x)).over(LOADS))
                .findings()
                .warnings())
        .singleElement()
        .asString()
        .contains("times what the cheap ones do");
  }

  /**
   * The standard error of a mean of n runs is their scatter over the root of n. Not knowing the
   * shape may only add to it.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theIntervalOfAMeanLoadHoldsTheTruth(boolean noiseIsKnown) {
    SplittableRandom random = new SplittableRandom(5);
    Samples site = points(60, random);
    int trials = 200;
    int runs = 12;
    double scatter = 0.08;
    double[] errors = new double[trials];
    double[] sds = new double[trials];
    for (int t = 0; t < trials; t++) {
      double level = random.nextDouble(0.8, 1.3);
      double wave = random.nextDouble(0.15);
      double phase = random.nextDouble(6.3);
      ToDoubleFunction<double[]> truth =
          x -> level * (1 + wave * Math.sin(x[1] / 4 + phase)) * load(x);
      Samples at = points(runs, random);
      TrainingSet seen =
          new TrainingSet(
              at,
              of(
                      at,
                      x ->
                          truth.applyAsDouble(x)
                              * Math.exp(scatter * (random.nextGaussian() - scatter / 2)))
                  .output(),
              Optional.of(of(at, x -> Math.pow(scatter * level * load(x), 2)).output())
                  .filter(unused -> noiseIsKnown));
      SurrogateModel model = fit(new MultiFidelityMethod(), seen.over(LOADS));
      double mean = Stats.mean(of(site, truth).output());
      errors[t] = Stats.mean(model.predict(site)) / mean - 1;
      sds[t] =
          Math.sqrt(
                  Arrays.stream(model.correction().orElseThrow().covariance(site))
                      .flatMapToDouble(Arrays::stream)
                      .sum())
              / site.size()
              / mean;
    }

    // Three standard errors of a count of 200 at 95 %, and of a mean of 200.
    assertThat(
            IntStream.range(0, trials)
                .filter(t -> Math.abs(errors[t]) < Normal.Z_95 * sds[t])
                .count())
        .isGreaterThanOrEqualTo(181);
    assertThat(Stats.mean(errors)).isCloseTo(0, within(3 * Stats.sd(errors) / Math.sqrt(trials)));
    assertThat(Stats.mean(sds)).isBetween(scatter / Math.sqrt(runs), 1.5 * Stats.sd(errors));
  }

  @Test
  void farFromTheCostlyRunsTheCorrectionIsLessSure() {
    Samples low =
        new Samples(
            NAMES, new double[] {1.5, 2, 2.5, 1.5, 2, 2.5}, new double[] {5, 6, 7, 8, 9, 10});
    SurrogateModel model =
        fit(new MultiFidelityMethod(), of(low, x -> (1 + 0.02 * x[1]) * load(x)).over(LOADS));
    Samples two = new Samples(NAMES, new double[] {2, 2}, new double[] {7.5, 22});
    double[] sd = model.standardDeviation(two).orElseThrow();
    double[] predicted = model.predict(two);
    assertThat(sd[1] / predicted[1]).isGreaterThan(5 * sd[0] / predicted[0]);
  }

  @Test
  void withoutCheapRunsItSaysWhatToDo() {
    assertThatThrownBy(
            () -> fit(new MultiFidelityMethod(), of(line(6), MultiFidelityTest::forrester)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no cheap runs");
  }
}
