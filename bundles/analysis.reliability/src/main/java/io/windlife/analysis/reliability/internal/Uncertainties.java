package io.windlife.analysis.reliability.internal;

import io.windlife.api.option.Option;
import io.windlife.limitstate.shared.SlotUncertainties;
import io.windlife.numerics.Stats;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The stochastic model of one component (Slot's Table 4, or Wilkie's).
 *
 * @param minerSd of the damage sum at failure, whose mean is 1
 * @param loadCov of the lognormal load model factor, whose mean is 1
 * @param scfCov of the lognormal stress concentration factor, whose mean is 1
 * @param logKSd of the normal base-10 logarithm of the S-N curve's constant
 * @param snLogMean of the natural logarithm of the factor by which the S-N curve scales the damage
 * @param surrogateBias the true load over the surrogate's (Slot eq. 15)
 */
record Uncertainties(
    double minerSd,
    double loadCov,
    double scfCov,
    double logKSd,
    double snLogMean,
    double snLogSd,
    double surrogateBias,
    double surrogateCov) {

  /** Against the design S-N curve. */
  static final Uncertainties WILKIE = new Uncertainties(0.3, 0, 0, 0, -0.91, 0.46, 1, 0);

  /** The keys on which the columns of Table 4 differ. */
  static final List<String> BY_EXPONENT = List.of("miner_sd", "scf_cov", "log_k_sd");

  static Option[] options() {
    return new Option[] {
      Option.number(
              "miner_sd",
              "The sd of Miner's sum at failure. Table 4: 0.3, 0.4 and 0.5 for m = 4, 6 and 10. Wilkie: 0.3.")
          .between(0.01, 1),
      Option.number("load_cov", "The CoV of the load model. Table 4: 0.15. Wilkie: 0.")
          .between(0, 1),
      Option.number(
              "scf_cov",
              "The CoV of the stress concentration factor. Table 4: 0.10, 0.15 and 0.15. Wilkie: 0.")
          .between(0, 1),
      Option.number("log_k_sd", "The sd of log10 K of the S-N curve. Table 4: 0.20, 0.15 and 0.25.")
          .between(0, 1),
      Option.number(
              "sn_log_mean",
              "The mean of ln of Wilkie's factor on the damage by the design S-N curve: -0.91.")
          .between(-5, 5),
      Option.number("sn_log_sd", "The sd of that logarithm: 0.46.").between(0, 3),
      Option.number(
              "surrogate_bias",
              "The true load over the surrogate's. If absent, that of model-uncertainty, or else 1.")
          .between(0.5, 2),
      Option.number(
              "surrogate_cov",
              "The CoV of the surrogate's error. If absent, those of model-uncertainty and of a multi-fidelity correction together, or else 0.")
          .between(0, 1)
    };
  }

  static Uncertainties table4(double wohlerExponent) {
    SlotUncertainties column = SlotUncertainties.nearest(wohlerExponent);
    return new Uncertainties(
        column.minerSd(), column.loadCov(), column.scfCov(), column.logKSd(), 0, 0, 1, 0);
  }

  /** The keys that a limit state has no use for. */
  static List<String> foreignTo(String limitState) {
    return switch (limitState) {
      case LimitState.SLOT -> List.of("sn_log_mean", "sn_log_sd");
      case LimitState.WILKIE -> List.of("log_k_sd");
      default -> List.of("miner_sd", "load_cov", "scf_cov", "log_k_sd", "sn_log_mean", "sn_log_sd");
    };
  }

  Uncertainties overriddenBy(Map<String, Double> stated) {
    return new Uncertainties(
        stated.getOrDefault("miner_sd", minerSd),
        stated.getOrDefault("load_cov", loadCov),
        stated.getOrDefault("scf_cov", scfCov),
        stated.getOrDefault("log_k_sd", logKSd),
        stated.getOrDefault("sn_log_mean", snLogMean),
        stated.getOrDefault("sn_log_sd", snLogSd),
        stated.getOrDefault("surrogate_bias", surrogateBias),
        stated.getOrDefault("surrogate_cov", surrogateCov));
  }

  /**
   * All the factors on the damage make one lognormal variable. This is the mean of its logarithm.
   */
  double logMean(double wohlerExponent) {
    return snLogMean - wohlerExponent * loadLogVariance() / 2;
  }

  double logSd(double wohlerExponent) {
    return Math.hypot(
        wohlerExponent * Math.sqrt(loadLogVariance()), Math.hypot(Math.log(10) * logKSd, snLogSd));
  }

  /**
   * The nominal damage over that by a design curve, which lies two sd of log K below the mean one.
   */
  double ofDesignCurve() {
    return Math.pow(10, -2 * logKSd);
  }

  private double loadLogVariance() {
    return DoubleStream.of(loadCov, scfCov, surrogateCov).map(Stats::logVariance).sum();
  }

  /** For loads from direct simulation (Slot eq. 8). */
  Uncertainties withoutSurrogate() {
    return withSurrogate(1, 0);
  }

  Uncertainties withSurrogate(double bias, double cov) {
    return new Uncertainties(minerSd, loadCov, scfCov, logKSd, snLogMean, snLogSd, bias, cov);
  }
}
