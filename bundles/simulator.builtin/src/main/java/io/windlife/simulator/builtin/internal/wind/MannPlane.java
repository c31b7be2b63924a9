package io.windlife.simulator.builtin.internal.wind;

import java.util.ArrayList;
import java.util.List;

/**
 * The tensor at one wave number along the flow, integrated over each cell of a periodic plane of
 * wave numbers across it. Taking the tensor at the cells' centres would misjudge the long waves,
 * and leave out all that is finer than the grid; here both are counted, so the cells add up to the
 * one-point spectra.
 */
final class MannPlane {
  /** Between the nodes of the quadrature, as a step in the logarithm of the wave number. */
  private static final double LOG_STEP = 0.35;

  private static final double INNER_REACH = 0.02;
  private static final double OUTER_REACH = 100;

  /** The mark of a node beyond the plane, which the grid sees as noise from point to point. */
  private static final int ALIASED = -1;

  private record Node(double k, double weight, int cell) {}

  private final int side;

  /** The parts of each cell in turn, across and then upwards. */
  private final double[] cells;

  private final double[] total = new double[MannTensor.PARTS];

  /** The side is even, and the spacing is that of the cells. */
  MannPlane(MannTensor tensor, double k1, int side, double spacing) {
    this.side = side;
    // One more row and column hold what is aliased along that axis.
    int wider = side + 1;
    double[] sums = new double[wider * wider * MannTensor.PARTS];
    List<Node> nodes = nodes(k1, side, spacing);
    for (Node up : nodes) {
      for (Node across : nodes) {
        int cell = Math.floorMod(up.cell, wider) * wider + Math.floorMod(across.cell, wider);
        tensor.add(k1, across.k, up.k, up.weight * across.weight, sums, cell * MannTensor.PARTS);
      }
    }
    cells = new double[side * side * MannTensor.PARTS];
    for (int i = 0; i < cells.length; i++) {
      int part = i % MannTensor.PARTS;
      int column = i / MannTensor.PARTS % side;
      int row = i / MannTensor.PARTS / side;
      cells[i] =
          sums[(row * wider + column) * MannTensor.PARTS + part]
              + (sums[(row * wider + side) * MannTensor.PARTS + part]
                      + sums[(side * wider + column) * MannTensor.PARTS + part])
                  / side
              + sums[(side * wider + side) * MannTensor.PARTS + part] / (side * side);
      total[part] += cells[i];
    }
  }

  /** The two-sided one-point spectrum of a component. */
  double spectrum(int component) {
    return total[MannTensor.DIAGONAL[component]];
  }

  /** The Cholesky factor of each cell in turn, in the order of a discrete Fourier transform. */
  float[] cellFactors() {
    float[] factors = new float[cells.length];
    for (int cell = 0; cell < side * side; cell++) {
      factor(cells, cell * MannTensor.PARTS, factors);
    }
    return factors;
  }

  /** The Cholesky factor of the one-point spectra. */
  float[] pointFactor() {
    float[] factor = new float[MannTensor.PARTS];
    factor(total, 0, factor);
    return factor;
  }

  /** One node's tensor has rank 2, so a pivot may vanish. */
  private static void factor(double[] parts, int at, float[] factors) {
    double least = 1e-12 * (parts[at] + parts[at + 2] + parts[at + 5]) + Double.MIN_NORMAL;
    double l11 = Math.sqrt(Math.max(least, parts[at]));
    double l21 = parts[at + 1] / l11;
    double l22 = Math.sqrt(Math.max(least, parts[at + 2] - l21 * l21));
    double l31 = parts[at + 3] / l11;
    double l32 = (parts[at + 4] - l31 * l21) / l22;
    double[] lower = {
      l11, l21, l22, l31, l32, Math.sqrt(Math.max(0, parts[at + 5] - l31 * l31 - l32 * l32))
    };
    for (int p = 0; p < lower.length; p++) {
      factors[at + p] = (float) lower[p];
    }
  }

  /** Along one axis, for both signs. */
  private static List<Node> nodes(double k1, int side, double spacing) {
    List<Node> half = new ArrayList<>();
    double inner = Math.min(INNER_REACH * k1, spacing / 4);
    half.add(new Node(inner / 2, inner, 0));
    for (int cell = 0; cell <= side / 2; cell++) {
      span(
          Math.max(inner, (cell - 0.5) * spacing),
          Math.min(0.5 * side, cell + 0.5) * spacing,
          cell,
          half);
    }
    double edge = 0.5 * side * spacing;
    span(edge, OUTER_REACH * Math.max(edge, Math.max(1, k1)), ALIASED, half);
    List<Node> nodes = new ArrayList<>(half);
    half.forEach(
        node ->
            nodes.add(
                new Node(
                    -node.k,
                    node.weight,
                    node.cell == ALIASED ? ALIASED : (side - node.cell) % side)));
    return nodes;
  }

  private static void span(double from, double to, int cell, List<Node> nodes) {
    int count = (int) Math.ceil(Math.log(to / from) / LOG_STEP);
    double step = Math.log(to / from) / count;
    for (int i = 0; i < count; i++) {
      double k = from * Math.exp((i + 0.5) * step);
      nodes.add(new Node(k, k * step, cell));
    }
  }
}
