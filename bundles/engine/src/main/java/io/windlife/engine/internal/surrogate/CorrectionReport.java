package io.windlife.engine.internal.surrogate;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** How a multi-fidelity surrogate corrects a channel in operation, against the wind speed. */
final class CorrectionReport {
  private static final int STEPS = 22;

  private CorrectionReport() {}

  static Findings of(
      String surrogate, String channel, CorrectedLoadModel model, TrainingSet costly) {
    Samples line = alongTheWindSpeed(model);
    double[] speeds = line.column(Variables.WIND_SPEED);
    double[] cheap = model.uncorrected(line);
    double[] corrected = model.del(line);
    double[][] covariance = model.covariance(line);
    DoubleFunction<double[]> factors =
        z ->
            IntStream.range(0, speeds.length)
                .mapToDouble(
                    i -> (corrected[i] + z * Math.sqrt(Math.max(0, covariance[i][i]))) / cheap[i])
                .toArray();
    double[] low = factors.apply(-Normal.Z_95);
    double[] factor = factors.apply(0);
    double[] high = factors.apply(Normal.Z_95);

    ResultTable.Builder table =
        ResultTable.builder(
                "correction_by_speed",
                Section.SURROGATES,
                "The correction against wind speed",
                "surrogate",
                "channel",
                "wind_speed [m/s]",
                "factor",
                "factor_low",
                "factor_high")
            .note(
                "The corrected DEL over that of the cheap runs, with its 95 % interval. The other variables are midway between their bounds.")
            .detail();
    IntStream.range(0, speeds.length)
        .forEach(i -> table.row(surrogate, channel, speeds[i], factor[i], low[i], high[i]));

    double[] beside = model.uncorrected(costly.inputs());
    int[] shown = IntStream.range(0, beside.length).filter(i -> beside[i] > 0).toArray();
    return Findings.builder()
        .add(table.build())
        .add(
            new Figure(
                Section.SURROGATES,
                "The correction by " + surrogate,
                channel,
                Figure.Axis.of("Wind speed (m/s)"),
                Figure.Axis.of("Costly DEL over cheap DEL (-)"),
                List.of(
                    new Figure.Series(
                        "Costly runs",
                        Figure.Style.POINTS,
                        Stats.pick(costly.inputs().column(Variables.WIND_SPEED), shown),
                        Arrays.stream(shown)
                            .mapToDouble(i -> costly.output()[i] / beside[i])
                            .toArray()),
                    new Figure.Series("Correction", Figure.Style.LINE, speeds, factor),
                    new Figure.Series("2.5 %", Figure.Style.DASHED, speeds, low),
                    new Figure.Series("97.5 %", Figure.Style.DASHED, speeds, high))))
        .convention(
            surrogate
                + " corrects a model of the study's runs with its own costly ones. Other surrogates, estimators and direct references have no such correction.")
        .build();
  }

  /**
   * Returns points over the speeds of operation, with the other variables midway between their
   * bounds.
   */
  private static Samples alongTheWindSpeed(CorrectedLoadModel model) {
    double[][] shares =
        model.variables().stream()
            .map(
                name ->
                    IntStream.range(0, STEPS)
                        .mapToDouble(
                            i -> name.equals(Variables.WIND_SPEED) ? i / (STEPS - 1.0) : 0.5)
                        .toArray())
            .toArray(double[][]::new);
    Samples middle = model.inDomain(shares).orElseThrow();
    // The domain's edge may lie a little beyond the speeds of operation.
    double[] uncorrected = model.uncorrected(middle);
    return middle.rows(
        IntStream.range(0, STEPS)
            .filter(i -> uncorrected[i] > 0)
            .filter(
                i ->
                    model
                        .surrogates()
                        .byRegime()
                        .keySet()
                        .iterator()
                        .next()
                        .speeds()
                        .contains(middle.column(Variables.WIND_SPEED)[i]))
            .toArray());
  }
}
