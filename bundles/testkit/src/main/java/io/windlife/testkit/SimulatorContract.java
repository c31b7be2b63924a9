package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import io.windlife.numerics.Parallel;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What every simulator must do. Stored cases are reused on these promises. */
public abstract class SimulatorContract extends ProviderContract {
  /** The simulator under test. */
  protected abstract Simulator simulator();

  /** Options that keep a case short. */
  protected Map<String, ?> options() {
    return Map.of();
  }

  /**
   * An ordinary case, with every variable that the simulator needs. Each is also tried a tenth
   * higher.
   */
  protected Map<String, Double> conditions() {
    return Map.of(Variables.WIND_SPEED, 10.0, Variables.TURBULENCE, 1.5);
  }

  /** With any providers that the simulator builds on. */
  protected RunContext context() {
    return Contexts.seeded(1);
  }

  @Override
  protected final Provider provider() {
    return simulator();
  }

  @Test
  public void itDeclaresTheVariablesThatItUses() {
    Simulation simulation = prepare();
    List<Option> declared = simulator().conditions();
    assertThat(declared).allMatch(condition -> condition.kind() == Option.Kind.NUMBER);
    assertThat(declared.stream().map(Option::name)).containsAll(simulation.variables());
    assertThat(simulation.variables())
        .contains(Variables.WIND_SPEED)
        .containsAll(conditions().keySet());
    assertThat(simulation.estimatedSeconds()).isFinite().isNotNegative();
    assertThat(simulation.files()).allMatch(Files::isRegularFile);
  }

  @Test
  public void aCaseGivesEveryChannelThatItAsksFor() {
    Simulation simulation = prepare();
    assertThat(simulation.usualChannels()).isNotEmpty().isSubsetOf(simulation.channels());
    TimeSeries series =
        simulation.run(
            new Case(conditions(), 1, simulation.channels().stream().map(Heading::name).toList()));
    for (Heading channel : simulation.channels()) {
      int index = series.find(channel.name(), Place.of("the test"));
      assertThat(series.headings().get(index).unit()).as(channel.name()).isEqualTo(channel.unit());
      assertThat(series.values(index)).hasSameSizeAs(series.time());
    }
  }

  @Test
  public void aCaseGivesTheSameBitsWhateverRanBeforeOrBesideIt() {
    Simulation shared = prepare();
    List<double[][]> together =
        onThreads(3, () -> Parallel.map(3, seed -> loads(shared, conditions(), seed)));
    for (int seed = 2; seed >= 0; seed--) {
      assertThat(Arrays.deepEquals(loads(prepare(), conditions(), seed), together.get(seed)))
          .as("seed %d gives the same alone", seed)
          .isTrue();
    }
  }

  @Test
  public void aChannelDoesNotDependOnWhichOthersAreAskedFor() {
    Simulation simulation = prepare();
    List<Heading> usual = simulation.usualChannels();
    String last = usual.get(usual.size() - 1).name();
    TimeSeries alone = simulation.run(new Case(conditions(), 1, List.of(last)));
    assertThat(alone.values(alone.find(last, Place.of("the test"))))
        .isEqualTo(loads(simulation, conditions(), 1)[usual.size() - 1]);
  }

  @Test
  public void theSeedAndEveryVariableHaveAnEffect() {
    Simulation simulation = prepare();
    double[][] usual = loads(simulation, conditions(), 1);
    assertThat(Arrays.deepEquals(loads(simulation, conditions(), 2), usual))
        .as("another seed gives the same loads")
        .isFalse();
    conditions()
        .forEach(
            (variable, value) -> {
              Map<String, Double> changed = new HashMap<>(conditions());
              changed.put(variable, 1.1 * value);
              assertThat(Arrays.deepEquals(loads(simulation, changed, 1), usual))
                  .as("%s is ignored", variable)
                  .isFalse();
            });
  }

  /** The simulator with the {@link #options}. */
  protected final Simulation prepare() {
    RunContext context = context();
    return simulator()
        .prepare(Contexts.options(simulator(), options(), context), Turbine.UNKNOWN, context);
  }

  /** The usual channels of one case. */
  protected static double[][] loads(
      Simulation simulation, Map<String, Double> conditions, long seed) {
    List<String> names = simulation.usualChannels().stream().map(Heading::name).toList();
    TimeSeries series = simulation.run(new Case(conditions, seed, names));
    return names.stream()
        .map(name -> series.values(series.find(name, Place.of("the test"))))
        .toArray(double[][]::new);
  }
}
