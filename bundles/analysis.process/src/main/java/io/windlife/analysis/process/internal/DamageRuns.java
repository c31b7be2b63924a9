package io.windlife.analysis.process.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Turbine;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Some runs in operation, with a value for each, grouped by point in the order of the load source.
 */
final class DamageRuns {
  final Samples conditions;
  final double[] values;

  /** The rows of each distinct point. */
  private final List<int[]> groups;

  DamageRuns(Samples conditions, double[] values) {
    this.conditions = conditions;
    this.values = values;
    Replicates rows = new Replicates(conditions);
    groups =
        IntStream.range(0, rows.points().size())
            .mapToObj(point -> rows.rowsAt(new int[] {point}))
            .sorted(Comparator.comparingInt(group -> group[0]))
            .toList();
  }

  /**
   * Keeps the runs between cut-in and cut-out. The values are those of all runs, idling ones too.
   */
  static DamageRuns inOperation(Turbine turbine, Samples conditions, double[] values) {
    int[] rows =
        turbine.operating().orElseThrow().indicesIn(conditions.column(Variables.WIND_SPEED));
    return new DamageRuns(conditions.rows(rows), Stats.pick(values, rows));
  }

  int points() {
    return groups.size();
  }

  /** The most at any point. */
  int seeds() {
    return groups.stream().mapToInt(group -> group.length).max().orElse(0);
  }

  /** The first seeds at a range of the points. */
  DamageRuns part(int from, int to, int seeds) {
    return rows(
        groups.subList(from, to).stream()
            .flatMapToInt(group -> Arrays.stream(group).limit(seeds))
            .toArray());
  }

  /** Points, and seeds at each, drawn with replacement (Wilkie 4.2). */
  DamageRuns resample(int points, int seeds, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    IntStream.Builder rows = IntStream.builder();
    for (int p = 0; p < points; p++) {
      int[] group = groups.get(random.nextInt(groups.size()));
      random.ints(seeds, 0, group.length).forEach(k -> rows.add(group[k]));
    }
    return rows(rows.build().toArray());
  }

  /** Each distinct point once. */
  Samples distinct() {
    return conditions.rows(groups.stream().mapToInt(group -> group[0]).toArray());
  }

  /** The values of the runs at one of the {@link #distinct} points. */
  double[] at(int point) {
    return Stats.pick(values, groups.get(point));
  }

  private DamageRuns rows(int[] rows) {
    return new DamageRuns(conditions.rows(rows), Stats.pick(values, rows));
  }
}
