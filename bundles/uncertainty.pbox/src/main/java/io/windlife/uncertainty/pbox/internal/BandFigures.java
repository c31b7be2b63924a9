package io.windlife.uncertainty.pbox.internal;

import io.windlife.api.Variables;
import io.windlife.api.climate.Site;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.numerics.fitting.BinnedFit;
import io.windlife.numerics.probability.Normal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The bands of a site's distribution functions, as in Hübler's Figure 3. */
final class BandFigures {
  private static final int POINTS = 120;
  private static final double REACH = 3.2;

  /** The bin that is shown beside the fullest lies so far up the records, where they are few. */
  private static final double THIN = 0.97;

  private BandFigures() {}

  static List<Figure> of(Site site, ClimateCoordinates space) {
    List<Figure> figures = new ArrayList<>();
    for (MeasuredVariable variable : space.measured) {
      List<BinnedFit.Bin> bins = variable.fit.bins();
      int fullest =
          Stats.order(bins.stream().mapToDouble(bin -> -bin.values().length).toArray())[0];
      int thin =
          variable
              .fit
              .measurements()
              .given()
              .map(given -> variable.fit.binning().binOf(Stats.quantiles(given.values(), THIN)[0]))
              .orElse(0);
      IntStream.of(fullest, thin)
          .distinct()
          .forEach(
              bin ->
                  figures.add(
                      figure(variable, bin)
                          .inGroup(site.name() + ": bands of the distribution functions")));
    }
    return figures;
  }

  private static Figure figure(MeasuredVariable variable, int bin) {
    double[] normal =
        IntStream.rangeClosed(0, POINTS).mapToDouble(k -> REACH * (2.0 * k / POINTS - 1)).toArray();
    double[] probability = Arrays.stream(normal).map(Normal::cdf).toArray();
    List<Figure.Series> series = new ArrayList<>();
    for (UncertaintyModel model : UncertaintyModel.values()) {
      Band band = variable.band(model, bin);
      DoubleStream.Builder x = DoubleStream.builder();
      DoubleStream.Builder y = DoubleStream.builder();
      IntStream.rangeClosed(0, POINTS).forEach(k -> x.add(band.low(probability[k], normal[k])));
      Arrays.stream(probability).forEach(y);
      if (model.isInterval()) {
        // A gap parts the two sides of the band.
        x.add(Double.NaN);
        y.add(Double.NaN);
        IntStream.rangeClosed(0, POINTS).forEach(k -> x.add(band.high(probability[k], normal[k])));
        Arrays.stream(probability).forEach(y);
      }
      series.add(
          new Figure.Series(
              model.label, Figure.Style.LINE, x.build().toArray(), y.build().toArray()));
    }
    String unit = Variables.unit(variable.name());
    return new Figure(
        Section.LOADS,
        "",
        variable.fit.describe(bin),
        Figure.Axis.of(variable.name() + " (" + (unit.isEmpty() ? "-" : unit) + ")"),
        Figure.Axis.of("Probability (-)"),
        series);
  }
}
