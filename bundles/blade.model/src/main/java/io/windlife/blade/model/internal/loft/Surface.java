package io.windlife.blade.model.internal.loft;

import io.windlife.api.blade.Blade;
import io.windlife.composite.Sections;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The outer surface of a design, as rings of nodes that follow its seams. */
final class Surface {
  /** As a share of the perimeter: how far from the leading edge the nodes lie closer. */
  private static final double NOSE = 0.05;

  /** Shares of the length. */
  final double[] rings;

  final List<Blade.Station> axis = new ArrayList<>();
  final MeshLines seams;

  /** For each seam, its node in a ring. The last is the ring's first node again. */
  final int[] columns;

  final int noseSeam;
  private final BladeDefinition design;
  private final double[][] arcs;
  private final List<BladeDefinition.Section> sections;

  /** The grading is the length of an element at the tip over that of one at the root. */
  Surface(BladeDefinition design, int along, int around, double grading) {
    this.design = design;
    rings = rings(design.steps(), along, (grading - 1) / (grading + 1));
    sections = Arrays.stream(rings).mapToObj(design.section()).toList();
    DoubleUnaryOperator nose =
        share -> sections.get(Arrays.binarySearch(rings, share)).airfoil().nose();
    seams = new MeshLines(design, rings, nose);
    noseSeam = seams.of(nose);
    columns = new int[seams.count()];
    for (int k = 1; k < columns.length; k++) {
      int seam = k;
      double width =
          IntStream.range(0, rings.length)
              .mapToDouble(i -> spacing(i, seams.arc(i, seam)) - spacing(i, seams.arc(i, seam - 1)))
              .average()
              .orElseThrow();
      columns[k] = columns[k - 1] + (int) Math.max(1, Math.round(around * width / (1 + 2 * NOSE)));
    }
    arcs = IntStream.range(0, rings.length).mapToObj(this::arcsOf).toArray(double[][]::new);
    double span = 0;
    for (int i = 0; i < rings.length; i++) {
      Vector3D point = design.axis().apply(rings[i]);
      span += i == 0 ? 0 : point.distance(design.axis().apply(rings[i - 1]));
      axis.add(new Blade.Station(span, point.toArray(), sections.get(i).twist()));
    }
  }

  /** The nodes in a ring. */
  int width() {
    return columns[columns.length - 1];
  }

  Vector3D tangent(int inner, int outer) {
    return new Vector3D(axis.get(outer).position())
        .subtract(new Vector3D(axis.get(inner).position()));
  }

  /** The arc of a node. The column may be the ring's width, for the end of the last element. */
  double arc(int ring, int column) {
    return arcs[ring][column];
  }

  /** From the trailing edge, over the suction side. */
  List<Vector3D> ring(int ring) {
    BladeDefinition.Section section = sections.get(ring);
    Rotation frame =
        Sections.frame(
            tangent(Math.max(0, ring - 1), Math.min(rings.length - 1, ring + 1)), section.twist());
    return Arrays.stream(arcs[ring], 0, width())
        .mapToObj(section.airfoil()::at)
        .map(
            point ->
                design
                    .axis()
                    .apply(rings[ring])
                    .add(
                        frame.applyTo(
                            new Vector3D(
                                section.chord() * point.getY() + section.lift(),
                                section.chord() * point.getX() - section.ahead(),
                                0))))
        .toList();
  }

  private double[] arcsOf(int ring) {
    double[] ringArcs = new double[width() + 1];
    for (int k = 0; k + 1 < columns.length; k++) {
      double from = spacing(ring, seams.arc(ring, k));
      double to = spacing(ring, seams.arc(ring, k + 1));
      int count = columns[k + 1] - columns[k];
      for (int j = 0; j <= count; j++) {
        double wanted = from + (to - from) * j / count;
        ringArcs[columns[k] + j] =
            new BrentSolver(1e-12).solve(200, arc -> spacing(ring, arc) - wanted, -1, 2);
      }
    }
    return ringArcs;
  }

  /** The measure in which the nodes are evenly spaced. */
  private double spacing(int ring, double arc) {
    return arc + NOSE * Math.tanh((arc - sections.get(ring).airfoil().nose()) / NOSE);
  }

  /** The share of the length is s + bend (s^2 - s), where s grows evenly from ring to ring. */
  private static double[] rings(double[] steps, int along, double bend) {
    DoubleUnaryOperator even =
        share -> 2 * share / (1 - bend + Math.sqrt((1 - bend) * (1 - bend) + 4 * bend * share));
    double[] ends =
        DoubleStream.concat(DoubleStream.of(0, 1), Arrays.stream(steps))
            .filter(share -> share >= 0 && share <= 1)
            .sorted()
            .distinct()
            .toArray();
    DoubleStream.Builder rings = DoubleStream.builder();
    for (int s = 0; s + 1 < ends.length; s++) {
      double from = even.applyAsDouble(ends[s]);
      double width = even.applyAsDouble(ends[s + 1]) - from;
      long count = Math.max(1, Math.round(along * width));
      rings.add(ends[s]);
      for (int i = 1; i < count; i++) {
        double at = from + width * i / count;
        rings.add(at + bend * at * (at - 1));
      }
    }
    return rings.add(1).build().toArray();
  }
}
