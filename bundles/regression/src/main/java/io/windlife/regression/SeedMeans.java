package io.windlife.regression;

import io.windlife.api.Samples;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.design.Replicates;
import io.windlife.numerics.design.Subsets;
import io.windlife.regression.kriging.KrigingModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One value for each distinct point of some runs, with its noise.
 *
 * @param data in the order of {@link Replicates}
 * @param scatter empty if too few points have several seeds to tell it
 * @param uplift for each point, the factor that was applied for the seeds that were not run
 */
public record SeedMeans(TrainingSet data, Optional<Scatter> scatter, double[] uplift) {
  /** Beyond this, the factor would rest on a tail that the seeds have not shown. */
  public static final double GREATEST_UPLIFT = 1.15;

  private static final int PILOT_POINTS = 1000;

  /** Residuals beyond this multiple of what the seeds explain are taken as a lack of fit. */
  private static final double GREATEST_NOISE_SHARE = 1.25;

  /** The rows as they are, each with the variance of one seed at its point. */
  public static TrainingSet withNoise(Samples conditions, double[] values, long seed) {
    Replicates rows = new Replicates(conditions);
    return new TrainingSet(
        conditions,
        values,
        Scatter.of(rows, values, false, seed)
            .map(
                scatter ->
                    Arrays.stream(rows.spread(scatter.atOwnPoints()))
                        .map(sd -> sd * sd)
                        .toArray()));
  }

  /** Plain means. The scatter is a standard deviation. */
  public static SeedMeans ofValues(Replicates rows, double[] values, long seed) {
    double[] counts = rows.combine(values, own -> own.length);
    Optional<Scatter> scatter = Scatter.of(rows, values, false, seed);
    Optional<double[]> noise = scatter.map(Scatter::atOwnPoints);
    noise.ifPresent(sd -> Arrays.setAll(sd, i -> sd[i] * sd[i] / counts[i]));
    return new SeedMeans(
        new TrainingSet(rows.points(), rows.combine(values, Stats::mean), noise),
        scatter,
        Vectors.ones(counts.length));
  }

  /**
   * Estimates of (mean of DEL^m over all seeds)^(1/m). That mean over a few seeds is too low on
   * average, by a factor of exp((m - 1) v / 2) if its logarithm has the variance v, and is raised
   * by as much. The scatter is a coefficient of variation.
   */
  public static SeedMeans ofLoads(Replicates rows, double[] dels, double exponent, long seed) {
    Samples points = rows.points();
    double[] means = rows.combine(dels, own -> Stats.powerMean(own, exponent));
    Optional<Scatter> scatter = Scatter.of(rows, dels, true, seed);
    if (scatter.isEmpty() || points.size() < 2 * points.dimension() + 3) {
      return new SeedMeans(new TrainingSet(points, means), scatter, Vectors.ones(means.length));
    }
    double[] counts = rows.differentResults(dels);
    double[] variances = scatter.get().atOwnPoints();
    Arrays.setAll(variances, i -> logVariance(variances[i], counts[i], exponent));
    // A point's weight must not follow its own result, which would favour the low ones.
    int[] few = Subsets.spread(points, PILOT_POINTS, seed);
    TrainingSet part = new TrainingSet(points, means, Optional.of(variances)).rows(few);
    KrigingModel pilot = KrigingModel.rough(part, seed);
    double[] smooth = pilot.predict(points);
    double[] fitted = Stats.pick(smooth, few);
    double[] leftOut = pilot.leaveOneOut(part).orElse(fitted);
    IntStream.range(0, few.length).forEach(i -> smooth[few[i]] = leftOut[i]);
    double[] noise = new double[means.length];
    Arrays.setAll(noise, i -> variances[i] * Math.pow(Math.max(smooth[i], 0.5 * means[i]), 2));
    double share = noiseShare(part.output(), fitted, leftOut, Stats.pick(noise, few));
    double[] uplift = uplift(variances, share, exponent);
    Arrays.setAll(means, i -> means[i] * uplift[i]);
    return new SeedMeans(new TrainingSet(points, means, Optional.of(noise)), scatter, uplift);
  }

  /**
   * The same for runs that are too few to show their scatter.
   *
   * @param covs of one seed at each point, from elsewhere
   * @param shape in proportion to the load at each point, and free of these runs' noise
   */
  public static SeedMeans ofLoads(
      Replicates rows, double[] dels, double exponent, double[] covs, double[] shape) {
    double[] variances = rows.differentResults(dels);
    Arrays.setAll(variances, i -> logVariance(covs[i], variances[i], exponent));
    double[] uplift = uplift(variances, 1, exponent);
    double[] means = rows.combine(dels, own -> Stats.powerMean(own, exponent));
    Arrays.setAll(means, i -> means[i] * uplift[i]);
    double level = Stats.mean(means) / Math.max(Double.MIN_NORMAL, Stats.size(shape));
    double[] noise =
        IntStream.range(0, means.length)
            .mapToDouble(
                i -> variances[i] * Math.pow(Math.max(shape[i] * level, 0.5 * means[i]), 2))
            .toArray();
    return new SeedMeans(
        new TrainingSet(rows.points(), means, Optional.of(noise)), Optional.empty(), uplift);
  }

  /**
   * The data with the uplift off by so many of its standard errors. It rests on a variance, which n
   * points of equal noise give to sqrt(2 / n) of itself.
   */
  public TrainingSet withUpliftOff(double standardErrors) {
    double share =
        standardErrors
            * Math.sqrt(2 / Math.max(1, data.noise().map(Stats::effectiveSize).orElse(1.0)));
    return new TrainingSet(
        data.inputs(),
        IntStream.range(0, uplift.length)
            .mapToDouble(i -> data.output()[i] * Math.pow(uplift[i], share))
            .toArray(),
        data.noise());
  }

  /**
   * Of the power mean of lognormal loads, whose mean damage is taken as lognormal (Fenton 1960).
   */
  public static double logVariance(double cov, double seeds, double exponent) {
    double ofDamage = Math.min(500, exponent * exponent * Stats.logVariance(cov));
    return Math.log1p(Math.expm1(ofDamage) / seeds) / (exponent * exponent);
  }

  /**
   * The noise that the points show, over that which their seeds predict. The product of a point's
   * residuals with and without it in the fit has the noise's variance as its mean. Seeds that were
   * chosen to balance each other show none.
   */
  private static double noiseShare(
      double[] observed, double[] fitted, double[] leftOut, double[] noise) {
    double shown =
        IntStream.range(0, observed.length)
            .mapToDouble(i -> (observed[i] - fitted[i]) * (observed[i] - leftOut[i]))
            .sum();
    return Math.max(
        0,
        Math.min(
            GREATEST_NOISE_SHARE, shown / Math.max(Double.MIN_NORMAL, Arrays.stream(noise).sum())));
  }

  private static double[] uplift(double[] variances, double share, double exponent) {
    return Arrays.stream(variances)
        .map(v -> Math.min(GREATEST_UPLIFT, Math.exp(0.5 * (exponent - 1) * share * v)))
        .toArray();
  }
}
