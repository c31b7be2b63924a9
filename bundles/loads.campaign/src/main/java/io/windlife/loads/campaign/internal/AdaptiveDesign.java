package io.windlife.loads.campaign.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.loads.Loads;
import io.windlife.api.option.Options;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.simulation.Case;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.design.Replicates;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.SharedSamples;
import io.windlife.numerics.probability.WithinSpeeds;
import io.windlife.regression.SeedMeans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds points and seeds in rounds, where they most reduce the error of the sites' lifetime DELs. It
 * picks among the first points, which then get more seeds, and points drawn from the sites.
 */
final class AdaptiveDesign {
  /** The most points of the start, since the covariance of all candidates is held in memory. */
  static final int MOST_STARTING_POINTS = 1000;

  private static final int INTEGRATION_POINTS = 1500;
  private static final int CANDIDATES = 1200;
  private static final int MOST_SITES = 200;

  /** A round adds between these shares of the runs so far. */
  private static final double LEAST_GROWTH = 0.1;

  private static final double MOST_GROWTH = 0.6;

  /** Half the 95 % interval of the least certain lifetime DEL, over that DEL. */
  private record Worst(double error, String site, String channel) {}

  private final Options options;
  private final ExperimentalDesign design;
  private final Signals signals;
  private final CaseRunner runner;
  private final SpeedRange speeds;
  private final List<Site> sites;

  AdaptiveDesign(Options options, ExperimentalDesign design, Signals signals, CaseRunner runner) {
    this.options = options;
    this.design = design;
    this.signals = signals;
    this.runner = runner;
    speeds = design.regions().get(0).speeds();
    int stride = (design.sites().size() + MOST_SITES - 1) / MOST_SITES;
    sites =
        IntStream.range(0, design.sites().size())
            .filter(s -> s % stride == 0)
            .mapToObj(design.sites()::get)
            .filter(site -> new WithinSpeeds(site.climate(), speeds).share() > 0)
            .toList();
    if (sites.isEmpty()) {
      throw options.error(
          "type", "no site has wind from cut-in to cut-out", "Check the units of both.");
    }
    if (design.seeds() < 2) {
      throw options.error(
          "seeds",
          "an adaptive design learns the scatter from the seeds at each point",
          "Give at least 2.");
    }
    int fewest = 4 * design.variables().size() + 10;
    if (options.integer("points") < fewest || options.integer("points") > MOST_STARTING_POINTS) {
      throw options.error(
          "points",
          "an adaptive design of these variables starts from "
              + fewest
              + " to "
              + MOST_STARTING_POINTS
              + " points",
          "Change it; 'budget' bounds the whole campaign.");
    }
    if (budget() < design.points().size() * design.seeds()) {
      throw options.error(
          "budget",
          "the first points alone take " + design.points().size() * design.seeds() + " runs",
          "Raise it, or lower 'points' or 'seeds'.");
    }
  }

  int budget() {
    return options.integer("budget");
  }

  /** Adds to the outcomes of the first points until the tolerance or the budget is reached. */
  Findings grow(List<CaseOutcome> all, RunContext context) {
    List<Climate> climates = sites.stream().map(Site::climate).toList();
    SharedSamples integration =
        new SharedSamples(
            climates,
            design.variables(),
            speeds,
            INTEGRATION_POINTS,
            context.seed("adaptive/integration"));
    double[][] weights = integration.weights();
    List<double[]> candidates =
        candidates(
            new SharedSamples(
                    climates,
                    design.variables(),
                    speeds,
                    CANDIDATES,
                    context.seed("adaptive/candidates"))
                .points());
    Samples points =
        Samples.ofPoints(
            design.variables(),
            Stream.concat(
                    IntStream.range(0, INTEGRATION_POINTS).mapToObj(integration.points()::point),
                    candidates.stream())
                .toList());
    List<Map<String, Double>> conditions =
        candidates.stream()
            .map(point -> runner.caseAt(point, Campaign.STREAM, 0, context).conditions())
            .toList();
    ResultTable.Builder rounds =
        ResultTable.builder(
                "adaptive_design",
                Section.RUNS,
                "The rounds of the adaptive design",
                "round",
                "points",
                "runs",
                "error",
                "site",
                "channel")
            .note(
                "error is half the 95 % interval of the least certain lifetime DEL, over that DEL, by a Gaussian process of the runs so far.");
    for (int round = 0; ; round++) {
      Loads loads =
          runner.loads(
              all.stream()
                  .filter(
                      outcome ->
                          speeds.contains(
                              Objects.requireNonNull(
                                  outcome.simulated().conditions().get(Variables.WIND_SPEED))))
                  .toList(),
              Findings.NONE);
      Replicates rows = new Replicates(loads.conditions());
      long seed = context.seed("adaptive/fit");
      List<LifetimeError> errors =
          signals.channels.stream()
              .map(
                  channel ->
                      new LifetimeError(
                          SeedMeans.ofLoads(
                              rows,
                              loads.dels().column(channel.name()),
                              channel.wohlerExponent(),
                              seed),
                          channel.wohlerExponent(),
                          points,
                          weights,
                          design.seeds(),
                          seed))
              .toList();
      Worst worst = worst(errors);
      rounds.row(round, rows.points().size(), all.size(), worst.error, worst.site, worst.channel);
      List<Case> next =
          worst.error <= options.number("tolerance")
              ? List.of()
              : choose(errors, candidates, conditions, all, context);
      if (next.isEmpty()) {
        return findings(rounds.build(), worst, all.size());
      }
      all.addAll(runner.run(next, " in round " + (round + 1), context));
      runner.requireEnough(all);
    }
  }

  /**
   * Greedily, until the tolerance is expected to be met. A point where a case failed is not tried
   * again.
   */
  private List<Case> choose(
      List<LifetimeError> errors,
      List<double[]> candidates,
      List<Map<String, Double>> conditions,
      List<CaseOutcome> all,
      RunContext context) {
    Map<Map<String, Double>, Integer> used = new HashMap<>();
    all.forEach(outcome -> used.merge(outcome.simulated().conditions(), 1, Integer::sum));
    Set<Map<String, Double>> failed =
        all.stream()
            .filter(outcome -> !outcome.isFinished())
            .map(outcome -> outcome.simulated().conditions())
            .collect(Collectors.toSet());
    int[] open =
        IntStream.range(0, candidates.size())
            .filter(p -> !failed.contains(conditions.get(p)))
            .toArray();
    List<Case> next = new ArrayList<>();
    while (open.length > 0
        && all.size() + next.size() + design.seeds() <= budget()
        && next.size() < MOST_GROWTH * all.size()
        && (next.size() < LEAST_GROWTH * all.size()
            || worst(errors).error > options.number("tolerance"))) {
      double[] gains = new double[candidates.size()];
      errors.forEach(error -> error.addGains(gains));
      int best = Arrays.stream(open).reduce((a, b) -> gains[b] > gains[a] ? b : a).orElseThrow();
      Parallel.forEach(errors.size(), c -> errors.get(c).pick(best));
      for (int k = 0; k < design.seeds(); k++) {
        next.add(
            runner.caseAt(
                candidates.get(best),
                Campaign.STREAM,
                used.merge(conditions.get(best), 1, Integer::sum) - 1,
                context));
      }
    }
    return next;
  }

  /** The first points of operation, and the drawn ones, held to the domain. */
  private List<double[]> candidates(Samples drawn) {
    Region region = design.regions().get(0);
    Map<String, double[]> distinct = new LinkedHashMap<>();
    Stream.concat(
            design.points().stream().filter(point -> speeds.contains(point[0])),
            IntStream.range(0, drawn.size())
                .mapToObj(
                    i ->
                        ExperimentalDesign.rounded(region.nearest(runner.point(drawn, i)), speeds)))
        .forEach(point -> distinct.putIfAbsent(Arrays.toString(point), point));
    return List.copyOf(distinct.values());
  }

  private Worst worst(List<LifetimeError> errors) {
    Worst worst = new Worst(-1, "", "");
    for (int c = 0; c < errors.size(); c++) {
      for (int s = 0; s < sites.size(); s++) {
        double error = Normal.Z_95 * Math.sqrt(errors.get(c).variances[s]);
        worst =
            error > worst.error
                ? new Worst(error, sites.get(s).name(), signals.names.get(c))
                : worst;
      }
    }
    return worst;
  }

  private Findings findings(ResultTable rounds, Worst worst, int runs) {
    ToDoubleFunction<Object> number = cell -> ((Number) cell).doubleValue();
    double[] sizes =
        rounds.rows().stream()
            .map(row -> Objects.requireNonNull(row.get("runs")))
            .mapToDouble(number)
            .toArray();
    double[] errors =
        rounds.rows().stream()
            .map(row -> Objects.requireNonNull(row.get("error")))
            .mapToDouble(number)
            .map(error -> 100 * error)
            .toArray();
    double tolerance = options.number("tolerance");
    Findings.Builder findings =
        Findings.builder()
            .add(rounds)
            .add(
                new Figure(
                    Section.RUNS,
                    "",
                    "The adaptive design",
                    Figure.Axis.of("Runs"),
                    Figure.Axis.of("Error of the least certain lifetime DEL (%)"),
                    List.of(
                        new Figure.Series("Error", Figure.Style.LINE, sizes, errors),
                        new Figure.Series(
                            "Tolerance",
                            Figure.Style.DASHED,
                            new double[] {sizes[0], runs},
                            new double[] {100 * tolerance, 100 * tolerance}))));
    if (worst.error > tolerance) {
      findings.warn(
          "The adaptive design stopped at its budget, after "
              + runs
              + " runs. The lifetime DEL of "
              + worst.channel
              + " at "
              + worst.site
              + " is then known to "
              + Wording.percent(worst.error)
              + ", not to the tolerance of "
              + Wording.percent(tolerance)
              + ". Raise 'budget': the runs so far are kept.");
    }
    return findings.build();
  }
}
