package io.windlife.surrogate.dnn.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Samples;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.testkit.SurrogateMethodContract;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DnnTest extends SurrogateMethodContract {
  private final SplittableRandom random = new SplittableRandom(1);

  @Override
  protected SurrogateMethod method() {
    return new DnnMethod();
  }

  /**
   * Against central differences of the same network, worked out in double precision without the
   * kernels.
   */
  @ParameterizedTest
  @CsvSource({"1,5", "4,7", "6,13"})
  void theGradientMatchesFiniteDifferences(int layers, int neurons) {
    Network network = Network.of(3, layers, neurons);
    network.fill(random.doubles(network.toArray().length, -0.6, 0.7).toArray());
    float[][] columns = new float[4][50];
    for (float[] column : columns) {
      for (int i = 0; i < column.length; i++) {
        column[i] = (float) random.nextGaussian();
      }
    }
    int[] points = IntStream.range(0, 50).toArray();
    Backward backward = new Backward(network, 40);
    // A whole batch first, whose remains must not leak into the shorter one.
    backward.run(network, Arrays.copyOf(columns, 3), columns[3], points, 10, 40);
    double loss = backward.run(network, Arrays.copyOf(columns, 3), columns[3], points, 0, 21);
    double[] parameters = network.toArray();
    assertThat(loss).isCloseTo(loss(parameters, layers, neurons, columns), withinPercentage(1e-3));
    double[] differences =
        IntStream.range(0, parameters.length)
            .mapToDouble(
                p -> {
                  double[] up = parameters.clone();
                  double[] down = parameters.clone();
                  up[p] += 1e-6;
                  down[p] -= 1e-6;
                  return (loss(up, layers, neurons, columns) - loss(down, layers, neurons, columns))
                      / 2e-6;
                })
            .toArray();
    assertThat(Arrays.stream(differences).filter(slope -> slope != 0).count())
        .isGreaterThan(parameters.length / 3);
    assertThat(backward.gradient.toArray())
        .containsExactly(
            differences,
            within(1e-5 * Stats.max(Arrays.stream(differences).map(Math::abs).toArray())));
  }

  /** By Kingma and Ba's algorithm 1, a steady slope moves a parameter by the rate at every step. */
  @Test
  void adamCorrectsTheBiasOfItsMoments() {
    Network network = Network.of(1, 1, 1);
    Network gradient = network.sameShape();
    gradient.fill(new double[] {3, -0.01, 200, 0});
    Adam adam = new Adam(network, 0);
    IntStream.range(0, 5).forEach(step -> adam.step(network, gradient, 0.1));
    assertThat(network.toArray()).containsExactly(new double[] {-0.5, 0.5, -0.5, 0}, within(1e-4));
  }

  @Test
  void trainingStopsOnceItOnlyLearnsTheNoise() {
    TrainingSet noise =
        new TrainingSet(
            new Samples(
                List.of("a", "b"), random.doubles(200).toArray(), random.doubles(200).toArray()),
            random.doubles(200).toArray());
    String[] words =
        method()
            .fit(Options.of(method(), Map.of("patience", 20, "epochs", 5000)), noise, context())
            .summary()
            .split(" ", -1);
    assertThat(Integer.parseInt(words[6]))
        .isEqualTo(Integer.parseInt(words[4]) + 20)
        .isLessThan(200);
  }

  private static double loss(double[] parameters, int layers, int neurons, float[][] columns) {
    double sum = 0;
    for (int i = 0; i < 21; i++) {
      double[] signal = {columns[0][i], columns[1][i], columns[2][i]};
      int next = 0;
      for (int l = 0; l <= layers; l++) {
        double[] sums = new double[l == layers ? 1 : neurons];
        for (int n = 0; n < sums.length; n++) {
          for (double value : signal) {
            sums[n] += parameters[next++] * value;
          }
          sums[n] += parameters[next++];
          sums[n] = l == layers ? sums[n] : Math.max(0, sums[n]);
        }
        signal = sums;
      }
      sum += Math.pow(signal[0] - columns[3][i], 2);
    }
    return sum / 21;
  }
}
