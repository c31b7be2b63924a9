package io.windlife.climate.mast.internal;

import io.windlife.numerics.Stats;
import io.windlife.tables.shared.records.Column;
import io.windlife.tables.shared.records.Fault;
import io.windlife.tables.shared.records.Readings;
import io.windlife.tables.shared.records.WindProfile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Finds runs of one reading that are too long for chance. A calm repeats the anemometer's offset
 * and leaves the vane still, and a coarse vane repeats its step: none of these is stuck.
 */
final class StuckSensors {
  /** In m/s: above the offset of any cup anemometer. */
  static final double CALM = 1;

  /** In m/s. A level that repeats a calm while another reads this much is iced or dead. */
  private static final double FRESH = 5;

  private static final int SHORTEST_RUN = 6;

  /** How likely a sound sensor may be to give one such run in all the records. */
  private static final double FALSE_ALARM = 1e-3;

  private final Mast mast;
  private final Readings readings;
  private final int[] rows;

  /** The rows are in the order of time. */
  StuckSensors(Mast mast, Readings readings, int[] rows) {
    this.mast = mast;
    this.readings = readings;
    this.rows = rows;
  }

  void mark() {
    BitSet windy = new BitSet();
    BitSet fresh = new BitSet();
    for (WindProfile.Level level : mast.levels()) {
      markRuns(level.speed(), row -> speed(level, row) > CALM);
      for (int row : rows) {
        windy.set(row, windy.get(row) || speed(level, row) > CALM);
        fresh.set(row, fresh.get(row) || speed(level, row) > FRESH);
      }
    }
    for (WindProfile.Level level : mast.levels()) {
      markLong(
          level.speed(),
          runs(level.speed(), row -> speed(level, row) <= CALM && fresh.get(row)),
          SHORTEST_RUN);
      level.turbulence().ifPresent(column -> markRuns(column, row -> speed(level, row) > CALM));
    }
    mast.direction()
        .filter(column -> Vane.of(Stats.pick(readings.of(column).values(), rows)).isFine())
        .ifPresent(column -> markRuns(column, windy::get));
  }

  private double speed(WindProfile.Level level, int row) {
    return readings.of(level.speed()).values()[row];
  }

  /** Coarse rounding makes repeats common, so the limit follows how often a new reading repeats. */
  private void markRuns(Column column, IntPredicate shouldVary) {
    List<int[]> runs = runs(column, shouldVary);
    double repeat =
        (runs.stream().filter(run -> run[1] - run[0] > 1).count() + 0.5) / (runs.size() + 1);
    // Readings that have lasted tend to last on, hence the root.
    int byChance =
        (int)
            Math.ceil(
                Math.log(FALSE_ALARM / Math.max(1, runs.size())) / Math.log(Math.sqrt(repeat)));
    // A column that never changes was filled in, not measured.
    if (Arrays.stream(Stats.finite(readings.of(column).values())).distinct().limit(2).count() > 1) {
      markLong(column, runs, Math.max(SHORTEST_RUN, byChance));
    }
  }

  private void markLong(Column column, List<int[]> runs, int shortest) {
    for (int[] run : runs) {
      for (int i = run[0]; run[1] - run[0] >= shortest && i < run[1]; i++) {
        readings.of(column).mark(rows[i], Fault.STUCK);
      }
    }
  }

  /** The start and the end, among the rows, of each run of one value. */
  private List<int[]> runs(Column column, IntPredicate shouldVary) {
    double[] values = readings.of(column).values();
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    while (start < rows.length) {
      int end = start;
      while (end < rows.length
          && values[rows[end]] == values[rows[start]]
          && shouldVary.test(rows[end])) {
        end++;
      }
      if (end > start) {
        runs.add(new int[] {start, end});
      }
      start = Math.max(end, start + 1);
    }
    return runs;
  }
}
