package io.windlife.climate.mast.internal;

import io.windlife.numerics.Stats;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * What stands in for a bin with too few records (Slot eq. 1 to 3).
 *
 * @param shear for each quintile, the mean, and as sd the c of eq. 3; empty if no bin has shear
 */
record SparseBinModel(Line turbulenceMean, Line turbulenceSd, List<Bin.Moments> shear) {
  /** Slot takes the median shear of the three highest bins. */
  static final int FEWEST_BINS = 3;

  /** In m/s: the edge of the calm bin, below which c / U is held. */
  private static final double SLOWEST = 0.5;

  /**
   * A least-squares line. Extrapolated turbulence is never less than half the smallest value of a
   * measured bin, so that it stays positive.
   */
  record Line(double slope, double intercept, double floor) {
    static Line through(List<Bin> bins, ToDoubleFunction<Bin> value) {
      SimpleRegression line = new SimpleRegression();
      bins.forEach(bin -> line.addData(bin.speed(), value.applyAsDouble(bin)));
      double[] values = bins.stream().mapToDouble(value).toArray();
      boolean level = Double.isNaN(line.getSlope());
      return new Line(
          level ? 0 : line.getSlope(),
          level ? Stats.mean(values) : line.getIntercept(),
          Stats.min(values) / 2);
    }

    double at(double speed) {
      return Math.max(floor, slope * speed + intercept);
    }
  }

  /** The bins are in the order of rising speed. */
  static SparseBinModel through(List<Bin> bins) {
    List<Bin> sheared = bins.stream().filter(bin -> !bin.shear().isEmpty()).toList();
    List<Bin> highest = sheared.subList(Math.max(0, sheared.size() - FEWEST_BINS), sheared.size());
    List<Bin.Moments> shear =
        IntStream.range(0, sheared.isEmpty() ? 0 : sheared.get(0).shear().size())
            .mapToObj(
                q ->
                    new Bin.Moments(
                        Stats.median(
                            highest.stream()
                                .mapToDouble(bin -> bin.shear().get(q).mean())
                                .toArray()),
                        Stats.mean(
                            sheared.stream()
                                .mapToDouble(bin -> bin.shear().get(q).sd() * bin.speed())
                                .toArray())))
            .toList();
    return new SparseBinModel(
        Line.through(bins, bin -> bin.turbulence().mean()),
        Line.through(bins, bin -> bin.turbulence().sd()),
        shear);
  }

  Bin.Moments turbulence(double speed) {
    return new Bin.Moments(turbulenceMean.at(speed), turbulenceSd.at(speed));
  }

  Bin.Moments shear(double speed, int quintile) {
    return new Bin.Moments(
        shear.get(quintile).mean(), shear.get(quintile).sd() / Math.max(SLOWEST, speed));
  }
}
