package io.windlife.benchmark;

import io.windlife.numerics.Stats;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Runs each workload in its peers and then in each JVM, and prints the ratios beside their targets.
 */
public final class BesidePeers {
  private static final int WARM_UP = 8;

  /** The simulator needs some twenty runs to be compiled. */
  private static final int LONG_WARM_UP = 40;

  private interface Workload {
    void run(String name) throws IOException, RunnerException, InterruptedException;
  }

  private static final List<Jvm> JVMS = Settings.jvms();

  private BesidePeers() {}

  /** The arguments are workloads; all if there are none. */
  public static void main(String[] arguments)
      throws IOException, RunnerException, InterruptedException {
    Map<String, Workload> all = new LinkedHashMap<>();
    all.put(
        "rainflow",
        name -> perSample(name, "RainflowBenchmark.del", RainflowBenchmark.SAMPLES, 1.5));
    all.put(
        "monte-carlo",
        name -> perSample(name, "MonteCarloBenchmark.pf", MonteCarloBenchmark.SAMPLES, 10));
    all.put("kriging-625", name -> surrogate(name, 5, 15, WARM_UP));
    all.put("kriging-2000", name -> coldFit(surrogate(name, 5, 40, WARM_UP)));
    all.put("pce-2000", name -> surrogate(name, 2, 20, WARM_UP));
    all.put("dnn-8000", name -> surrogate(name, 1.3, 5, 0));
    all.put("gemm-1000", BesidePeers::dense);
    all.put("cholesky-2000", BesidePeers::dense);
    all.put("simulator", BesidePeers::simulator);
    all.put("pbox", BesidePeers::pbox);
    all.put("blade", BesidePeers::blade);
    all.put("del", name -> ColdStarts.small(JVMS.get(0)));
    all.put("threads", name -> TwoThreads.print(JVMS.get(0)));
    all.put("growth", name -> Growth.print(JVMS.get(0)));
    List<String> wanted = arguments.length == 0 ? List.copyOf(all.keySet()) : List.of(arguments);
    if (!all.keySet().containsAll(wanted)) {
      throw new IllegalArgumentException(
          "The workloads are " + String.join(", ", all.keySet()) + ".");
    }
    System.out.println(Ratio.HEADER);
    for (String name : wanted) {
      all.get(name).run(name);
    }
  }

  private static void dense(String name) throws IOException, RunnerException, InterruptedException {
    Path script = External.root().resolve("integration-tests/src/test/python/dense_peer.py");
    for (Jvm jvm : JVMS) {
      double[] ours = jvm.time("DenseBenchmark." + name.replaceAll("-.*", ""), name, WARM_UP);
      PythonPeers.of(script, name, jvm.blas())
          .beside(name + ", s", jvm.label(), ours, run -> run.get("seconds").asDouble(), 0.9)
          .print();
    }
  }

  private static void perSample(String name, String benchmark, int samples, double target)
      throws IOException, RunnerException, InterruptedException {
    PythonPeers peers = PythonPeers.of(name);
    for (Jvm jvm : JVMS) {
      double[] ours = times(1e9 / samples, jvm.time(benchmark, name, WARM_UP));
      peers
          .beside(
              name + ", ns per sample",
              jvm.label(),
              ours,
              run -> 1e9 / run.get("samples_per_s").asDouble(),
              target)
          .print();
    }
  }

  private static PythonPeers surrogate(
      String name, double fitTarget, double predictTarget, int fitWarmUp)
      throws IOException, RunnerException, InterruptedException {
    PythonPeers peers = PythonPeers.of(name);
    for (Jvm jvm : JVMS) {
      double[] fits = jvm.time("SurrogateBenchmark.fit", name, fitWarmUp);
      peers
          .beside(
              name + " fit, s", jvm.label(), fits, run -> run.get("fit_s").asDouble(), fitTarget)
          .print();
      double[] predictions =
          times(
              1e6 / SurrogateBenchmark.PREDICTIONS,
              jvm.time("SurrogateBenchmark.predict", name, WARM_UP / 2));
      peers
          .beside(
              name + " predict, µs",
              jvm.label(),
              predictions,
              run -> 1e6 / run.get("predictions_per_s").asDouble(),
              predictTarget)
          .print();
    }
    peers
        .beside(
            name + " NRMSE",
            "any",
            new double[] {SurrogateBenchmark.nrmse(name)},
            run -> run.get("nrmse").asDouble(),
            1)
        .print();
    return peers;
  }

  private static void coldFit(PythonPeers peers) throws IOException, InterruptedException {
    Jvm jvm = JVMS.get(0);
    peers
        .beside(
            "fit, cold, s", jvm.label(), ColdStarts.fit(jvm), run -> run.get("fit_s").asDouble(), 3)
        .print();
  }

  /** The peer takes minutes, and runs once. */
  private static void simulator(String name)
      throws IOException, RunnerException, InterruptedException {
    double[] peer = {OpenFastPeer.seconds()};
    for (Jvm jvm : JVMS) {
      new Ratio(
              "a run in a campaign, s",
              jvm.label(),
              jvm.time("SimulatorBenchmark.inCampaign", name, LONG_WARM_UP),
              "TurbSim and OpenFAST",
              peer,
              500)
          .print();
    }
    Jvm first = JVMS.get(0);
    new Ratio(
            "a run from the deck, s",
            first.label(),
            first.time("SimulatorBenchmark.fromTheDeck", name, LONG_WARM_UP),
            "TurbSim and OpenFAST",
            peer,
            500)
        .print();
  }

  /**
   * The pattern search is timed on two subsamples, whose difference leaves out what all runs share.
   */
  private static void pbox(String name) throws IOException, RunnerException {
    PboxBenchmark benchmark = new PboxBenchmark();
    int few = 512;
    int more = 2048;
    double[] grid = benchmark.run("grid", more).ends();
    // This run also warms the search up.
    double[] pattern = benchmark.run("pattern", more).ends();
    double[] peer = new double[Settings.REPEATS];
    Arrays.setAll(
        peer,
        repeat ->
            (benchmark.run("pattern", more).seconds() - benchmark.run("pattern", few).seconds())
                / (more - few)
                * PboxBenchmark.REALISATIONS);
    for (Jvm jvm : JVMS) {
      new Ratio(
              "p-boxes, s",
              jvm.label(),
              jvm.time("PboxBenchmark.grid", name, 0),
              "pattern search",
              peer,
              50)
          .print();
    }
    double[] apart = new double[grid.length];
    Arrays.setAll(apart, k -> 100 * Math.abs(grid[k] / pattern[k] - 1));
    new Ratio(
            "p-boxes, greatest gap of a bound, %",
            "any", new double[] {Stats.max(apart)}, "allowed", new double[] {0.2}, 1)
        .print();
  }

  private static void blade(String name) throws IOException, RunnerException {
    BladeBenchmark.Peer peer = new BladeBenchmark().calculix(Settings.REPEATS);
    for (Jvm jvm : JVMS) {
      new Ratio(
              "blade, s",
              jvm.label(),
              jvm.time("BladeBenchmark.stresses", name, 0),
              "CalculiX",
              peer.seconds(),
              1000)
          .print();
    }
    peer.gaps().forEach(System.err::println);
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
