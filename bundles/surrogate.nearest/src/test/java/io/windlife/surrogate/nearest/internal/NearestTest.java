package io.windlife.surrogate.nearest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.Samples;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.testkit.SurrogateMethodContract;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NearestTest extends SurrogateMethodContract {
  private final SplittableRandom random = new SplittableRandom(1);

  @Override
  protected SurrogateMethod method() {
    return new NearestMethod();
  }

  /**
   * The nearest of 200 points in a cube is 0.06 away along each axis, and the slope is about 2.2.
   */
  @Override
  protected double smoothTolerance() {
    return 0.15;
  }

  /** It keeps all the noise of 0.2, and adds that. */
  @Override
  protected double noisyTolerance() {
    return 0.25;
  }

  @Test
  void theTreeFindsWhatASearchOfAllPointsFinds() {
    Samples points =
        Samples.unnamed(
            Stream.generate(() -> random.ints(3000, 0, 12).asDoubleStream().toArray())
                .limit(4)
                .toArray(double[][]::new));
    KdTree tree = new KdTree(points);
    for (int trial = 0; trial < 200; trial++) {
      double[] target = random.ints(4, -4, 28).mapToDouble(half -> half / 2.0).toArray();
      double[] distances =
          IntStream.range(0, points.size())
              .mapToDouble(i -> Stats.rmse(points.point(i), target))
              .toArray();
      assertThat(tree.nearest(target, 5)).containsExactly(Arrays.copyOf(Stats.order(distances), 5));
    }
  }

  @Test
  void distanceIsMeasuredInProbability() {
    double[] a = IntStream.range(0, 33).mapToDouble(i -> Math.pow(2, i)).toArray();
    SurrogateModel model =
        fit(
            new TrainingSet(
                new Samples(List.of("a"), a), IntStream.range(0, 33).asDoubleStream().toArray()),
            Map.of("neighbours", 3));
    // In its own unit, the three nearest to 1,024 would be 256, 512 and itself.
    assertThat(model.predict(new Samples(List.of("a"), new double[] {1024}))[0])
        .isCloseTo(10, within(1e-9));
  }

  @Test
  void weightsSeePastVariablesThatDoNotMatter() {
    Supplier<TrainingSet> sample =
        () -> {
          Samples points =
              Samples.unnamed(
                  Stream.generate(() -> random.doubles(500).toArray())
                      .limit(6)
                      .toArray(double[][]::new));
          return new TrainingSet(points, points.column(2));
        };
    TrainingSet data = sample.get();
    TrainingSet fresh = sample.get();
    ToDoubleFunction<String> error =
        weights ->
            Stats.rmse(
                fresh.output(), fit(data, Map.of("weights", weights)).predict(fresh.inputs()));
    assertThat(error.applyAsDouble("sensitivity")).isLessThan(0.2 * error.applyAsDouble("equal"));
  }

  private SurrogateModel fit(TrainingSet data, Map<String, ?> options) {
    return method().fit(Options.of(method(), options), data, context());
  }
}
