package io.windlife.numerics.probability;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.SpeedRange;
import io.windlife.numerics.Stats;
import java.util.Arrays;

/**
 * The conditions of those points whose wind speed lies in a range. The later variables are never
 * evaluated at other speeds, where their formulas need not hold.
 *
 * @param kept the position of each condition among the points that were offered
 */
public record ClimateDraw(Samples conditions, int[] kept) {
  /** Transforms standard normal values, indexed by variable and then by point. */
  public static ClimateDraw of(Climate climate, double[][] normal, SpeedRange speeds) {
    int speed = climate.variables().indexOf(Variables.WIND_SPEED);
    int[] kept =
        speeds.indicesIn(climate.fromNormal(Arrays.copyOf(normal, speed + 1)).column(speed));
    return new ClimateDraw(
        climate.fromNormal(
            Arrays.stream(normal).map(z -> Stats.pick(z, kept)).toArray(double[][]::new)),
        kept);
  }

  /** From evenly spread points, each of which stands for the same time. */
  public static ClimateDraw even(Climate climate, int count, SpeedRange speeds, long seed) {
    return of(climate, Sobol.normal(climate.variables().size(), count, seed), speeds);
  }
}
