package io.windlife.analysis.lifetime.internal;

import io.windlife.api.Samples;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.surrogate.Correction;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.design.Replicates;
import io.windlife.numerics.design.Subsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks, one at a time, the costly runs that most lower the sum of the variances of some lifetime
 * DELs. The gain does not depend on what a run will give, so they can be made side by side.
 */
final class NextRuns {
  private static final int CANDIDATES = 160;

  /** The greatest CoV is that which is expected after this run and those before it. */
  record Pick(double[] point, double greatestCov) {}

  private final Samples candidates;
  private final List<Errors> channels;

  /**
   * Of one channel: the covariance of the candidates and then the lifetime DELs, and the
   * candidates' noise.
   */
  private record Errors(double[][] covariance, double[] noise) {
    double gain(int candidate) {
      double[] row = covariance[candidate];
      return Arrays.stream(row, noise.length, row.length).map(shared -> shared * shared).sum()
          / variance(candidate);
    }

    void observe(int candidate) {
      double[] row = covariance[candidate].clone();
      double variance = variance(candidate);
      IntStream.range(0, row.length)
          .forEach(i -> covariance[i] = Vectors.plus(covariance[i], -row[i] / variance, row));
    }

    double greatestVariance() {
      return IntStream.range(noise.length, covariance.length)
          .mapToDouble(i -> covariance[i][i])
          .max()
          .orElse(0);
    }

    private double variance(int candidate) {
      return Math.max(Double.MIN_NORMAL, covariance[candidate][candidate] + noise[candidate]);
    }
  }

  /**
   * Each channel's model, with its loads at some sites. The candidates are their points that lie
   * within the cheap runs' domain.
   */
  NextRuns(Map<LoadModel, List<CorrectedLoad>> loads, long seed) {
    Samples all =
        joined(loads.values().stream().flatMap(List::stream).map(CorrectedLoad::points).toList());
    BitSet outside = Domain.inAny(loads.keySet().iterator().next().outside(all));
    Samples within =
        new Replicates(
                outside.cardinality() == all.size()
                    ? all
                    : all.rows(Subsets.others(all.size(), outside.stream().toArray())))
            .points();
    candidates = within.rows(Subsets.spread(within, CANDIDATES, seed));
    List<Map.Entry<LoadModel, List<CorrectedLoad>>> entries = List.copyOf(loads.entrySet());
    channels =
        Parallel.map(
            entries.size(),
            c ->
                errors(
                    entries.get(c).getKey().correction().orElseThrow(), entries.get(c).getValue()));
  }

  /** No point is picked twice. */
  List<Pick> pick(int count) {
    List<Integer> left = new ArrayList<>(IntStream.range(0, candidates.size()).boxed().toList());
    List<Pick> picks = new ArrayList<>();
    while (picks.size() < count && !left.isEmpty()) {
      Integer best =
          Collections.max(
              left,
              Comparator.comparingDouble(
                  i -> channels.stream().mapToDouble(errors -> errors.gain(i)).sum()));
      left.remove(best);
      channels.forEach(errors -> errors.observe(best));
      picks.add(
          new Pick(
              candidates.point(best),
              Math.sqrt(
                  Math.max(
                      0,
                      channels.stream()
                          .mapToDouble(Errors::greatestVariance)
                          .max()
                          .orElseThrow()))));
    }
    return picks;
  }

  private Errors errors(Correction correction, List<CorrectedLoad> loads) {
    Samples points =
        joined(
            Stream.concat(Stream.of(candidates), loads.stream().map(CorrectedLoad::points))
                .toList());
    // Each row sums the points to a candidate or to a lifetime DEL.
    double[][] sums = new double[candidates.size() + loads.size()][points.size()];
    IntStream.range(0, candidates.size()).forEach(i -> sums[i][i] = 1);
    for (int s = 0, at = candidates.size();
        s < loads.size();
        at += loads.get(s).weights().length, s++) {
      System.arraycopy(
          loads.get(s).weights(),
          0,
          sums[candidates.size() + s],
          at,
          loads.get(s).weights().length);
    }
    double[][] half = new double[sums.length][points.size()];
    double[][] covariance = new double[sums.length][sums.length];
    Dense.best()
        .multiplyAdd(1, Block.of(sums), Block.of(correction.covariance(points)), Block.of(half));
    Dense.best().multiplyAdd(1, Block.of(half), Block.of(sums).transpose(), Block.of(covariance));
    return new Errors(covariance, correction.noise(candidates));
  }

  private static Samples joined(List<Samples> parts) {
    return Samples.ofPoints(
        parts.get(0).names(),
        parts.stream()
            .flatMap(part -> IntStream.range(0, part.size()).mapToObj(part::point))
            .toList());
  }
}
