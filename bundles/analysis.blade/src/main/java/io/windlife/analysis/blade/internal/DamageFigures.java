package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.Run;
import io.windlife.analysis.blade.internal.material.Materials;
import io.windlife.api.Wording;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Section;
import io.windlife.composite.Facet;
import io.windlife.composite.life.RatioCurve;
import io.windlife.fatigue.Cycles;
import io.windlife.fatigue.Rainflow;
import io.windlife.fatigue.Residue;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The figures of one site's damage. */
final class DamageFigures {
  /** Classes of damage on the surface, of a factor of ten each. */
  private static final int CLASSES = 8;

  private static final double SHOWN_SECONDS = 60;
  private static final int MOST_POINTS = 1500;
  private static final int SHOWN_CYCLES = 300;
  private static final int SPAN_BINS = 60;

  private DamageFigures() {}

  /** For each element's position, its worst ply. The plies come worst first, and so do these. */
  static Map<Integer, PlyDamage> byElement(List<PlyDamage> plies) {
    return plies.stream()
        .collect(
            Collectors.toMap(
                ply -> ply.index, ply -> ply, (first, later) -> first, LinkedHashMap::new));
  }

  /** Each part in plan, with the worse of two elements in front. */
  static List<Figure> surfaces(List<PlyDamage> plies, List<HotSpot> spots, Blade blade) {
    double greatest = plies.stream().mapToDouble(ply -> ply.lifetime).max().orElseThrow();
    int top = (int) Math.floor(Math.log10(Math.max(Double.MIN_NORMAL, Math.min(1, greatest))));
    Map<String, List<PlyDamage>> parts =
        byElement(plies).values().stream()
            .collect(
                Collectors.groupingBy(
                    ply -> ply.element.part(), TreeMap::new, Collectors.toList()));
    return parts.entrySet().stream()
        .map(part -> surface(part.getKey(), part.getValue(), top, spots, blade))
        .toList();
  }

  /** The highest class of damage begins at ten to the power of top. */
  private static Figure surface(
      String part, List<PlyDamage> plies, int top, List<HotSpot> spots, Blade blade) {
    int axis =
        plies.stream()
                    .mapToDouble(
                        ply -> Math.abs(Facet.of(blade.mesh(), ply.element).normal().getY()))
                    .average()
                    .orElseThrow()
                > 0.8
            ? 0
            : 1;
    IntToDoubleFunction across = node -> blade.mesh().nodes().get(node).position()[axis];
    List<Figure.Series> series = new ArrayList<>();
    for (int c = 0; c < CLASSES; c++) {
      int decade = top - CLASSES + 1 + c;
      int[] nodes =
          plies.stream()
              .filter(
                  ply ->
                      Math.max(
                              top - CLASSES + 1,
                              Math.min(top, Math.floor(Math.log10(ply.lifetime))))
                          == decade)
              .flatMapToInt(ply -> Arrays.stream(ply.element.nodes()))
              .toArray();
      series.add(
          new Figure.Series(
              c == 0 ? "below " + power(decade + 1) : "from " + power(decade),
              Figure.Style.PATCHES,
              Stats.pick(blade.spans(), nodes),
              Arrays.stream(nodes).mapToDouble(across).toArray()));
    }
    List<HotSpot> here =
        spots.stream().filter(spot -> spot.ply.element.part().equals(part)).toList();
    series.add(
        new Figure.Series(
            "hot spots",
            Figure.Style.MARKS,
            here.stream().mapToDouble(HotSpot::span).toArray(),
            here.stream()
                .mapToDouble(
                    spot ->
                        Arrays.stream(spot.ply.element.nodes())
                            .mapToDouble(across)
                            .average()
                            .orElseThrow())
                .toArray()));
    return new Figure(
        Section.BLADE,
        "",
        "Lifetime damage of the worst ply: " + part,
        Figure.Axis.of("Span (m)"),
        Figure.Axis.of(axis == 0 ? "Downwind (m)" : "To the trailing edge (m)"),
        series);
  }

  static Figure alongTheSpan(List<PlyDamage> plies, Blade blade) {
    Map<String, SortedMap<Long, PlyDamage>> worst = new TreeMap<>();
    double floor = 1e-7 * Math.min(1, plies.get(0).lifetime);
    plies.stream()
        .filter(ply -> ply.lifetime > floor)
        .forEach(
            ply ->
                worst
                    .computeIfAbsent(ply.ply().material().name(), unused -> new TreeMap<>())
                    .putIfAbsent(
                        Math.round(SPAN_BINS * blade.span(ply.element) / blade.length()), ply));
    return new Figure(
        Section.BLADE,
        "",
        "The worst ply along the span",
        Figure.Axis.of("Span (m)"),
        Figure.Axis.logarithmic("Lifetime damage (-)"),
        worst.entrySet().stream()
            .map(
                material ->
                    new Figure.Series(
                        material.getKey(),
                        Figure.Style.POINTS,
                        material.getValue().values().stream()
                            .mapToDouble(ply -> blade.span(ply.element))
                            .toArray(),
                        material.getValue().values().stream()
                            .mapToDouble(ply -> ply.lifetime)
                            .toArray()))
            .toList());
  }

  /**
   * Its stresses round the peak of its worst run, that run's largest cycles on its diagram, and its
   * damage by wind speed.
   */
  static List<Figure> of(HotSpot spot) {
    Run run = spot.worstRun();
    double[][] stresses =
        Arrays.stream(spot.stresses(run.counted()))
            .map(history -> Vectors.times(1 / RatioCurve.MEGA, history))
            .toArray(double[][]::new);
    String at = " at " + Wording.number(run.windSpeed()) + " m/s";
    return List.of(
        aroundThePeak(spot, run.counted().times(), stresses, at),
        largestCycles(spot, stresses, at),
        bySpeed(spot));
  }

  private static Figure aroundThePeak(
      HotSpot spot, double[] times, double[][] stresses, String at) {
    double peak =
        times[
            Stats.order(
                Arrays.stream(stresses[spot.ply.governing().index()]).map(Math::abs).toArray())[
                times.length - 1]];
    int[] near =
        IntStream.range(0, times.length)
            .filter(t -> Math.abs(times[t] - peak) <= SHOWN_SECONDS / 2)
            .toArray();
    int[] shown =
        IntStream.range(0, near.length)
            .filter(i -> i % (1 + near.length / MOST_POINTS) == 0)
            .map(i -> near[i])
            .toArray();
    return new Figure(
        Section.BLADE,
        "",
        "Stresses" + at,
        Figure.Axis.of("Time (s)"),
        Figure.Axis.of("Stress (MPa)"),
        Arrays.stream(PlyStress.values())
            .map(
                stress ->
                    new Figure.Series(
                        stress.label(),
                        Figure.Style.LINE,
                        Stats.pick(times, shown),
                        Stats.pick(stresses[stress.index()], shown)))
            .toList());
  }

  private static Figure largestCycles(HotSpot spot, double[][] stresses, String at) {
    PlyStress governing = spot.ply.governing();
    Cycles cycles = Rainflow.count(stresses[governing.index()], Residue.HALF);
    int[] largest =
        Arrays.stream(
                Stats.order(
                    IntStream.range(0, cycles.size()).mapToDouble(i -> -cycles.range(i)).toArray()))
            .limit(SHOWN_CYCLES)
            .toArray();
    return Materials.figure(
        "Largest cycles" + at + ": " + governing.label(),
        spot.ply.diagrams().get(governing.index()),
        List.of(
            new Figure.Series(
                "cycles",
                Figure.Style.POINTS,
                Arrays.stream(largest).mapToDouble(cycles::mean).toArray(),
                Arrays.stream(largest).mapToDouble(i -> cycles.range(i) / 2).toArray())));
  }

  private static Figure bySpeed(HotSpot spot) {
    List<Run> runs = spot.assessment.runs();
    Collection<List<Integer>> speeds = Run.bySpeed(runs);
    double[] parts = spot.parts();
    return new Figure(
        Section.BLADE,
        "",
        "Lifetime damage by wind speed",
        new Figure.Axis(
            "Wind speed (m/s)",
            speeds.stream()
                .map(seeds -> Wording.number(runs.get(seeds.get(0)).windSpeed()))
                .toList()),
        Figure.Axis.of("Damage (-)"),
        List.of(
            Figure.Series.byCategory(
                "damage",
                Figure.Style.BARS,
                speeds.stream()
                    .mapToDouble(seeds -> seeds.stream().mapToDouble(r -> parts[r]).sum())
                    .toArray())));
  }

  private static String power(int exponent) {
    return exponent == 0 ? "1" : "1e" + exponent;
  }
}
