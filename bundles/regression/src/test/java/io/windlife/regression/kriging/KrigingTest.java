package io.windlife.regression.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.option.Node;
import io.windlife.api.option.Options;
import io.windlife.api.option.ProviderLookup;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Dense;
import io.windlife.numerics.design.Subsets;
import io.windlife.regression.SeedMeans;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KrigingTest {

  private final SplittableRandom random = new SplittableRandom(1);

  /** Rasmussen and Williams 2006, eq. 4.9 and 4.17 to 4.19, with a shape of 2. */
  private static double textbook(Kernel kernel, double r) {
    return switch (kernel) {
      case MATERN_32 -> (1 + Math.sqrt(3) * r) * Math.exp(-Math.sqrt(3) * r);
      case MATERN_52 -> (1 + Math.sqrt(5) * r + 5 * r * r / 3) * Math.exp(-Math.sqrt(5) * r);
      case SQUARED_EXPONENTIAL -> Math.exp(-r * r / 2);
      case EXPONENTIAL -> Math.exp(-r);
      case RATIONAL_QUADRATIC -> Math.pow(1 + r * r / 4, -2);
    };
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void correlationsAreThoseOfTheTextbook(Kernel kernel) {
    for (boolean separable : new boolean[] {false, true}) {
      Correlation correlation = new Correlation(kernel, separable, new double[] {0.5, 2}, 2);
      double[][] points = correlation.stretch(new double[][] {{0.1, 0.4}, {0.9, 0.1}});
      double[] result = new double[1];
      correlation.new Rows(points).correlate(points, 1, result, 1);
      assertThat(result[0])
          .isCloseTo(
              separable
                  ? textbook(kernel, 0.6) * textbook(kernel, 0.4)
                  : textbook(kernel, Math.hypot(0.6, 0.4)),
              within(1e-14));
      double[] sum = {1};
      correlation.new Rows(points).add(points, 1, -2, sum, 1);
      assertThat(sum[0]).isCloseTo(1 - 2 * result[0], within(1e-14));
    }
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void theGradientMatchesCentralDifferences(Kernel kernel) {
    Observations data = Observations.of(sample(150, 0.1), true);
    for (boolean separable : new boolean[] {false, true}) {
      Likelihood likelihood = new Likelihood(data, kernel, separable, PolynomialTrend.of(1, 2));
      double[] at = {-0.7, 0.3, 0.2, -4};
      likelihood.value(at);
      double[] gradient = likelihood.gradient(at);
      for (int k = 0; k < at.length; k++) {
        double[] up = at.clone();
        double[] down = at.clone();
        up[k] += 1e-5;
        down[k] -= 1e-5;
        assertThat(gradient[k])
            .isCloseTo((likelihood.value(up) - likelihood.value(down)) / 2e-5, within(1e-5));
      }
    }
  }

  /** Against the bordered system of universal Kriging, solved by Commons Math. */
  @Test
  void meanAndVarianceAreThoseOfTheKrigingEquations() {
    int n = 40;
    TrainingSet data = sample(n, 0.1);
    SurrogateModel model = KrigingModel.fit(data, 1, settings(Map.of()), 1);
    ModelData saved = model.save();
    double[][] x = data.inputs().columns();
    double[] lengths =
        IntStream.range(0, 2)
            .mapToDouble(k -> saved.array("lengths")[k] / saved.array("input_factor")[k])
            .toArray();
    BiFunction<Double, Double, double[]> row =
        (a, b) ->
            DoubleStream.concat(
                    IntStream.range(0, n)
                        .mapToDouble(
                            i ->
                                textbook(
                                    Kernel.MATERN_32,
                                    Math.hypot(
                                        (x[0][i] - a) / lengths[0], (x[1][i] - b) / lengths[1]))),
                    DoubleStream.of(1, a, b))
                .toArray();
    RealMatrix system = MatrixUtils.createRealMatrix(n + 3, n + 3);
    for (int i = 0; i < n; i++) {
      system.setRow(i, row.apply(x[0][i], x[1][i]));
      system.setColumn(i, row.apply(x[0][i], x[1][i]));
      system.addToEntry(i, i, saved.number("nugget"));
    }
    RealVector right = MatrixUtils.createRealVector(row.apply(0.3, 1.4));
    RealVector weights = new LUDecomposition(system).getSolver().solve(right);
    double variance =
        saved.number("process_variance") * (1 + saved.number("nugget") - weights.dotProduct(right));

    Samples point = new Samples(List.of("a", "b"), new double[] {0.3}, new double[] {1.4});
    assertThat(model.predict(point)[0])
        .isCloseTo(
            weights.getSubVector(0, n).dotProduct(MatrixUtils.createRealVector(data.output())),
            within(1e-9));
    assertThat(model.standardDeviation(point).orElseThrow()[0])
        .isCloseTo(saved.number("output_scale") * Math.sqrt(variance), within(1e-9));
  }

  @Test
  void theFittedNuggetGivesIntervalsThatCover() {
    SurrogateModel model = fit(sample(600, 0.1), Map.of());
    TrainingSet fresh = sample(4000, 0.1);
    double[] mean = model.predict(fresh.inputs());
    double[] sd = model.standardDeviation(fresh.inputs()).orElseThrow();
    assertThat(
            IntStream.range(0, 4000)
                    .filter(i -> Math.abs(mean[i] - fresh.output()[i]) < 1.96 * sd[i])
                    .count()
                / 4000.0)
        .isBetween(0.925, 0.97);
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void withoutANuggetItInterpolatesEvenPointsThatAlmostCoincide(Kernel kernel) {
    Samples points = sample(60, 0).inputs();
    points.column(0)[1] = Math.nextUp(points.column(0)[0]);
    points.column(1)[1] = points.column(1)[0];
    TrainingSet data = at(points, 0);
    assertThat(fit(data, Map.of("kernel", kernel.label(), "nugget", 0)).predict(points))
        .containsExactly(data.output(), within(1e-3));
  }

  @Test
  void findsStructureThatASmallSubsetTakesForNoise() {
    Function<Samples, double[]> ripple =
        x ->
            IntStream.range(0, x.size())
                .mapToDouble(i -> Math.sin(45 * x.column(0)[i]) * Math.sin(45 * x.column(1)[i]))
                .toArray();
    Samples points = sample(1500, 0).inputs();
    Samples fresh = sample(200, 0).inputs();
    double[] error = fit(new TrainingSet(points, ripple.apply(points)), Map.of()).predict(fresh);
    Dense.best().addScaled(-1, ripple.apply(fresh), error, error.length);
    assertThat(Stats.sd(error)).isLessThan(0.25);
  }

  /** Against fits that really lack the point, with the lengths and the nugget held. */
  @Test
  void leavingOneOutIsRefitting() {
    TrainingSet data = sample(30, 0.1);
    KrigingModel model = KrigingModel.fit(data, 1, settings(Map.of()), 1);
    double[] refitted =
        IntStream.range(0, 30)
            .mapToDouble(
                i ->
                    model.withData(data.rows(Subsets.others(30, new int[] {i})))
                        .predict(data.inputs())[i])
            .toArray();
    assertThat(model.leaveOneOut(data).orElseThrow()).containsExactly(refitted, within(1e-8));
  }

  @Test
  void theCovarianceHasTheVariancesWithoutTheNoise() {
    KrigingModel model = KrigingModel.fit(sample(40, 0.1), 1, settings(Map.of()), 1);
    Samples fresh = sample(5, 0).inputs().rows(new int[] {0, 1, 2, 3, 4, 4});
    ModelData saved = model.save();
    double noise =
        saved.number("nugget")
            * saved.number("process_variance")
            * Math.pow(saved.number("output_scale"), 2);
    double[][] covariance = model.covariance(fresh);
    double[] sd = model.standardDeviation(fresh).orElseThrow();
    for (int i = 0; i < sd.length; i++) {
      assertThat(covariance[i][i] + noise).isCloseTo(sd[i] * sd[i], within(1e-10));
    }
    assertThat(covariance[4][5]).isCloseTo(covariance[4][4], within(1e-10));
  }

  /** The noise's sd rises from 0.02 to 0.42 along a. */
  @Test
  void noiseThatFollowsTheSeedsGivesIntervalsThatCoverEverywhere() {
    Function<Samples, double[]> noisy =
        x -> {
          double[] y = at(x, 0).output();
          Arrays.setAll(y, i -> y[i] + (0.02 + 0.4 * x.column(0)[i]) * random.nextGaussian());
          return y;
        };
    Samples rows =
        sample(300, 0).inputs().rows(IntStream.range(0, 1200).map(i -> i % 300).toArray());
    SurrogateModel model = fit(SeedMeans.withNoise(rows, noisy.apply(rows), 1), Map.of());
    for (double from : new double[] {0.1, 0.8}) {
      Samples fresh =
          sample(3000, 0).inputs().with("a", random.doubles(3000, from, from + 0.2).toArray());
      double[] y = noisy.apply(fresh);
      double[] mean = model.predict(fresh);
      double[] sd = model.standardDeviation(fresh).orElseThrow();
      assertThat(
              IntStream.range(0, 3000).filter(i -> Math.abs(mean[i] - y[i]) < 1.96 * sd[i]).count()
                  / 3000.0)
          .isBetween(0.91, 0.98);
    }
  }

  /** With every point but one inducing, the approximation has next to nothing to lose. */
  @Test
  void theSparseModelTendsToTheExactOne() {
    TrainingSet data = sample(200, 0.1);
    Samples fresh = sample(50, 0).inputs();
    SurrogateModel exact = fit(data, Map.of());
    SurrogateModel sparse = fit(data, Map.of("inducing_points", 199));
    assertThat(sparse.summary()).contains("sparse on 199");
    assertThat(sparse.predict(fresh)).containsExactly(exact.predict(fresh), within(1e-3));
    assertThat(sparse.standardDeviation(fresh).orElseThrow())
        .containsExactly(exact.standardDeviation(fresh).orElseThrow(), within(1e-3));
  }

  /**
   * The mean of n / 100 rows with an sd of 0.5 is off by 0.016; 100 rows alone would be off by over
   * 0.1.
   */
  @Test
  void allOf100000RowsInformASparseModel() {
    TrainingSet fresh = sample(1000, 0);
    SurrogateModel model =
        fit(sample(100_000, 0.5), Map.of("inducing_points", 100, "likelihood_points", 600));
    assertThat(Stats.rmse(fresh.output(), model.predict(fresh.inputs()))).isLessThan(0.016);
  }

  @Test
  void aModelThatTurnsSparseUnaskedSaysSoAndNamesTheOtherWays() {
    assertThat(settings(Map.of()).warnings(10_000)).isEmpty();
    assertThat(settings(Map.of()).warnings(100_000))
        .singleElement()
        .asString()
        .contains("sparse", "'points'", "'pce'");
  }

  private static KrigingSettings settings(Map<String, ?> options) {
    return new KrigingSettings(
        Options.bind(
            KrigingSettings.OPTIONS,
            Node.of(Place.of("test"), options),
            Path.of(""),
            ProviderLookup.NONE));
  }

  private static SurrogateModel fit(TrainingSet data, Map<String, ?> options) {
    return KrigingModel.fit(data, 0, settings(options), 1);
  }

  private TrainingSet sample(int count, double noise) {
    return at(
        new Samples(
            List.of("a", "b"), random.doubles(count).toArray(), random.doubles(count).toArray()),
        noise);
  }

  private TrainingSet at(Samples x, double noise) {
    return new TrainingSet(
        x,
        IntStream.range(0, x.size())
            .mapToDouble(
                i -> Math.sin(5 * x.column(0)[i]) + x.column(1)[i] + noise * random.nextGaussian())
            .toArray());
  }
}
