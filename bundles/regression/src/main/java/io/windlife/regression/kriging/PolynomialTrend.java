package io.windlife.regression.kriging;

import io.windlife.api.surrogate.ModelData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A polynomial mean of the process (Slot eq. 12).
 *
 * @param terms each a pair of inputs to multiply, where -1 stands for the number 1
 */
record PolynomialTrend(List<int[]> terms) implements Trend {
  /** An order of -1 has no terms. */
  static PolynomialTrend of(int order, int dimension) {
    List<int[]> terms = new ArrayList<>();
    for (int first = -1; first < dimension; first++) {
      for (int second = first; second < dimension; second++) {
        if ((first >= 0 ? 1 : 0) + (second >= 0 ? 1 : 0) <= order) {
          terms.add(new int[] {first, second});
        }
      }
    }
    return new PolynomialTrend(terms);
  }

  static PolynomialTrend load(ModelData data, int dimension) {
    double[] numbers = data.array("trend_terms");
    if (numbers.length % 2 != 0 || Arrays.stream(numbers).anyMatch(k -> k < -1 || k >= dimension)) {
      throw new IllegalArgumentException("its trend does not fit " + dimension + " inputs");
    }
    return new PolynomialTrend(
        IntStream.range(0, numbers.length / 2)
            .mapToObj(t -> new int[] {(int) numbers[2 * t], (int) numbers[2 * t + 1]})
            .toList());
  }

  @Override
  public void save(Map<String, double[]> arrays) {
    arrays.put(
        "trend_terms", terms.stream().flatMapToInt(Arrays::stream).asDoubleStream().toArray());
  }

  @Override
  public int size() {
    return terms.size();
  }

  @Override
  public Trend only(int[] positions) {
    return new PolynomialTrend(Arrays.stream(positions).mapToObj(terms::get).toList());
  }

  @Override
  public double[][] evaluate(double[][] points) {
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
}
