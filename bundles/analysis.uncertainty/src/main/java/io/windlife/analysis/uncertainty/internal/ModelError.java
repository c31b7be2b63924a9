package io.windlife.analysis.uncertainty.internal;

import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Dense;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The model uncertainty of EN 1990, Annex D (Slot eq. 15 to 19).
 *
 * @param bias the direct load over the surrogate's
 * @param cov of what the bias leaves, from site to site; empty for one site
 */
record ModelError(double bias, OptionalDouble cov) {
  /** For loads above zero, one per site. */
  static ModelError of(double[] direct, double[] proxy) {
    Dense dense = Dense.best();
    double bias = dense.dot(direct, proxy, proxy.length) / dense.dot(proxy, proxy, proxy.length);
    double sd =
        Stats.sd(
            IntStream.range(0, proxy.length)
                .mapToDouble(i -> Math.log(direct[i] / (bias * proxy[i])))
                .toArray());
    return new ModelError(
        bias,
        proxy.length > 1
            ? OptionalDouble.of(Math.sqrt(Math.expm1(sd * sd)))
            : OptionalDouble.empty());
  }
}
