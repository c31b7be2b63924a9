package io.windlife.climate.mast.internal;

import io.windlife.numerics.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The moments of a set of records of about one wind speed.
 *
 * @param speed their mean
 * @param shear for each quintile of turbulence, or for all records if there is no turbulence; empty
 *     if too few records have a shear
 */
record Bin(int[] records, double speed, Moments turbulence, List<Moments> shear) {
  /** Slot section 2.1 accepts a bin from this many records. */
  static final int FEWEST_RECORDS = 50;

  static final int QUINTILES = 5;

  /** Half of what a quintile of the smallest accepted bin holds. */
  private static final int FEWEST_SHEARS = 5;

  /** A mean and a standard deviation. */
  record Moments(double mean, double sd) {
    static Moments of(double[] values) {
      return values.length == 0
          ? new Moments(0, 0)
          : new Moments(Stats.mean(values), Stats.sd(values));
    }
  }

  /** Bins are 1 m/s wide, and centred on whole speeds. */
  static int indexOf(double speed) {
    return (int) Math.floor(speed + 0.5);
  }

  /** Every bin that holds any of the rows, by its index. */
  static SortedMap<Integer, Bin> split(HubRecords records, int[] rows) {
    SortedMap<Integer, Bin> bins = new TreeMap<>();
    Arrays.stream(rows)
        .boxed()
        .collect(Collectors.groupingBy(row -> indexOf(records.speed()[row])))
        .forEach(
            (index, members) ->
                bins.put(index, of(records, members.stream().mapToInt(row -> row).toArray())));
    return bins;
  }

  static Bin of(HubRecords records, int[] rows) {
    double speed = Stats.mean(Stats.pick(records.speed(), rows));
    Moments turbulence =
        Moments.of(
            records.hasTurbulence() ? Stats.pick(records.turbulence(), rows) : new double[0]);
    return new Bin(rows, speed, turbulence, records.hasShear() ? shear(records, rows) : List.of());
  }

  boolean isAccepted() {
    return records.length >= FEWEST_RECORDS;
  }

  private static List<Moments> shear(HubRecords records, int[] rows) {
    int classes = records.hasTurbulence() ? QUINTILES : 1;
    double[] ranked =
        Arrays.stream(rows)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    row -> records.hasTurbulence() ? records.turbulence()[row] : 0))
            .mapToDouble(row -> records.shear()[row])
            .toArray();
    List<Moments> moments = new ArrayList<>();
    for (int c = 0; c < classes; c++) {
      double[] shears =
          Arrays.stream(ranked, c * rows.length / classes, (c + 1) * rows.length / classes)
              .filter(Double::isFinite)
              .toArray();
      if (shears.length < FEWEST_SHEARS) {
        return List.of();
      }
      moments.add(Moments.of(shears));
    }
    return moments;
  }
}
