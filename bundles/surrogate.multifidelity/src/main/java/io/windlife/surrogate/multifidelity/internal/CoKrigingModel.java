package io.windlife.surrogate.multifidelity.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.result.Findings;
import io.windlife.api.surrogate.Correction;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.design.Replicates;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The cheap model, plus the difference that the costly runs show. */
record CoKrigingModel(
    LowFidelityModel cheap, OutputScale scale, Posterior difference, Findings findings)
    implements SurrogateModel, Correction {
  private static final int FORMAT = 1;
  private static final int POINTS_PER_TASK = 1024;
  private static final int VARIANCES_PER_TASK = 64;

  /** Two models of one turbine differ by less. */
  private static final double GREATEST_FACTOR = 3;

  static CoKrigingModel fit(TrainingSet data, TrainingSet.Cheap runs) {
    LowFidelityModel cheap = LowFidelityModel.of(runs);
    Replicates rows = new Replicates(data.inputs());
    double[] costly = rows.combine(data.output(), Stats::mean);
    double[] beside = cheap.at(rows.points());
    OutputScale scale = OutputScale.of(cheap.at(runs.points()), beside, costly);
    Prior.Points points = cheap.points(rows.points(), scale);
    double[] values = Vectors.plus(scale.to(costly), -1, points.cheap());
    double offset = Stats.mean(values);

    // A point's weight must not follow its own result, which would favour the high ones.
    Optional<double[]> known =
        data.noise()
            .filter(variances -> Stats.max(variances) > 0)
            .map(variances -> rows.combine(variances, Stats::mean));
    double[] noise = rows.differentResults(data.output());
    Arrays.setAll(
        noise,
        i ->
            known
                    .map(
                        variances ->
                            variances[i]
                                / Math.pow(scale.slope(scale.from(points.cheap()[i] + offset)), 2))
                    .orElse(1.0)
                / noise[i]);

    Differences differences =
        new Differences(
            points,
            offset,
            Arrays.stream(values).map(value -> value - offset).toArray(),
            noise,
            scale.logarithmic() && Stats.sd(values) > 1e-12 ? 0.5 : 0);
    Findings.Builder findings = Findings.builder();
    if (scale.logarithmic() && Math.abs(offset) > Math.log(GREATEST_FACTOR)) {
      findings.warn(
          "The costly runs give "
              + Wording.number(Math.exp(offset))
              + " times what the cheap ones do. Check that both are the same channel of the same turbine, in one unit.");
    }
    return new CoKrigingModel(
        cheap,
        scale,
        new Posterior(differences, PriorGrid.weigh(differences, known.isPresent())),
        findings.build());
  }

  static CoKrigingModel load(ModelData data, int dimension, RunContext context) {
    data.requireFormat(FORMAT);
    double[] numbers = data.array("scale", 3);
    OutputScale scale = new OutputScale(numbers[0] != 0, numbers[1], numbers[2]);
    return new CoKrigingModel(
        LowFidelityModel.load(data, dimension, context),
        scale,
        Posterior.load(data, dimension),
        Findings.NONE);
  }

  @Override
  public ModelData save() {
    Map<String, double[]> arrays = new HashMap<>(difference.save());
    arrays.putAll(cheap.save());
    arrays.put("scale", new double[] {scale.logarithmic() ? 1 : 0, scale.unit(), scale.centre()});
    return cheap.inner().savedWith(new ModelData(FORMAT, arrays, Map.of()));
  }

  @Override
  public double[] predict(Samples points) {
    Prior.Points all = cheap.points(points, scale);
    double[] result = new double[points.size()];
    Parallel.chunks(
        result.length,
        POINTS_PER_TASK,
        (from, to) -> {
          double[] added = difference.mean(all.part(from, to));
          for (int i = from; i < to; i++) {
            result[i] = scale.from(all.cheap()[i] + added[i - from]);
          }
        });
    return result;
  }

  @Override
  public Optional<double[]> standardDeviation(Samples points) {
    Prior.Points all = cheap.points(points, scale);
    double[] result = slopes(points);
    double noise = difference.noise();
    Parallel.chunks(
        result.length,
        VARIANCES_PER_TASK,
        (from, to) -> {
          double[][] covariance = difference.covariance(all.part(from, to));
          for (int i = 0; i < covariance.length; i++) {
            result[from + i] *= Math.sqrt(Math.max(0, covariance[i][i]) + noise);
          }
        });
    return Optional.of(result);
  }

  @Override
  public Optional<Correction> correction() {
    return Optional.of(this);
  }

  @Override
  public double[] uncorrected(Samples points) {
    return cheap.at(points);
  }

  @Override
  public double[][] covariance(Samples points) {
    double[] slopes = slopes(points);
    double[][] covariance = difference.covariance(cheap.points(points, scale));
    for (int i = 0; i < slopes.length; i++) {
      for (int j = 0; j < slopes.length; j++) {
        covariance[i][j] *= slopes[i] * slopes[j];
      }
    }
    return covariance;
  }

  @Override
  public double[] noise(Samples points) {
    double noise = difference.noise();
    return Arrays.stream(slopes(points)).map(slope -> noise * slope * slope).toArray();
  }

  @Override
  public String summary() {
    return cheap.inner().method()
        + ", corrected in "
        + (scale.logarithmic()
            ? "its logarithm by " + Wording.percent(Math.expm1(difference.offset()))
            : "its value by " + Wording.number(scale.unit() * difference.offset()))
        + " on average, rho "
        + Wording.format("%.2f", difference.rho());
  }

  private double[] slopes(Samples points) {
    return Arrays.stream(predict(points)).map(scale::slope).toArray();
  }
}
