package io.windlife.analysis.reliability.internal;

import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The stochastic model of one component (Slot's Table 4).
 *
 * @param minerSd of the normal damage sum at failure, whose mean is 1
 * @param loadCov of the lognormal load model factor, whose mean is 1
 * @param scfCov of the lognormal stress concentration factor, whose mean is 1
 * @param logKSd of the normal base-10 logarithm of the S-N curve's constant
 * @param surrogateBias the true load over the surrogate's (Slot eq. 15)
 */
record Uncertainties(
    double minerSd,
    double loadCov,
    double scfCov,
    double logKSd,
    double surrogateBias,
    double surrogateCov) {
  private static final Map<Integer, Uncertainties> TABLE_4 =
      Map.of(
          4, new Uncertainties(0.30, 0.15, 0.10, 0.20, 1, 0),
          6, new Uncertainties(0.40, 0.15, 0.15, 0.15, 1, 0),
          10, new Uncertainties(0.50, 0.15, 0.15, 0.25, 1, 0));

  /** The keys on which the columns of Table 4 differ. */
  static final List<String> BY_EXPONENT = List.of("miner_sd", "scf_cov", "log_k_sd");

  static Option[] options() {
    return new Option[] {
      Option.number(
              "miner_sd",
              "The sd of Miner's sum at failure. Table 4: 0.3, 0.4 and 0.5 for m = 4, 6 and 10.")
          .between(0.01, 1),
      Option.number("load_cov", "The CoV of the load model. Table 4: 0.15.").between(0, 1),
      Option.number(
              "scf_cov",
              "The CoV of the stress concentration factor. Table 4: 0.10, 0.15 and 0.15.")
          .between(0, 1),
      Option.number("log_k_sd", "The sd of log10 K of the S-N curve. Table 4: 0.20, 0.15 and 0.25.")
          .between(0, 1),
      Option.number(
              "surrogate_bias",
              "The true load over the surrogate's. If absent, that of model-uncertainty, or else 1.")
          .between(0.5, 2),
      Option.number(
              "surrogate_cov",
              "The CoV of the surrogate's error. If absent, that of model-uncertainty, or else 0.")
          .between(0, 1)
    };
  }

  /** The exponent of the nearest column of Table 4; the higher of two. */
  static int column(double wohlerExponent) {
    return wohlerExponent < 5 ? 4 : wohlerExponent < 8 ? 6 : 10;
  }

  static Uncertainties table4(double wohlerExponent) {
    return Objects.requireNonNull(TABLE_4.get(column(wohlerExponent)));
  }

  Uncertainties overriddenBy(Options given) {
    return new Uncertainties(
        given.optionalNumber("miner_sd").orElse(minerSd),
        given.optionalNumber("load_cov").orElse(loadCov),
        given.optionalNumber("scf_cov").orElse(scfCov),
        given.optionalNumber("log_k_sd").orElse(logKSd),
        given.optionalNumber("surrogate_bias").orElse(surrogateBias),
        given.optionalNumber("surrogate_cov").orElse(surrogateCov));
  }

  /** For loads from direct simulation (Slot eq. 8). */
  Uncertainties withoutSurrogate() {
    return withSurrogate(1, 0);
  }

  Uncertainties withSurrogate(double bias, double cov) {
    return new Uncertainties(minerSd, loadCov, scfCov, logKSd, bias, cov);
  }
}
