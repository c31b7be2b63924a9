package io.windlife.engine.internal;

import io.windlife.api.result.Figure;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Predictions of rows that the model which made them was not fitted on.
 *
 * @param method how the rows were kept back
 */
record Validation(String method, double[] observed, double[] predicted) {
  private static final int MOST_PLOTTED = 600;

  double rmse() {
    return Math.sqrt(
        IntStream.range(0, observed.length)
            .mapToDouble(i -> Math.pow(predicted[i] - observed[i], 2))
            .average()
            .orElseThrow());
  }

  /**
   * Dimitrov eq. 20. An output that changes sign is divided by its mean size, as its mean may be 0.
   */
  double nrmse() {
    double size = Stats.mean(Arrays.stream(observed).map(Math::abs).toArray());
    return size == 0 ? rmse() : rmse() / size;
  }

  /** The share of the output's variance that the model explains; 1 if there is none. */
  double explained() {
    double sd = Stats.sd(observed);
    return sd <= 1e-12 * Math.abs(observed[0]) ? 1 : 1 - Math.pow(rmse() / sd, 2);
  }

  Figure parity(String title, String unit) {
    int[] shown =
        IntStream.range(0, Math.min(MOST_PLOTTED, observed.length))
            .map(i -> (int) ((long) i * observed.length / Math.min(MOST_PLOTTED, observed.length)))
            .toArray();
    double[] ends = {Stats.min(observed), Stats.max(observed)};
    return new Figure(
        Section.SURROGATES,
        "",
        title,
        Figure.Axis.of("Simulated DEL (" + unit + ")"),
        Figure.Axis.of("Predicted DEL (" + unit + ")"),
        List.of(
            new Figure.Series(
                "Rows that the fit did not see",
                Figure.Style.POINTS,
                Stats.pick(observed, shown),
                Stats.pick(predicted, shown)),
            new Figure.Series("Equal", Figure.Style.DASHED, ends, ends)));
  }
}
