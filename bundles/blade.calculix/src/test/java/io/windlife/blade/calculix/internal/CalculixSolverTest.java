package io.windlife.blade.calculix.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.ComputationException;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.blade.ShellSolver;
import io.windlife.api.option.Options;
import io.windlife.programs.Executable;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.External;
import io.windlife.testkit.ShellGrid;
import io.windlife.testkit.ShellSolverContract;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CalculixSolverTest extends ShellSolverContract {
  @Override
  protected ShellSolver solver() {
    External.program("ccx");
    return new CalculixSolver();
  }

  @Test
  void aFailedJobShowsTheProgramsMessageAndKeepsItsFiles() {
    Ccx ccx = new Ccx(new Executable(External.program("ccx")));
    assertThatThrownBy(() -> ccx.run(out -> out.write("*NODE\n1, x\n"), 60, Stream::count))
        .isInstanceOf(ComputationException.class)
        .hasMessageContainingAll("*ERROR", "*NODE", "kept in");
  }

  @Test
  void aJobEndsAtItsTimeout() {
    ShellGrid tube = ShellGrid.tube(40, 24, 40, 1, ShellGrid.plate(2e10, 0, 0, 0.02));
    ShellSolver solver = solver();
    assertThatThrownBy(
            () ->
                solver.solve(
                    Options.of(solver, Map.of("timeout", 0.001)),
                    tube.mesh(),
                    List.of(tube.atEnd(v -> new double[] {1, 0, 0})),
                    0,
                    Contexts.seeded(1)))
        .hasMessageContaining("did not end within");
  }

  @Test
  void refusesResultsThatAreShortOrNotNumbers() {
    ShellMesh mesh = ShellGrid.tube(1, 4, 1, 1, ShellGrid.plate(2e10, 0, 0, 0.02)).mesh();
    assertThatThrownBy(
            () -> new PrintedSolution(Stream.of("displacements", "1 0. 1.5-101 0."), mesh, 1, 0))
        .hasMessageContaining("1 rows of results, not 40");
    assertThatThrownBy(
            () -> new PrintedSolution(Stream.of("displacements", "1 0. NaN 0."), mesh, 1, 0))
        .hasMessageContaining("cannot be read");
  }
}
