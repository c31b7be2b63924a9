package io.windlife.surrogate.nearest.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The mean output of the nearest points (Dimitrov eq. 8). A variable's probability is its rank
 * among the points, after it is scaled between its bounds at that wind speed.
 */
final class NearestModel implements SurrogateModel {
  private static final int FORMAT = 1;
  private static final int POINTS_PER_TASK = 1024;

  /** The distribution functions are straight between so many quantiles. */
  private static final int KNOTS = 33;

  private final Domain domain;
  private final Samples points;
  private final double[] outputs;
  private final double[] weights;
  private final int neighbours;
  private final double[][] quantiles;
  private final KdTree tree;

  /** The points are all different. A weight multiplies its variable's probability. */
  NearestModel(Domain domain, Samples points, double[] outputs, double[] weights, int neighbours) {
    this.domain = domain;
    this.points = points;
    this.outputs = outputs;
    this.weights = weights;
    this.neighbours = neighbours;
    quantiles =
        Arrays.stream(domain.toUnit(points))
            .map(
                unit ->
                    Stats.quantiles(
                        unit,
                        IntStream.range(0, KNOTS).mapToDouble(k -> k / (KNOTS - 1.0)).toArray()))
            .toArray(double[][]::new);
    tree = new KdTree(placed(points));
  }

  static NearestModel load(ModelData data, int dimension) {
    data.requireFormat(FORMAT);
    double[] outputs = data.array("outputs");
    double neighbours = data.number("neighbours");
    if (neighbours < 1 || neighbours >= outputs.length) {
      throw new IllegalArgumentException("it has too few points for its neighbours");
    }
    return new NearestModel(
        Domain.fromArray(data.array("domain"), dimension),
        Samples.unnamed(data.rows("points", dimension, outputs.length)),
        outputs,
        data.array("weights", dimension),
        (int) neighbours);
  }

  @Override
  public ModelData save() {
    return new ModelData(
        FORMAT,
        Map.of(
            "domain",
            domain.toArray(),
            "points",
            ModelData.joined(points.columns()),
            "outputs",
            outputs,
            "weights",
            weights,
            "neighbours",
            new double[] {neighbours}),
        Map.of());
  }

  @Override
  public double[] predict(Samples at) {
    return means(at, 0);
  }

  @Override
  public Optional<double[]> leaveOneOut(TrainingSet data) {
    return Optional.of(means(data.inputs(), 1));
  }

  /** Keeps the weights. */
  @Override
  public Optional<SurrogateModel> refit(TrainingSet data, RunContext context) {
    return Optional.of(new NearestModel(domain, data.inputs(), data.output(), weights, neighbours));
  }

  @Override
  public String summary() {
    return (neighbours == 1 ? "the nearest point" : "the mean of " + neighbours + " points")
        + (Stats.min(weights) == Stats.max(weights) ? "" : ", weighted by sensitivity");
  }

  /** Passes over so many of the very nearest. */
  private double[] means(Samples at, int skipped) {
    Samples placed = placed(at);
    double[] result = new double[at.size()];
    Parallel.chunks(
        result.length,
        POINTS_PER_TASK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            int[] nearest = tree.nearest(placed.point(i), neighbours + skipped);
            result[i] = Arrays.stream(at.point(i)).anyMatch(Double::isNaN) ? Double.NaN : 0;
            for (int k = skipped; k < nearest.length; k++) {
              result[i] += outputs[nearest[k]] / neighbours;
            }
          }
        });
    return result;
  }

  private Samples placed(Samples at) {
    double[][] unit = domain.toUnit(at);
    for (int j = 0; j < unit.length; j++) {
      for (int i = 0; i < at.size(); i++) {
        unit[j][i] = domain.isFree(j) ? weights[j] * probability(quantiles[j], unit[j][i]) : 0;
      }
    }
    return Samples.unnamed(unit);
  }

  /** A value that many points share gets the middle of their ranks. */
  private static double probability(double[] quantiles, double value) {
    int below = 0;
    while (below < KNOTS && quantiles[below] < value) {
      below++;
    }
    int upTo = below;
    while (upTo < KNOTS && quantiles[upTo] == value) {
      upTo++;
    }
    double position =
        upTo > below
            ? 0.5 * (below + upTo - 1)
            : below == 0 || below == KNOTS
                ? Math.max(0, below - 1)
                : below - (quantiles[below] - value) / (quantiles[below] - quantiles[below - 1]);
    return position / (KNOTS - 1);
  }
}
