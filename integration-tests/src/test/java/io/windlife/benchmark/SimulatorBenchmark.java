package io.windlife.benchmark;

import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Simulation;
import io.windlife.executor.local.internal.LocalExecutor;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One run of 660 s in the conditions of the paired run u12, with a new wind field each time. */
@State(Scope.Benchmark)
public class SimulatorBenchmark {
  private static final Map<String, Double> CONDITIONS =
      Map.of("wind_speed", 12.0, "turbulence", 2.044);

  private Simulation simulation;

  private long seed;

  @Setup
  public void readTheDeck() {
    simulation = BesideOpenFast.prepare(BesideOpenFast.deck(true));
  }

  /** As in a campaign. */
  @Benchmark
  public TimeSeries inCampaign() {
    return simulation.run(new Case(CONDITIONS, seed++, BesideOpenFast.CHANNELS));
  }

  void onLocalExecutor(int runs) {
    Executor executor = new LocalExecutor();
    executor.execute(
        Options.of(executor, Map.of()),
        simulation,
        Stream.generate(() -> new Case(CONDITIONS, seed++, BesideOpenFast.CHANNELS))
            .limit(runs)
            .toList(),
        new Executor.Receiver() {
          @Override
          public void finished(int index, TimeSeries series) {}

          @Override
          public void failed(int index, String cause) {
            throw new IllegalStateException(cause);
          }
        });
  }

  /** With the deck read, and the coherence and the induction solved, for this run alone. */
  @Benchmark
  public TimeSeries fromTheDeck() {
    return BesideOpenFast.prepare(BesideOpenFast.deck(true))
        .run(new Case(CONDITIONS, seed++, BesideOpenFast.CHANNELS));
  }
}
