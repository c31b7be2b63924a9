package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.Run;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Veloz Parra 2.4 and Table 2: from the wind speed and a half cycle's rank to its damage, at one
 * hot spot. It is trained on each speed's first run, and tested on its second.
 */
final class HalfCycleSurrogate {
  private static final String PAPER = "paper";
  private static final String RANK = "ecdf";

  /** The root of the damage that is fitted under the scaling "tail". It is then like a stress. */
  private static final double ROOT = 10;

  private static final double PAPERS_ERROR = 0.05;

  static final Option OPTION =
      Option.provider(
              "surrogate",
              "What learns the damage of a half cycle at hot spot 1, from the wind speed and its empirical CDF.",
              SurrogateMethod.class,
              Option.choice(
                      "scaling",
                      "The paper fits the damage to the CDF F. The tail, which is most of the sum, is seen better by its tenth root against ln(1 - F).",
                      List.of("tail", PAPER))
                  .defaultTo("tail"),
              Option.integer(
                      "ranks",
                      "Half cycles of each run to train on: the worst, and ever fewer of the rest.")
                  .between(4, 1_000_000)
                  .defaultTo(40))
          .defaultTo("dnn");

  /**
   * The values of {@link #OPTION}.
   *
   * @param paper whether the damage is fitted as in the paper, and not scaled for its tail
   */
  record Settings(Configured<SurrogateMethod> method, boolean paper, int ranks) {
    static Settings of(Configured<SurrogateMethod> method) {
      return new Settings(
          method,
          method.options().text("scaling").equals(PAPER),
          method.options().integer("ranks"));
    }
  }

  /**
   * The damages of ten minutes at each wind speed. That of the unseen run is NaN if the speed has
   * none.
   */
  private record Damages(
      double[] windSpeeds, double[] trained, double[] predicted, double[] unseen) {
    double[] fitErrors() {
      return errors(predicted, trained);
    }

    double[] unseenErrors() {
      return errors(predicted, unseen);
    }

    double[] seedScatter() {
      return errors(trained, unseen);
    }
  }

  private final HotSpot spot;
  private final Configured<SurrogateMethod> method;
  private final boolean paper;
  private final List<Run> runs;
  private final List<List<Integer>> speeds;

  /** For each speed: the damage of its first run's half cycles, rising. */
  private final List<double[]> sorted;

  private final double greatest;

  HalfCycleSurrogate(HotSpot spot) {
    this.spot = spot;
    method = spot.assessment.settings().surrogate().method();
    paper = spot.assessment.settings().surrogate().paper();
    runs = spot.assessment.runs();
    speeds =
        Run.bySpeed(runs).stream()
            .filter(seeds -> spot.damages.get(seeds.get(0)).total() > 0)
            .toList();
    sorted =
        speeds.stream()
            .map(
                seeds ->
                    Arrays.stream(spot.damages.get(seeds.get(0)).halfCycles()).sorted().toArray())
            .toList();
    greatest = sorted.stream().mapToDouble(Stats::max).max().orElse(0);
  }

  Findings report(RunContext context) {
    Findings.Builder findings = Findings.builder();
    List<double[]> points = new ArrayList<>();
    DoubleStream.Builder outputs = DoubleStream.builder();
    for (int s = 0; s < speeds.size(); s++) {
      for (int rank : trained(sorted.get(s).length)) {
        points.add(point(s, rank));
        outputs.add(Math.pow(sorted.get(s)[rank] / greatest, paper ? 1 : 1 / ROOT));
      }
    }
    if (spot.ply.fails() || points.size() < method.provider().minimumPoints(method.options(), 2)) {
      return findings
          .warn(
              "Hot spot 1 "
                  + (spot.ply.fails() ? "fails statically" : "has too few damaging half cycles")
                  + ", so no surrogate of its damage is fitted.")
          .build();
    }
    Samples inputs = samples(points);
    method.provider().check(method.options(), inputs).forEach(findings::warn);
    SurrogateModel model =
        method
            .provider()
            .fit(method.options(), new TrainingSet(inputs, outputs.build().toArray()), context);
    List<double[]> predicted =
        IntStream.range(0, speeds.size())
            .mapToObj(
                s ->
                    Arrays.stream(
                            model.predict(
                                samples(
                                    IntStream.range(0, sorted.get(s).length)
                                        .mapToObj(rank -> point(s, rank))
                                        .toList())))
                        .map(value -> greatest * Math.pow(Math.max(0, value), paper ? 1 : ROOT))
                        .toArray())
            .toList();
    test(
        predicted.stream().mapToDouble(halfCycles -> Arrays.stream(halfCycles).sum()).toArray(),
        findings);
    return findings.add(ranks(predicted)).build();
  }

  /** Compares the sums of the predicted half cycles at each speed with the runs. */
  private void test(double[] sums, Findings.Builder findings) {
    Damages damages =
        new Damages(
            speeds.stream().mapToDouble(seeds -> runs.get(seeds.get(0)).windSpeed()).toArray(),
            speeds.stream().mapToDouble(seeds -> tenMinutes(seeds, 0)).toArray(),
            IntStream.range(0, sums.length)
                .mapToDouble(s -> runs.get(speeds.get(s).get(0)).perTenMinutes(sums[s]))
                .toArray(),
            speeds.stream().mapToDouble(seeds -> tenMinutes(seeds, 1)).toArray());
    findings.add(bySpeed(damages)).add(summary(damages)).add(figure(damages));
    OptionalDouble worst = over(damages.unseenErrors(), Stats::max);
    if (worst.isEmpty()) {
      findings.warn(
          "No wind speed has a second run, so the blade's surrogate is not tested on an unseen seed.");
    } else if (worst.getAsDouble() > PAPERS_ERROR) {
      findings.warn(
          "On an unseen seed, the blade's surrogate misses the 10-minute damage by up to "
              + Wording.percent(worst.getAsDouble())
              + ". The two seeds themselves differ by up to "
              + Wording.percent(over(damages.seedScatter(), Stats::max).orElseThrow())
              + ".");
    }
  }

  private static ResultTable bySpeed(Damages damages) {
    ResultTable.Builder table =
        ResultTable.builder(
                "blade_surrogate",
                Section.BLADE,
                "The surrogate on a seed that it has not seen",
                "wind_speed [m/s]",
                "trained",
                "predicted",
                "unseen",
                "fit_error",
                "error",
                "seed_scatter")
            .detail()
            .note(
                "Damages of ten minutes at hot spot 1. fit_error is against the run that it was trained on, and error against the unseen one. seed_scatter is the error of simply taking the first run for the second.");
    double[] fit = damages.fitErrors();
    double[] error = damages.unseenErrors();
    double[] scatter = damages.seedScatter();
    for (int s = 0; s < fit.length; s++) {
      table.row(
          damages.windSpeeds[s],
          damages.trained[s],
          damages.predicted[s],
          known(damages.unseen[s]),
          known(fit[s]),
          known(error[s]),
          known(scatter[s]));
    }
    return table.build();
  }

  private ResultTable summary(Damages damages) {
    double lifetime = 0;
    for (int s = 0; s < speeds.size(); s++) {
      lifetime +=
          damages.predicted[s]
              * speeds.get(s).stream()
                  .map(runs::get)
                  .mapToDouble(
                      run ->
                          run.repeats(spot.assessment.years())
                              * run.full().seconds()
                              / Run.TEN_MINUTES)
                  .sum();
    }
    return ResultTable.builder(
            "blade_surrogate_summary",
            Section.BLADE,
            "The surrogate of hot spot 1",
            "surrogate",
            "median_fit_error",
            "median_error",
            "greatest_error",
            "median_seed_scatter",
            "greatest_seed_scatter",
            "lifetime_damage",
            "by_all_runs")
        .note(
            "Relative errors of the 10-minute damage, over the wind speeds. The verdict rests on all runs, not on the surrogate.")
        .row(
            method.provider().type(),
            over(damages.fitErrors(), Stats::median),
            over(damages.unseenErrors(), Stats::median),
            over(damages.unseenErrors(), Stats::max),
            over(damages.seedScatter(), Stats::median),
            over(damages.seedScatter(), Stats::max),
            lifetime,
            spot.ply.lifetime)
        .build();
  }

  private static Figure figure(Damages damages) {
    return new Figure(
        Section.BLADE,
        "Surrogate",
        "Damage of ten minutes",
        Figure.Axis.of("Wind speed (m/s)"),
        Figure.Axis.logarithmic("Damage (-)"),
        List.of(
            positive("surrogate", Figure.Style.LINE, damages.windSpeeds, damages.predicted),
            positive("trained on", Figure.Style.POINTS, damages.windSpeeds, damages.trained),
            positive("unseen", Figure.Style.POINTS, damages.windSpeeds, damages.unseen)));
  }

  /** As the paper's Figure 2b, for a few speeds. */
  private Figure ranks(List<double[]> predicted) {
    List<Figure.Series> series = new ArrayList<>();
    for (int s : IntStream.of(0, speeds.size() / 2, speeds.size() - 1).distinct().toArray()) {
      double[] rising = sorted.get(s);
      int[] shown =
          Arrays.stream(trained(rising.length))
              .filter(rank -> rising[rank] > 1e-8 * rising[rising.length - 1])
              .toArray();
      double[] above =
          Arrays.stream(shown)
              .mapToDouble(rank -> (rising.length - rank - 0.5) / rising.length)
              .toArray();
      String name = Wording.number(runs.get(speeds.get(s).get(0)).windSpeed()) + " m/s";
      series.add(positive(name, Figure.Style.POINTS, above, Stats.pick(rising, shown)));
      series.add(positive(name, Figure.Style.LINE, above, Stats.pick(predicted.get(s), shown)));
    }
    return new Figure(
        Section.BLADE,
        "Surrogate",
        "Half cycles (points) and the surrogate (lines)",
        Figure.Axis.logarithmic("1 - empirical CDF (-)"),
        Figure.Axis.logarithmic("Damage of a half cycle (-)"),
        series);
  }

  /**
   * Positions among so many rising values, in even steps of the logarithm of the distance from the
   * top.
   */
  private int[] trained(int count) {
    int wanted = Math.min(count, spot.assessment.settings().surrogate().ranks());
    int[] ranks = new int[wanted];
    double fromTop = 0;
    for (int i = 0; i < wanted; i++) {
      fromTop =
          i == 0
              ? 1
              : Math.max(fromTop + 1, fromTop * Math.pow(count / fromTop, 1.0 / (wanted - i)));
      ranks[i] = count - (int) Math.min(count, Math.round(fromTop));
    }
    return ranks;
  }

  private double[] point(int speed, int rank) {
    int count = sorted.get(speed).length;
    return new double[] {
      runs.get(speeds.get(speed).get(0)).windSpeed(),
      paper ? (rank + 1.0) / count : -Math.log((count - rank - 0.5) / count)
    };
  }

  private Samples samples(List<double[]> points) {
    Samples both = Samples.ofPoints(List.of(Variables.WIND_SPEED, RANK), points);
    return speeds.size() > 1 ? both : both.select(List.of(RANK));
  }

  /** NaN if the speed has no such run. */
  private double tenMinutes(List<Integer> seeds, int position) {
    return position < seeds.size()
        ? runs.get(seeds.get(position)).perTenMinutes(spot.damages.get(seeds.get(position)).total())
        : Double.NaN;
  }

  private static double[] errors(double[] estimates, double[] truths) {
    return IntStream.range(0, truths.length)
        .mapToDouble(i -> Math.abs(estimates[i] / truths[i] - 1))
        .toArray();
  }

  private static OptionalDouble over(double[] values, ToDoubleFunction<double[]> statistic) {
    double[] finite = Stats.finite(values);
    return finite.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(statistic.applyAsDouble(finite));
  }

  private static OptionalDouble known(double value) {
    return DoubleStream.of(value).filter(Double::isFinite).findFirst();
  }

  private static Figure.Series positive(String name, Figure.Style style, double[] x, double[] y) {
    int[] kept = IntStream.range(0, y.length).filter(i -> y[i] > 0).toArray();
    return new Figure.Series(name, style, Stats.pick(x, kept), Stats.pick(y, kept));
  }
}
