package io.windlife.numerics.probability;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Points of one climate, drawn more often where loads tend to be high. That is judged by the
 * turbulence alone, so the points depend on no surrogate, and serve every channel.
 */
final class DamageDraw {
  /** The parts of the tilt are in proportion to these powers, and have these shares. */
  private static final double[] POWERS = {0, 3, 7};

  private static final double[] SHARES = {0.3, 0.4, 0.3};

  /**
   * The pool is spread this much wider in these variables, or it would lack the tails that do the
   * damage.
   */
  private static final double SPREAD = 1.5;

  private static final List<String> WIDENED = List.of(Variables.WIND_SPEED, Variables.TURBULENCE);

  private final String driver;
  private final double[] factors = new double[POWERS.length];
  private final Samples points;

  /** A greater count keeps the earlier points. They are picked from a pool of the given size. */
  DamageDraw(WithinSpeeds climate, List<String> variables, int count, int poolSize, long seed) {
    double[][] normal = Sobol.normal(climate.variables().size(), poolSize, seed);
    double[] weights =
        Normal.widen(
            normal,
            SPREAD,
            IntStream.range(0, normal.length)
                .filter(j -> WIDENED.contains(climate.variables().get(j)))
                .toArray());
    Samples pool = climate.fromNormal(normal).select(variables);
    driver =
        variables.contains(Variables.TURBULENCE) && Stats.max(pool.column(Variables.TURBULENCE)) > 0
            ? Variables.TURBULENCE
            : Variables.WIND_SPEED;
    Arrays.setAll(
        factors,
        k ->
            SHARES[k]
                / IntStream.range(0, poolSize)
                    .mapToDouble(
                        i -> weights[i] * Math.pow(Math.abs(pool.column(driver)[i]), POWERS[k]))
                    .average()
                    .orElseThrow());
    double[] speeds = pool.column(Variables.WIND_SPEED);
    int[] order = Stats.order(speeds);
    double[] cumulative = Stats.pick(tilt(pool), order);
    for (int i = 0; i < poolSize; i++) {
      cumulative[i] = (i == 0 ? 0 : cumulative[i - 1]) + cumulative[i] * weights[order[i]];
    }
    double[] shares = count == 0 ? new double[0] : new Sobol(1, 0, count).shifted(~seed)[0];
    points =
        pool.rows(
            Arrays.stream(shares)
                .mapToInt(
                    share ->
                        order[
                            Math.min(
                                poolSize - 1,
                                Math.abs(
                                    Arrays.binarySearch(
                                            cumulative, share * cumulative[poolSize - 1])
                                        + 1))])
                .toArray());
  }

  Samples points() {
    return points;
  }

  /** The density of the draw over that of the climate. */
  double[] tilt(Samples at) {
    return Arrays.stream(at.column(driver))
        .map(
            value -> {
              double sum = 0;
              for (int k = 0; k < factors.length; k++) {
                sum += factors[k] * Math.pow(Math.abs(value), POWERS[k]);
              }
              return sum;
            })
        .toArray();
  }
}
