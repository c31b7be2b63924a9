package io.windlife.surrogate.kriging.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A fitted process (Dimitrov eq. 26). Loops run along the new points, so each is summed in the
 * order of the training points: its bits depend neither on its batch nor on the vector width.
 */
final class KrigingModel implements SurrogateModel {
  private static final int FORMAT = 1;
  private static final int POINTS_PER_TASK = 1024;
  private static final int VARIANCES_PER_TASK = 256;

  private final Observations.Scaling scaling;
  private final double[][] x;
  private final double[][] stretched;
  private final double[] noise;
  private final Correlation correlation;
  private final double nugget;
  private final Trend trend;
  private final Factorisation.Solution solution;

  KrigingModel(
      Observations.Scaling scaling,
      double[][] x,
      double[] noise,
      Correlation correlation,
      double nugget,
      Trend trend,
      Factorisation.Solution solution) {
    this.scaling = scaling;
    this.x = x;
    this.stretched = correlation.stretch(x);
    this.noise = noise;
    this.correlation = correlation;
    this.nugget = nugget;
    this.trend = trend;
    this.solution = solution;
  }

  static KrigingModel load(ModelData data, int dimension) {
    data.requireFormat(FORMAT);
    double[] weights = data.array("weights");
    int n = weights.length;
    double[] flat = data.array("points", (long) n * dimension);
    double[] lengths = data.array("lengths", dimension);
    if (n == 0
        || n > KrigingMethod.MOST_POINTS
        || Stats.min(lengths) <= 0
        || !Correlation.FORMS.contains(data.word("correlation"))) {
      throw new IllegalArgumentException(
          "its points, lengths or correlation are not those of a Kriging model");
    }
    Trend trend = Trend.fromArray(data.array("trend_terms"), dimension);
    return new KrigingModel(
        new Observations.Scaling(
            data.array("input_low", dimension),
            data.array("input_factor", dimension),
            data.number("output_offset"),
            data.number("output_scale")),
        IntStream.range(0, dimension)
            .mapToObj(k -> Arrays.copyOfRange(flat, k * n, (k + 1) * n))
            .toArray(double[][]::new),
        data.array("noise", n),
        new Correlation(
            Kernel.named(data.word("kernel")),
            data.word("correlation").equals(Correlation.SEPARABLE),
            lengths,
            data.number("shape")),
        data.number("nugget"),
        trend,
        new Factorisation.Solution(
            data.array("trend_coefficients", trend.terms().size()),
            weights,
            data.number("process_variance")));
  }

  @Override
  public ModelData save() {
    Map<String, double[]> arrays = new HashMap<>();
    arrays.put("input_low", scaling.low());
    arrays.put("input_factor", scaling.factor());
    arrays.put("output_offset", new double[] {scaling.outputOffset()});
    arrays.put("output_scale", new double[] {scaling.outputScale()});
    arrays.put("points", Arrays.stream(x).flatMapToDouble(Arrays::stream).toArray());
    arrays.put("noise", noise);
    arrays.put("lengths", correlation.lengths());
    arrays.put("shape", new double[] {correlation.shape()});
    arrays.put("nugget", new double[] {nugget});
    arrays.put("trend_terms", trend.toArray());
    arrays.put("trend_coefficients", solution.trendCoefficients());
    arrays.put("weights", solution.weights());
    arrays.put("process_variance", new double[] {solution.processVariance()});
    return new ModelData(
        FORMAT, arrays, Map.of("kernel", correlation.kernel().label(), "correlation", form()));
  }

  @Override
  public String summary() {
    return form()
        + " "
        + correlation.kernel().label()
        + ", noise sd "
        + Wording.number(scaling.outputScale() * Math.sqrt(nugget * solution.processVariance()));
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

  /** Includes the nugget. The factor is made anew, which spares a model n^2 / 2 numbers. */
  @Override
  public Optional<double[]> standardDeviation(Samples points) {
    Factorisation factors =
        Factorisation.of(x, noise, correlation, nugget, trend, Dense.triangle(noise.length))
            .orElseThrow(
                () -> new ComputationException("Kriging could not factor its correlation matrix."));
    double[] result = new double[points.size()];
    Parallel.chunks(
        result.length,
        VARIANCES_PER_TASK,
        (from, to) -> {
          double[][] unit = scaling.apply(points, from, to);
          Correlation.Rows rows = correlation.new Rows(correlation.stretch(unit));
          double[][] correlations = new double[noise.length][to - from];
          for (int j = 0; j < correlations.length; j++) {
            rows.correlate(stretched, j, correlations[j], to - from);
          }
          double[] share = factors.unexplained(correlations, trend.evaluate(unit));
          for (int i = 0; i < share.length; i++) {
            result[from + i] =
                scaling.outputScale()
                    * Math.sqrt(solution.processVariance() * (Math.max(0, share[i]) + nugget));
          }
        });
    return Optional.of(result);
  }

  private void predict(double[][] unit, double[] result, int from) {
    Dense dense = Dense.best();
    int count = unit[0].length;
    double[] sum = new double[count];
    double[] row = new double[count];
    Correlation.Rows rows = correlation.new Rows(correlation.stretch(unit));
    for (int j = 0; j < noise.length; j++) {
      rows.correlate(stretched, j, row, count);
      dense.addScaled(solution.weights()[j], row, sum, count);
    }
    double[][] terms = trend.evaluate(unit);
    for (int t = 0; t < terms.length; t++) {
      dense.addScaled(solution.trendCoefficients()[t], terms[t], sum, count);
    }
    for (int i = 0; i < count; i++) {
      result[from + i] = scaling.outputOffset() + scaling.outputScale() * sum[i];
    }
  }

  private String form() {
    return correlation.separable() ? Correlation.SEPARABLE : Correlation.ELLIPSOIDAL;
  }
}
