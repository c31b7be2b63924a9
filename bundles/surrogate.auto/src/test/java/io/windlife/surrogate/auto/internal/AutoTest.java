package io.windlife.surrogate.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.surrogate.kriging.internal.KrigingMethod;
import io.windlife.surrogate.nearest.internal.NearestMethod;
import io.windlife.surrogate.pce.internal.PceMethod;
import io.windlife.surrogate.pckriging.internal.PcKrigingMethod;
import io.windlife.surrogate.quadratic.internal.QuadraticMethod;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.SurrogateMethodContract;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AutoTest extends SurrogateMethodContract {
  private final SplittableRandom random = new SplittableRandom(1);

  @Override
  protected SurrogateMethod method() {
    return new AutoMethod();
  }

  @Override
  protected RunContext context() {
    return Contexts.seeded(
        1,
        new KrigingMethod(),
        new PceMethod(),
        new PcKrigingMethod(),
        new NearestMethod(),
        new QuadraticMethod());
  }

  /** The contract needs a choice to be made, and is much faster with few candidates. */
  @Override
  protected Map<String, ?> options() {
    return Map.of(
        "methods",
        List.of("kriging", "nearest"),
        "transforms",
        List.of("none", "log"),
        "selection_points",
        150);
  }

  /** The same contract with the choice among all the usual candidates, on all points. */
  @Nested
  @Tag("validation")
  class WithTheUsualCandidates extends SurrogateMethodContract {
    @Override
    protected SurrogateMethod method() {
      return AutoTest.this.method();
    }

    @Override
    protected RunContext context() {
      return AutoTest.this.context();
    }
  }

  @Test
  void aProductOfManyFactorsIsFittedInLogarithms() {
    SurrogateModel model = fit(x -> Math.exp(4 * Arrays.stream(x).sum()), Map.of());
    assertThat(model.summary()).contains("of the log");
    assertThat(model.predict(Samples.unnamed(new double[][] {{0.5}, {0.2}, {0.7}, {0.4}}))[0])
        .isCloseTo(Math.exp(7.2), withinPercentage(0.1));
  }

  @Test
  void theRankingHasEveryVariantAndOneWinner() {
    List<Map<String, Object>> rows =
        fit(x -> 1 + x[0] + Math.abs(x[1] - 0.5), Map.of())
            .findings()
            .table("surrogate_ranking")
            .orElseThrow()
            .rows();
    assertThat(rows)
        .hasSize(3 * (4 + 4))
        .filteredOn(row -> row.get("chosen").equals(true))
        .hasSize(1);
    assertThat(
            rows.stream()
                .filter(row -> row.containsKey("nrmse"))
                .map(row -> (Double) row.get("nrmse"))
                .toList())
        .hasSizeGreaterThan(1)
        .isSorted();
  }

  @Test
  void aFirstMethodThatIsClearlyWorseGivesWay() {
    assertThat(fit(x -> x[0] - x[1] * x[2], Map.of("methods", List.of("nearest", "pce"))).summary())
        .startsWith("pce: ");
  }

  @Test
  void aModelNamesTheMethodThatItLacks() {
    ModelData saved = fit(x -> x[0], Map.of("methods", List.of("pce"))).save();
    assertThatThrownBy(() -> method().load(saved, 4, Contexts.seeded(1)))
        .hasMessageContaining("needs the surrogate 'pce'");
  }

  private SurrogateModel fit(ToDoubleFunction<double[]> function, Map<String, ?> options) {
    Samples points =
        Samples.unnamed(
            Stream.generate(() -> random.doubles(100).toArray()).limit(4).toArray(double[][]::new));
    return method()
        .fit(
            Contexts.options(method(), options, context()),
            new TrainingSet(
                points,
                IntStream.range(0, 100).mapToObj(points::point).mapToDouble(function).toArray()),
            context());
  }
}
