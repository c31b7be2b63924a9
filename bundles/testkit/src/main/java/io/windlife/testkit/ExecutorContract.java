package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.Variables;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every executor must do. */
public abstract class ExecutorContract extends ProviderContract {
  private static final int CASES = 40;

  /** The executor under test. */
  protected abstract Executor executor();

  /** The options to execute with. */
  protected Map<String, ?> options() {
    return Map.of();
  }

  @Override
  protected final Provider provider() {
    return executor();
  }

  @Test
  public void eachCaseHasExactlyOneOutcomeUnderItsOwnIndex() {
    Map<Integer, Object> outcomes = execute(CASES, seed -> {});
    assertThat(outcomes)
        .hasSize(CASES)
        .allSatisfy((index, outcome) -> assertThat(outcome).isEqualTo((double) index));
    assertThat(execute(0, seed -> {})).isEmpty();
  }

  @Test
  public void aCaseThatFailsGivesItsCauseAndStopsNoOther() {
    Map<Integer, Object> outcomes =
        execute(
            CASES,
            seed -> {
              if (seed == 3) {
                throw new ComputationException("The tower struck the blade.");
              } else if (seed == 7) {
                throw new IllegalStateException("a fault of the simulator");
              }
            });
    assertThat(outcomes).hasSize(CASES);
    assertThat(String.valueOf(outcomes.get(3))).contains("The tower struck the blade.");
    assertThat(String.valueOf(outcomes.get(7))).contains("a fault of the simulator");
    assertThat(outcomes.values().stream().filter(Double.class::isInstance)).hasSize(CASES - 2);
  }

  @Test
  public void inputOnWhichNoCaseCanRunEndsTheExecution() {
    assertThatThrownBy(
            () ->
                execute(
                    CASES,
                    seed -> {
                      throw new InputException(
                          Place.of("the deck"), "it has no rotor", "Give it one.");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("it has no rotor");
  }

  /** By index: the seed that the series shows, or the cause of the failure. */
  private Map<Integer, Object> execute(int count, LongConsumer before) {
    Map<Integer, Object> outcomes = new ConcurrentHashMap<>();
    List<Case> cases =
        IntStream.range(0, count)
            .mapToObj(i -> new Case(Map.of(Variables.WIND_SPEED, 10.0), i, List.of("Seed")))
            .toList();
    Executor.Receiver receiver =
        new Executor.Receiver() {
          @Override
          public void finished(int index, TimeSeries series) {
            assertThat(outcomes.put(index, series.values(1)[0])).as("an earlier outcome").isNull();
          }

          @Override
          public void failed(int index, String cause) {
            assertThat(outcomes.put(index, cause)).as("an earlier outcome").isNull();
          }
        };
    return onThreads(
        3,
        () -> {
          executor().execute(Options.of(executor(), options()), new Echo(before), cases, receiver);
          return Map.copyOf(outcomes);
        });
  }

  /** Its one channel is the case's seed. */
  private record Echo(LongConsumer before) implements Simulation {
    @Override
    public List<Heading> channels() {
      return List.of(new Heading("Seed", ""));
    }

    @Override
    public List<String> variables() {
      return List.of(Variables.WIND_SPEED);
    }

    @Override
    public List<Path> files() {
      return List.of();
    }

    @Override
    public Findings findings(Set<String> given) {
      return Findings.NONE;
    }

    @Override
    public double estimatedSeconds() {
      return 0;
    }

    @Override
    public TimeSeries run(Case simulated) {
      before.accept(simulated.seed());
      double[][] columns = {{0, 1}, {(double) simulated.seed(), 0}};
      return new TimeSeries(
          "an echo",
          List.of(new Heading("Time", "s"), channels().get(0)),
          j -> columns[j],
          List.of());
    }
  }
}
