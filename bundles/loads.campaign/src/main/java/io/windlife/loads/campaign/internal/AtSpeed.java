package io.windlife.loads.campaign.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.Sobol;
import io.windlife.numerics.probability.WithinSpeeds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The distribution of a climate's other variables at one wind speed, over all directions. */
final class AtSpeed {
  private static final int POINTS = 4096;

  /**
   * Points are spread this much wider than the distribution and weighted back, so that its tails
   * are seen.
   */
  private static final double SPREAD = 1.4;

  private static final Map<Integer, double[][]> NORMAL = new ConcurrentHashMap<>();

  private final Samples conditions;
  private final double[] weights = new double[POINTS];

  AtSpeed(Climate climate, double windSpeed) {
    List<String> names = climate.variables();
    int speed = names.indexOf(Variables.WIND_SPEED);
    double[][] normal =
        NORMAL
            .computeIfAbsent(names.size(), dimension -> Sobol.normal(dimension, POINTS, 0))
            .clone();
    Samples leading = WithinSpeeds.atSpeed(climate, normal, windSpeed);
    normal[speed] = climate.toNormal(leading)[speed];
    Arrays.fill(weights, 1);
    if (speed > 0) {
      double[] joint = climate.density(leading);
      double[] direction = climate.density(leading.select(names.subList(0, speed)));
      // A speed that no direction has leaves them all as likely as ever.
      if (Stats.max(joint) > 0) {
        Arrays.setAll(weights, i -> direction[i] > 0 ? joint[i] / direction[i] : 0);
      }
    }
    double[] back =
        Normal.widen(normal, SPREAD, IntStream.range(speed + 1, normal.length).toArray());
    Arrays.setAll(weights, i -> weights[i] * back[i]);
    conditions = climate.fromNormal(normal);
  }

  /** The values below which the variable lies with these probabilities, which rise. */
  double[] quantiles(String variable, double... probabilities) {
    double[] values = conditions.column(variable);
    int[] order =
        IntStream.range(0, POINTS)
            .filter(i -> weights[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
    double total = Arrays.stream(weights).sum();
    double[] quantiles = new double[probabilities.length];
    int at = 0;
    double below = weights[order[0]];
    for (int q = 0; q < quantiles.length; q++) {
      while (below < probabilities[q] * total && at + 1 < order.length) {
        below += weights[order[++at]];
      }
      quantiles[q] = values[order[at]];
    }
    return quantiles;
  }
}
