package io.windlife.analysis.process.internal;

import io.windlife.api.Samples;
import io.windlife.regression.kriging.RowProcess;
import java.util.List;
import java.util.function.UnaryOperator;

/** One set of the assumptions that Wilkie's Table 2 compares. */
record ProcessVariant(String kernel, String trend, String scaling) {
  /** By rising order, from -1. */
  static final List<String> TRENDS = List.of("none", "constant", "linear");

  static final List<String> SCALINGS = List.of("none", "normal");

  /** A process of this variant, which takes conditions as they are. */
  record Fitted(ProcessVariant variant, RowProcess process, UnaryOperator<Samples> scaled) {
    double[] predict(Samples points) {
      return process.model().predict(scaled.apply(points));
    }

    /** Of one new run. */
    double[] sd(Samples points) {
      return process.model().standardDeviation(scaled.apply(points)).orElseThrow();
    }
  }

  Fitted fit(DamageRuns runs, long seed) {
    UnaryOperator<Samples> scaled =
        scaling.equals("normal") ? new NormalScores(runs.distinct()) : UnaryOperator.identity();
    return new Fitted(
        this,
        RowProcess.fit(
            scaled.apply(runs.conditions), runs.values, kernel, TRENDS.indexOf(trend) - 1, seed),
        scaled);
  }

  String label() {
    return kernel + ", trend " + trend + ", scaling " + scaling;
  }
}
