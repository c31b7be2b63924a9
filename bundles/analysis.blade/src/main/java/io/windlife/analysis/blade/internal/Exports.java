package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.LoadHistory;
import io.windlife.analysis.blade.internal.loads.Run;
import io.windlife.api.Wording;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.NodalForces;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.result.Attachment;
import io.windlife.api.series.TimeSeries;
import io.windlife.composite.InpWriter;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The files for other programs. */
final class Exports {
  private static final String MESH = "blade-mesh.inp";
  private static final int VTK_QUADRILATERAL = 9;

  /** What VTK holds where there is no value. */
  private static final double ABSENT = -1;

  private Exports() {}

  /** Empty for a mesh from the user's own file. */
  static Optional<Attachment> mesh(Blade blade) {
    return Optional.of(
            new Attachment(
                MESH,
                "The shell model, for CalculiX.",
                out -> new InpWriter(out).model(blade.mesh())))
        .filter(unused -> blade.fileAxes().isEmpty());
  }

  /**
   * The steps at which the spot's governing stress is least and greatest in its worst run, and some
   * more of that run.
   */
  static Attachment loads(HotSpot spot, String site, String suffix) {
    Run run = spot.worstRun();
    LoadHistory history = run.counted();
    int count = history.times().length;
    int[] order = Stats.order(spot.stresses(history)[spot.ply.governing().index()]);
    int more = Math.min(count, spot.assessment.settings().exportSteps());
    int[] steps =
        IntStream.concat(
                IntStream.of(order[0], order[count - 1]),
                IntStream.range(0, more).map(i -> (int) ((long) i * count / more)))
            .sorted()
            .distinct()
            .toArray();
    // The file is written at the end, and must not keep the site's runs in memory until then.
    Map<String, double[]> loads = new LinkedHashMap<>();
    for (int step : steps) {
      loads.put(
          Wording.number(run.windSpeed())
              + " m/s, run "
              + run.number()
              + ", step "
              + (step + 1)
              + ", at "
              + TimeSeries.seconds(history.times()[step]),
          Arrays.stream(history.loads()).mapToDouble(load -> load[step]).toArray());
    }
    UnitResponse response = spot.assessment.response();
    Blade blade = response.blade;
    RealMatrix axes =
        blade
            .fileAxes()
            .map(MatrixUtils::createRealMatrix)
            .orElse(MatrixUtils.createRealIdentityMatrix(3));
    return new Attachment(
        "blade-loads" + suffix + ".inp",
        "Nodal forces in N, without the safety factor, at "
            + steps.length
            + " time steps of the worst run at "
            + site
            + ".",
        out -> {
          if (blade.fileAxes().isEmpty()) {
            out.write("*INCLUDE, INPUT=" + MESH + "\n");
          }
          for (Map.Entry<String, double[]> step : loads.entrySet()) {
            NodalForces forces = response.forces(step.getValue());
            new InpWriter(out)
                .step(
                    step.getKey(),
                    new NodalForces(
                        forces.nodes(),
                        Arrays.stream(forces.forces())
                            .map(axes::preMultiply)
                            .toArray(double[][]::new)),
                    node -> blade.mesh().nodes().get(node).label(),
                    "*NODE FILE\nU\n*EL FILE\nS\n");
          }
        });
  }

  /** In the legacy format of VTK. The plies come worst first. */
  static Attachment vtk(List<PlyDamage> plies, Blade blade, String site, String suffix) {
    return new Attachment(
        "blade" + suffix + ".vtk",
        "The damage at " + site + ", for ParaView. A ply that is absent or not assessed has -1.",
        out -> {
          ShellMesh mesh = blade.mesh();
          int cells = mesh.elements().size();
          out.write(
              "# vtk DataFile Version 3.0\nLifetime damage of a blade\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS "
                  + mesh.nodes().size()
                  + " double\n");
          for (ShellMesh.Joint node : mesh.nodes()) {
            out.write(
                Wording.format(
                    "%.6f %.6f %.6f\n",
                    node.position()[0], node.position()[1], node.position()[2]));
          }
          out.write("CELLS " + cells + " " + 5 * cells + "\n");
          for (ShellMesh.Element element : mesh.elements()) {
            out.write(
                Arrays.stream(element.nodes())
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" ", "4 ", "\n")));
          }
          out.write(
              "CELL_TYPES "
                  + cells
                  + "\n"
                  + (VTK_QUADRILATERAL + "\n").repeat(cells)
                  + "CELL_DATA "
                  + cells
                  + "\n");
          field(out, "lifetime_damage", cells, plies, ply -> ply.lifetime);
          field(out, "utilisation", cells, plies, ply -> ply.utilisation);
          field(
              out,
              "worst_ply",
              cells,
              DamageFigures.byElement(plies).values(),
              ply -> ply.layer + 1);
          field(out, "element", cells, plies, ply -> ply.element.label());
          for (Map.Entry<Integer, List<PlyDamage>> layer :
              plies.stream()
                  .collect(
                      Collectors.groupingBy(ply -> ply.layer, TreeMap::new, Collectors.toList()))
                  .entrySet()) {
            field(
                out,
                "damage_ply_" + (layer.getKey() + 1),
                cells,
                layer.getValue(),
                ply -> ply.lifetime);
          }
        });
  }

  /** For each cell, the greatest value of its plies. */
  private static void field(
      Writer out,
      String name,
      int cells,
      Collection<PlyDamage> plies,
      ToDoubleFunction<PlyDamage> value)
      throws IOException {
    double[] values = Vectors.filled(cells, ABSENT);
    plies.forEach(ply -> values[ply.index] = Math.max(values[ply.index], value.applyAsDouble(ply)));
    out.write("SCALARS " + name + " double 1\nLOOKUP_TABLE default\n");
    for (double number : values) {
      // VTK's reader stops at a number below the normal range.
      out.write(Wording.format("%.8e\n", Math.abs(number) < 1e-300 ? 0 : number));
    }
  }
}
