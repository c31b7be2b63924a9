package io.windlife.analysis.reliability.internal;

import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.dense.Dense;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.Sobol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Line sampling: parallel lines through the standard normal space, along each of which the
 * probability of failure is exact. The same lines serve every damage, so the result is smooth in
 * it.
 */
final class LineSampler {
  private static final int COUNT = 4096;

  /** Each line is searched for changes of sign at whole standard deviations, up to so many. */
  private static final int REACH = 9;

  private static final int HALVINGS = 14;

  /** The probabilities of failure and of survival, each precise where it is small. */
  record Split(double failed, double held) {}

  /** A piece of a line that holds a change of sign. */
  private static final class Crossing {
    final int line;
    final double[] ends;
    final double[] margins;

    Crossing(int line, double start, double first, double second) {
      this.line = line;
      ends = new double[] {start, start + 1};
      margins = new double[] {first, second};
    }

    double middle() {
      return (ends[0] + ends[1]) / 2;
    }

    void halve(double marginAtMiddle) {
      int side = (marginAtMiddle < 0) == (margins[0] < 0) ? 0 : 1;
      ends[side] = middle();
      margins[side] = marginAtMiddle;
    }

    double root() {
      double share = margins[0] / (margins[0] - margins[1]);
      return Double.isFinite(share) ? ends[0] + share * (ends[1] - ends[0]) : middle();
    }
  }

  private final double[] direction;
  private final double[][] feet;
  private final double[] weights;

  /**
   * The direction is a unit vector. The lines are spread wider than the variables, for the tails.
   */
  LineSampler(double[] direction) {
    this.direction = direction;
    List<double[]> across = Vectors.across(direction);
    int count = across.isEmpty() ? 1 : COUNT;
    double[][] normal = Sobol.normal(direction.length, count, 0);
    double[] raw =
        Normal.widen(
            normal,
            1 + 0.7 / Math.sqrt(direction.length),
            IntStream.range(0, across.size()).toArray());
    weights = Vectors.times(1 / Arrays.stream(raw).sum(), raw);
    feet = new double[direction.length][count];
    for (int k = 0; k < across.size(); k++) {
      for (int j = 0; j < direction.length; j++) {
        Dense.best().addScaled(across.get(k)[j], normal[k], feet[j], count);
      }
    }
  }

  Split split(ReliabilityProblem problem) {
    int[] all = IntStream.range(0, weights.length).toArray();
    List<double[]> grid =
        Parallel.map(
            2 * REACH + 1, k -> margins(problem, all, Vectors.filled(all.length, k - REACH)));
    List<Crossing> crossings = new ArrayList<>();
    for (int line : all) {
      for (int k = 0; k < 2 * REACH; k++) {
        if ((grid.get(k)[line] < 0) != (grid.get(k + 1)[line] < 0)) {
          crossings.add(new Crossing(line, k - REACH, grid.get(k)[line], grid.get(k + 1)[line]));
        }
      }
    }
    Parallel.chunks(
        crossings.size(), COUNT / 4, (from, to) -> narrow(problem, crossings.subList(from, to)));
    double[] sums = new double[2];
    double[] reached = Vectors.filled(all.length, Double.NEGATIVE_INFINITY);
    for (Crossing crossing : crossings) {
      sums[crossing.margins[0] < 0 ? 0 : 1] +=
          weights[crossing.line] * Normal.between(reached[crossing.line], crossing.root());
      reached[crossing.line] = crossing.root();
    }
    for (int line : all) {
      sums[grid.get(2 * REACH)[line] < 0 ? 0 : 1] += weights[line] * Normal.cdf(-reached[line]);
    }
    return new Split(sums[0], sums[1]);
  }

  private void narrow(ReliabilityProblem problem, List<Crossing> crossings) {
    int[] lines = crossings.stream().mapToInt(crossing -> crossing.line).toArray();
    for (int halving = 0; halving < HALVINGS; halving++) {
      double[] margins =
          margins(problem, lines, crossings.stream().mapToDouble(Crossing::middle).toArray());
      IntStream.range(0, margins.length).forEach(i -> crossings.get(i).halve(margins[i]));
    }
  }

  private double[] margins(ReliabilityProblem problem, int[] lines, double[] along) {
    double[][] points = new double[direction.length][];
    Arrays.setAll(points, j -> Vectors.plus(Stats.pick(feet[j], lines), direction[j], along));
    return problem.margins(points);
  }
}
