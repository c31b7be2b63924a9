package io.windlife.analysis.uncertainty.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.FurtherRuns;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.Loads;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Dense;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.SharedSamples;
import io.windlife.numerics.probability.WithinSpeeds;
import io.windlife.numerics.shared.lifetime.DamageScale;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Direct runs at points that all the sites share, and what each site makes of them. */
final class DirectReference {

  /**
   * A surrogate beside the runs.
   *
   * @param direct the lifetime DEL of each site by the runs
   * @param proxy the same by the surrogate, on the same points
   * @param margin half the 95 % interval of the bias, for the finite number of runs
   * @param noise the coefficient of variation that the runs' own scatter gives a site's ratio
   */
  record Comparison(
      double[] direct, double[] proxy, ModelError error, double margin, double noise) {}

  final List<Site> sites;
  final Loads loads;

  /** For each site, the share of all time that each run stands for. */
  private final double[][] weights;

  DirectReference(
      List<Site> sites, SpeedRange damaging, LoadPlan plan, int runs, RunContext context) {
    this.sites = sites;
    SharedSamples shared =
        new SharedSamples(
            sites.stream().map(Site::climate).toList(),
            plan.conditions().names(),
            damaging,
            runs,
            context.seed("model-uncertainty"));
    FurtherRuns.Outcome outcome =
        plan.furtherRuns().orElseThrow().at(shared.points(), "the direct reference", context);
    loads = outcome.loads();
    weights = shared.weights();
    Parallel.forEach(
        weights.length,
        s -> {
          double[] finished = Stats.pick(weights[s], outcome.finished());
          double scale =
              new WithinSpeeds(sites.get(s).climate(), damaging).share()
                  / Math.max(Double.MIN_NORMAL, Arrays.stream(finished).sum());
          weights[s] = Arrays.stream(finished).map(weight -> weight * scale).toArray();
        });
  }

  /** Of the site that has the fewest. */
  double leastEffectiveRuns() {
    return Arrays.stream(weights).mapToDouble(Stats::effectiveSize).min().orElseThrow();
  }

  /** Empty if a site gets no load from one of the two. */
  Optional<Comparison> compare(Channel channel, Function<Samples, double[]> surrogate) {
    double m = channel.wohlerExponent();
    double[] simulated = loads.dels().column(channel.name());
    double[] predicted = surrogate.apply(loads.conditions());
    double[] direct = new double[weights.length];
    double[] proxy = new double[weights.length];
    DamageScale scale = DamageScale.ofGreatest(simulated, m);
    double[] simulatedDamage = scale.damages(simulated);
    double[] predictedDamage = scale.damages(predicted);
    double[] directSums =
        Arrays.stream(weights)
            .mapToDouble(shares -> Dense.best().dot(shares, simulatedDamage, shares.length))
            .toArray();
    double[] proxySums =
        Arrays.stream(weights)
            .mapToDouble(shares -> Dense.best().dot(shares, predictedDamage, shares.length))
            .toArray();
    if (!(Math.min(Stats.min(directSums), Stats.min(proxySums)) > 0)) {
      return Optional.empty();
    }
    Arrays.setAll(direct, s -> scale.del(directSums[s]));
    Arrays.setAll(proxy, s -> scale.del(proxySums[s]));
    // What each run adds to a site's ratio, to first order, and through that to the bias.
    double squares = Dense.best().dot(proxy, proxy, proxy.length);
    double[] influence = new double[simulated.length];
    double noise = 0;
    for (int s = 0; s < weights.length; s++) {
      for (int i = 0; i < influence.length; i++) {
        double part =
            weights[s][i]
                * (simulatedDamage[i] / directSums[s] - predictedDamage[i] / proxySums[s])
                / m;
        influence[i] += direct[s] * proxy[s] / squares * part;
        noise += part * part / weights.length;
      }
    }
    return Optional.of(
        new Comparison(
            direct,
            proxy,
            ModelError.of(direct, proxy),
            Normal.Z_95 * Math.sqrt(Dense.best().dot(influence, influence, influence.length)),
            Math.sqrt(noise)));
  }
}
