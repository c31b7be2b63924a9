package io.windlife.engine.internal.surrogate;

import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.loads.Loads;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Configured;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.engine.internal.run.Run;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import io.windlife.regression.SeedMeans;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The runs of one load source, and what its surrogates are fitted to. */
public final class RunSet {
  /** Makes one value for each point from the runs of a regime. */
  @FunctionalInterface
  interface Combination {
    SeedMeans of(Regime regime, Replicates rows, double[] values);
  }

  public final LoadPlan plan;
  final Place place;
  private final Optional<String> owner;
  private final List<Regime> regimes;
  private final Run run;
  private final Findings.Builder findings;
  private final Map<List<Object>, Map<Regime, SeedMeans>> means = new HashMap<>();
  private @Nullable Loads loads;

  /**
   * Plans the loads, and does no costly work.
   *
   * @param owner the surrogate whose own runs these are; empty for those of the study
   */
  public RunSet(
      Configured<LoadSource> source,
      LoadRequest request,
      Optional<String> owner,
      List<Regime> regimes,
      Run run,
      Findings.Builder findings) {
    this.owner = owner;
    this.regimes = regimes;
    this.run = run;
    this.findings = findings;
    place = source.options().place();
    plan = source.provider().plan(source.options(), request, run);
    report(plan.findings());
    int unused =
        plan.conditions().size()
            - regimes.stream().mapToInt(regime -> regime.rowsOf(plan.conditions()).length).sum();
    if (unused > 0) {
      report(
          Findings.builder()
              .warn(
                  unused
                      + " of "
                      + plan.conditions().size()
                      + " runs lie outside cut-in to cut-out, and are not used.")
              .build());
    }
  }

  /** The step's name in the costs and the timings. */
  public String step() {
    return owner.map(name -> "loads of " + name).orElse("loads");
  }

  /** Does the work, the first time. */
  public Loads loads() {
    if (loads == null) {
      loads = run.timed(step(), () -> plan.produce(run));
      report(loads.findings());
    }
    return loads;
  }

  /** Whether the runs that were made are those of the plan: none failed, and none was added. */
  boolean wentAsPlanned() {
    return Arrays.deepEquals(loads().conditions().columns(), plan.conditions().columns());
  }

  /** Those that were made, or until then, those that are planned. */
  Samples conditions(Regime regime) {
    Samples all = loads == null ? plan.conditions() : loads.conditions();
    return all.rows(regime.rowsOf(all));
  }

  public Map<Regime, SeedMeans> means(Channel channel) {
    return means.computeIfAbsent(
        List.of(channel),
        unused -> {
          Map<Regime, SeedMeans> byRegime =
              run.timed("seeds", () -> means(channel, Integer.MAX_VALUE, Integer.MAX_VALUE));
          report(SurrogateReport.ofSeeds(channel, byRegime));
          return byRegime;
        });
  }

  /** Of the first seeds at the first points of each regime. */
  public Map<Regime, SeedMeans> means(Channel channel, int points, int seeds) {
    return byRegime(
        loads().dels().column(channel.name()),
        points,
        seeds,
        (regime, rows, dels) ->
            SeedMeans.ofLoads(rows, dels, channel.wohlerExponent(), run.seed("seed-scatter")));
  }

  /** By a rule of the caller's. */
  public Map<Regime, SeedMeans> means(Channel channel, Combination combine) {
    return byRegime(
        loads().dels().column(channel.name()), Integer.MAX_VALUE, Integer.MAX_VALUE, combine);
  }

  public Map<Regime, SeedMeans> means(Statistic statistic) {
    return means.computeIfAbsent(
        List.of(statistic.name()),
        unused ->
            byRegime(
                loads().statistic(statistic),
                Integer.MAX_VALUE,
                Integer.MAX_VALUE,
                (regime, rows, values) ->
                    SeedMeans.ofValues(rows, values, run.seed("seed-scatter"))));
  }

  private Map<Regime, SeedMeans> byRegime(
      double[] values, int points, int seeds, Combination combine) {
    Samples all = loads().conditions();
    Map<Regime, SeedMeans> combined = new LinkedHashMap<>();
    for (Regime regime : regimes) {
      int[] rows = regime.rowsOf(all);
      int[] kept =
          Arrays.stream(new Replicates(all.rows(rows)).firstRows(points, seeds))
              .map(i -> rows[i])
              .toArray();
      combined.put(
          regime, combine.of(regime, new Replicates(all.rows(kept)), Stats.pick(values, kept)));
    }
    return combined;
  }

  /** A surrogate's own runs get tables of their own, so that those of the study stay whole. */
  private void report(Findings found) {
    if (owner.isEmpty()) {
      findings.add(found);
      return;
    }
    String name = owner.get();
    for (ResultTable table : found.tables()) {
      findings.add(
          new ResultTable(
                  "own_" + table.name(),
                  table.section(),
                  table.title() + " (a surrogate's own runs)",
                  table.note(),
                  table.detail(),
                  table.columns(),
                  table.rows())
              .withFirstColumn("surrogate", name));
    }
    found.figures().forEach(figure -> findings.add(figure.inGroup("The runs of " + name)));
    Findings known = findings.build();
    found.notices().stream()
        .filter(text -> !known.notices().contains(text))
        .forEach(text -> findings.notice(name + ": " + text));
    found.warnings().stream()
        .filter(text -> !known.warnings().contains(text))
        .forEach(text -> findings.warn(name + ": " + text));
    found.conventions().stream()
        .filter(text -> !known.conventions().contains(text))
        .forEach(text -> findings.convention(name + ": " + text));
  }
}
