package io.windlife.analysis.lifetime.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.analysis.LoadModel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a multi-fidelity surrogate's correction does to a lifetime DEL. To first order the DEL's
 * relative error is a weighted sum of the errors at some points that follow the damage.
 *
 * @param factor the DEL over that of the cheap runs alone
 * @param cov of the DEL, from the fewness of the costly runs
 */
record CorrectedLoad(double factor, double cov, Samples points, double[] weights) {
  private static final int POINTS = 96;

  /** Empty if the model has no correction, or does no damage. */
  static Optional<CorrectedLoad> of(
      LoadModel model, DamageIntegral.Sample sample, double exponent) {
    return model
        .correction()
        .flatMap(
            correction -> {
              Samples all = sample.conditions().select(model.variables());
              double[] dels = model.del(all);
              double load = dels.length == 0 ? 0 : Stats.powerSum(dels, sample.weights(), exponent);
              if (load == 0) {
                return Optional.empty();
              }
              int[] picked =
                  evenly(
                      Stats.powerShares(dels, sample.weights(), exponent),
                      Stats.order(all.column(Variables.WIND_SPEED)));
              double[] weights =
                  Arrays.stream(picked).mapToDouble(i -> 1 / (POINTS * dels[i])).toArray();
              double[] withEach =
                  Arrays.stream(correction.covariance(all.rows(picked)))
                      .mapToDouble(row -> Vectors.dot(row, weights))
                      .toArray();
              return Optional.of(
                  new CorrectedLoad(
                      load
                          / Stats.powerSum(correction.uncorrected(all), sample.weights(), exponent),
                      Math.sqrt(Math.max(0, Vectors.dot(withEach, weights))),
                      all.rows(picked),
                      weights));
            });
  }

  /** Points at equal steps of the damage, as it adds up in the given order. */
  private static int[] evenly(double[] shares, int[] order) {
    int[] picked = new int[POINTS];
    double reached = shares[order[0]];
    for (int i = 0, at = 0; i < POINTS; i++) {
      while (reached < (i + 0.5) / POINTS) {
        reached += shares[order[++at]];
      }
      picked[i] = order[at];
    }
    return picked;
  }
}
