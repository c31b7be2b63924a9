package io.windlife.surrogate.multifidelity.internal;

import io.windlife.api.surrogate.ModelData;
import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The difference between the fidelities, averaged over some processes by their probabilities. */
final class Posterior {
  private static final int NUMBERS_PER_PROCESS = 6;

  private final Differences data;
  private final Map<Prior, Double> chances;
  private final Map<Prior.Lengths, List<Prior>> byLengths;

  /**
   * Processes with the same lengths add up to one, so a prediction costs a few and not hundreds.
   */
  private final Map<Prior.Lengths, double[]> weights = new LinkedHashMap<>();

  private final double[] trend = new double[2];

  Posterior(Differences data, Map<Prior, Double> chances) {
    this.data = data;
    this.chances = chances;
    byLengths =
        chances.keySet().stream()
            .collect(
                Collectors.groupingBy(Prior::lengths, LinkedHashMap::new, Collectors.toList()));
    byLengths.forEach(
        (lengths, processes) -> {
          double[][] among = lengths.correlations(data.points(), data.points());
          double[] sum = new double[among.length];
          for (Prior process : processes) {
            double[] own = data.solve(process, among).weights();
            Dense.best()
                .addScaled(chance(process) * process.sd() * process.sd(), own, sum, sum.length);
            Dense.best().addScaled(chance(process), process.trend(own, data.points()), trend, 2);
          }
          weights.put(lengths, sum);
        });
  }

  static Posterior load(ModelData saved, int dimension) {
    int size = saved.array("differences").length;
    Map<Prior, Double> chances = new LinkedHashMap<>();
    for (double[] row :
        saved.rows(
            "processes",
            saved.array("processes").length / NUMBERS_PER_PROCESS,
            NUMBERS_PER_PROCESS)) {
      if (Stats.min(row) <= 0) {
        throw new IllegalArgumentException("one of its processes has a size of zero or less");
      }
      chances.put(new Prior(new Prior.Lengths(row[0], row[1]), row[2], row[3], row[4]), row[5]);
    }
    if (size == 0
        || Stats.min(saved.array("noise", size)) < 0
        || Math.abs(chances.values().stream().mapToDouble(own -> own).sum() - 1) > 1e-9) {
      throw new IllegalArgumentException("its points or its processes are damaged");
    }
    return new Posterior(
        new Differences(
            new Prior.Points(saved.rows("points", dimension, size), saved.array("cheap", size)),
            saved.number("offset"),
            saved.array("differences"),
            saved.array("noise"),
            saved.number("lift")),
        chances);
  }

  Map<String, double[]> save() {
    return Map.of(
        "points",
        ModelData.joined(data.points().unit()),
        "cheap",
        data.points().cheap(),
        "offset",
        new double[] {data.offset()},
        "differences",
        data.values(),
        "noise",
        data.noise(),
        "lift",
        new double[] {data.lift()},
        "processes",
        chances.keySet().stream()
            .flatMapToDouble(
                own ->
                    DoubleStream.of(
                        own.lengths().anchor(),
                        own.lengths().others(),
                        own.sd(),
                        own.multipleSd(),
                        own.noise(),
                        chance(own)))
            .toArray());
  }

  double[] mean(Prior.Points at) {
    double[] sum =
        Arrays.stream(at.cheap())
            .map(cheap -> data.offset() + trend[0] + trend[1] * cheap)
            .toArray();
    weights.forEach(
        (lengths, own) -> {
          double[][] correlations = lengths.correlations(data.points(), at);
          for (int i = 0; i < own.length; i++) {
            Dense.best().addScaled(own[i], correlations[i], sum, sum.length);
          }
        });
    return sum;
  }

  /** That within each process, and that between their means. */
  double[][] covariance(Prior.Points at) {
    Dense dense = Dense.best();
    double[] mean = mean(at);
    double[][] sum = new double[at.size()][at.size()];
    byLengths.forEach(
        (lengths, processes) -> {
          double[][] among = lengths.correlations(data.points(), data.points());
          double[][] across = lengths.correlations(data.points(), at);
          double[][] own = lengths.correlations(at, at);
          for (Prior process : processes) {
            Differences.Solved solved = data.solve(process, among);
            double[][] explained = process.covariances(across, data.points(), at);
            double[] apart = Arrays.stream(mean).map(value -> data.offset() - value).toArray();
            for (int i = 0; i < explained.length; i++) {
              dense.addScaled(solved.weights()[i], explained[i], apart, apart.length);
            }
            dense.solveLower(solved.lower(), Block.of(explained));
            double[][] left = process.covariances(own, at, at);
            dense.multiplyAdd(
                -1, Block.of(explained).transpose(), Block.of(explained), Block.of(left));
            for (int i = 0; i < left.length; i++) {
              dense.addScaled(apart[i], apart, left[i], apart.length);
              dense.addScaled(chance(process), left[i], sum[i], apart.length);
            }
          }
        });
    return sum;
  }

  /** The mean variance of a point about the truth. */
  double noise() {
    return Stats.mean(data.noise())
        * chances.keySet().stream()
            .mapToDouble(own -> chance(own) * own.noise() * own.noise())
            .sum();
  }

  /** The factor on the cheap model. */
  double rho() {
    return 1 + trend[1];
  }

  /** The mean of the differences that were seen. */
  double offset() {
    return data.offset();
  }

  private double chance(Prior process) {
    return chances.getOrDefault(process, 0.0);
  }
}
