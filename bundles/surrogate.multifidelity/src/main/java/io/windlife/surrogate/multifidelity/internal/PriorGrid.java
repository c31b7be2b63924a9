package io.windlife.surrogate.multifidelity.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Weighs a grid of processes by Bayes' rule. A few noisy runs cannot tell a shape from noise, and
 * the likeliest process alone would then claim to know the correction.
 */
final class PriorGrid {
  private static final double[] ANCHOR_LENGTHS = {0.2, 0.5, 1.25};
  private static final double[] OTHER_LENGTHS = {0.8, 3};
  private static final double[] SDS = {0.01, 0.025, 0.06, 0.15, 0.4, 1};
  private static final double[] MULTIPLE_SDS = {0.1, 1};

  /** Of the noise that the seeds predict. Their prior is lognormal about 1. */
  private static final double[] NOISE_FACTORS = {0.25, 0.5, 0.7, 1, 1.4, 2, 4};

  private static final double NOISE_FACTOR_LOG_SD = 0.4;

  private static final double[] UNKNOWN_NOISES = {
    0.001, 0.004, 0.01, 0.018, 0.03, 0.05, 0.08, 0.12, 0.18, 0.27, 0.4
  };

  /** Of the likeliest one's probability. Less likely processes are dropped. */
  private static final double NEGLIGIBLE = 1e-3;

  private PriorGrid() {}

  /** Each process that matters, with its probability. */
  static Map<Prior, Double> weigh(Differences data, boolean noiseIsKnown) {
    Map<Prior, Double> logs = new LinkedHashMap<>();
    for (double anchor : ANCHOR_LENGTHS) {
      for (double others : OTHER_LENGTHS) {
        Prior.Lengths lengths = new Prior.Lengths(anchor, others);
        double[][] correlations = lengths.correlations(data.points(), data.points());
        for (Prior process : processes(lengths, noiseIsKnown ? NOISE_FACTORS : UNKNOWN_NOISES)) {
          double unusual = noiseIsKnown ? StrictMath.log(process.noise()) / NOISE_FACTOR_LOG_SD : 0;
          logs.put(
              process, data.solve(process, correlations).logEvidence() - unusual * unusual / 2);
        }
      }
    }
    double best = Collections.max(logs.values());
    logs.replaceAll((process, log) -> StrictMath.exp(log - best));
    logs.values().removeIf(odds -> odds < NEGLIGIBLE);
    double sum = logs.values().stream().mapToDouble(odds -> odds).sum();
    logs.replaceAll((process, odds) -> odds / sum);
    return logs;
  }

  private static List<Prior> processes(Prior.Lengths lengths, double[] noises) {
    List<Prior> all = new ArrayList<>();
    for (double sd : SDS) {
      for (double multipleSd : MULTIPLE_SDS) {
        Arrays.stream(noises).forEach(noise -> all.add(new Prior(lengths, sd, multipleSd, noise)));
      }
    }
    return all;
  }
}
