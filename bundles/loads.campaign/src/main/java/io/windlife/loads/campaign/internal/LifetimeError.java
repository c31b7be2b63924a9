package io.windlife.loads.campaign.internal;

import io.windlife.api.Samples;
import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import io.windlife.regression.SeedMeans;
import io.windlife.regression.kriging.KrigingModel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How unsure a Gaussian process of one channel leaves each site's lifetime DEL, and how much
 * further runs would help. To first order that DEL is a weighted sum of the process, so its
 * variance after a run is known before the run is made.
 */
final class LifetimeError {
  private static final Dense DENSE = Dense.best();

  /** The relative variance of each site's lifetime DEL. */
  final double[] variances;

  /** Among the candidates. */
  private final double[][] covariance;

  /** For each site, the covariance of its relative error with each candidate. */
  private final double[][] links;

  /** Of a further group of seeds at each candidate. */
  private final double[] noise;

  /**
   * From the runs so far.
   *
   * @param points those that the weights refer to, followed by the candidates
   * @param weights of each site, for the leading points
   * @param seeds that a pick adds
   */
  LifetimeError(
      SeedMeans runs, double exponent, Samples points, double[][] weights, int seeds, long seed) {
    KrigingModel process = KrigingModel.rough(runs.data(), seed);
    double[] loads =
        Arrays.stream(process.predict(points)).map(load -> Math.max(0, load)).toArray();
    int leading = weights[0].length;
    int count = points.size() - leading;
    double[][] slopes =
        Arrays.stream(weights)
            .map(siteWeights -> slopes(siteWeights, loads, exponent))
            .toArray(double[][]::new);
    double[][] all = process.covariance(points);
    double[][] products = new double[weights.length][points.size()];
    DENSE.multiplyAdd(
        1, Block.of(slopes), Block.of(all).part(0, 0, leading, points.size()), Block.of(products));
    variances =
        IntStream.range(0, weights.length)
            .mapToDouble(s -> Math.max(0, DENSE.dot(slopes[s], products[s], leading)))
            .toArray();
    links = tails(products, 0, leading);
    covariance = tails(all, leading, leading);
    Samples candidates = points.rows(IntStream.range(leading, points.size()).toArray());
    double[] scatter =
        runs.scatter().map(seedScatter -> seedScatter.at(candidates)).orElse(new double[count]);
    double least = 1e-10 * Math.pow(Stats.max(loads), 2) + Double.MIN_NORMAL;
    noise =
        IntStream.range(0, count)
            .mapToDouble(
                p ->
                    least
                        + Math.pow(loads[leading + p], 2)
                            * SeedMeans.logVariance(scatter[p], seeds, exponent))
            .toArray();
  }

  /**
   * Adds, for each candidate, how much a pick of it lowers half the sum of the squared variances.
   */
  void addGains(double[] gains) {
    double[] ofSite = new double[gains.length];
    for (int s = 0; s < links.length; s++) {
      double[] link = links[s];
      double variance = variances[s];
      for (int p = 0; p < ofSite.length; p++) {
        ofSite[p] += variance * link[p] * link[p];
      }
    }
    Arrays.setAll(gains, p -> gains[p] + ofSite[p] / (Math.max(0, covariance[p][p]) + noise[p]));
  }

  /** Conditions all on further runs at a candidate, whatever they may give. */
  void pick(int candidate) {
    double[] row = covariance[candidate].clone();
    double total = Math.max(0, row[candidate]) + noise[candidate];
    for (int s = 0; s < links.length; s++) {
      double link = links[s][candidate];
      variances[s] = Math.max(0, variances[s] - link * link / total);
      DENSE.addScaled(-link / total, row, links[s], row.length);
    }
    for (int p = 0; p < row.length; p++) {
      DENSE.addScaled(-row[p] / total, row, covariance[p], row.length);
    }
  }

  /** The slope of ln(lifetime DEL) by the load at each point. */
  private static double[] slopes(double[] weights, double[] loads, double exponent) {
    double unit = Math.max(Double.MIN_NORMAL, Stats.max(loads));
    double[] slopes =
        IntStream.range(0, weights.length)
            .mapToDouble(i -> weights[i] * Math.pow(loads[i] / unit, exponent - 1))
            .toArray();
    double damage = DENSE.dot(slopes, loads, slopes.length);
    return Arrays.stream(slopes).map(slope -> damage > 0 ? slope / damage : 0).toArray();
  }

  private static double[][] tails(double[][] rows, int firstRow, int firstColumn) {
    return Arrays.stream(rows, firstRow, rows.length)
        .map(row -> Arrays.copyOfRange(row, firstColumn, row.length))
        .toArray(double[][]::new);
  }
}
