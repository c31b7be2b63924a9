package io.windlife.regression.kriging;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Dense;
import io.windlife.numerics.design.Replicates;
import io.windlife.regression.chaos.PceSettings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A fitted process (Dimitrov eq. 26). Loops run along the new points, so each is summed in the
 * order of the training points: its bits depend neither on its batch nor on the vector width.
 */
public final class KrigingModel implements SurrogateModel {
  /** The first lacks the noise of a row, which was the same everywhere. */
  private static final int FORMAT = 2;

  /** So few stay in the first-level cache. */
  private static final int POINTS_PER_TASK = 512;

  private static final int VARIANCES_PER_TASK = 256;

  /** Leaving each point out needs the inverse of the matrix, which is not worth it beyond this. */
  private static final int MOST_LEFT_OUT = 3000;

  private final Observations.Scaling scaling;
  private final RetainedPoints support;
  private final double[][] stretched;
  private final Prior prior;
  private final Factorisation.Solution solution;

  KrigingModel(
      Observations.Scaling scaling,
      RetainedPoints support,
      Prior prior,
      Factorisation.Solution solution) {
    this.scaling = scaling;
    this.support = support;
    this.stretched = prior.correlation().stretch(support.x());
    this.prior = prior;
    this.solution = solution;
  }

  /** The number of terms of a polynomial trend. An order of -1 has none. */
  public static int trendTerms(int order, int dimension) {
    return PolynomialTrend.of(order, dimension).size();
  }

  /** With a polynomial trend. There must be more distinct points than it has terms. */
  public static KrigingModel fit(
      TrainingSet data, int trendOrder, KrigingSettings settings, long seed) {
    return new KrigingFit(
            settings,
            Observations.of(data, trendOrder >= 0),
            PolynomialTrend.of(trendOrder, data.inputs().dimension()),
            seed)
        .model();
  }

  /** With the terms of a sparse expansion as the trend. */
  public static KrigingModel fit(
      TrainingSet data, PceSettings trend, KrigingSettings settings, long seed) {
    Observations observations = Observations.of(data, true);
    return new KrigingFit(
            settings, observations, ChaosTrend.of(observations, data.inputs().names(), trend), seed)
        .model();
  }

  /** A quick fit, for a model that only steers another. */
  public static KrigingModel rough(TrainingSet data, long seed) {
    return rough(data, 0, seed);
  }

  /**
   * The same, for data whose noise is known to be at least this multiple of the process's variance.
   */
  public static KrigingModel rough(TrainingSet data, double leastNugget, long seed) {
    return fit(data, 0, KrigingSettings.rough(leastNugget), seed);
  }

  /**
   * The model that {@link #save} described.
   *
   * @throws IllegalArgumentException if the data describe none
   */
  public static KrigingModel load(ModelData data, int dimension) {
    data.requireFormat(data.format() == 1 ? 1 : FORMAT);
    double[] lengths = data.array("lengths", dimension);
    if (Stats.min(lengths) <= 0 || !Correlation.FORMS.contains(data.word("correlation"))) {
      throw new IllegalArgumentException(
          "its lengths or correlation are not those of a Kriging model");
    }
    Trend trend = Trend.load(data, dimension);
    return new KrigingModel(
        new Observations.Scaling(
            data.array("input_low", dimension),
            data.array("input_factor", dimension),
            data.number("output_offset"),
            data.number("output_scale")),
        RetainedPoints.load(data, dimension, trend.size()),
        new Prior(
            new Correlation(
                Kernel.named(data.word("kernel")),
                data.word("correlation").equals(Correlation.SEPARABLE),
                lengths,
                data.number("shape")),
            data.number("nugget"),
            trend),
        new Factorisation.Solution(
            data.array("trend_coefficients", trend.size()),
            data.array("weights"),
            data.number("process_variance")));
  }

  @Override
  public ModelData save() {
    Map<String, double[]> arrays = new HashMap<>();
    arrays.put("input_low", scaling.low());
    arrays.put("input_factor", scaling.factor());
    arrays.put("output_offset", new double[] {scaling.outputOffset()});
    arrays.put("output_scale", new double[] {scaling.outputScale()});
    support.save(arrays);
    arrays.put("lengths", prior.correlation().lengths());
    arrays.put("shape", new double[] {prior.correlation().shape()});
    arrays.put("nugget", new double[] {prior.nugget()});
    prior.trend().save(arrays);
    arrays.put("trend_coefficients", solution.trendCoefficients());
    arrays.put("weights", solution.weights());
    arrays.put("process_variance", new double[] {solution.processVariance()});
    return new ModelData(
        FORMAT,
        arrays,
        Map.of("kernel", prior.correlation().kernel().label(), "correlation", form()));
  }

  @Override
  public String summary() {
    return (prior.trend() instanceof ChaosTrend ? prior.trend().size() + " terms, " : "")
        + (support.precision().isPresent() ? "sparse on " + support.size() + " points, " : "")
        + form()
        + " "
        + prior.correlation().kernel().label()
        + ", noise sd "
        + Wording.number(
            scaling.outputScale() * Math.sqrt(prior.nugget() * solution.processVariance()))
        + (Stats.max(support.rowNoise()) > Stats.min(support.rowNoise())
            ? ", shaped by the seeds"
            : "");
  }

  @Override
  public double[] predict(Samples points) {
    double[] result = new double[points.size()];
    Parallel.chunks(
        result.length,
        POINTS_PER_TASK,
        (from, to) -> predict(scaling.apply(points, from, to), result, from));
    return result;
  }

  /** Includes the noise. The factor is made anew, which spares a model n^2 / 2 numbers. */
  @Override
  public Optional<double[]> standardDeviation(Samples points) {
    BiFunction<double[][], double[][], double[]> unexplained =
        support.precision().isPresent()
            ? new SparseFactors(SparseFactors.lower(support.x(), prior), support.precision().get())
                ::unexplained
            : factors()::unexplained;
    double[] result = new double[points.size()];
    Parallel.chunks(
        result.length,
        VARIANCES_PER_TASK,
        (from, to) -> {
          double[][] unit = scaling.apply(points, from, to);
          double[][] correlations = prior.correlations(support.x(), unit);
          double[] noise = support.rowNoiseNear(correlations);
          double[] share = unexplained.apply(correlations, prior.trend().evaluate(unit));
          for (int i = 0; i < share.length; i++) {
            result[from + i] =
                scaling.outputScale()
                    * Math.sqrt(
                        solution.processVariance()
                            * (Math.max(0, share[i]) + prior.nugget() * noise[i]));
          }
        });
    return Optional.of(result);
  }

  /** The covariance of an exact model's errors at some points, without the noise. */
  public double[][] covariance(Samples points) {
    double[][] unit = scaling.apply(points, 0, points.size());
    double[][] covariance = prior.correlations(unit, unit);
    factors()
        .condition(covariance, prior.correlations(support.x(), unit), prior.trend().evaluate(unit));
    double variance = solution.processVariance() * scaling.outputScale() * scaling.outputScale();
    for (double[] row : covariance) {
      Arrays.setAll(row, i -> row[i] * variance);
    }
    return covariance;
  }

  @Override
  public Optional<double[]> leaveOneOut(TrainingSet data) {
    if (support.precision().isPresent() || support.size() > MOST_LEFT_OUT) {
      return Optional.empty();
    }
    Replicates rows = new Replicates(data.inputs());
    double[] means = Observations.means(rows, data);
    double[] precisions = factors().leftOutPrecisions();
    Arrays.setAll(
        means, i -> means[i] - scaling.outputScale() * solution.weights()[i] / precisions[i]);
    return Optional.of(rows.spread(means))
        .filter(values -> Arrays.stream(values).allMatch(Double::isFinite));
  }

  /** Keeps the lengths, the nugget and the terms of the trend, if the points can bear them. */
  @Override
  public Optional<SurrogateModel> refit(TrainingSet data, RunContext context) {
    int size = data.size();
    boolean bearable =
        size > FEW_POINTS && size >= 2 * prior.trend().size() && size <= KrigingSettings.EXACT_SIZE;
    return bearable ? Optional.of(withData(data)) : Optional.empty();
  }

  Prior prior() {
    return prior;
  }

  KrigingModel withData(TrainingSet data) {
    return KrigingFit.exact(Observations.of(data, scaling), prior);
  }

  private Factorisation factors() {
    return Factorisation.of(support.x(), support.noise(), prior, Dense.triangle(support.size()))
        .orElseThrow(Factorisation::failure);
  }

  private void predict(double[][] unit, double[] result, int from) {
    Dense dense = Dense.best();
    int count = unit[0].length;
    double[] sum = new double[count];

    Correlation correlation = prior.correlation();
    Correlation.Rows rows = correlation.new Rows(correlation.stretch(unit));
    for (int j = 0; j < support.size(); j++) {
      rows.add(stretched, j, solution.weights()[j], sum, count);
    }
    double[][] terms = prior.trend().evaluate(unit);
    for (int t = 0; t < terms.length; t++) {
      dense.addScaled(solution.trendCoefficients()[t], terms[t], sum, count);
    }
    for (int i = 0; i < count; i++) {
      result[from + i] = scaling.outputOffset() + scaling.outputScale() * sum[i];
    }
  }

  private String form() {
    return prior.correlation().separable() ? Correlation.SEPARABLE : Correlation.ELLIPSOIDAL;
  }
}
