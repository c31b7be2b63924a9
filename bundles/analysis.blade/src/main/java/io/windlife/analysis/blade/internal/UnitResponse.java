package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.LoadedSections;
import io.windlife.api.ComputationException;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.LoadApplication;
import io.windlife.api.blade.NodalForces;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.blade.ShellSolution;
import io.windlife.api.blade.ShellSolver;
import io.windlife.api.option.Configured;
import io.windlife.composite.Sections;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The shell model's answer to a unit of each section load. The model is linear, so any step is a
 * sum of these.
 */
final class UnitResponse {
  /** How well nodal forces must give back a unit load, with moments over the blade's length. */
  private static final double BALANCE = 1e-9;

  final Blade blade;
  final double balance;
  private final int count;
  private final List<NodalForces> cases = new ArrayList<>();
  private final ShellSolution solution;

  UnitResponse(BladeSettings settings, Blade blade, LoadedSections sections, RunContext context) {
    this.blade = blade;
    count = sections.count();
    double[][][] units =
        IntStream.range(0, count)
            .mapToObj(k -> sections.inBladeAxes(j -> j == k ? 1 : 0))
            .toArray(double[][][]::new);
    Configured<LoadApplication> application = settings.application();
    cases.addAll(
        application.provider().apply(application.options(), blade, sections.spans(), units));
    balance =
        IntStream.range(0, count)
            .mapToDouble(k -> imbalance(k, units[k], sections.spans()))
            .max()
            .orElseThrow();
    if (!(balance < BALANCE)) {
      throw new ComputationException(
          "The nodal forces of "
              + application.provider().type()
              + " miss the section loads by "
              + Wording.number(balance)
              + ".");
    }
    if (application.provider().isConcentrated(application.options())) {
      context.providers(LoadApplication.class, LoadApplication::isDefault).stream()
          .map(Configured::withDefaults)
          .findFirst()
          .ifPresent(
              smooth ->
                  cases.addAll(
                      smooth.provider().apply(smooth.options(), blade, sections.spans(), units)));
    }
    Configured<ShellSolver> solver = settings.shellSolver();

    try (Progress progress =
        context.progress(
            "Solving "
                + blade.mesh().elements().size()
                + " elements for "
                + cases.size()
                + " unit loads",
            1)) {
      solution =
          solver
              .provider()
              .solve(
                  solver.options(),
                  blade.mesh(),
                  cases,
                  hasMass(blade.mesh()) ? settings.modes() : 0,
                  context);
      progress.step();
    }
  }

  /** Whether every material states its density. */
  static boolean hasMass(ShellMesh mesh) {
    return mesh.materials().stream().allMatch(material -> material.density() > 0);
  }

  /** Indexed as {@link ShellSolution#row}, and then by load. */
  double[][] stresses(int element) {
    return part(element, 0);
  }

  /** The same under loads that are spread out, if the chosen ones are not. */
  Optional<double[][]> smoothStresses(int element) {
    return cases.size() > count ? Optional.of(part(element, count)) : Optional.empty();
  }

  double[] frequencies() {
    return solution.frequencies();
  }

  /** Downwind, by load. */
  double[] tipDeflection() {
    double tip = Stats.max(blade.spans());
    int[] nodes =
        IntStream.range(0, blade.spans().length)
            .filter(node -> blade.spans()[node] == tip)
            .toArray();
    return IntStream.range(0, count)
        .mapToDouble(
            k ->
                Arrays.stream(nodes)
                    .mapToDouble(node -> solution.displacement(k, node)[0])
                    .average()
                    .orElseThrow())
        .toArray();
  }

  /** Those of one time step's section loads. */
  NodalForces forces(double[] loads) {
    SortedMap<Integer, double[]> sums = new TreeMap<>();
    for (int k = 0; k < count; k++) {
      NodalForces unit = cases.get(k);
      for (int i = 0; i < unit.nodes().length; i++) {
        sums.merge(
            unit.nodes()[i],
            Vectors.times(loads[k], unit.forces()[i]),
            (a, b) -> Vectors.plus(a, 1, b));
      }
    }
    return NodalForces.of(sums);
  }

  private double[][] part(int element, int first) {
    return Arrays.stream(solution.stresses(element))
        .map(row -> Arrays.copyOfRange(row, first, first + count))
        .toArray(double[][]::new);
  }

  private double imbalance(int unit, double[][] wanted, double[] spans) {
    double worst = 0;
    for (int s = 0; s < spans.length; s++) {
      double[] error =
          Vectors.plus(Sections.resultant(blade, cases.get(unit), spans[s]), -1, wanted[s]);
      worst =
          Math.max(
              worst,
              Math.max(
                  Sections.force(error).getNorm() * blade.length(),
                  Sections.moment(error).getNorm()));
    }
    return unit % Sections.LOADS < 3 ? worst / blade.length() : worst;
  }
}
