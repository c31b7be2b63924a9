package io.windlife.regression.kriging;

import io.windlife.api.surrogate.ModelData;
import java.util.Map;
import java.util.stream.IntStream;

/** The basis of the mean of the process. Points lie in the unit cube. */
sealed interface Trend permits PolynomialTrend, ChaosTrend {
  /**
   * A term is dropped if the earlier ones leave less than this share of it unexplained. An input
   * that follows another to within its rounding would otherwise get a vast coefficient of the
   * opposite sign.
   */
  double INDEPENDENCE = 1e-3;

  int size();

  /** Indexed by term and then by point. */
  double[][] evaluate(double[][] points);

  /** With the terms at these positions alone. */
  Trend only(int[] positions);

  void save(Map<String, double[]> arrays);

  static Trend load(ModelData data, int dimension) {
    return data.arrays().containsKey(ChaosTrend.DEGREES)
        ? ChaosTrend.load(data, dimension)
        : PolynomialTrend.load(data, dimension);
  }

  /** The terms that the points can tell apart: not those of a constant input, for instance. */
  default Trend independentOn(double[][] points) {
    double[][] columns = evaluate(points);
    IncrementalQr basis = new IncrementalQr();
    IntStream.Builder kept = IntStream.builder();
    for (int t = 0; t < columns.length; t++) {
      if (basis.add(columns[t], INDEPENDENCE)) {
        kept.add(t);
      }
    }
    return only(kept.build().toArray());
  }
}
