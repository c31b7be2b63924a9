package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.LoadHistory;
import io.windlife.analysis.blade.internal.loads.Run;
import io.windlife.api.Wording;
import io.windlife.api.blade.DamageModel;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The hot spots' damage by Veloz Parra's resampling and range-mean counting, beside that of the
 * full signal by rainflow.
 *
 * @param step of the resampling, in s
 * @param spots those that take damage, the worst first
 */
record CountingComparison(double step, List<Spot> spots) {
  /** The step of Veloz Parra's resampling, in s. */
  private static final double PAPERS_STEP = 0.63;

  /**
   * The lifetime damage of the full signal by rainflow, and the shares of it that the other counts
   * keep. Those of resampling are empty if a run cannot be resampled.
   */
  record Spot(
      int number,
      double fullRainflow,
      double rangeMean,
      OptionalDouble resampled,
      OptionalDouble resampledRangeMean) {}

  static CountingComparison of(List<HotSpot> spots, BladeAssessment assessment) {
    double step = assessment.settings().resampledStep().orElse(PAPERS_STEP);
    List<Run> runs = assessment.runs();
    List<LoadHistory> shorter =
        runs.stream().allMatch(run -> run.full().canResample(step))
            ? Parallel.map(runs.size(), r -> runs.get(r).full().resampled(step))
            : List.of();
    List<Spot> counted = new ArrayList<>();
    for (HotSpot spot : spots) {
      Function<Run, double[][]> full = run -> spot.stresses(run.full());
      double whole = spot.lifetime(full, DamageModel.CountingRule.RAINFLOW);
      if (whole > 0) {
        Function<DamageModel.CountingRule, OptionalDouble> resampled =
            rule ->
                shorter.isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(
                        spot.lifetime(run -> spot.stresses(shorter.get(runs.indexOf(run))), rule)
                            / whole);
        counted.add(
            new Spot(
                spot.number,
                whole,
                spot.lifetime(full, DamageModel.CountingRule.RANGE_MEAN) / whole,
                resampled.apply(DamageModel.CountingRule.RAINFLOW),
                resampled.apply(DamageModel.CountingRule.RANGE_MEAN)));
      }
    }
    return new CountingComparison(step, counted);
  }

  ResultTable table() {
    ResultTable.Builder table =
        ResultTable.builder(
                "blade_counting",
                Section.BLADE,
                "Damage that other counts keep",
                "spot",
                "full_rainflow",
                "range_mean",
                "resampled",
                "resampled_range_mean")
            .detail()
            .note(
                "The lifetime damage of the full signal by rainflow, and then shares of it. The resampled step is "
                    + Wording.number(step)
                    + " s.");
    spots.forEach(
        spot ->
            table.row(
                spot.number,
                spot.fullRainflow,
                spot.rangeMean,
                spot.resampled,
                spot.resampledRangeMean));
    return table.build();
  }
}
