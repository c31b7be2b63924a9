package io.windlife.surrogate.kriging.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The polynomial mean of the process (Slot eq. 12).
 *
 * @param terms each a pair of inputs to multiply, where -1 stands for the number 1
 */
record Trend(List<int[]> terms) {
  /** By rising degree. */
  static final List<String> DEGREES = List.of("none", "constant", "linear", "quadratic");

  /** A term is dropped if the earlier ones leave less than this share of it unexplained. */
  private static final double INDEPENDENCE = 1e-7;

  static int termCount(String degree, int dimension) {
    return all(degree, dimension).size();
  }

  /** The terms that the points can tell apart: not those of a constant input, for instance. */
  static Trend of(String degree, double[][] points) {
    List<int[]> all = all(degree, points.length);
    double[][] columns = new Trend(all).evaluate(points);
    Orthogonalised basis = new Orthogonalised();
    List<int[]> kept = new ArrayList<>();
    for (int t = 0; t < columns.length; t++) {
      if (basis.add(columns[t], INDEPENDENCE)) {
        kept.add(all.get(t));
      }
    }
    return new Trend(kept);
  }

  static Trend fromArray(double[] numbers, int dimension) {
    if (numbers.length % 2 != 0 || Arrays.stream(numbers).anyMatch(k -> k < -1 || k >= dimension)) {
      throw new IllegalArgumentException("its trend does not fit " + dimension + " inputs");
    }
    return new Trend(
        IntStream.range(0, numbers.length / 2)
            .mapToObj(t -> new int[] {(int) numbers[2 * t], (int) numbers[2 * t + 1]})
            .toList());
  }

  double[] toArray() {
    return terms.stream().flatMapToInt(Arrays::stream).asDoubleStream().toArray();
  }

  /** Indexed by term and then by point. */
  double[][] evaluate(double[][] points) {
    double[][] values = new double[terms.size()][points[0].length];
    for (int t = 0; t < values.length; t++) {
      double[] row = values[t];
      Arrays.fill(row, 1);
      for (int input : terms.get(t)) {
        for (int i = 0; input >= 0 && i < row.length; i++) {
          row[i] *= 2 * points[input][i] - 1;
        }
      }
    }
    return values;
  }

  private static List<int[]> all(String degree, int dimension) {
    int order = DEGREES.indexOf(degree) - 1;
    List<int[]> terms = new ArrayList<>();
    for (int first = -1; first < dimension; first++) {
      for (int second = first; second < dimension; second++) {
        if ((first >= 0 ? 1 : 0) + (second >= 0 ? 1 : 0) <= order) {
          terms.add(new int[] {first, second});
        }
      }
    }
    return terms;
  }
}
