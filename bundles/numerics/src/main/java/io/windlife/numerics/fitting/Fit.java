package io.windlife.numerics.fitting;

import io.windlife.api.option.Range;
import io.windlife.numerics.probability.Marginal;
import io.windlife.numerics.probability.Marginals;
import io.windlife.numerics.probability.Normal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * One family fitted to the records of a bin, with its chi-squared test.
 *
 * @param free the parameters on the scale on which they were estimated
 * @param errors their standard errors
 * @param zeros the share of the records that are exactly zero, and kept apart
 */
public record Fit(
    Candidate family,
    double[] free,
    double[] errors,
    double zeros,
    Range possible,
    double chiSquared,
    int degreesOfFreedom) {
  /**
   * With a greater standard error on the logit of its share or the logarithm of a scale, a second
   * mode is not shown by the records.
   */
  private static final double VAGUE = 1;

  private static final int FEWEST_PER_CLASS = 5;

  private static Fit tested(
      Candidate family,
      double[] free,
      double[] errors,
      double zeros,
      Range possible,
      double[] sorted,
      int[] classEnds) {
    Marginal marginal = cut(family, free, possible);
    double sum = 0;
    double low = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < classEnds.length; c++) {
      int end = classEnds[c];
      double high =
          end == sorted.length
              ? Double.POSITIVE_INFINITY
              : marginal.toNormal((sorted[end - 1] + sorted[end]) / 2);
      double expected = Math.max(1e-30, sorted.length * Normal.between(low, high));
      sum += Math.pow(end - (c == 0 ? 0 : classEnds[c - 1]) - expected, 2) / expected;
      low = high;
    }
    return new Fit(family, free, errors, zeros, possible, sum, classEnds.length - 1 - free.length);
  }

  /**
   * Every family that can describe the records, the best by the test first; none if they take too
   * few different values. Where nothing below zero is possible, exact zeros keep their share apart.
   */
  public static List<Fit> ranked(double[] values, Range possible) {
    double[] sorted =
        Arrays.stream(values).filter(value -> value != 0 || possible.min() != 0).sorted().toArray();
    int[] classEnds = classEnds(sorted);
    if (classEnds.length < 4) {
      return List.of();
    }
    double zeros = (double) (values.length - sorted.length) / values.length;
    MaximumLikelihood likelihood = new MaximumLikelihood(sorted);
    List<Fit> fits = new ArrayList<>();
    for (Candidate family : Candidate.values()) {
      likelihood
          .estimate(family)
          .ifPresent(
              free ->
                  likelihood
                      .errors(family, free)
                      .filter(
                          errors ->
                              errors.length == 2
                                  || Math.max(errors[4], Math.max(errors[1], errors[3])) < VAGUE)
                      .ifPresent(
                          errors ->
                              fits.add(
                                  tested(
                                      family, free, errors, zeros, possible, sorted, classEnds))));
    }
    return fits.stream()
        .filter(fit -> fit.degreesOfFreedom > 0)
        .sorted(Comparator.comparingDouble(Fit::misfit))
        .toList();
  }

  /** In the order of the family's names. */
  public double[] parameters() {
    return family.natural(free);
  }

  /** Cut to the values that are possible. */
  public Marginal marginal() {
    return Marginals.withZeros(zeros, cut(family, free, possible));
  }

  /**
   * The distribution at every corner of the box in which each parameter is off by so many of its
   * standard errors.
   */
  public List<Marginal> corners(double standardErrors) {
    return IntStream.range(0, 1 << free.length)
        .mapToObj(
            corner ->
                IntStream.range(0, free.length)
                    .mapToDouble(
                        k ->
                            free[k]
                                + ((corner >> k & 1) == 0 ? -1 : 1) * standardErrors * errors[k])
                    .toArray())
        .map(moved -> Marginals.withZeros(zeros, cut(family, moved, possible)))
        .toList();
  }

  /** For independent records. */
  public double pValue() {
    return ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(chiSquared);
  }

  /**
   * The normal rank of the statistic (Wilson and Hilferty 1931), which still tells fits apart where
   * p underflows.
   */
  private double misfit() {
    double variance = 2.0 / (9 * degreesOfFreedom);
    return (Math.cbrt(chiSquared / degreesOfFreedom) - 1 + variance) / Math.sqrt(variance);
  }

  private static Marginal cut(Candidate family, double[] parameters, Range possible) {
    Marginal whole = family.marginal(parameters);
    return possible.equals(Range.ANY)
        ? whole
        : Marginals.truncated(whole, possible.min(), possible.max());
  }

  /** About 2 n^0.4 classes of equal count. Equal values, as of a rounded period, stay together. */
  private static int[] classEnds(double[] sorted) {
    double size = Math.max(FEWEST_PER_CLASS, sorted.length / (2 * Math.pow(sorted.length, 0.4)));
    IntStream.Builder ends = IntStream.builder();
    for (int from = 0, to = 1; to + FEWEST_PER_CLASS <= sorted.length; to++) {
      if (to - from >= size && sorted[to] > sorted[to - 1]) {
        ends.add(to);
        from = to;
      }
    }
    return ends.add(sorted.length).build().toArray();
  }
}
