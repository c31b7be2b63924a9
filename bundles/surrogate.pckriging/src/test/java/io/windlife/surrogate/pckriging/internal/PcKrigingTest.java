package io.windlife.surrogate.pckriging.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.Samples;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Sobol;
import io.windlife.testkit.SurrogateMethodContract;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PcKrigingTest extends SurrogateMethodContract {
  @Override
  protected SurrogateMethod method() {
    return new PcKrigingMethod();
  }

  /** A cubic trend cannot follow the ripple, which is left to the process. */
  @Test
  void theProcessTakesUpWhatTheExpansionLeaves() {
    Function<double[], double[]> function =
        x -> Arrays.stream(x).map(v -> 10 * v * v * v + 0.1 * Math.sin(30 * v)).toArray();
    double[] x = new Sobol(1, 0, 128).shifted(1)[0];
    double[] fresh = new SplittableRandom(2).doubles(100, 0.02, 0.98).toArray();
    SurrogateModel model =
        method()
            .fit(
                Options.of(
                    method(),
                    Map.of("degree", 3, "kernel", "exponential", "correlation", "separable")),
                new TrainingSet(new Samples(List.of("x"), x), function.apply(x)),
                context());
    assertThat(model.summary()).startsWith("4 terms, separable exponential");
    assertThat(Stats.rmse(function.apply(fresh), model.predict(new Samples(List.of("x"), fresh))))
        .isLessThan(0.003);
  }
}
