package io.windlife.surrogate.quadratic.internal;

import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.probability.Normal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Takes each variable other than the speed to a standard normal one. At each speed it is uniform,
 * and the outermost points lie at the radius of a rotatable central composite design.
 *
 * @param anchor the position of the speed among the inputs
 * @param free the positions of the others that vary
 * @param speeds at which the ends are known, rising
 * @param ends the lowest and then the highest value of each free variable in turn, at each speed
 */
record NormalSpace(int anchor, int[] free, double[] speeds, double[][] ends, double radius) {
  private static final int MOST_LEVELS = 500;
  private static final int SCATTERED_SPEEDS = 33;

  /** Scattered points have no radius. With this, the scale is close to linear between them. */
  private static final double SCATTERED_RADIUS = 0.5;

  /** The points of a design are rounded to seven digits. */
  private static final double SYMMETRY = 1e-4;

  static NormalSpace of(Samples points, Domain domain, Optional<double[]> levels) {
    int anchor = domain.anchor();
    int[] free = free(domain);
    double[] speed = points.column(anchor);
    double[] speeds = levels.orElseGet(() -> Knots.even(speed, SCATTERED_SPEEDS));
    double[][] ends = new double[2 * free.length][];
    for (int f = 0; f < free.length; f++) {
      double[][] bounds = domain.bounds(free[f], speeds);
      double[] values = points.column(free[f]);
      for (int s = 0; s < speeds.length && levels.isPresent(); s++) {
        double level = speeds[s];
        double[] own =
            IntStream.range(0, speed.length)
                .filter(i -> speed[i] == level)
                .mapToDouble(i -> values[i])
                .toArray();
        // Where a point of the design is missing, the others must not be taken for the outermost.
        if (Stats.max(own) - Stats.min(own) > 0.5 * (bounds[1][s] - bounds[0][s])
            && isSymmetric(own)) {
          bounds[0][s] = Stats.min(own);
          bounds[1][s] = Stats.max(own);
        }
      }
      System.arraycopy(bounds, 0, ends, 2 * f, 2);
    }
    return new NormalSpace(
        anchor,
        free,
        speeds,
        ends,
        levels.isPresent() ? Math.sqrt(Math.max(1, free.length)) : SCATTERED_RADIUS);
  }

  /** The speeds of a design that has several points at each; empty if the points are scattered. */
  static Optional<double[]> levels(Samples points, Domain domain) {
    double[] levels = Arrays.stream(points.column(domain.anchor())).distinct().sorted().toArray();
    return Optional.of(levels)
        .filter(
            own ->
                own.length <= MOST_LEVELS
                    && points.size() >= (free(domain).length + 1) * own.length);
  }

  static NormalSpace load(ModelData data, int dimension) {
    double[] speeds = Knots.load(data, "speeds");
    int[] free = Arrays.stream(data.array("free")).mapToInt(j -> (int) j).toArray();
    int anchor = (int) data.number("anchor");
    if (IntStream.concat(IntStream.of(anchor), Arrays.stream(free))
        .anyMatch(j -> j < 0 || j >= dimension)) {
      throw new IllegalArgumentException("its variables do not fit " + dimension + " inputs");
    }
    return new NormalSpace(
        anchor,
        free,
        speeds,
        data.rows("ends", 2 * free.length, speeds.length),
        data.number("radius"));
  }

  void save(Map<String, double[]> arrays) {
    arrays.put("anchor", new double[] {anchor});
    arrays.put("free", Arrays.stream(free).asDoubleStream().toArray());
    arrays.put("speeds", speeds);
    arrays.put("ends", ModelData.joined(ends));
    arrays.put("radius", new double[] {radius});
  }

  /** Of one surface. */
  int termCount() {
    return (free.length + 1) * (free.length + 2) / 2;
  }

  /** Dimitrov eq. 33 at a point. */
  double[] terms(double[] point) {
    Knots.Position at = Knots.position(speeds, point[anchor]);
    double tail = Normal.cdf(-radius);
    double[] terms = new double[termCount()];
    terms[0] = 1;
    int next = free.length + 1;
    for (int f = 0; f < free.length; f++) {
      double low = at.of(ends[2 * f]);
      double share = (point[free[f]] - low) / (at.of(ends[2 * f + 1]) - low);
      double held = share > 0 ? Math.min(1, share) : 0;
      // Beyond the outermost points the normal value would soon be infinite, so it goes on
      // straight.
      terms[f + 1] = Normal.quantile(tail + held * (1 - 2 * tail)) + 2 * radius * (share - held);
      for (int g = 0; g <= f; g++) {
        terms[next++] = terms[f + 1] * terms[g + 1];
      }
    }
    return terms;
  }

  private static int[] free(Domain domain) {
    return IntStream.range(0, domain.dimension())
        .filter(j -> j != domain.anchor() && domain.isFree(j))
        .toArray();
  }

  private static boolean isSymmetric(double[] values) {
    double low = Stats.min(values);
    double high = Stats.max(values);
    return Arrays.stream(values)
        .anyMatch(value -> Math.abs(2 * value - low - high) <= SYMMETRY * (high - low));
  }
}
