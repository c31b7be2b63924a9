package io.windlife.benchmark;

import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Dense;
import io.windlife.numerics.design.Continuation;
import io.windlife.numerics.design.Domain;
import io.windlife.surrogate.dnn.internal.DnnMethod;
import io.windlife.surrogate.kriging.internal.KrigingMethod;
import io.windlife.surrogate.pce.internal.PceMethod;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.External;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The peers' workloads: fit on the first rows of the load table, and score on those after the
 * 8,000th.
 */
@State(Scope.Benchmark)
public class SurrogateBenchmark {
  static final int PREDICTIONS = 100_000;

  static final List<String> INPUTS =
      List.of("U", "SigmaU", "Alpha", "MannL", "MannGamma", "VeerDeltaPhi");
  static final String OUTPUT = "Blade_root_flapwise_M_x";

  /** Those of the peers. */
  private static final Map<String, Map<String, ?>> SETTINGS =
      Map.of(
          "pce",
          Map.of("degree", 6, "q_norm", 1),
          "dnn",
          Map.of("layers", 6, "neurons", 296, "epochs", 100, "batch", 256, "validation", 0));

  @Param({"kriging-625", "kriging-2000", "pce-2000", "dnn-8000"})
  public String workload;

  /** Apart, so that timing a fit needs no fit beforehand. */
  @State(Scope.Benchmark)
  public static class Fitted {
    private SurrogateModel model;

    @Setup
    public void fit(SurrogateBenchmark workload) {
      model = workload.fit();
    }
  }

  private SurrogateMethod method;
  private Options options;
  private TrainingSet training;
  private TrainingSet test;
  private Samples many;

  @Setup
  public void prepare() {
    Map<String, Place> columns =
        Stream.concat(INPUTS.stream(), Stream.of(OUTPUT))
            .collect(Collectors.toMap(name -> name, Place::of));
    Numbers table =
        Numbers.of(
            TextTable.read(External.shared("data/loaddb/dtu10mw_del.csv"), columns),
            columns.keySet(),
            Optional.empty());
    TrainingSet all =
        new TrainingSet(new Samples(INPUTS, table.require(INPUTS)), table.require(OUTPUT));
    String type = workload.replaceAll("-.*", "");
    method =
        Map.of("pce", new PceMethod(), "kriging", new KrigingMethod(), "dnn", new DnnMethod())
            .get(type);
    options = Options.of(method, SETTINGS.getOrDefault(type, Map.of()));
    training =
        all.rows(IntStream.range(0, Integer.parseInt(workload.replaceAll("\\D", ""))).toArray());
    test = all.rows(IntStream.range(8000, all.size()).toArray());
    many = all.inputs().rows(new SplittableRandom(0).ints(PREDICTIONS, 0, all.size()).toArray());
  }

  @Benchmark
  public SurrogateModel fit() {
    return method.fit(options, training, Contexts.seeded(1));
  }

  @Benchmark
  public double[] predict(Fitted fitted) {
    return fitted.model.predict(many);
  }

  /** Of the predictions that the product gives, which are continued beyond the domain. */
  static double nrmse(String workload) {
    SurrogateBenchmark run = new SurrogateBenchmark();
    run.workload = workload;
    run.prepare();
    double[] error =
        Continuation.evaluate(
            Domain.of(run.training.inputs()), run.fit()::predict, run.test.inputs());
    Dense.best().addScaled(-1, run.test.output(), error, error.length);
    return Math.sqrt(Dense.best().dot(error, error, error.length) / error.length)
        / Stats.mean(run.test.output());
  }
}
