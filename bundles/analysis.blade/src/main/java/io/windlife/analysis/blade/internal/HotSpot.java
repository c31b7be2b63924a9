package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.LoadHistory;
import io.windlife.analysis.blade.internal.loads.Run;
import io.windlife.api.Wording;
import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.blade.ShellMesh;
import io.windlife.composite.Facet;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** One of the worst plies, with its stresses in every run. They include the safety factor. */
final class HotSpot {
  /** As a share of the length: two spots in one material lie at least so far apart. */
  private static final double APART = 0.04;

  /** A spot is a point load's if that gives this many times the damage of spread loads. */
  private static final double POINT_LOAD = 2;

  /** The life diagrams rest on tests up to about this many cycles. */
  private static final double TESTED_CYCLES = 1e8;

  /** From 1, the worst first. */
  final int number;

  final PlyDamage ply;
  final BladeAssessment assessment;

  /** By run. */
  final List<DamageModel.Damage> damages;

  /** The lifetime damage under loads that are spread out, if the chosen ones are not. */
  final OptionalDouble smooth;

  private final double[][] perLoad;

  private HotSpot(int number, PlyDamage ply, BladeAssessment assessment) {
    this.number = number;
    this.ply = ply;
    this.assessment = assessment;
    perLoad = ofPly(assessment.response().stresses(ply.index));
    DamageModel.Counter counter = assessment.counter(assessment.rule());
    damages =
        assessment.runs().stream()
            .map(run -> counter.count(stresses(run.counted()), ply.diagrams()))
            .toList();
    smooth =
        assessment.response().smoothStresses(ply.index).stream()
            .mapToDouble(
                rows -> lifetime(run -> histories(ofPly(rows), run.counted()), assessment.rule()))
            .findFirst();
  }

  /** The worst of some plies, which come worst first, each apart from those before it. */
  static List<HotSpot> among(List<PlyDamage> plies, BladeAssessment assessment) {
    ShellMesh mesh = assessment.blade().mesh();
    List<PlyDamage> chosen = new ArrayList<>();
    for (PlyDamage ply : plies) {
      if (chosen.size() == assessment.settings().hotSpots()) {
        break;
      }
      Vector3D centre = Facet.of(mesh, ply.element).centre();
      if (chosen.stream()
          .noneMatch(
              other ->
                  other.ply().material().equals(ply.ply().material())
                      && Facet.of(mesh, other.element).centre().distance(centre)
                          < APART * assessment.blade().length())) {
        chosen.add(ply);
      }
    }
    return Parallel.map(chosen.size(), i -> new HotSpot(i + 1, chosen.get(i), assessment));
  }

  /** In the order of {@link PlyStress}. */
  double[][] stresses(LoadHistory history) {
    return histories(perLoad, history);
  }

  /** With other stresses in each run, or another count. */
  double lifetime(Function<Run, double[][]> stresses, DamageModel.CountingRule rule) {
    DamageModel.Counter counter = assessment.counter(rule);
    return assessment.runs().stream()
        .mapToDouble(
            run ->
                run.repeats(assessment.years())
                    * PlyDamage.of(counter.count(stresses.apply(run), ply.diagrams())))
        .sum();
  }

  /** Each run's part of the lifetime damage. */
  double[] parts() {
    return IntStream.range(0, damages.size())
        .mapToDouble(
            r ->
                assessment.runs().get(r).repeats(assessment.years()) * PlyDamage.of(damages.get(r)))
        .toArray();
  }

  /** The one that adds most to it. */
  Run worstRun() {
    return assessment.runs().get(Stats.order(parts())[damages.size() - 1]);
  }

  /** The CoV that so few seeds leave in the lifetime damage, if every speed has two. */
  OptionalDouble seedCov() {
    double[] parts = parts();
    List<double[]> groups =
        Run.bySpeed(assessment.runs()).stream()
            .map(runs -> runs.stream().mapToDouble(r -> parts[r] / ply.lifetime).toArray())
            .toList();
    return ply.lifetime > 0 && groups.stream().allMatch(seeds -> seeds.length > 1)
        ? OptionalDouble.of(
            Math.sqrt(
                groups.stream()
                    .mapToDouble(seeds -> seeds.length * Math.pow(Stats.sd(seeds), 2))
                    .sum()))
        : OptionalDouble.empty();
  }

  /** The share of the damage from cycles whose life lies beyond the tests. */
  OptionalDouble extrapolated() {
    double beyond =
        IntStream.range(0, damages.size())
            .mapToDouble(
                r ->
                    assessment.runs().get(r).repeats(assessment.years())
                        * Arrays.stream(damages.get(r).halfCycles())
                            .filter(half -> half < 0.5 / TESTED_CYCLES)
                            .sum())
            .sum();
    return ply.lifetime > 0
        ? OptionalDouble.of(Math.min(1, beyond / ply.lifetime))
        : OptionalDouble.empty();
  }

  boolean isPointLoads() {
    return smooth.stream().anyMatch(spread -> ply.lifetime > POINT_LOAD * spread);
  }

  boolean isAtSupport() {
    return Arrays.stream(ply.element.nodes())
        .anyMatch(node -> assessment.blade().mesh().nodes().get(node).fixed() != 0);
  }

  double span() {
    return assessment.blade().span(ply.element);
  }

  /** Where it is, in a few words. */
  String describe() {
    return ply.ply().material().name()
        + " in ply "
        + (ply.layer + 1)
        + " of element "
        + ply.element.label()
        + " ("
        + ply.element.part()
        + ", "
        + Wording.format("%.1f", span())
        + " m)";
  }

  private double[][] ofPly(double[][] rows) {
    return Arrays.stream(rows, ply.row(), ply.row() + PlyStress.COUNT)
        .map(row -> Vectors.times(assessment.safetyFactor(), row))
        .toArray(double[][]::new);
  }

  private static double[][] histories(double[][] perLoad, LoadHistory history) {
    return Arrays.stream(perLoad).map(history::combined).toArray(double[][]::new);
  }
}
