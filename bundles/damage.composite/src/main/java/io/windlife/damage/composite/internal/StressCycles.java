package io.windlife.damage.composite.internal;

import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.LifeDiagram;
import io.windlife.fatigue.HalfCycles;

/** The half cycles of one stress, each with its 1 / N. It counts one history after another. */
final class StressCycles {
  final HalfCycles cycles = new HalfCycles();
  private final DamageModel.CountingRule rule;

  /** Valid up to the number of half cycles. */
  double[] perCycle = new double[0];

  double minersSum;
  double utilisation;

  StressCycles(DamageModel.CountingRule rule) {
    this.rule = rule;
  }

  void count(double[] history, LifeDiagram diagram) {
    if (rule == DamageModel.CountingRule.RAINFLOW) {
      cycles.countRainflow(history);
    } else {
      cycles.countRangeMean(history);
    }
    if (perCycle.length < history.length) {
      perCycle = new double[history.length];
    }
    double sum = 0;
    double highest = cycles.value(cycles.size());
    double lowest = highest;
    for (int i = 0; i < cycles.size(); i++) {
      int end = cycles.end(i);
      double from = cycles.value(i);
      double to = cycles.value(end);
      perCycle[i] =
          end < i ? perCycle[end] : diagram.damage((from + to) / 2, Math.abs(to - from) / 2);
      sum += perCycle[i];
      highest = from > highest ? from : highest;
      lowest = from < lowest ? from : lowest;
    }
    minersSum = sum / 2;
    utilisation =
        Math.max(
            highest / diagram.strengths().tension(), -lowest / diagram.strengths().compression());
  }
}
