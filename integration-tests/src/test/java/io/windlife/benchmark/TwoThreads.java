package io.windlife.benchmark;

import io.windlife.testkit.External;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;

/** How much faster two threads are than one, warm, on the first two cores. */
public final class TwoThreads {
  private static final int WARM_UP_SECONDS = 15;
  private static final int CASES = 8;

  private TwoThreads() {}

  /** In a process of its own, since the caller is held to one core. */
  static void print(Jvm jvm) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("taskset", "-c", "0,1", jvm.java(), "--add-modules=jdk.incubator.vector"));
    command.addAll(jvm.flags());
    command.addAll(
        List.of(
            "-Dwindlife.root=" + External.root(),
            "-cp",
            System.getProperty("java.class.path"),
            TwoThreads.class.getName(),
            jvm.label()));
    Child.run(External.root(), Map.of(), command)
        .output()
        .lines()
        .filter(line -> line.startsWith("|"))
        .forEach(System.out::println);
  }

  /** The argument names the JVM. */
  public static void main(String[] arguments) {
    SurrogateBenchmark kriging = new SurrogateBenchmark();
    kriging.workload = "kriging-2000";
    kriging.prepare();
    SurrogateBenchmark.Fitted fitted = new SurrogateBenchmark.Fitted();
    fitted.fit(kriging);
    compare("prediction", arguments[0], () -> kriging.predict(fitted));
    compare("sampling", arguments[0], new MonteCarloBenchmark()::pf);
    SimulatorBenchmark simulator = new SimulatorBenchmark();
    simulator.readTheDeck();
    compare("a campaign of " + CASES, arguments[0], () -> simulator.onLocalExecutor(CASES));
  }

  private static void compare(String name, String jvm, Runnable work) {
    double warm = 0;
    while (warm < WARM_UP_SECONDS) {
      warm += seconds(2, work);
    }
    double[] one = new double[Settings.REPEATS];
    double[] two = new double[Settings.REPEATS];
    for (int repeat = 0; repeat < one.length; repeat++) {
      one[repeat] = seconds(1, work);
      two[repeat] = seconds(2, work);
    }
    new Ratio(name + " on two threads, s", jvm, two, "one thread", one, 1.8).print();
  }

  private static double seconds(int threads, Runnable work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    long start = System.nanoTime();
    CompletableFuture.runAsync(work, pool).join();
    double seconds = (System.nanoTime() - start) / 1e9;
    pool.shutdown();
    return seconds;
  }
}
