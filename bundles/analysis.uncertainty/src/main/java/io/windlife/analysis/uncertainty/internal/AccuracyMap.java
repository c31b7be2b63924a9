package io.windlife.analysis.uncertainty.internal;

import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.analysis.Study;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The accuracy that smaller parts of the campaign would have had (Slot Figures 5 to 9 and 11). */
final class AccuracyMap {
  private static final double[] SHARES = {0.2, 0.4, 0.6, 0.8, 1};
  private static final int[] USUAL_SEEDS = {1, 2, 4, 10, 25, 50, 75};

  private record Cell(String surrogate, int points, int seeds, List<ModelError> byChannel) {
    double lowest() {
      return byChannel.stream().mapToDouble(ModelError::bias).min().orElseThrow();
    }

    double highest() {
      return byChannel.stream().mapToDouble(ModelError::bias).max().orElseThrow();
    }

    double worst() {
      return 1 - lowest() > highest() - 1 ? lowest() : highest();
    }
  }

  private final int[] points;
  private final int[] seeds;

  /** Counts beyond those of the runs are left out. */
  AccuracyMap(UncertaintySettings.MapSizes sizes, Samples runs, SpeedRange operating) {
    Samples inOperation = runs.rows(operating.indicesIn(runs.column(Variables.WIND_SPEED)));
    double[] counts =
        new Replicates(inOperation).combine(inOperation.column(0), rows -> rows.length);
    int mostSeeds = (int) Stats.max(counts);
    points =
        counts(
            sizes.points(),
            Arrays.stream(SHARES).mapToInt(share -> (int) Math.ceil(share * counts.length)),
            counts.length);
    seeds =
        counts(
            sizes.seeds(),
            IntStream.concat(Arrays.stream(USUAL_SEEDS), IntStream.of(mostSeeds)),
            mostSeeds);
  }

  int cellCount() {
    return points.length * seeds.length;
  }

  Findings run(Study study, DirectReference reference, RunContext context) {
    List<Cell> cells = new ArrayList<>();
    try (Progress progress = context.progress("Mapping points and seeds", cellCount())) {
      for (int pointCount : points) {
        for (int seedCount : seeds) {
          List<Map<String, Function<Samples, double[]>>> fitted =
              Parallel.map(
                  study.channels().size(),
                  c -> study.fitPart(study.channels().get(c), pointCount, seedCount));
          for (String surrogate : fitted.get(0).keySet()) {
            List<ModelError> errors =
                Parallel.map(
                        fitted.size(),
                        c ->
                            reference.compare(
                                study.channels().get(c),
                                Objects.requireNonNull(fitted.get(c).get(surrogate))))
                    .stream()
                    .flatMap(Optional::stream)
                    .map(DirectReference.Comparison::error)
                    .toList();
            if (!errors.isEmpty()) {
              cells.add(new Cell(surrogate, pointCount, seedCount, errors));
            }
          }
          progress.step();
        }
      }
    }
    return report(study, cells);
  }

  private Findings report(Study study, List<Cell> cells) {
    ResultTable.Builder table =
        ResultTable.builder(
                "accuracy_map",
                Section.SURROGATES,
                "Accuracy by points and seeds",
                "surrogate",
                "points",
                "seeds",
                "lowest_bias",
                "highest_bias",
                "highest_cov",
                "accuracy")
            .note(
                "Over all channels, for surrogates of the first seeds at the first points of the campaign.")
            .detail();
    Findings.Builder findings = Findings.builder();
    for (String surrogate : study.surrogateNames()) {
      List<Cell> ofSurrogate =
          cells.stream().filter(cell -> cell.surrogate.equals(surrogate)).toList();
      ofSurrogate.forEach(
          cell ->
              table.row(
                  surrogate,
                  cell.points,
                  cell.seeds,
                  cell.lowest(),
                  cell.highest(),
                  cell.byChannel.stream().flatMapToDouble(error -> error.cov().stream()).max(),
                  Accuracy.ofBias(cell.worst()).label()));
      if (!ofSurrogate.isEmpty()) {
        findings.add(classes(surrogate, ofSurrogate)).add(biases(surrogate, ofSurrogate));
      }
    }
    return findings.add(table.build()).build();
  }

  private static Figure classes(String surrogate, List<Cell> cells) {
    List<Figure.Series> series =
        Stream.of(Accuracy.HIGH, Accuracy.MEDIUM, Accuracy.LOW)
            .map(
                accuracy -> {
                  List<Cell> inClass =
                      cells.stream()
                          .filter(cell -> Accuracy.ofBias(cell.worst()) == accuracy)
                          .toList();
                  return new Figure.Series(
                      accuracy.label(),
                      Figure.Style.TILES,
                      inClass.stream().mapToDouble(Cell::points).toArray(),
                      inClass.stream().mapToDouble(Cell::seeds).toArray());
                })
            .toList();
    return new Figure(
        Section.SURROGATES,
        UncertaintyReport.GROUP,
        "Accuracy class, " + surrogate,
        Figure.Axis.of("Points"),
        Figure.Axis.of("Seeds"),
        series);
  }

  private Figure biases(String surrogate, List<Cell> cells) {
    List<Figure.Series> series =
        Arrays.stream(seeds)
            .mapToObj(
                count -> {
                  List<Cell> withCount =
                      cells.stream().filter(cell -> cell.seeds == count).toList();
                  return new Figure.Series(
                      count + (count == 1 ? " seed" : " seeds"),
                      Figure.Style.LINE,
                      withCount.stream().mapToDouble(Cell::points).toArray(),
                      withCount.stream()
                          .mapToDouble(cell -> 100 * Math.abs(cell.worst() - 1))
                          .toArray());
                })
            .toList();
    return new Figure(
        Section.SURROGATES,
        UncertaintyReport.GROUP,
        "Bias of the worst channel, " + surrogate,
        Figure.Axis.of("Points"),
        Figure.Axis.of("Distance of the bias from 1 (%)"),
        series);
  }

  private static int[] counts(Optional<List<Long>> given, IntStream usual, int most) {
    return given
        .map(counts -> counts.stream().mapToInt(Math::toIntExact))
        .orElse(usual)
        .filter(count -> count <= most)
        .distinct()
        .sorted()
        .toArray();
  }
}
