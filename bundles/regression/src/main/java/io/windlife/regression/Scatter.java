package io.windlife.regression;

import io.windlife.api.Samples;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import io.windlife.numerics.design.Subsets;
import io.windlife.regression.kriging.KrigingModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * The second surrogate of Dimitrov et al. 2018, 5.1: a Gaussian process of the scatter between
 * seeds. A few seeds say little of one point's scatter, so each borrows from its neighbours.
 */
public final class Scatter {
  private static final int FEWEST_POINTS = 5;
  private static final int FEWEST_PER_VARIABLE = 8;
  private static final int MOST_POINTS = 2000;

  /** Of the mean scatter. The process may dip below zero where the true scatter is small. */
  private static final double LEAST_SHARE = 0.15;

  private final Optional<KrigingModel> process;
  private final double mean;
  private final double greatest;

  private Scatter(Optional<KrigingModel> process, double[] observed) {
    this.process = process;
    mean = Stats.mean(observed);
    greatest = Stats.max(observed);
  }

  /**
   * Empty unless several points have seeds with different results.
   *
   * @param relative whether it is the standard deviation over the mean, or in the unit of the
   *     values
   */
  static Optional<Scatter> of(Replicates rows, double[] values, boolean relative, long seed) {
    double[] counts = rows.combine(values, own -> Arrays.stream(own).distinct().count());
    int[] repeated = IntStream.range(0, counts.length).filter(i -> counts[i] > 1).toArray();
    if (repeated.length < FEWEST_POINTS) {
      return Optional.empty();
    }
    double[] spreads =
        rows.combine(values, own -> spread(Arrays.stream(own).distinct().toArray(), relative));
    double[] noise =
        Arrays.stream(counts).map(n -> Math.pow(bias(Math.max(2, n)), -2) - 1).toArray();
    TrainingSet data = new TrainingSet(rows.points(), spreads, Optional.of(noise)).rows(repeated);
    data = data.rows(Subsets.spread(data.inputs(), MOST_POINTS, seed));
    return Optional.of(
        new Scatter(
            data.size() < FEWEST_PER_VARIABLE * data.inputs().dimension()
                ? Optional.empty()
                : Optional.of(KrigingModel.rough(data, seed)),
            data.output()));
  }

  /** Above zero. The points hold the variables of the runs, in their order. */
  public double[] at(Samples points) {
    double[] values =
        process.map(model -> model.predict(points)).orElseGet(() -> new double[points.size()]);
    Arrays.setAll(
        values,
        i ->
            process.isEmpty() ? mean : Math.max(LEAST_SHARE * mean, Math.min(greatest, values[i])));
    return values;
  }

  private static double spread(double[] own, boolean relative) {
    return own.length < 2 ? 0 : Stats.sd(own) / bias(own.length) / (relative ? Stats.mean(own) : 1);
  }

  /** The mean of a normal sample's standard deviation over the true one, known as c4. */
  private static double bias(double count) {
    return Math.sqrt(2 / (count - 1))
        * Math.exp(Gamma.logGamma(count / 2) - Gamma.logGamma((count - 1) / 2));
  }
}
