package io.windlife.surrogate.quadratic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.Samples;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Subsets;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.Sobol;
import io.windlife.testkit.SurrogateMethodContract;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuadraticTest extends SurrogateMethodContract {
  private static final List<String> NAMES = List.of("turbulence", "wind_speed", "shear");

  @Override
  protected SurrogateMethod method() {
    return new QuadraticMethod();
  }

  /**
   * From standard normal values: turbulence is uniform up to a fifth of the speed, and shear from
   * -1 to 1.
   */
  private static double[] point(double speed, double z1, double z2) {
    return new double[] {Normal.cdf(z1) * speed / 5, speed, 2 * Normal.cdf(z2) - 1};
  }

  /** Its coefficients jump from one speed to the next, so nothing may be borrowed between them. */
  private static double surface(double speed, double z1, double z2) {
    return 10 + Math.sin(7 * speed) * z1 + speed % 3 * z1 * z2 - Math.cos(5 * speed) * z2 * z2;
  }

  /** Dimitrov's Figure 11 at each of 22 speeds. */
  private static TrainingSet design() {
    double root = Math.sqrt(2);
    double[][] normal = {
      {0, 0}, {root, 0}, {-root, 0}, {0, root}, {0, -root}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}
    };
    List<double[]> cases =
        IntStream.rangeClosed(4, 25)
            .boxed()
            .flatMap(speed -> Arrays.stream(normal).map(z -> new double[] {speed, z[0], z[1]}))
            .toList();
    return new TrainingSet(
        Samples.ofPoints(NAMES, cases.stream().map(c -> point(c[0], c[1], c[2])).toList()),
        cases.stream().mapToDouble(c -> surface(c[0], c[1], c[2])).toArray());
  }

  @Test
  void onACentralCompositeDesignEachSpeedHasItsOwnQuadraticInNormalSpace() {
    SurrogateModel model = method().fit(Options.of(method(), Map.of()), design(), context());
    assertThat(model.summary()).isEqualTo("22 surfaces of 6 terms");
    assertThat(
            model.predict(
                Samples.ofPoints(
                    NAMES,
                    List.of(point(4, 0.3, -1.2), point(17, -0.7, 0.4), point(10.25, 1.1, 0.9)))))
        .containsExactly(
            new double[] {
              surface(4, 0.3, -1.2),
              surface(17, -0.7, 0.4),
              0.75 * surface(10, 1.1, 0.9) + 0.25 * surface(11, 1.1, 0.9)
            },
            within(1e-4));
  }

  /**
   * At the centre a surface is that one run, so the mean of 22 centres has an sd of 0.1 / sqrt(22).
   */
  @Test
  void halvesOfADesignScatterAsTheWholeFitErrs() {
    SplittableRandom random = new SplittableRandom(1);
    TrainingSet data =
        new TrainingSet(
            design().inputs(),
            Arrays.stream(design().output()).map(y -> y + 0.1 * random.nextGaussian()).toArray());
    SurrogateModel whole = method().fit(Options.of(method(), Map.of()), data, context());
    Samples centres =
        Samples.ofPoints(
            NAMES, IntStream.rangeClosed(4, 25).mapToObj(speed -> point(speed, 0, 0)).toList());
    double[] halves =
        IntStream.range(0, 50)
            .mapToDouble(
                b ->
                    Stats.mean(
                        whole
                            .refit(data.rows(Subsets.spread(data.inputs(), 99, b)), context())
                            .orElseThrow()
                            .predict(centres)))
            .toArray();
    assertThat(Stats.sd(halves) / (0.1 / Math.sqrt(22))).isBetween(0.3, 3.0);
  }

  @Test
  void onlyScatteredPointsAreAWarning() {
    Options options = Options.of(method(), Map.of());
    assertThat(method().check(options, design().inputs())).isEmpty();
    assertThat(method().check(options, new Samples(NAMES, new Sobol(3, 0, 100).shifted(1))))
        .singleElement()
        .asString()
        .contains("central composite");
  }
}
