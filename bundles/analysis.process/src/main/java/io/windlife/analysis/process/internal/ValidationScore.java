package io.windlife.analysis.process.internal;

import io.windlife.api.Samples;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import java.util.Arrays;

/**
 * The measures of Wilkie's 3.5, on runs that the process has not seen.
 *
 * @param bias the mean of predicted less simulated
 * @param biasError its standard error. The seeds at a point share the model's error, so it is taken
 *     over points.
 * @param mse with the number of runs less that of the inputs in the denominator
 */
record ValidationScore(
    double bias, double biasError, double mse, double coverage50, double coverage95) {
  static ValidationScore of(ProcessVariant.Fitted process, DamageRuns unseen) {
    Samples points = unseen.distinct();
    return of(process.predict(points), process.sd(points), unseen);
  }

  /** For a mean and a standard deviation at each distinct point. */
  static ValidationScore of(double[] predicted, double[] sd, DamageRuns unseen) {
    double quartile = Normal.quantile(0.75);
    double[] byPoint = new double[predicted.length];
    double squares = 0;
    double within50 = 0;
    double within95 = 0;
    for (int p = 0; p < predicted.length; p++) {
      for (double simulated : unseen.at(p)) {
        double error = predicted[p] - simulated;
        byPoint[p] += error;
        squares += error * error;
        within50 += Math.abs(error) <= quartile * sd[p] ? 1 : 0;
        within95 += Math.abs(error) <= Normal.Z_95 * sd[p] ? 1 : 0;
      }
    }
    int runs = unseen.values.length;
    long inputs =
        Arrays.stream(unseen.conditions.columns())
            .filter(column -> Stats.max(column) > Stats.min(column))
            .count();
    return new ValidationScore(
        Arrays.stream(byPoint).sum() / runs,
        Stats.sd(byPoint) * Math.sqrt(predicted.length) / runs,
        squares / (double) (runs - inputs),
        within50 / runs,
        within95 / runs);
  }
}
