package com.example.radial;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.osgi.service.component.annotations.Component;

/** A vendor's surrogate. It brings its own Commons Math 3.2, while Windlife runs on 3.6.1. */
@Component
public final class RadialBasis implements SurrogateMethod {
  private static final int FORMAT = 1;

  @Override
  public String type() {
    return "radial-basis";
  }

  @Override
  public String description() {
    return "Gaussian bumps at evenly spread points, weighted by least squares.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.integer("centres", "The most bumps. There are at most a third as many as points.")
            .between(2, 1000)
            .defaultTo(40),
        Option.number("width", "Of each, as a share of an input's range.").positive().defaultTo(1));
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return 3 * (dimension + 1);
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    return 2e-8 * points * Math.pow(options.integer("centres"), 2);
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    Samples inputs = data.inputs();
    double[] scales = new double[inputs.dimension()];
    for (int j = 0; j < scales.length; j++) {
      DoubleSummaryStatistics range = Arrays.stream(inputs.column(j)).summaryStatistics();
      scales[j] =
          range.getMax() > range.getMin()
              ? 1 / (options.number("width") * (range.getMax() - range.getMin()))
              : 0;
    }
    double[][] points =
        IntStream.range(0, data.size())
            .mapToObj(i -> MathArrays.ebeMultiply(inputs.point(i), scales))
            .toArray(double[][]::new);
    // In an order of their own, so that the order of the rows changes nothing.
    SortedSet<double[]> distinct = new TreeSet<>(Arrays::compare);
    Collections.addAll(distinct, points);
    if (distinct.size() < minimumPoints(options, scales.length)) {
      throw new InputException(
          options.place(), distinct.size() + " points are too few", "Add more.");
    }
    double[][] centres =
        spread(distinct, Math.min(options.integer("centres"), distinct.size() / 3));
    double mean = Arrays.stream(data.output()).average().orElseThrow();
    double[] weights =
        new SingularValueDecomposition(
                new Array2DRowRealMatrix(
                    Arrays.stream(points)
                        .map(point -> bumps(point, centres))
                        .toArray(double[][]::new),
                    false))
            .getSolver()
            .solve(new ArrayRealVector(data.output()).mapSubtract(mean))
            .toArray();
    return new Model(scales, centres, weights, mean);
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension, RunContext context) {
    data.requireFormat(FORMAT);
    double[] weights = data.array("weights");
    return new Model(
        data.array("scales", dimension),
        data.rows("centres", weights.length - 1, dimension),
        weights,
        data.number("mean"));
  }

  /** Each is the point furthest from those before it. */
  private static double[][] spread(SortedSet<double[]> points, int count) {
    List<double[]> chosen = new ArrayList<>(List.of(points.first()));
    while (chosen.size() < count) {
      chosen.add(
          Collections.max(
              points,
              Comparator.comparingDouble(
                  point ->
                      chosen.stream()
                          .mapToDouble(other -> MathArrays.distance(point, other))
                          .min()
                          .orElseThrow())));
    }
    return chosen.toArray(double[][]::new);
  }

  /** The height of each bump at a point, and last a constant. */
  private static double[] bumps(double[] point, double[][] centres) {
    return DoubleStream.concat(
            Arrays.stream(centres)
                .mapToDouble(centre -> Math.exp(-Math.pow(MathArrays.distance(point, centre), 2))),
            DoubleStream.of(1))
        .toArray();
  }

  private record Model(double[] scales, double[][] centres, double[] weights, double mean)
      implements SurrogateModel {
    @Override
    public double[] predict(Samples points) {
      return IntStream.range(0, points.size())
          .mapToDouble(
              i ->
                  mean
                      + MathArrays.linearCombination(
                          weights, bumps(MathArrays.ebeMultiply(points.point(i), scales), centres)))
          .toArray();
    }

    @Override
    public String summary() {
      return centres.length + " bumps";
    }

    @Override
    public ModelData save() {
      return new ModelData(
          FORMAT,
          Map.of(
              "scales",
              scales,
              "centres",
              ModelData.joined(centres),
              "weights",
              weights,
              "mean",
              new double[] {mean}),
          Map.of());
    }
  }
}
