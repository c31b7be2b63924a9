package io.windlife.reliability.akmcs.internal;

import io.windlife.api.Samples;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.probability.Normal;
import java.util.stream.IntStream;

/**
 * What a surrogate believes of weighted points.
 *
 * @param weights the probability that each stands for
 */
record Classification(Samples points, double[] weights, double[] means, double[] sds) {
  /** The probability that it has the sign wrong: Phi(-U), for Echard's learning function U. */
  double doubt(int point) {
    return sds[point] > 0 ? Normal.cdf(-Math.abs(means[point]) / sds[point]) : 0;
  }

  /** For each point, the probability that it fails. */
  double[] failing() {
    return IntStream.range(0, means.length)
        .mapToDouble(i -> means[i] < 0 ? 1 - doubt(i) : doubt(i))
        .toArray();
  }

  /** The probability of the points that it takes to fail. */
  double pf() {
    return IntStream.range(0, means.length).mapToDouble(i -> means[i] < 0 ? weights[i] : 0).sum();
  }

  /** The probability that it expects to misjudge, over that. */
  double error() {
    return pf() > 0
        ? IntStream.range(0, means.length).mapToDouble(i -> weights[i] * doubt(i)).sum() / pf()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The points, the most instructive first. U alone would pick any point of the boundary, however
   * improbable or well known, so it is weighed by the density and the width of the doubt.
   */
  int[] ranking() {
    return Stats.order(
        IntStream.range(0, means.length)
            .mapToDouble(
                i -> Math.pow(Vectors.norm(points.point(i)), 2) / 2 - Math.log(doubt(i) * sds[i]))
            .toArray());
  }

  /** The point that is likeliest to fail, however improbable it is. */
  int likeliestToFail() {
    return Stats.order(
        IntStream.range(0, means.length).mapToDouble(i -> means[i] / sds[i]).toArray())[0];
  }
}
