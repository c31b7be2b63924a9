package io.windlife.benchmark;

import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One run of 660 s in the conditions of the paired run u12, with a new wind field each time. */
@State(Scope.Benchmark)
public class SimulatorBenchmark {
  private static final Map<String, Double> CONDITIONS =
      Map.of("wind_speed", 12.0, "turbulence", 2.044);

  @Param("simulator")
  public String workload;

  private Simulation simulation;
  private List<String> usual;
  private long seed;

  @Setup
  public void readTheDeck() {
    simulation = BesideOpenFast.prepare(BesideOpenFast.deck(true));
    usual = simulation.usualChannels().stream().map(Heading::name).toList();
  }

  /** As in a campaign. */
  @Benchmark
  public TimeSeries inCampaign() {
    return simulation.run(new Case(CONDITIONS, seed++, BesideOpenFast.CHANNELS));
  }

  /** With the section loads, and all else that {@code simulate} writes. */
  @Benchmark
  public TimeSeries allChannels() {
    return simulation.run(new Case(CONDITIONS, seed++, usual));
  }

  /** With the deck read, and the coherence and the induction solved, for this run alone. */
  @Benchmark
  public TimeSeries fromTheDeck() {
    return BesideOpenFast.prepare(BesideOpenFast.deck(true))
        .run(new Case(CONDITIONS, seed++, BesideOpenFast.CHANNELS));
  }
}
