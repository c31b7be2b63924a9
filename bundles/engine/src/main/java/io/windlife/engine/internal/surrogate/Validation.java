package io.windlife.engine.internal.surrogate;

import io.windlife.api.result.Figure;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Predictions of rows that the model which made them was not fitted on.
 *
 * @param method how the rows were kept back
 * @param sd of each row about its prediction, if the method knows it
 * @param leaveOneOut the mean squared error over the variance, if the method has it in closed form
 */
record Validation(
    String method,
    double[] observed,
    double[] predicted,
    Optional<double[]> sd,
    OptionalDouble leaveOneOut) {
  private static final int MOST_PLOTTED = 600;

  /** The mean squared error over the variance (Slot 4.2); 0 if there is no variance. */
  static double relativeError(double[] observed, double[] predicted) {
    double sd = Stats.sd(observed);
    return sd <= 1e-12 * Math.abs(observed[0])
        ? 0
        : Math.pow(Stats.rmse(observed, predicted) / sd, 2);
  }

  /** Dimitrov eq. 20. */
  double nrmse() {
    return Stats.nrmse(observed, predicted);
  }

  /** The mean of predicted less observed (Wilkie 3.5), on the scale of the NRMSE. */
  double bias() {
    return (Stats.mean(predicted) - Stats.mean(observed)) / Stats.size(observed);
  }

  /** The share of the output's variance that the model explains; 1 if there is none. */
  double explained() {
    return 1 - relativeError(observed, predicted);
  }

  /**
   * The share of the rows within a central normal interval (Wilkie 3.5). A method that gives no
   * standard deviation is credited with its root mean square error throughout.
   */
  double coverage(double level) {
    double z = Normal.quantile(0.5 + level / 2);
    double rmse = Stats.rmse(observed, predicted);
    return IntStream.range(0, observed.length)
            .filter(
                i -> Math.abs(observed[i] - predicted[i]) <= z * sd.map(own -> own[i]).orElse(rmse))
            .count()
        / (double) observed.length;
  }

  /** The quantity is a phrase with its unit. */
  Figure parity(String title, String quantity) {
    int[] shown =
        IntStream.range(0, Math.min(MOST_PLOTTED, observed.length))
            .map(i -> (int) ((long) i * observed.length / Math.min(MOST_PLOTTED, observed.length)))
            .toArray();
    double[] ends = {Stats.min(observed), Stats.max(observed)};
    return new Figure(
        Section.SURROGATES,
        "",
        title,
        Figure.Axis.of("Simulated " + quantity),
        Figure.Axis.of("Predicted " + quantity),
        List.of(
            new Figure.Series(
                "Rows that the fit did not see",
                Figure.Style.POINTS,
                Stats.pick(observed, shown),
                Stats.pick(predicted, shown)),
            new Figure.Series("Equal", Figure.Style.DASHED, ends, ends)));
  }
}
