package io.windlife.engine.internal.reliability;

import io.windlife.api.reliability.DesignPoint;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Section;
import io.windlife.limitstate.problem.FormulaProblem;
import io.windlife.limitstate.problem.RandomVariable;
import io.windlife.limitstate.solve.Points;
import io.windlife.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For two random variables: the failure boundary with the samples, by marching squares. */
final class BoundaryFigures {
  private static final int CELLS = 160;
  private static final double LEAST_REACH = 4;
  private static final double MARGIN = 0.3;
  private static final int MOST_SAMPLES = 1500;

  /** Failed samples that are added, so that a rare failure shows. */
  private static final int MORE_FAILED = 300;

  private static final double[] GAP = {Double.NaN, Double.NaN};

  /** The corners of a cell, round it and back to the first. */
  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};

  private final FormulaProblem problem;
  private final List<double[]> designPoints;
  private final double reach;
  private final List<double[]> safe = new ArrayList<>();
  private final List<double[]> failed = new ArrayList<>();
  private final List<double[]> boundary = new ArrayList<>();

  BoundaryFigures(FormulaProblem problem, FailureEstimate estimate) {
    this.problem = problem;
    designPoints = estimate.designPoints().stream().map(DesignPoint::normal).toList();
    double furthest =
        Stream.concat(designPoints.stream(), estimate.failures().stream())
            .mapToDouble(Vectors::norm)
            .max()
            .orElse(0);
    reach = Math.max(LEAST_REACH, furthest + MARGIN);
    // Samples that a surrogate judged were never evaluated, and are not shown as if they were.
    Stream<double[]> more =
        estimate.evaluations() > estimate.tried().size()
            ? thinned(estimate.failures(), MORE_FAILED)
            : Stream.empty();
    List<double[]> samples =
        Stream.concat(thinned(estimate.tried(), MOST_SAMPLES), more)
            .filter(u -> Vectors.norm(u) < reach)
            .toList();
    double[] margins = Points.margins(problem, samples);
    IntStream.range(0, margins.length)
        .forEach(i -> (margins[i] < 0 ? failed : safe).add(samples.get(i)));
    trace();
  }

  /** In the variables themselves, and in the standard normal ones unless those are the same. */
  List<Figure> all() {
    List<String> names = problem.random().stream().map(RandomVariable::name).toList();
    Figure physical = figure("Failure boundary", names, problem::physical);
    boolean standard =
        Stream.of(new double[] {1, 2}, new double[] {-3, -1})
            .allMatch(u -> Vectors.distance(u, problem.physical(u)) < 1e-9);
    return standard
        ? List.of(physical)
        : List.of(
            physical,
            figure(
                "The same in independent standard normal variables",
                names.stream().map(name -> "u of " + name).toList(),
                u -> u));
  }

  private Figure figure(String title, List<String> names, UnaryOperator<double[]> place) {
    return new Figure(
        Section.RELIABILITY,
        "",
        title,
        Figure.Axis.of(names.get(0)),
        Figure.Axis.of(names.get(1)),
        Stream.of(
                series("Safe", Figure.Style.POINTS, safe, place),
                series("Failed", Figure.Style.POINTS, failed, place),
                series("Boundary", Figure.Style.OUTLINE, boundary, place),
                series("Design point", Figure.Style.MARKS, designPoints, place))
            .filter(series -> series.x().length > 0)
            .toList());
  }

  private static Figure.Series series(
      String name, Figure.Style style, List<double[]> points, UnaryOperator<double[]> place) {
    double[][] columns =
        Points.columns(
            points.stream().map(u -> Double.isNaN(u[0]) ? u : place.apply(u)).toList(), 2);
    return new Figure.Series(name, style, columns[0], columns[1]);
  }

  private static Stream<double[]> thinned(List<double[]> points, int most) {
    int count = Math.min(most, points.size());
    return IntStream.range(0, count)
        .mapToObj(i -> points.get((int) ((long) i * points.size() / count)));
  }

  private void trace() {
    double[][] grid = new double[CELLS + 1][];
    Arrays.setAll(
        grid,
        i ->
            Points.margins(
                problem, IntStream.rangeClosed(0, CELLS).mapToObj(j -> node(i, j)).toList()));
    for (int cell = 0; cell < CELLS * CELLS; cell++) {
      List<double[]> crossings = new ArrayList<>();
      for (int side = 0; side < 4; side++) {
        int i = cell / CELLS + CORNERS[side][0];
        int j = cell % CELLS + CORNERS[side][1];
        int di = CORNERS[side + 1][0] - CORNERS[side][0];
        int dj = CORNERS[side + 1][1] - CORNERS[side][1];
        double share = grid[i][j] / (grid[i][j] - grid[i + di][j + dj]);
        if ((grid[i][j] < 0) != (grid[i + di][j + dj] < 0) && Double.isFinite(share)) {
          crossings.add(node(i + share * di, j + share * dj));
        }
      }
      for (int k = 0; k + 1 < crossings.size() && Vectors.norm(crossings.get(k)) < reach; k += 2) {
        boundary.addAll(List.of(crossings.get(k), crossings.get(k + 1), GAP));
      }
    }
  }

  private double[] node(double i, double j) {
    return new double[] {reach * (2 * i / CELLS - 1), reach * (2 * j / CELLS - 1)};
  }
}
