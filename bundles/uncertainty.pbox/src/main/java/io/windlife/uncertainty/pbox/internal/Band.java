package io.windlife.uncertainty.pbox.internal;

import io.windlife.api.option.Range;
import io.windlife.numerics.probability.Marginal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least and the greatest value that a variable may have at each rank: the inverses of a p-box's
 * two distribution functions.
 */
interface Band {
  /** The rank is given both as a probability and as a standard normal value. */
  double low(double probability, double normal);

  double high(double probability, double normal);

  /**
   * Eq. 1, 3 and 4: the records' own distribution, moved up and down by a distance in probability,
   * but by no more than a cap in value.
   */
  record Empirical(double[] sorted, double distance, double cap, Range possible) implements Band {
    /** The critical distance of Kolmogorov and Smirnov, in the form of Stephens 1970. */
    static double distance(double records, double significance) {
      return Math.sqrt(-Math.log(significance / 2) / 2)
          / (Math.sqrt(records) + 0.12 + 0.11 / Math.sqrt(records));
    }

    @Override
    public double low(double probability, double normal) {
      return Math.max(
          possible.min(),
          Math.max(
              at(probability) - cap,
              probability < distance ? Double.NEGATIVE_INFINITY : at(probability - distance)));
    }

    @Override
    public double high(double probability, double normal) {
      return Math.min(
          possible.max(),
          Math.min(
              at(probability) + cap,
              probability + distance > 1 ? Double.POSITIVE_INFINITY : at(probability + distance)));
    }

    private double at(double probability) {
      return sorted[Math.min(sorted.length - 1, (int) (probability * sorted.length))];
    }
  }

  /**
   * Eq. 5 to 8: the envelope of some distributions, with straight lines between its values at even
   * normal ranks.
   */
  record Envelope(double[] lows, double[] highs) implements Band {
    private static final double REACH = 6;
    private static final int STEPS = 160;

    static Envelope of(List<Marginal> distributions) {
      List<DoubleSummaryStatistics> values =
          IntStream.rangeClosed(0, STEPS)
              .mapToObj(
                  k ->
                      distributions.stream()
                          .mapToDouble(
                              marginal -> marginal.fromNormal(REACH * (2.0 * k / STEPS - 1)))
                          .summaryStatistics())
              .toList();
      return new Envelope(
          values.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray(),
          values.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray());
    }

    @Override
    public double low(double probability, double normal) {
      return at(lows, normal);
    }

    @Override
    public double high(double probability, double normal) {
      return at(highs, normal);
    }

    private static double at(double[] values, double normal) {
      double position = Math.max(0, Math.min(STEPS, (normal / REACH + 1) * STEPS / 2));
      int before = Math.min(STEPS - 1, (int) position);
      return values[before] + (position - before) * (values[before + 1] - values[before]);
    }
  }
}
