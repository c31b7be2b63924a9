package io.windlife.blade.model.internal.loft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lines along a blade that its mesh follows: the two edges, the webs, and the edges of the
 * layers. They keep one order from root to tip. Where two would meet or cross, both give way.
 */
final class MeshLines {
  /** As a share of the perimeter: lines that are never farther apart are one. */
  private static final double SAME = 0.002;

  /** The least share of the perimeter between two lines. */
  private static final double GAP = 0.004;

  /** The weight of a line where nothing uses it, and where it may not move. */
  private static final double IDLE = 1e-6;

  private static final double FIRM = 1e9;

  /** The arcs that it should have, ring by ring, and how much each matters. */
  private record Line(double[] arcs, double[] weights) {
    double mean() {
      return IntStream.range(0, arcs.length).mapToDouble(i -> arcs[i] * weights[i]).sum()
          / Arrays.stream(weights).sum();
    }
  }

  private final double[] rings;
  private final List<Line> lines = new ArrayList<>();
  private final Map<DoubleUnaryOperator, Line> bySource = new HashMap<>();
  private final double[][] arcs;

  /** The rings are shares of the length. */
  MeshLines(BladeDefinition design, double[] rings, DoubleUnaryOperator nose) {
    this.rings = rings;
    add(share -> 0, share -> true);
    add(share -> 1, share -> true);
    add(nose, share -> true);
    for (BladeDefinition.Web web : design.webs()) {
      Stream.of(web.start(), web.end())
          .forEach(
              arc -> add(arc, share -> web.layers().stream().anyMatch(layer -> layer.isAt(share))));
    }
    for (BladeDefinition.Layer layer : design.layers()) {
      Stream.of(layer.start(), layer.end()).forEach(arc -> add(arc, layer::isAt));
    }
    lines.sort(Comparator.comparingDouble(Line::mean));
    arcs = IntStream.range(0, rings.length).mapToObj(this::ordered).toArray(double[][]::new);
  }

  int count() {
    return lines.size();
  }

  /** The line that follows one of the design's functions, which must be in use. */
  int of(DoubleUnaryOperator source) {
    return lines.indexOf(bySource.get(source));
  }

  double arc(int ring, int line) {
    return arcs[ring][line];
  }

  /** Where one of the design's functions lies at a ring, before its line gives way. */
  double wanted(int ring, DoubleUnaryOperator source) {
    return Objects.requireNonNull(bySource.get(source)).arcs[ring];
  }

  /** The farthest that a line in use gave way at a ring, as a share of the perimeter. */
  double shift(int ring) {
    return IntStream.range(0, count())
        .filter(k -> lines.get(k).weights[ring] > IDLE)
        .mapToDouble(k -> Math.abs(arcs[ring][k] - lines.get(k).arcs[ring]))
        .max()
        .orElseThrow();
  }

  private void add(DoubleUnaryOperator source, DoublePredicate used) {
    int last = rings.length - 1;
    int[] active =
        IntStream.rangeClosed(0, last)
            .filter(
                i ->
                    (i > 0 && used.test((rings[i - 1] + rings[i]) / 2))
                        || (i < last && used.test((rings[i] + rings[i + 1]) / 2)))
            .toArray();
    if (active.length == 0) {
      return;
    }
    double[] lineArcs =
        Arrays.stream(rings).map(source).map(arc -> Math.max(0, Math.min(1, arc))).toArray();
    Line line =
        lines.stream()
            .filter(
                other ->
                    Arrays.stream(active)
                        .allMatch(i -> Math.abs(other.arcs[i] - lineArcs[i]) < SAME))
            .findFirst()
            .orElseGet(
                () -> {
                  lines.add(new Line(lineArcs, Arrays.stream(rings).map(unused -> IDLE).toArray()));
                  return lines.get(lines.size() - 1);
                });
    bySource.put(source, line);
    Arrays.stream(active).forEach(i -> line.weights[i] = 1);
  }

  /** The nearest arcs that keep the order and the gaps, by pooling adjacent violators. */
  private double[] ordered(int ring) {
    int count = count();
    double gap = Math.min(GAP, 0.5 / count);
    double[] means = new double[count];
    double[] weights = new double[count];
    int[] firsts = new int[count + 1];
    int pools = 0;
    for (int k = 0; k < count; k++) {
      means[pools] = lines.get(k).arcs[ring] - k * gap;
      weights[pools] = k == 0 || k == count - 1 ? FIRM : lines.get(k).weights[ring];
      firsts[pools++] = k;
      while (pools > 1 && means[pools - 1] < means[pools - 2]) {
        pools--;
        weights[pools - 1] += weights[pools];
        means[pools - 1] += (means[pools] - means[pools - 1]) * weights[pools] / weights[pools - 1];
      }
    }
    firsts[pools] = count;
    double[] placed = new double[count];
    for (int pool = 0; pool < pools; pool++) {
      for (int k = firsts[pool]; k < firsts[pool + 1]; k++) {
        placed[k] = means[pool] + k * gap;
      }
    }
    return placed;
  }
}
