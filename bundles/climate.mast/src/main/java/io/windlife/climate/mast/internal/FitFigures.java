package io.windlife.climate.mast.internal;

import io.windlife.api.climate.Sectors;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Marginal;
import io.windlife.numerics.probability.Marginals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The wind rose, and each fitted distribution drawn over its records. */
record FitFigures(HubRecords records, MastFit fit) {
  private static final double[] ROSE_EDGES = {0, 4, 8, 12, 16, Double.POSITIVE_INFINITY};
  private static final Figure.Axis SPEED = Figure.Axis.of("Wind speed at the hub (m/s)");
  private static final int FEWEST_PLOTTED = 10;
  private static final int HISTOGRAM_BARS = 30;

  void report(Findings.Builder findings) {
    if (records.hasSectors()) {
      findings.add(rose());
    }
    findings.add(speed());
    if (records.hasTurbulence()) {
      findings.add(
          byBin(
              "Turbulence",
              "Standard deviation of the wind speed (m/s)",
              records.turbulence(),
              (sector, bin) -> List.of(sector.turbulence(bin))));
    }
    if (records.hasShear()) {
      int classes = records.hasTurbulence() ? Bin.QUINTILES : 1;
      findings.add(
          byBin(
              "Shear",
              "Shear exponent (-)",
              records.shear(),
              (sector, bin) ->
                  IntStream.range(0, classes).mapToObj(q -> sector.shear(bin, q)).toList()));
    }
    fit.density()
        .filter(moments -> moments.sd() > 0)
        .ifPresent(moments -> findings.add(density(moments)));
  }

  private Figure rose() {
    List<Figure.Series> petals = new ArrayList<>();
    for (int c = 0; c + 1 < ROSE_EDGES.length; c++) {
      double[] percent = new double[Sectors.COUNT];
      for (int i = 0; i < records.size(); i++) {
        boolean within =
            records.speed()[i] >= ROSE_EDGES[c] && records.speed()[i] < ROSE_EDGES[c + 1];
        percent[records.sector()[i]] += within ? 100.0 / records.size() : 0;
      }
      String upTo = Double.isFinite(ROSE_EDGES[c + 1]) ? "–" + (int) ROSE_EDGES[c + 1] : "+";
      petals.add(
          Figure.Series.byCategory(
              (int) ROSE_EDGES[c] + upTo + " m/s", Figure.Style.ROSE, percent));
    }

    return new Figure(
        Section.CLIMATE,
        "",
        "Wind rose (% of the time)",
        new Figure.Axis("Direction", Sectors.labels()),
        Figure.Axis.of("Time (%)"),
        petals);
  }

  private Figure speed() {
    SortedMap<Integer, Bin> bins = fit.overall().bins();
    double[] centres = IntStream.rangeClosed(0, bins.lastKey()).asDoubleStream().toArray();
    double[] recorded = new double[centres.length];
    bins.forEach((index, bin) -> recorded[index] = 100.0 * bin.records().length / records.size());
    double[] fitted = Arrays.stream(centres).map(bin -> 100 * fit.time((int) bin)).toArray();
    return histogram("Wind speed", SPEED, centres, recorded, "Weibull fits of the sectors", fitted);
  }

  /**
   * The mean and the sd by speed bin. The model gives a sector's equally likely classes at a bin.
   */
  private Figure byBin(
      String title,
      String axis,
      double[] values,
      BiFunction<SectorFit, Integer, List<Bin.Moments>> model) {
    SortedMap<Integer, Bin.Moments> recorded = recordedMoments(values);
    double[] recordedSpeeds = recorded.keySet().stream().mapToDouble(index -> index).toArray();
    double[] speeds =
        IntStream.rangeClosed(1, fit.overall().bins().lastKey()).asDoubleStream().toArray();
    List<Bin.Moments> fitted =
        Arrays.stream(speeds).mapToObj(bin -> fittedMoments((int) bin, model)).toList();
    return new Figure(
        Section.CLIMATE,
        "",
        title,
        SPEED,
        Figure.Axis.of(axis),
        List.of(
            new Figure.Series(
                "Mean of records",
                Figure.Style.POINTS,
                recordedSpeeds,
                recorded.values().stream().mapToDouble(Bin.Moments::mean).toArray()),
            new Figure.Series(
                "Fitted mean",
                Figure.Style.LINE,
                speeds,
                fitted.stream().mapToDouble(Bin.Moments::mean).toArray()),
            new Figure.Series(
                "Sd of records",
                Figure.Style.POINTS,
                recordedSpeeds,
                recorded.values().stream().mapToDouble(Bin.Moments::sd).toArray()),
            new Figure.Series(
                "Fitted sd",
                Figure.Style.LINE,
                speeds,
                fitted.stream().mapToDouble(Bin.Moments::sd).toArray())));
  }

  /** Returns the moments of the values in each speed bin that holds enough of them to plot. */
  private SortedMap<Integer, Bin.Moments> recordedMoments(double[] values) {
    SortedMap<Integer, Bin.Moments> recorded = new TreeMap<>();
    fit.overall()
        .bins()
        .tailMap(1)
        .forEach(
            (index, bin) -> {
              double[] known = Stats.finite(Stats.pick(values, bin.records()));
              if (known.length >= FEWEST_PLOTTED) {
                recorded.put(index, Bin.Moments.of(known));
              }
            });
    return recorded;
  }

  /** Returns the moments of the mixture of all sectors and their classes in a speed bin. */
  private Bin.Moments fittedMoments(
      int bin, BiFunction<SectorFit, Integer, List<Bin.Moments>> model) {
    double mean =
        fit.overSectors(
            bin,
            s ->
                model.apply(s, bin).stream()
                    .mapToDouble(Bin.Moments::mean)
                    .average()
                    .orElseThrow());
    double square =
        fit.overSectors(
            bin,
            s ->
                model.apply(s, bin).stream()
                    .mapToDouble(m -> m.mean() * m.mean() + m.sd() * m.sd())
                    .average()
                    .orElseThrow());
    return new Bin.Moments(mean, Math.sqrt(Math.max(0, square - mean * mean)));
  }

  private Figure density(Bin.Moments moments) {
    double[] values = Stats.finite(records.density());
    double low = Stats.min(values);
    double width = (Stats.max(values) - low) / HISTOGRAM_BARS;
    double[] centres =
        IntStream.range(0, HISTOGRAM_BARS).mapToDouble(b -> low + (b + 0.5) * width).toArray();
    double[] recorded = new double[HISTOGRAM_BARS];
    for (double value : values) {
      recorded[Math.min(HISTOGRAM_BARS - 1, (int) ((value - low) / width))] +=
          100.0 / values.length;
    }
    Marginal normal = Marginals.normal(moments.mean(), moments.sd());
    return histogram(
        "Air density",
        Figure.Axis.of("Air density (kg/m³)"),
        centres,
        recorded,
        "Normal fit",
        Arrays.stream(centres).map(x -> 100 * width * normal.density(x)).toArray());
  }

  private static Figure histogram(
      String title,
      Figure.Axis axis,
      double[] centres,
      double[] recorded,
      String fitName,
      double[] fitted) {
    return new Figure(
        Section.CLIMATE,
        "",
        title,
        axis,
        Figure.Axis.of("Time (%)"),
        List.of(
            new Figure.Series("Records", Figure.Style.BARS, centres, recorded),
            new Figure.Series(fitName, Figure.Style.LINE, centres, fitted)));
  }
}
