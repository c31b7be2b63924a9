package io.windlife.analysis.process.internal;

import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.regression.kriging.RowProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How the measures scatter with fewer points and seeds (Wilkie 4.2 and Figure 4). */
final class Bootstrap {

  private record Measure(String column, String label, ToDoubleFunction<ValidationScore> of) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure("mse", "Mean squared error", ValidationScore::mse),
          new Measure("coverage_95", "Coverage of the 95 % interval", ValidationScore::coverage95),
          new Measure("coverage_50", "Coverage of the 50 % interval", ValidationScore::coverage50),
          new Measure("bias", "Bias", ValidationScore::bias));

  private record Draw(int distinct, ValidationScore score) {}

  private record Cell(int points, int seeds, List<Draw> draws) {
    /** The 5 %, 50 % and 95 % quantiles. */
    double[] spread(Measure measure) {
      return Stats.quantiles(
          draws.stream().map(Draw::score).mapToDouble(measure.of).toArray(), 0.05, 0.5, 0.95);
    }
  }

  private final int resamples;
  private final int[] points;
  private final int[] seeds;

  /** Draws so many resamples for each number of points and each number of seeds, both rising. */
  Bootstrap(int resamples, int[] points, int[] seeds) {
    this.resamples = resamples;
    this.points = points;
    this.seeds = seeds;
  }

  int fits() {
    return resamples * points.length * seeds.length;
  }

  double estimateSeconds() {
    return resamples
        * seeds.length
        * Arrays.stream(points).mapToDouble(RowProcess::estimateSeconds).sum();
  }

  Findings run(
      Channel channel,
      ProcessVariant variant,
      DamageRuns training,
      DamageRuns unseen,
      RunContext context,
      Progress progress) {
    if (fits() == 0) {
      return Findings.NONE;
    }
    List<Cell> cells = new ArrayList<>();
    for (int seedCount : seeds) {
      for (int pointCount : points) {
        cells.add(
            new Cell(
                pointCount,
                seedCount,
                Parallel.map(
                    resamples,
                    b -> {
                      long seed =
                          context.seed(
                              "process-bootstrap/" + pointCount + "/" + seedCount + "/" + b);
                      DamageRuns drawn = training.resample(pointCount, seedCount, seed);
                      Draw draw =
                          new Draw(
                              drawn.points(), ValidationScore.of(variant.fit(drawn, seed), unseen));
                      progress.step();
                      return draw;
                    })));
      }
    }
    Findings.Builder findings = Findings.builder().add(table(channel, cells));
    MEASURES.forEach(measure -> findings.add(figure(channel, measure, cells)));
    return findings.build();
  }

  private ResultTable table(Channel channel, List<Cell> cells) {
    ResultTable.Builder table =
        ResultTable.builder(
                "process_bootstrap",
                Section.SURROGATES,
                "The chosen process with fewer points and seeds",
                Stream.concat(
                        Stream.of("channel", "points", "seeds", "distinct_points"),
                        MEASURES.stream()
                            .flatMap(
                                measure ->
                                    Stream.of(
                                        measure.column + "_low",
                                        measure.column,
                                        measure.column + "_high")))
                    .toArray(String[]::new))
            .note(
                "The 5 %, 50 % and 95 % quantiles of "
                    + resamples
                    + " resamples. A run that is drawn twice adds nothing, so a new campaign of that size would do somewhat better.")
            .detail();
    for (Cell cell : cells) {
      table.row(
          Stream.<Object>concat(
                  Stream.of(
                      channel.name(),
                      cell.points,
                      cell.seeds,
                      cell.draws.stream().mapToInt(Draw::distinct).average().orElseThrow()),
                  MEASURES.stream()
                      .flatMapToDouble(measure -> Arrays.stream(cell.spread(measure)))
                      .boxed())
              .toArray());
    }
    return table.build();
  }

  private Figure figure(Channel channel, Measure measure, List<Cell> cells) {
    List<Figure.Series> series = new ArrayList<>();
    for (int s = 0; s < seeds.length; s++) {
      List<Cell> ofSeeds = cells.subList(s * points.length, (s + 1) * points.length);
      String name = seeds[s] + (seeds[s] == 1 ? " seed" : " seeds");
      // The bars of one number of points stand side by side.
      double shift = 0.008 * points[points.length - 1] * (s - (seeds.length - 1) / 2.0);
      series.add(
          new Figure.Series(
              name,
              Figure.Style.LINE,
              ofSeeds.stream().mapToDouble(cell -> cell.points + shift).toArray(),
              ofSeeds.stream().mapToDouble(cell -> cell.spread(measure)[1]).toArray()));
      series.add(
          new Figure.Series(
              name,
              Figure.Style.RANGES,
              ofSeeds.stream()
                  .flatMapToDouble(
                      cell -> DoubleStream.of(cell.points + shift, cell.points + shift))
                  .toArray(),
              ofSeeds.stream()
                  .map(cell -> cell.spread(measure))
                  .flatMapToDouble(spread -> DoubleStream.of(spread[0], spread[2]))
                  .toArray()));
    }
    return new Figure(
        Section.SURROGATES,
        GaussianProcessAnalysis.GROUP,
        channel.name() + ": " + measure.column + " by points and seeds",
        Figure.Axis.of("Points"),
        Figure.Axis.of(measure.label),
        series);
  }
}
