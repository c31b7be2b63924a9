package io.windlife.analysis.lifetime.internal;

import io.windlife.api.analysis.LoadModel;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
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
 * @param draws the DEL by each resample of the fit, scaled to the error of the whole fit
 * @param simulation of that which a finite direct simulation would give; empty if the scatter
 *     between seeds is not known
 */
record SurrogateIntervals(Interval truth, double[] draws, Optional<Simulated> simulation) {
  private static final int POOL = 1 << 16;

  /** Of a logarithm. It only keeps the results finite. */
  private static final double LARGEST_SD = 7;

  /** By eq. 9, and by eq. 10. */
  record Simulated(int runs, Interval lognormal, Interval bootstrap) {}

  /**
   * The runs are those of the direct simulation. The CoV is that of a correction by costly runs, or
   * 0.
   */
  static SurrogateIntervals of(
      DamageIntegral.Estimate estimate,
      DamageIntegral.Sample sample,
      LoadModel model,
      double correctionCov,
      double exponent,
      int runs,
      long seed) {
    double del = estimate.del();
    if (del == 0) {
      return new SurrogateIntervals(new Interval(0, 0), new double[0], Optional.empty());
    }
    double[] dels = model.del(sample.conditions());
    double[] fitErrors = fitErrors(sample, dels, model, exponent);
    double[] draws = Arrays.stream(fitErrors).map(share -> del * Math.max(0, 1 + share)).toArray();
    double error =
        Math.hypot(
            Math.hypot(standardError(fitErrors), correctionCov),
            estimate.margin() / del / Normal.Z_95);

    Interval truth = Interval.lognormal(del, 0, error, exponent);
    Optional<double[]> scatter =
        model.seedScatter(sample.conditions()).filter(covs -> covs.length > 0);
    if (scatter.isEmpty()) {
      // If each row is one seed, what the fit leaves is their scatter, and adds this much.
      return new SurrogateIntervals(
          truth.raisedAbove(Math.exp(0.5 * (exponent - 1) * Stats.logVariance(model.nrmse()))),
          draws,
          Optional.empty());
    }
    double time = Arrays.stream(sample.weights()).sum();
    double[] chances = Arrays.stream(sample.weights()).map(weight -> weight / time).toArray();
    double mean = Math.max(Double.MIN_NORMAL, Stats.powerSum(dels, chances, exponent));
    // Of a run's damage over the mean of all: its mean at each point, and the sd of its logarithm.
    double[] means = Arrays.stream(dels).map(load -> Math.pow(load / mean, exponent)).toArray();
    double[] sds =
        Arrays.stream(scatter.get())
            .map(cov -> Math.min(LARGEST_SD, exponent * Math.sqrt(Stats.logVariance(cov))))
            .toArray();
    double variance =
        IntStream.range(0, means.length)
                .mapToDouble(i -> chances[i] * means[i] * means[i] * Math.exp(sds[i] * sds[i]))
                .sum()
            - 1;
    double[] damages = realised(chances, means, sds, new SplittableRandom(seed));
    double[] simulations =
        Interval.draws(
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
        draws,
        Optional.of(
            new Simulated(
                runs,
                Interval.lognormal(del, Math.sqrt(Math.max(0, variance) / runs), error, exponent),
                Interval.ofDraws(simulations))));
  }

  /** Returns the relative error of the DEL by each resample of the fit. */
  private static double[] fitErrors(
      DamageIntegral.Sample sample, double[] dels, LoadModel model, double exponent) {
    List<LoadModel.Resample> resamples = model.resamples();
    double whole =
        sample.weights().length == 0 ? 0 : Stats.powerSum(dels, sample.weights(), exponent);
    if (resamples.isEmpty() || whole == 0) {
      return new double[0];
    }
    List<Double> errors =
        Parallel.map(
            resamples.size(),
            b ->
                resamples.get(b).scale()
                    * Math.min(
                        LARGEST_SD,
                        Stats.powerSum(
                                    resamples.get(b).del().apply(sample.conditions()),
                                    sample.weights(),
                                    exponent)
                                / whole
                            - 1));
    return errors.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the root mean square of the errors. Few resamples widen it, by Student's factor. */
  private static double standardError(double[] errors) {
    if (errors.length == 0) {
      return 0;
    }
    return Math.sqrt(Arrays.stream(errors).map(error -> error * error).average().orElseThrow())
        * TDistribution.of(errors.length).inverseCumulativeProbability(0.975)
        / Normal.Z_95;
  }

  /** The damages of runs that are equally likely, each with a lognormal seed (Dimitrov 5.1). */
  private static double[] realised(
      double[] chances, double[] means, double[] sds, SplittableRandom random) {
    double[] damages = new double[POOL];
    int point = 0;
    double reached = chances[0];
    for (int i = 0; i < POOL; i++) {
      while (reached < (i + 0.5) / POOL) {
        reached += chances[++point];
      }
      damages[i] = means[point] * Math.exp(sds[point] * (random.nextGaussian() - sds[point] / 2));
    }
    return damages;
  }
}
