package io.windlife.climate.wasp.internal;

import io.windlife.api.climate.Sectors;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.probability.WeibullFit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The fit beside the table. */
final class WaspReport {
  private WaspReport() {}

  static Findings of(List<Histogram> sectors, List<WeibullFit> fits, Histogram all) {
    return Findings.builder()
        .add(table(sectors, fits))
        .add(rose(sectors))
        .add(speedDensity(sectors, fits, all))
        .convention(
            "A frequency table's sectors are spread evenly over the twelve usual ones. Each has the likeliest Weibull distribution of its bins; one with fewer than three bins has that of all directions.")
        .build();
  }

  private static ResultTable table(List<Histogram> sectors, List<WeibullFit> fits) {
    ResultTable.Builder table =
        ResultTable.builder(
                "wasp_sectors",
                Section.CLIMATE,
                "Sectors of the frequency table",
                "sector [deg]",
                "share",
                "mean_wind_speed [m/s]",
                "weibull_scale [m/s]",
                "weibull_shape")
            .detail();
    for (int s = 0; s < Sectors.COUNT; s++) {
      Histogram sector = sectors.get(s);
      table.row(
          Sectors.centre(s),
          sector.total(),
          Optional.of(sector.mean()).filter(Double::isFinite),
          fits.get(s).scale(),
          fits.get(s).shape());
    }
    return table.build();
  }

  private static Figure rose(List<Histogram> sectors) {
    return new Figure(
        Section.CLIMATE,
        "",
        "Wind rose (% of the time)",
        new Figure.Axis("Direction", Sectors.labels()),
        Figure.Axis.of("Time (%)"),
        List.of(
            Figure.Series.byCategory(
                "Time",
                Figure.Style.ROSE,
                sectors.stream().mapToDouble(sector -> 100 * sector.total()).toArray())));
  }

  /** Plots the bins up to the last that has any time. */
  private static Figure speedDensity(
      List<Histogram> sectors, List<WeibullFit> fits, Histogram all) {
    int[] bins =
        IntStream.rangeClosed(
                0,
                IntStream.range(0, all.time().length)
                    .filter(b -> all.time()[b] > 0)
                    .max()
                    .orElseThrow())
            .toArray();
    double[] middles =
        Arrays.stream(bins).mapToDouble(b -> (all.low(b) + all.edges()[b]) / 2).toArray();
    double[] tabulated =
        Arrays.stream(bins)
            .mapToDouble(b -> all.time()[b] / (all.edges()[b] - all.low(b)))
            .toArray();
    double[] fitted =
        Arrays.stream(middles).map(speed -> fittedDensity(sectors, fits, speed)).toArray();
    return new Figure(
        Section.CLIMATE,
        "",
        "Wind speed",
        Figure.Axis.of("Wind speed (m/s)"),
        Figure.Axis.of("Density (s/m)"),
        List.of(
            new Figure.Series("Table", Figure.Style.POINTS, middles, tabulated),
            new Figure.Series("Fit", Figure.Style.LINE, middles, fitted)));
  }

  private static double fittedDensity(
      List<Histogram> sectors, List<WeibullFit> fits, double speed) {
    return IntStream.range(0, Sectors.COUNT)
        .mapToDouble(s -> sectors.get(s).total() * fits.get(s).marginal().density(speed))
        .sum();
  }
}
