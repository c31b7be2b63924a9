package io.windlife.analysis.lifetime.internal;

import io.windlife.api.analysis.LoadEstimator;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import java.util.Arrays;

/**
 * A lifetime DEL straight from weighted runs (Dimitrov eq. 6 and 7).
 *
 * @param draws the DELs of the bootstrap
 * @param effectiveRuns the number of points of equal weight that would be as good
 * @param damagingRuns the same, by their shares of the damage
 * @param timeShare the share of all time that does damage
 */
record RunEstimate(
    Site site,
    Channel channel,
    String estimator,
    LoadEstimator.WeightedRuns runs,
    double del,
    Interval lognormal,
    Interval bootstrap,
    double[] draws,
    double effectiveRuns,
    double damagingRuns,
    double timeShare) {
  static RunEstimate of(
      Site site,
      Channel channel,
      String estimator,
      LoadEstimator.WeightedRuns runs,
      double timeShare,
      long seed) {
    double m = channel.wohlerExponent();
    double total = Arrays.stream(runs.weights()).sum();
    double[] weights = Arrays.stream(runs.weights()).map(weight -> weight / total).toArray();
    double[] dels = runs.loads().dels().column(channel.name());
    double del = Stats.powerSum(dels, weights, m) * Math.pow(timeShare, 1 / m);
    Replicates rows = new Replicates(runs.loads().conditions());
    double[] times = rows.combine(weights, seeds -> Arrays.stream(seeds).sum());
    double[] damages =
        rows.combine(Stats.powerShares(dels, weights, m), seeds -> Arrays.stream(seeds).sum());
    // The variance of a ratio of two sums, to first order.
    double cov = Stats.rmse(times, damages) * Math.sqrt(times.length);
    double[] draws =
        Interval.draws(
            random -> {
              double time = 0;
              double damage = 0;
              while (time == 0) {
                for (int i = 0; i < times.length; i++) {
                  int point = random.nextInt(times.length);
                  time += times[point];
                  damage += damages[point];
                }
              }
              return del * Math.pow(damage / time, 1 / m);
            },
            seed);
    return new RunEstimate(
        site,
        channel,
        estimator,
        runs,
        del,
        Interval.lognormal(del, cov, 0, m),
        Interval.ofDraws(draws).holding(del),
        draws,
        Stats.effectiveSize(times),
        Stats.effectiveSize(damages),
        timeShare);
  }
}
