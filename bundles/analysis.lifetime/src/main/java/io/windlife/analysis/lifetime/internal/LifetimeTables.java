package io.windlife.analysis.lifetime.internal;

import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.Optional;

/** The lifetime DELs of surrogates and of estimators, and their intervals. */
final class LifetimeTables {
  static final String TABLE = "lifetime_loads";

  /** A result deserves doubt if it rests on fewer runs than this. */
  private static final int FEW_RUNS = 30;

  private final Findings.Builder findings = Findings.builder();
  private final ResultTable.Builder loads =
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

  void add(LifetimeLoad load) {
    Interval truth = load.intervals().truth();
    loads.row(
        load.site().name(),
        load.channel().name(),
        load.surrogate(),
        load.channel().wohlerExponent(),
        load.estimate().del(),
        truth.low(),
        truth.high(),
        load.channel().unit(),
        load.outside().any(),
        load.damageOutside(),
        load.timeShare(),
        load.estimate().points(),
        Optional.empty());
    load.intervals()
        .simulation()
        .ifPresent(
            own ->
                addIntervals(
                    load.site(),
                    load.channel(),
                    load.surrogate(),
                    own.runs(),
                    own.lognormal(),
                    own.bootstrap(),
                    "a direct simulation of so many random runs"));
  }

  /** The share is that of the damaging time which the study's runs do not reach. */
  void add(RunEstimate own, double outside) {
    int runs = own.runs().weights().length;
    loads.row(
        own.site().name(),
        own.channel().name(),
        own.estimator(),
        own.channel().wohlerExponent(),
        own.del(),
        own.bootstrap().low(),
        own.bootstrap().high(),
        own.channel().unit(),
        own.runs().atTheSite() ? 0.0 : outside,
        Optional.empty(),
        own.timeShare(),
        runs,
        own.effectiveRuns());
    addIntervals(
        own.site(),
        own.channel(),
        own.estimator(),
        runs,
        own.lognormal(),
        own.bootstrap(),
        "what endless runs with such weights would give");
    findings.convention(
        "For an estimator, del_low and del_high come from a bootstrap of its points. That takes them as random, so it is too wide for an evenly spread design. It does not cover conditions that no run reaches, or variables that the weights leave out.");
    if (own.del() > 0 && Math.min(own.effectiveRuns(), own.damagingRuns()) < FEW_RUNS) {
      findings.warn(
          own.site().name()
              + ": "
              + own.estimator()
              + " has an effective sample of only "
              + Math.round(Math.min(own.effectiveRuns(), own.damagingRuns()))
              + " for "
              + own.channel().name()
              + ". Its result and its interval are both unreliable; add runs.");
    }
  }

  Findings build() {
    findings.add(loads.build());
    if (anyInterval) {
      findings.add(intervals.build());
    }
    return findings.build();
  }

  private void addIntervals(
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
