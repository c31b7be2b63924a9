package io.windlife.analysis.lifetime.internal;

import io.windlife.api.Samples;
import io.windlife.api.analysis.LoadModel;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The intervals of a lifetime DEL from a surrogate.
 *
 * @param truth of the DEL that endless runs would give
 * @param simulation of that which a finite direct simulation would give; empty if the scatter
 *     between seeds is not known
 */
record SurrogateIntervals(Interval truth, Optional<Simulated> simulation) {
  private static final int POOL = 4096;

  /** By eq. 9, and by eq. 10. */
  record Simulated(int runs, Interval lognormal, Interval bootstrap) {}

  /** The runs are those of the direct simulation. */
  static SurrogateIntervals of(
      DamageIntegral.Estimate estimate,
      DamageIntegral.Sample sample,
      LoadModel model,
      double exponent,
      Exposure exposure,
      int runs,
      long seed) {
    double del = estimate.del();
    if (del == 0) {
      return new SurrogateIntervals(new Interval(0, 0), Optional.empty());
    }
    double error =
        Math.hypot(fitError(sample, model, exponent), estimate.margin() / del / Interval.NORMAL_95);
    double errorCov = Math.sqrt(Math.expm1(Math.min(50, Math.pow(exponent * error, 2))));
    Interval truth = Interval.lognormal(del, errorCov, exponent);
    Samples pool =
        exposure
            .conditions()
            .rows(IntStream.range(0, Math.min(POOL, exposure.conditions().size())).toArray());
    Optional<double[]> scatter = model.seedScatter(pool).filter(own -> own.length > 0);
    if (scatter.isEmpty()) {
      // If each row is one seed, what the fit leaves is their scatter, and adds this much.
      return new SurrogateIntervals(
          truth.raisedAbove(
              Math.exp(0.5 * (exponent - 1) * Math.log1p(Math.pow(model.nrmse(), 2)))),
          Optional.empty());
    }
    double[] damages =
        realised(model.del(pool), scatter.get(), exponent, new SplittableRandom(seed));
    Interval resampled =
        Interval.bootstrap(
            random -> {
              double sum = 0;
              for (int i = 0; i < runs; i++) {
                sum += damages[random.nextInt(damages.length)];
              }
              return del
                  * Math.pow(sum / runs, 1 / exponent)
                  * Math.exp(error * random.nextGaussian());
            },
            ~seed);
    return new SurrogateIntervals(
        truth,
        Optional.of(
            new Simulated(
                runs,
                Interval.lognormal(
                    del, Math.hypot(errorCov, Stats.sd(damages) / Math.sqrt(runs)), exponent),
                resampled)));
  }

  /** The relative error that the fit gives the DEL. Few resamples widen it, by Student's factor. */
  private static double fitError(DamageIntegral.Sample sample, LoadModel model, double exponent) {
    List<LoadModel.Resample> resamples = model.resamples();
    double whole =
        sample.weights().length == 0
            ? 0
            : Stats.powerSum(model.del(sample.conditions()), sample.weights(), exponent);
    if (resamples.isEmpty() || whole == 0) {
      return 0;
    }
    List<Double> errors =
        Parallel.map(
            resamples.size(),
            b ->
                resamples.get(b).scale()
                    * (Stats.powerSum(
                                resamples.get(b).del().apply(sample.conditions()),
                                sample.weights(),
                                exponent)
                            / whole
                        - 1));
    return Math.sqrt(errors.stream().mapToDouble(own -> own * own).average().orElseThrow())
        * TDistribution.of(errors.size()).inverseCumulativeProbability(0.975)
        / Interval.NORMAL_95;
  }

  /** The damage of one lognormal seed at each point, over the mean of them all (Dimitrov 5.1). */
  private static double[] realised(
      double[] dels, double[] scatter, double exponent, SplittableRandom random) {
    double unit = Math.max(Double.MIN_NORMAL, Stats.max(dels));
    double[] damages = new double[dels.length];
    for (int i = 0; i < dels.length; i++) {
      double sd = exponent * Math.sqrt(Math.log1p(scatter[i] * scatter[i]));
      damages[i] =
          Math.pow(dels[i] / unit, exponent) * Math.exp(sd * (random.nextGaussian() - sd / 2));
    }
    double mean = Stats.mean(damages);
    return Arrays.stream(damages).map(damage -> mean > 0 ? damage / mean : 1).toArray();
  }
}
