package io.windlife.numerics.design;

import io.windlife.api.Samples;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Chooses some of a table's points. */
public final class Subsets {
  private Subsets() {}

  /**
   * A sample with the density of the whole and no clumps: the points are halved again and again at
   * medians, and one is drawn from each final cell. Units do not matter.
   *
   * @return positions in rising order; all of them if there are no more than {@code count}
   */
  public static int[] spread(Samples points, int count, long seed) {
    if (count >= points.size()) {
      return IntStream.range(0, points.size()).toArray();
    }
    Integer[] order = IntStream.range(0, points.size()).boxed().toArray(Integer[]::new);
    IntStream.Builder chosen = IntStream.builder();
    draw(points, order, count, 0, new SplittableRandom(seed), chosen);
    return chosen.build().sorted().toArray();
  }

  /** The positions below {@code size} that are not among the given ones. */
  public static int[] others(int size, int[] positions) {
    BitSet taken = new BitSet(size);
    Arrays.stream(positions).forEach(taken::set);
    return IntStream.range(0, size).filter(i -> !taken.get(i)).toArray();
  }

  private static void draw(
      Samples points,
      Integer[] cell,
      int count,
      int depth,
      SplittableRandom random,
      IntStream.Builder chosen) {
    if (count == 1) {
      chosen.add(cell[random.nextInt(cell.length)]);
      return;
    }
    double[] values = points.column(depth % points.dimension());
    Arrays.sort(cell, Comparator.comparingDouble(i -> values[i]));
    int half = count / 2;
    int cut = (int) ((long) cell.length * half / count);
    draw(points, Arrays.copyOfRange(cell, 0, cut), half, depth + 1, random, chosen);
    draw(
        points,
        Arrays.copyOfRange(cell, cut, cell.length),
        count - half,
        depth + 1,
        random,
        chosen);
  }
}
