package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.blade.Laminate;
import io.windlife.api.blade.Material;
import io.windlife.api.blade.NodalForces;
import io.windlife.api.blade.Ply;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.blade.ShellSolution;
import io.windlife.api.blade.ShellSolver;
import io.windlife.api.option.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** What every shell solver must do. The expected values are those of beam theory. */
public abstract class ShellSolverContract extends ProviderContract {
  private static final double LENGTH = 40;
  private static final double E = 2e10;
  private static final double DENSITY = 1800;
  private static final double WALL = 0.02;
  private static final int AROUND = 24;

  /** The second moment of a thin regular polygon whose corners lie at a radius of 1. */
  private static final double INERTIA =
      AROUND * 2 * Math.sin(Math.PI / AROUND) * WALL * (2 + Math.cos(2 * Math.PI / AROUND)) / 6;

  protected abstract ShellSolver solver();

  @Override
  protected final Provider provider() {
    return solver();
  }

  protected final ShellSolution solve(ShellMesh mesh, int modes, NodalForces... cases) {
    return solver()
        .solve(Options.of(solver(), Map.of()), mesh, List.of(cases), modes, Contexts.seeded(1));
  }

  @Test
  public void aTubeBendsAndVibratesAsABeam() {
    ShellGrid tube = ShellGrid.tube(20, AROUND, LENGTH, 1, ShellGrid.plate(E, 0, DENSITY, WALL));
    ShellSolution solution =
        solve(
            tube.mesh(),
            1,
            tube.atEnd(v -> new double[] {1e3, 0, 0}),
            tube.atEnd(v -> new double[] {0, 0, 1e3}));
    double area = AROUND * 2 * Math.sin(Math.PI / AROUND) * WALL;
    // Timoshenko's beam, with half the area in shear.
    assertThat(solution.displacement(0, tube.node(20, 0))[0])
        .isCloseTo(
            1e3 * (Math.pow(LENGTH, 3) / (3 * E * INERTIA) + 4 * LENGTH / (E * area)),
            withinPercentage(1));
    double[] along =
        solution.stresses(tube.element(5, 0))[ShellSolution.row(0, 1, PlyStress.ALONG)];
    double outer = (Math.cos(Math.PI / AROUND) + WALL / 2) * Math.cos(Math.PI / AROUND);
    assertThat(along[0]).isCloseTo(-1e3 * (LENGTH - 11) * outer / INERTIA, withinPercentage(0.5));
    assertThat(along[1]).isCloseTo(1e3 / area, withinPercentage(0.5));
    assertThat(solution.frequencies()).hasSize(1);
    assertThat(solution.frequencies()[0])
        .isCloseTo(
            3.516 / (2 * Math.PI * LENGTH * LENGTH) * Math.sqrt(E * INERTIA / (DENSITY * area)),
            withinPercentage(1.5));
  }

  @Test
  public void stressesAreInThePlysOwnAxes() {
    Material metal = Material.isotropic("metal", E, 0, DENSITY);
    ShellGrid tube =
        ShellGrid.tube(
            10,
            12,
            10,
            1,
            new Laminate(
                List.of(
                    new Ply("a", metal, 0.001, Math.PI / 6),
                    new Ply("b", metal, 0.001, Math.PI / 2)),
                0));
    double[][] rows =
        solve(
                tube.mesh(),
                0,
                tube.atEnd(v -> new double[] {0, 0, 24 * Math.sin(Math.PI / 12) * 0.002}))
            .stresses(tube.element(3, 2));
    // Mohr's circle for a stress of 1 along the tube.
    double shear = -Math.sqrt(3) / 4;
    assertThat(Arrays.stream(rows).mapToDouble(row -> row[0]).toArray())
        .containsExactly(
            new double[] {0.75, 0.25, shear, 0.75, 0.25, shear, 0, 1, 0, 0, 1, 0}, within(0.005));
  }

  /** V Q / (I t) in a box whose thick flanges have their nodes outside, as a blade's caps have. */
  @Test
  public void theWebsOfABoxCarryItsShear() {
    double[][] corners = {{0.25, 0.3}, {0.25, -0.3}, {-0.25, -0.3}, {-0.25, 0.3}, {0.25, 0.3}};
    ShellGrid box =
        new ShellGrid(
            30,
            12,
            true,
            ShellGrid.plate(E, 0, 0, 0.004),
            (u, v) -> {
              int step = (int) Math.round(12 * v);
              IntToDoubleFunction at =
                  axis ->
                      corners[step / 3][axis]
                          + step
                              % 3
                              / 3.0
                              * (corners[step / 3 + 1][axis] - corners[step / 3][axis]);
              return new double[] {at.applyAsDouble(0), at.applyAsDouble(1), 15 * u};
            },
            (u, v) -> u == 0 ? ShellMesh.CLAMPED : 0);
    Laminate flange = new Laminate(ShellGrid.plate(E, 0, 0, 0.04).plies(), 0.5);
    ShellMesh mesh =
        new ShellMesh(
            box.mesh().nodes(),
            box.mesh().elements().stream()
                .map(
                    own ->
                        (own.label() - 1) % 6 < 3
                            ? new ShellMesh.Element(
                                own.label(), own.nodes(), flange, own.direction(), "flange")
                            : own)
                .toList());
    double inertia = 2 * 0.6 * 0.04 * (0.23 * 0.23 + 0.04 * 0.04 / 12) + 0.008 * 0.125 / 12;
    double first = 0.6 * 0.04 * 0.23 + 0.008 * 0.25 / 8;
    assertThat(
            solve(mesh, 0, box.atEnd(v -> new double[] {1, 0, 0}))
                .stresses(box.element(15, 4))[ShellSolution.row(0, 0, PlyStress.SHEAR)][0])
        .isCloseTo(-first / (inertia * 0.008), withinPercentage(1));
  }

  @Test
  public void refusesAMeshThatNothingHolds() {
    ShellGrid hinged =
        new ShellGrid(
            2,
            2,
            false,
            ShellGrid.plate(E, 0, 0, WALL),
            (u, v) -> new double[] {u, v, 0},
            (u, v) -> u == 0 ? 7 : 0);
    assertThatThrownBy(() -> solve(hinged.mesh(), 0, hinged.atEnd(v -> new double[] {1, 0, 0})))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("unrestrained", "turn about y");
  }
}
