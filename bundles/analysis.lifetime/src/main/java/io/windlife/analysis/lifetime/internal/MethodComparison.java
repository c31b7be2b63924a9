package io.windlife.analysis.lifetime.internal;

import io.windlife.api.Samples;
import io.windlife.api.analysis.Study;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.Loads;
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

/** The methods side by side (Dimitrov Figures 12 to 15, and Tables 3 to 8). */
final class MethodComparison {
  /** Further sites get rows in the table, and no figures. */
  private static final int MOST_PLOTTED_SITES = 6;

  private static final int PLOTTED_RUNS = 40;

  private final Study study;
  private final Findings.Builder findings = Findings.builder();
  private final Set<String> plotted = new HashSet<>();

  MethodComparison(Study study) {
    this.study = study;
  }

  /**
   * Compares the methods for one site and channel. The reference is the direct simulation, or else
   * the first surrogate.
   *
   * @param loads by the surrogates, and then by the estimators
   */
  void add(List<MethodLoad> loads, List<RunEstimate> estimates) {
    String site = loads.get(0).site();
    Channel channel = loads.get(0).definition();
    Optional<RunEstimate> direct =
        estimates.stream().filter(estimate -> estimate.runs().atTheSite()).findFirst();
    MethodLoad reference =
        loads.get(
            direct
                .map(estimate -> study.surrogateNames().size() + estimates.indexOf(estimate))
                .orElse(0));
    if (loads.size() < 2 || reference.del() == 0) {
      return;
    }
    Optional<Loads> runs = direct.map(estimate -> estimate.runs().loads());
    Map<String, double[]> predicted =
        runs.map(made -> predictions(channel, made.conditions())).orElse(Map.of());
    double[] simulated = runs.map(made -> made.dels().column(channel.name())).orElse(new double[0]);
    findings.add(table(loads, reference, simulated, predicted));
    if (plotted.contains(site) || (plotted.size() < MOST_PLOTTED_SITES && plotted.add(site))) {
      String group = "The methods at " + site;
      findings.add(ratios(channel, loads, reference).inGroup(group));
      if (direct.isPresent()) {
        findings.add(runByRun(channel, simulated, predicted).inGroup(group));
      }
    }
  }

  Findings build() {
    return findings.build();
  }

  /** Returns each surrogate's DELs at the conditions of the direct runs. */
  private Map<String, double[]> predictions(Channel channel, Samples conditions) {
    Map<String, double[]> predicted = new LinkedHashMap<>();
    study
        .surrogateNames()
        .forEach(name -> predicted.put(name, study.loadModel(name, channel).del(conditions)));
    return predicted;
  }

  private static ResultTable table(
      List<MethodLoad> loads,
      MethodLoad reference,
      double[] simulated,
      Map<String, double[]> predicted) {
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
    for (MethodLoad load : loads) {
      table.row(
          load.site(),
          load.channel(),
          load.method(),
          reference.method(),
          load.del() / reference.del(),
          load.low() / reference.del(),
          load.high() / reference.del(),
          Optional.ofNullable(predicted.get(load.method()))
              .map(dels -> Stats.nrmse(simulated, dels)));
    }
    return table.build();
  }

  private static Figure ratios(Channel channel, List<MethodLoad> loads, MethodLoad reference) {
    double[] positions =
        IntStream.range(0, 2 * loads.size()).map(i -> i / 2).asDoubleStream().toArray();
    double[] ends =
        loads.stream()
            .flatMapToDouble(load -> DoubleStream.of(load.low(), load.high()))
            .map(end -> end / reference.del())
            .toArray();
    return new Figure(
        Section.LOADS,
        "",
        channel.name(),
        new Figure.Axis("", loads.stream().map(MethodLoad::method).toList()),
        Figure.Axis.of("Lifetime DEL over that by " + reference.method()),
        List.of(
            Figure.Series.byCategory(
                "Estimate",
                Figure.Style.POINTS,
                loads.stream().mapToDouble(load -> load.del() / reference.del()).toArray()),
            new Figure.Series("95 % interval", Figure.Style.RANGES, positions, ends),
            Figure.Series.byCategory(
                "Reference",
                Figure.Style.DASHED,
                loads.stream().mapToDouble(load -> 1).toArray())));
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
