package io.windlife.uncertainty.pbox.internal;

import io.windlife.numerics.fitting.Binning;

/**
 * The boxes of one realisation (Hübler's Figures 6 and 7). An interval that crosses the edge of a
 * bin splits there, since the variables that depend on it have another band on each side. For one
 * thread.
 */
final class RealisationBoxes {
  /** Takes each box. The arrays are used again after it returns. */
  @FunctionalInterface
  interface Visitor {
    void accept(double[] low, double[] high);
  }

  private final ClimateCoordinates space;
  private final UncertaintyModel[] models;
  private final double[] low;
  private final double[] high;

  /** With a model for each measured variable. */
  RealisationBoxes(ClimateCoordinates space, UncertaintyModel... models) {
    this.space = space;
    this.models = models;
    low = new double[space.dimension()];
    high = new double[space.dimension()];
  }

  /**
   * The realisation has a rank for each coordinate, as a probability and as a standard normal
   * value.
   */
  void visit(double[] probability, double[] normal, Visitor visitor) {
    System.arraycopy(normal, 0, low, 0, low.length);
    System.arraycopy(normal, 0, high, 0, low.length);
    descend(0, probability, normal, visitor);
  }

  private void descend(int j, double[] probability, double[] normal, Visitor visitor) {
    if (j == models.length) {
      visitor.accept(low, high);
      return;
    }
    MeasuredVariable variable = space.measured.get(j);
    Binning binning = variable.fit.binning();
    int parent = space.parents[j];
    double from = low[parent];
    double to = high[parent];
    // An end that an earlier split put on an edge stays just below it, and so in its own bin.
    for (int bin = binning.binOf(from); bin <= binning.binOf(to); bin++) {
      low[parent] = Math.max(from, binning.low(bin));
      high[parent] = Math.min(to, Math.nextDown(binning.high(bin)));
      Band band = variable.band(models[j], bin);
      low[j] = band.low(probability[j], normal[j]);
      high[j] = band.high(probability[j], normal[j]);
      descend(j + 1, probability, normal, visitor);
    }
    low[parent] = from;
    high[parent] = to;
  }
}
