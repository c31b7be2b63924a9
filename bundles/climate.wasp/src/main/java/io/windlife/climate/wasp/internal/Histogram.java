package io.windlife.climate.wasp.internal;

import io.windlife.numerics.probability.WeibullFit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Time in bins of wind speed, the first of which starts at zero.
 *
 * @param edges the upper speed of each, in m/s
 */
record Histogram(double[] edges, double[] time) {
  private static final int QUANTILES = 4000;
  private static final int ROUNDS = 4;

  double total() {
    return Arrays.stream(time).sum();
  }

  /** With each bin's time at its middle. */
  double mean() {
    return IntStream.range(0, edges.length)
            .mapToDouble(b -> time[b] * (low(b) + edges[b]) / 2)
            .sum()
        / total();
  }

  double low(int bin) {
    return bin == 0 ? 0 : edges[bin - 1];
  }

  /**
   * The likeliest Weibull distribution, by expectation and maximisation: each bin's time is spread
   * as the last fit has it, and fitted again. Empty if fewer than three bins have any.
   */
  Optional<WeibullFit> weibull() {
    if (Arrays.stream(time).filter(own -> own > 0).count() < 3) {
      return Optional.empty();
    }
    Optional<WeibullFit> fit =
        WeibullFit.of(speeds((bin, share) -> low(bin) + share * (edges[bin] - low(bin))));
    for (int round = 0; round < ROUNDS; round++) {
      fit =
          fit.flatMap(
              last ->
                  WeibullFit.of(
                      speeds(
                          (bin, share) -> {
                            double from = Math.pow(low(bin) / last.scale(), last.shape());
                            double to = Math.pow(edges[bin] / last.scale(), last.shape());
                            return last.scale()
                                * Math.pow(
                                    from - Math.log1p(share * Math.expm1(from - to)),
                                    1 / last.shape());
                          })));
    }
    return fit;
  }

  /** Evenly spaced quantiles, from the speed at a share of the way through a bin's time. */
  private double[] speeds(ToDoubleBiFunction<Integer, Double> within) {
    double[] speeds = new double[QUANTILES];
    double total = total();
    double below = 0;
    for (int i = 0, bin = 0; i < QUANTILES; i++) {
      double reached = total * (i + 0.5) / QUANTILES;
      while (below + time[bin] < reached) {
        below += time[bin++];
      }
      speeds[i] = within.applyAsDouble(bin, (reached - below) / time[bin]);
    }
    return speeds;
  }
}
