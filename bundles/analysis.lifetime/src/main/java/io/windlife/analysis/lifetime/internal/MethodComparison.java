package io.windlife.analysis.lifetime.internal;

import io.windlife.api.analysis.Study;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The methods side by side (Dimitrov Figures 12 to 15, and Tables 3 to 8). */
final class MethodComparison {
  /** Further sites get rows in the table, and no figures. */
  private static final int MOST_PLOTTED_SITES = 6;

  private static final int PLOTTED_RUNS = 40;

  private record Entry(String method, double del, Interval interval) {}

  private final Study study;
  private final Findings.Builder findings = Findings.builder();
  private final Set<String> plotted = new HashSet<>();

  MethodComparison(Study study) {
    this.study = study;
  }

  /**
   * For one site and channel. The reference is the direct simulation, or else the first surrogate.
   */
  void add(List<LifetimeLoad> surrogates, List<RunEstimate> estimates) {
    Site site = surrogates.get(0).site();
    Channel channel = surrogates.get(0).channel();
    Optional<RunEstimate> direct =
        estimates.stream().filter(own -> own.runs().atTheSite()).findFirst();
    List<Entry> entries =
        Stream.concat(
                surrogates.stream()
                    .map(
                        own ->
                            new Entry(
                                own.surrogate(), own.estimate().del(), own.intervals().truth())),
                estimates.stream()
                    .map(own -> new Entry(own.estimator(), own.del(), own.bootstrap())))
            .toList();
    Entry reference =
        direct
            .map(own -> entries.get(surrogates.size() + estimates.indexOf(own)))
            .orElse(entries.get(0));
    if (entries.size() < 2 || reference.del == 0) {
      return;
    }
    Map<String, double[]> predicted = new LinkedHashMap<>();
    direct.ifPresent(
        own ->
            surrogates.forEach(
                load ->
                    predicted.put(
                        load.surrogate(),
                        study
                            .loadModel(load.surrogate(), channel)
                            .del(own.runs().loads().conditions()))));
    double[] simulated =
        direct.map(own -> own.runs().loads().dels().column(channel.name())).orElse(new double[0]);
    ResultTable.Builder table =
        ResultTable.builder(
                "method_comparison",
                Section.LOADS,
                "The methods side by side",
                "site",
                "channel",
                "method",
                "reference",
                "ratio",
                "ratio_low",
                "ratio_high",
                "nrmse_at_site")
            .note(
                "Lifetime DELs and their intervals, over the reference's. nrmse_at_site is against each direct run, whose seed's scatter it includes.")
            .detail();
    entries.forEach(
        entry ->
            table.row(
                site.name(),
                channel.name(),
                entry.method,
                reference.method,
                entry.del / reference.del,
                entry.interval.low() / reference.del,
                entry.interval.high() / reference.del,
                Optional.ofNullable(predicted.get(entry.method))
                    .map(own -> Stats.nrmse(simulated, own))));
    findings.add(table.build());
    if (plotted.contains(site.name())
        || (plotted.size() < MOST_PLOTTED_SITES && plotted.add(site.name()))) {
      String group = "The methods at " + site.name();
      findings.add(ratios(channel, entries, reference).inGroup(group));
      direct.ifPresent(own -> findings.add(runByRun(channel, simulated, predicted).inGroup(group)));
    }
  }

  Findings build() {
    return findings.build();
  }

  private static Figure ratios(Channel channel, List<Entry> entries, Entry reference) {
    double[] positions =
        IntStream.range(0, 2 * entries.size()).map(i -> i / 2).asDoubleStream().toArray();
    double[] ends =
        entries.stream()
            .flatMapToDouble(entry -> DoubleStream.of(entry.interval.low(), entry.interval.high()))
            .map(end -> end / reference.del)
            .toArray();
    return new Figure(
        Section.LOADS,
        "",
        channel.name(),
        new Figure.Axis("", entries.stream().map(Entry::method).toList()),
        Figure.Axis.of("Lifetime DEL over that by " + reference.method),
        List.of(
            Figure.Series.byCategory(
                "Estimate",
                Figure.Style.POINTS,
                entries.stream().mapToDouble(entry -> entry.del / reference.del).toArray()),
            new Figure.Series("95 % interval", Figure.Style.RANGES, positions, ends),
            Figure.Series.byCategory(
                "Reference",
                Figure.Style.DASHED,
                entries.stream().mapToDouble(entry -> 1).toArray())));
  }

  private static Figure runByRun(
      Channel channel, double[] simulated, Map<String, double[]> predicted) {
    int[] shown = Stats.order(Arrays.copyOf(simulated, Math.min(PLOTTED_RUNS, simulated.length)));
    double[] numbers = IntStream.rangeClosed(1, shown.length).asDoubleStream().toArray();
    List<Figure.Series> series = new ArrayList<>();
    predicted.forEach(
        (name, values) ->
            series.add(
                new Figure.Series(name, Figure.Style.LINE, numbers, Stats.pick(values, shown))));
    series.add(
        new Figure.Series("simulated", Figure.Style.POINTS, numbers, Stats.pick(simulated, shown)));
    return new Figure(
        Section.LOADS,
        "",
        channel.name() + ", run by run",
        Figure.Axis.of("The first direct runs, by rising DEL"),
        Figure.Axis.of("DEL (" + channel.unitLabel() + ")"),
        series);
  }
}
