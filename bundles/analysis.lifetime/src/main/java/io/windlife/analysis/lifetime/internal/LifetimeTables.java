package io.windlife.analysis.lifetime.internal;

import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.List;

/** The lifetime DELs of surrogates and of estimators, and their intervals. */
final class LifetimeTables {
  static final String TABLE = "lifetime_loads";

  /** A result deserves doubt if it rests on fewer runs than this. */
  private static final int FEW_RUNS = 30;

  private final Findings.Builder findings = Findings.builder();

  private final ResultTable.Builder intervals =
      ResultTable.builder(
              "lifetime_intervals",
              Section.LOADS,
              "Intervals by eq. 9 and by bootstrap",
              "site",
              "channel",
              "surrogate",
              "interval",
              "runs",
              "low",
              "high",
              "covers")
          .note("95 % intervals of the lifetime DEL, after Dimitrov et al. 2018, 2.5.5 and 5.1.")
          .detail();
  private boolean anyInterval;

  void addIntervals(SurrogateLoad load) {
    load.intervals()
        .simulation()
        .ifPresent(
            simulated ->
                addRows(
                    load.site(),
                    load.channel(),
                    load.surrogate(),
                    simulated.runs(),
                    simulated.lognormal(),
                    simulated.bootstrap(),
                    "a direct simulation of so many random runs"));
  }

  void addIntervals(RunEstimate estimate) {
    int runs = estimate.runs().weights().length;
    addRows(
        estimate.site(),
        estimate.channel(),
        estimate.estimator(),
        runs,
        estimate.lognormal(),
        estimate.bootstrap(),
        "what endless runs with such weights would give");
    findings.convention(
        "For an estimator, del_low and del_high come from a bootstrap of its points. That takes them as random, so it is too wide for an evenly spread design. It does not cover conditions that no run reaches, or variables that the weights leave out.");
    if (estimate.del() > 0
        && Math.min(estimate.effectiveRuns(), estimate.damagingRuns()) < FEW_RUNS) {
      findings.warn(
          estimate.site().name()
              + ": "
              + estimate.estimator()
              + " has an effective sample of only "
              + Math.round(Math.min(estimate.effectiveRuns(), estimate.damagingRuns()))
              + " for "
              + estimate.channel().name()
              + ". Its result and its interval are both unreliable; add runs.");
    }
  }

  Findings build(List<MethodLoad> loads) {
    findings.add(table(loads));
    if (anyInterval) {
      findings.add(intervals.build());
    }
    return findings.build();
  }

  private static ResultTable table(List<MethodLoad> loads) {
    ResultTable.Builder table =
        ResultTable.builder(
                TABLE,
                Section.LOADS,
                "Lifetime loads",
                "site",
                "channel",
                "surrogate",
                "wohler",
                "del",
                "del_low",
                "del_high",
                "unit",
                "outside_domain",
                "damage_outside_domain",
                "operating_time",
                "samples",
                "effective_samples")
            .note(
                "DELs are ranges at 1 Hz, in the unit of the loads, with a 95 % interval. outside_domain and operating_time are shares of the time.");
    for (MethodLoad load : loads) {
      table.row(
          load.site(),
          load.channel(),
          load.method(),
          load.definition().wohlerExponent(),
          load.del(),
          load.low(),
          load.high(),
          load.definition().unit(),
          load.timeOutside(),
          load.damageOutside(),
          load.timeShare(),
          load.samples(),
          load.effectiveSamples());
    }
    return table.build();
  }

  private void addRows(
      Site site,
      Channel channel,
      String method,
      int runs,
      Interval lognormal,
      Interval bootstrap,
      String covers) {
    anyInterval = true;
    intervals
        .row(
            site.name(),
            channel.name(),
            method,
            "lognormal",
            runs,
            lognormal.low(),
            lognormal.high(),
            covers)
        .row(
            site.name(),
            channel.name(),
            method,
            "bootstrap",
            runs,
            bootstrap.low(),
            bootstrap.high(),
            covers);
  }
}
