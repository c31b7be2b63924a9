package io.windlife.benchmark;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.climate.metocean.internal.MetoceanClimateModel;
import io.windlife.surrogate.kriging.internal.KrigingMethod;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.External;
import io.windlife.testkit.GivenStudy;
import io.windlife.uncertainty.pbox.internal.PboxAnalysis;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The five models on a year of hindcast, by the grid and by the paper's pattern search. The load is
 * Kriging on 5,000 noisy points of a synthetic mudline moment, which has a resonance in the wave
 * period.
 */
@State(Scope.Benchmark)
public class PboxBenchmark {
  static final int REALISATIONS = 1_314_900;

  private static final List<String> VARIABLES =
      List.of(Variables.WIND_SPEED, Variables.WAVE_HEIGHT, Variables.WAVE_PERIOD);
  private static final int POINTS = 5000;

  private record Fitted(SurrogateModel model) implements LoadModel {
    @Override
    public List<String> variables() {
      return VARIABLES;
    }

    @Override
    public double[] del(Samples conditions) {
      return Arrays.stream(model.predict(conditions.select(VARIABLES)))
          .map(del -> Math.max(0, del))
          .toArray();
    }

    @Override
    public List<BitSet> outside(Samples conditions) {
      return List.of();
    }

    @Override
    public double nrmse() {
      return 0;
    }

    @Override
    public double leaveOneOutError() {
      return 0;
    }
  }

  /** A run's time, and the lower and the upper end of each model. */
  record Timed(double seconds, double[] ends) {}

  private final GivenStudy study;

  public PboxBenchmark() {
    ClimateModel metocean = new MetoceanClimateModel();
    Map<String, ?> hindcast =
        Map.of(
            "files",
            External.shared("data/metocean/nora3_2000.csv"),
            "levels",
            List.of(Map.of("height", 100, "speed", "wind_speed_100m")),
            "wave_height",
            "hs",
            "wave_period",
            "tp");
    FittedClimate climate =
        metocean.fit(Options.of(metocean, hindcast), Turbine.UNKNOWN, Contexts.seeded(1));
    SplittableRandom random = new SplittableRandom(1);
    Samples points =
        new Samples(
            VARIABLES,
            random.doubles(POINTS, 4, 25).toArray(),
            random.doubles(POINTS, 0, 8).toArray(),
            random.doubles(POINTS, 1, 20).toArray());
    double[] loads =
        IntStream.range(0, POINTS)
            .mapToObj(points::point)
            .mapToDouble(x -> moment(x[0], x[1], x[2]) * (1 + 0.07 * random.nextGaussian()))
            .toArray();
    SurrogateMethod kriging = new KrigingMethod();
    SurrogateModel model =
        kriging.fit(
            Options.of(
                kriging,
                Map.of(
                    "trend", "linear", "kernel", "squared-exponential", "likelihood_points", 600)),
            new TrainingSet(points, loads),
            Contexts.seeded(1));
    Site site = new Site("site", climate.climate(), climate.climate(), climate.measurements());
    study =
        new GivenStudy(
            GivenStudy.TURBINE,
            List.of(site),
            List.of(new Channel("moment", 3, "")),
            new Fitted(model),
            Findings.NONE);
  }

  @Benchmark
  public double[] grid() {
    return run("grid", REALISATIONS).ends();
  }

  Timed run(String search, int realisations) {
    long start = System.nanoTime();
    Findings findings =
        study.analyse(
            new PboxAnalysis(), Map.of("search", search, "realisations", realisations), 1);
    return new Timed(
        (System.nanoTime() - start) / 1e9,
        Stream.of("lower", "upper")
            .flatMapToDouble(end -> Arrays.stream(GivenStudy.column(findings, "pbox", end)))
            .toArray());
  }

  private static double moment(double speed, double height, double period) {
    double wind = 5 + 0.5 * speed + 5 * Math.exp(-Math.pow((speed - 12) / 3, 2));
    return Math.hypot(
        wind, height * (22 / (period + 1) + 3 * Math.exp(-Math.pow((period - 3.8) / 1.2, 2))));
  }
}
