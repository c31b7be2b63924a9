package io.windlife.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A batch of points, held as one array per named variable. The arrays are shared, not copied:
 * nobody may write to them once they are here.
 */
public final class Samples {
  private final List<String> names;
  private final double[][] columns;

  public Samples(List<String> names, double[]... columns) {
    if (names.isEmpty() || names.size() != columns.length) {
      throw new IllegalArgumentException(columns.length + " columns for the names " + names);
    }
    if (Set.copyOf(names).size() != names.size()) {
      throw new IllegalArgumentException("a name repeats in " + names);
    }
    for (double[] column : columns) {
      if (column.length != columns[0].length) {
        throw new IllegalArgumentException("the columns of " + names + " differ in length");
      }
    }
    this.names = List.copyOf(names);
    this.columns = columns.clone();
  }

  /** From points that each hold one value per variable. */
  public static Samples ofPoints(List<String> names, List<double[]> points) {
    double[][] columns = new double[names.size()][];
    Arrays.setAll(columns, j -> points.stream().mapToDouble(point -> point[j]).toArray());
    return new Samples(names, columns);
  }

  /** With each variable named by its position. */
  public static Samples unnamed(double[][] columns) {
    return new Samples(
        IntStream.range(0, columns.length).mapToObj(Integer::toString).toList(), columns);
  }

  public List<String> names() {
    return names;
  }

  /** The number of points. */
  public int size() {
    return columns[0].length;
  }

  /** The number of variables. */
  public int dimension() {
    return columns.length;
  }

  public double[] column(int index) {
    return columns[index];
  }

  public double[] column(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(name + " is not among " + names);
    }
    return columns[index];
  }

  /** The value of each variable at one point. */
  public double[] point(int index) {
    double[] point = new double[columns.length];
    for (int j = 0; j < point.length; j++) {
      point[j] = columns[j][index];
    }
    return point;
  }

  /** All columns, indexed by variable and then by point. */
  public double[][] columns() {
    return columns.clone();
  }

  /** The named variables, in that order. */
  public Samples select(List<String> wanted) {
    return new Samples(wanted, wanted.stream().map(this::column).toArray(double[][]::new));
  }

  /** The given points, in that order. */
  public Samples rows(int[] points) {
    double[][] picked = new double[columns.length][points.length];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < points.length; i++) {
        picked[j][i] = columns[j][points[i]];
      }
    }
    return new Samples(names, picked);
  }

  /** These points with one variable replaced, or added at the end. */
  public Samples with(String name, double[] values) {
    List<String> all = new ArrayList<>(names);
    if (!all.contains(name)) {
      all.add(name);
    }
    double[][] changed = Arrays.copyOf(columns, all.size());
    changed[all.indexOf(name)] = values;
    return new Samples(all, changed);
  }
}
