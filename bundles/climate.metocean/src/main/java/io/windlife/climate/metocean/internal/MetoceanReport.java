package io.windlife.climate.metocean.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Measurements;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.numerics.fitting.BinnedFit;
import io.windlife.numerics.fitting.Fit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The fits as a table, and samples of the climate against its records, as in Hübler's Figures 4 and
 * 5.
 */
final class MetoceanReport {
  private static final int SAMPLES = 1 << 15;
  private static final int SHOWN = 1500;
  private static final int FEWEST_PER_POINT = 10;
  private static final String RECORDS = "Records";
  private static final String FITTED = "Samples of the fit";

  private final MetoceanFit fit;
  private final Sea sea;
  private final Samples samples;

  MetoceanReport(MetoceanFit fit, Sea sea, long seed) {
    this.fit = fit;
    this.sea = sea;
    samples = fit.climate.sample(SAMPLES, seed);
  }

  void add(Findings.Builder findings) {
    findings.add(table());
    findings.add(histogram(Variables.WIND_SPEED, fit.variables.get(0).measurements().values(), 1));
    findings.add(
        scatter(Variables.WIND_SPEED, sea.windSpeed(), Variables.WAVE_HEIGHT, sea.height()));
    findings.add(scatter(Variables.WAVE_HEIGHT, sea.height(), Variables.WAVE_PERIOD, sea.period()));
    fit.variables.stream()
        .skip(1)
        .forEach(variable -> findings.add(moments(variable.measurements())));
    fit.misalignment.ifPresent(
        angles -> findings.add(histogram(Variables.MISALIGNMENT, angles.recorded, 10)));
  }

  private ResultTable table() {
    ResultTable.Builder table =
        ResultTable.builder(
                "fits",
                Section.CLIMATE,
                "Fitted distributions",
                "variable",
                "given",
                "bin_low",
                "bin_high",
                "records",
                "rank",
                "family",
                "parameters",
                "chi_squared",
                "degrees_of_freedom",
                "p_value")
            .note(
                "The climate takes rank 1. p_value is for independent records: successive ones are not, and with thousands of them no family passes.")
            .detail();
    for (BinnedFit variable : fit.variables) {
      Optional<String> given = variable.measurements().given().map(Measurements.Bins::variable);
      for (int b = 0; b < variable.bins().size(); b++) {
        BinnedFit.Bin bin = variable.bins().get(b);
        double low = Math.max(0, variable.binning().low(b));
        for (int rank = 0; rank < bin.fits().size(); rank++) {
          Fit candidate = bin.fits().get(rank);
          table.row(
              variable.measurements().variable(),
              given,
              given.map(unused -> low),
              Optional.of(variable.binning().high(b)).filter(Double::isFinite),
              bin.values().length,
              rank + 1,
              candidate.family().label(),
              IntStream.range(0, candidate.parameters().length)
                  .mapToObj(
                      k ->
                          candidate.family().names().get(k)
                              + " "
                              + Wording.format("%.5g", candidate.parameters()[k]))
                  .collect(Collectors.joining(", ")),
              candidate.chiSquared(),
              candidate.degreesOfFreedom(),
              candidate.pValue());
        }
      }
    }
    return table.build();
  }

  private Figure scatter(String across, double[] x, String up, double[] y) {
    int[] known = IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i])).toArray();
    int count = Math.min(SHOWN, known.length);
    int[] shown =
        IntStream.range(0, count)
            .map(i -> known[(int) ((long) i * known.length / count)])
            .toArray();
    return figure(
        words(up) + " against " + words(across).toLowerCase(Locale.ROOT),
        across,
        axis(up),
        List.of(
            new Figure.Series(
                RECORDS, Figure.Style.POINTS, Stats.pick(x, shown), Stats.pick(y, shown)),
            new Figure.Series(
                FITTED,
                Figure.Style.POINTS,
                Arrays.copyOf(samples.column(across), count),
                Arrays.copyOf(samples.column(up), count))));
  }

  /** In bins half as wide as the fit's, with the two sets of marks side by side. */
  private Figure moments(Measurements measurements) {
    Measurements.Bins given = measurements.given().orElseThrow();
    double width = given.width() / 2;
    List<Figure.Series> series =
        new ArrayList<>(moments(RECORDS, given.values(), measurements.values(), width, 0.35));
    series.addAll(
        moments(
            FITTED,
            samples.column(given.variable()),
            samples.column(measurements.variable()),
            width,
            0.65));
    return figure(
        words(measurements.variable()) + ": mean and sd",
        given.variable(),
        axis(measurements.variable()),
        series);
  }

  private static List<Figure.Series> moments(
      String name, double[] x, double[] y, double width, double offset) {
    SortedMap<Integer, int[]> bins = bins(x, width);
    bins.values().removeIf(rows -> rows.length < FEWEST_PER_POINT);
    double[] at = bins.keySet().stream().mapToDouble(bin -> (bin + offset) * width).toArray();
    List<double[]> values = bins.values().stream().map(rows -> Stats.pick(y, rows)).toList();
    return List.of(
        new Figure.Series(
            name, Figure.Style.POINTS, at, values.stream().mapToDouble(Stats::mean).toArray()),
        new Figure.Series(
            name,
            Figure.Style.RANGES,
            Arrays.stream(at).flatMap(centre -> DoubleStream.of(centre, centre)).toArray(),
            values.stream()
                .flatMapToDouble(
                    bin ->
                        DoubleStream.of(-1, 1).map(side -> Stats.mean(bin) + side * Stats.sd(bin)))
                .toArray()));
  }

  private Figure histogram(String variable, double[] records, double width) {
    BiFunction<String, double[], Figure.Series> series =
        (name, values) -> {
          SortedMap<Integer, int[]> bins = bins(values, width);
          return new Figure.Series(
              name,
              name.equals(RECORDS) ? Figure.Style.POINTS : Figure.Style.LINE,
              bins.keySet().stream().mapToDouble(bin -> (bin + 0.5) * width).toArray(),
              bins.values().stream()
                  .mapToDouble(rows -> rows.length / width / values.length)
                  .toArray());
        };
    return figure(
        words(variable),
        variable,
        Figure.Axis.of("Density (per " + Variables.unit(variable) + ")"),
        List.of(series.apply(RECORDS, records), series.apply(FITTED, samples.column(variable))));
  }

  private static SortedMap<Integer, int[]> bins(double[] values, double width) {
    return IntStream.range(0, values.length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> (int) Math.floor(values[i] / width),
                TreeMap::new,
                Collectors.collectingAndThen(
                    Collectors.toList(), rows -> rows.stream().mapToInt(i -> i).toArray())));
  }

  private static Figure figure(
      String title, String across, Figure.Axis up, List<Figure.Series> series) {
    return new Figure(Section.CLIMATE, "", title, axis(across), up, series);
  }

  private static Figure.Axis axis(String variable) {
    return Figure.Axis.of(words(variable) + " (" + Variables.unit(variable) + ")");
  }

  private static String words(String variable) {
    return Character.toUpperCase(variable.charAt(0)) + variable.substring(1).replace('_', ' ');
  }
}
