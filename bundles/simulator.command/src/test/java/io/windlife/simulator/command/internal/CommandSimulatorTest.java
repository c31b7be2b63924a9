package io.windlife.simulator.command.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.climate.Turbine;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import io.windlife.format.csv.internal.CsvFormat;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.SimulatorContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The solver is a stand-in, a script that writes its input's first line into a synthetic series.
 */
class CommandSimulatorTest extends SimulatorContract {
  private static final Case CASE =
      new Case(Map.of("wind_speed", 10.0, "turbulence", 1.5), 7, List.of("Moment"));

  @TempDir Path folder;
  private final CommandSimulator simulator = new CommandSimulator();

  @BeforeEach
  void setUp() throws IOException {
    Files.createDirectories(folder.resolve("model/htc"));
    Files.writeString(
        folder.resolve("model/htc/main.htc"),
        "{{wind_speed}} {{100 * turbulence / wind_speed}} {{seed}}\n");
    Files.writeString(folder.resolve("model/tower.dat"), "{{kept}}");
    solver("");
    simulator.configure(Map.of("program.solver", folder.resolve("solver").toString()));
  }

  private void solver(String after) throws IOException {
    Files.writeString(
        folder.resolve("solver"),
        "#!/bin/bash\nread u ti seed < \"$1\"; printf '%s\\n' \"$@\" > arguments\nprintf 'Time,M\\n(s),(Nm)\\n0,9\\n1,%s\\n2,%s\\n3,%s\\n' $u $ti $seed > res/out.csv\n"
            + after
            + "\n");
    assertThat(folder.resolve("solver").toFile().setExecutable(true)).isTrue();
  }

  @Override
  protected Simulator simulator() {
    return simulator;
  }

  @Override
  protected RunContext context() {
    return Contexts.storingIn(folder.resolve("store"), new CsvFormat());
  }

  @Override
  protected Map<String, ?> options() {
    return Map.of(
        "steps",
        List.of(
            Map.of(
                "program",
                "solver",
                "arguments",
                List.of("htc/main.htc", "$(touch x); a b", "-s{{seed + 1}}"))),
        "templates",
        folder.resolve("model/htc/main.htc").toString(),
        "files",
        folder.resolve("model/tower.dat").toString(),
        "result",
        "res/out.csv",
        "channels",
        Map.of("Moment", Map.of("column", "M", "unit", "kN-m", "factor", 1e-3)),
        "duration",
        3,
        "discard",
        1);
  }

  private Simulation with(Map<String, ?> changes) {
    Map<String, Object> all = new HashMap<>(options());
    all.putAll(changes);
    return simulator.prepare(
        Contexts.options(simulator, all, context()), Turbine.UNKNOWN, context());
  }

  @Test
  void placeholdersAreFilledAndArgumentsReachNoShell() throws IOException {
    assertThat(with(Map.of("keep", "*")).run(CASE).values(1))
        .containsExactly(new double[] {0.010, 0.015, 0.007}, within(1e-15));
    Path kept = folder.resolve("store/cases/07").toFile().listFiles()[0].toPath();
    assertThat(kept.resolve("arguments")).hasContent("htc/main.htc\n$(touch x); a b\n-s8");
    assertThat(kept.resolve("tower.dat")).hasContent("{{kept}}");
    assertThat(kept.resolve("x")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo no licence; exit 3|no licence",
        "rm res/out.csv|did not write res/out.csv",
        "sed -i 6d res/out.csv|short",
        "sed -i s/,15/,NaN/ res/out.csv|unfit",
        "sed -i s/,M/,N/ res/out.csv|unfit"
      })
  void aBadEndIsTheCasesFailure(String after, String part) throws IOException {
    solver(after);
    assertThatThrownBy(() -> prepare().run(CASE))
        .isInstanceOf(ComputationException.class)
        .hasMessageContainingAll(part, "store/cases/07");
  }

  @Test
  void channelsMayLieInSeveralFilesOfTheSameTimes() throws IOException {
    Map<String, ?> two =
        Map.of("channels", Map.of("M", Map.of(), "Tower", Map.of("result", "tower.csv")));
    Case both = new Case(CASE.conditions(), 7, List.of("M", "Tower"));
    solver("sed 's/,M/,Tower/; s/,15/,16/' res/out.csv > tower.csv");
    TimeSeries series = with(two).run(both);
    assertThat(series.values(series.find("M", Place.of("test")))).containsExactly(10, 15, 7);
    assertThat(series.values(series.find("Tower", Place.of("test")))).containsExactly(10, 16, 7);
    solver("sed 's/,M/,Tower/; s/^2,/2.1,/' res/out.csv > tower.csv");
    assertThatThrownBy(() -> with(two).run(both)).hasMessageContaining("other times");
  }

  @Test
  void anotherUnitWithoutAFactorFails() {
    assertThatThrownBy(
            () ->
                with(Map.of("channels", Map.of("Moment", Map.of("column", "M", "unit", "kN-m"))))
                    .run(CASE))
        .hasMessageContaining("is in 'Nm', not 'kN-m'");
  }

  @Test
  void aStudyCannotNameAFileToRunOrLeaveItsFolder() {
    assertThatThrownBy(
            () -> with(Map.of("steps", Map.of("program", folder.resolve("solver").toString()))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the configuration has no program");
    assertThatThrownBy(() -> with(Map.of("result", "../out.csv")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("outside the case's folder");
  }

  @Test
  void aVariableThatWouldBeIgnoredOrIsMisspeltIsRefused() throws IOException {
    assertThatThrownBy(() -> prepare().findings(Set.of("wind_speed", "turbulence", "shear")))
        .hasMessageContaining("no placeholder uses shear");
    assertThatThrownBy(() -> prepare().findings(Set.of("wind_speed")))
        .hasMessageContaining("uses turbulence, which the cases lack");
    Files.writeString(folder.resolve("model/htc/main.htc"), "a\nb {{wind_sped}}\n");
    assertThatThrownBy(this::prepare)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("main.htc, line 2", "wind_speed");
  }
}
