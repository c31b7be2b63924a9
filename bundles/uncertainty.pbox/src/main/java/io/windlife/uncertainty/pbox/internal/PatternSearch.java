package io.windlife.uncertainty.pbox.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The paper's global pattern search (Hofmeister et al. 2019), with two tracks, for one extreme of
 * one box. The best points so far each try a step to both sides along every axis; when none of them
 * changes, the longest step is halved.
 */
final class PatternSearch {
  private static final int TRACKS = 2;

  /** The lattice has so many steps across the box. */
  private static final int STEPS = 64;

  private record Visit(List<Integer> node, double score) {}

  private final double[] low;
  private final double[] high;
  private final double sign;
  private final int[] widths;
  private final Set<List<Integer>> seen = new HashSet<>();
  private List<Visit> best = List.of();
  private List<List<Integer>> pending;

  private PatternSearch(double[] low, double[] high, int side) {
    this.low = low.clone();
    this.high = high.clone();
    sign = side == 0 ? 1 : -1;
    widths = IntStream.range(0, low.length).map(j -> high[j] > low[j] ? STEPS / 2 : 0).toArray();
    pending = List.of(Arrays.stream(widths).boxed().toList());
    seen.addAll(pending);
  }

  /**
   * The extremes of each realisation. All searches step together, so that the surrogate gets
   * batches.
   */
  static List<LoadExtremes> of(
      LoadFunction load, RealisationBoxes boxes, List<Realisations.Ranks> realisations) {
    List<LoadExtremes> extremes = new ArrayList<>();
    Map<PatternSearch, LoadExtremes> running = new LinkedHashMap<>();
    for (Realisations.Ranks ranks : realisations) {
      LoadExtremes found = new LoadExtremes();
      extremes.add(found);
      boxes.visit(
          ranks.probability(),
          ranks.normal(),
          (low, high) ->
              IntStream.range(0, Arrays.equals(low, high) ? 1 : 2)
                  .forEach(side -> running.put(new PatternSearch(low, high, side), found)));
    }
    while (!running.isEmpty()) {
      List<double[]> points =
          running.keySet().stream()
              .flatMap(search -> search.pending.stream().map(search::place))
              .toList();
      double[] loads = load.at(points);
      int at = 0;
      for (Map.Entry<PatternSearch, LoadExtremes> search : running.entrySet()) {
        int end = at + search.getKey().pending.size();
        IntStream.range(at, end).forEach(i -> search.getValue().offer(loads[i], points.get(i)));
        search.getKey().learn(Arrays.copyOfRange(loads, at, end));
        at = end;
      }
      running.keySet().removeIf(search -> search.pending.isEmpty());
    }
    return extremes;
  }

  private void learn(double[] loads) {
    best =
        Stream.concat(
                best.stream(),
                IntStream.range(0, loads.length)
                    .mapToObj(i -> new Visit(pending.get(i), sign * loads[i])))
            .sorted(Comparator.comparingDouble(Visit::score))
            .limit(TRACKS)
            .toList();
    pending = neighbours();
    while (pending.isEmpty() && Arrays.stream(widths).sum() > 0) {
      widths[
              IntStream.range(0, widths.length)
                  .reduce((a, b) -> widths[b] > widths[a] ? b : a)
                  .orElseThrow()] /=
          2;
      pending = neighbours();
    }
  }

  /** Those that have not been tried. */
  private List<List<Integer>> neighbours() {
    List<List<Integer>> fresh = new ArrayList<>();
    for (Visit visit : best) {
      for (int k = 0; k < 2 * widths.length; k++) {
        List<Integer> node = new ArrayList<>(visit.node);
        node.set(
            k / 2,
            Math.max(0, Math.min(STEPS, node.get(k / 2) + (k % 2 == 0 ? 1 : -1) * widths[k / 2])));
        if (seen.add(node)) {
          fresh.add(node);
        }
      }
    }
    return fresh;
  }

  private double[] place(List<Integer> node) {
    return IntStream.range(0, low.length)
        .mapToDouble(
            j -> node.get(j) == STEPS ? high[j] : low[j] + (high[j] - low[j]) * node.get(j) / STEPS)
        .toArray();
  }
}
