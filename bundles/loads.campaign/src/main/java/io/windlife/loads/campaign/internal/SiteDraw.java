package io.windlife.loads.campaign.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.SpeedRange;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.Sobol;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random conditions of a site, given that the wind speed lies in a range. */
final class SiteDraw {
  /** A direction is picked among so many, by how often it brings such speeds. */
  private static final int DIRECTIONS = 256;

  private SiteDraw() {}

  /** One point; empty if the site never has such speeds. */
  static Optional<Samples> of(Climate climate, SpeedRange speeds, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int speed = climate.variables().indexOf(Variables.WIND_SPEED);
    double[][] candidates = Sobol.normal(speed + 1, speed == 0 ? 1 : DIRECTIONS, random.nextLong());
    double[] low = climate.toNormal(AtSpeed.atSpeed(climate, candidates, speeds.low()))[speed];
    double[] high = climate.toNormal(AtSpeed.atSpeed(climate, candidates, speeds.high()))[speed];
    double[] cumulative =
        IntStream.range(0, low.length).mapToDouble(i -> Normal.between(low[i], high[i])).toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    double target = random.nextDouble() * cumulative[cumulative.length - 1];
    return IntStream.range(0, low.length)
        .filter(i -> cumulative[i] > target)
        .boxed()
        .findFirst()
        .map(
            picked -> {
              double[][] normal = new double[climate.variables().size()][];
              Arrays.setAll(
                  normal,
                  j ->
                      new double[] {
                        j < speed
                            ? candidates[j][picked]
                            : j == speed
                                ? between(low[picked], high[picked], random.nextDouble())
                                : Normal.quantile(random.nextDouble())
                      });
              return climate.fromNormal(normal);
            });
  }

  /** A quantile of the standard normal distribution cut to an interval, precise in both tails. */
  private static double between(double low, double high, double share) {
    return low > 0
        ? -between(-high, -low, share)
        : Normal.quantile(Normal.cdf(low) + share * Normal.between(low, high));
  }
}
