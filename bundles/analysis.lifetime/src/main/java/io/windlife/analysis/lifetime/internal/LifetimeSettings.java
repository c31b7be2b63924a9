package io.windlife.analysis.lifetime.internal;

import io.windlife.api.analysis.LoadEstimator;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.List;

/**
 * The options of {@code lifetime-loads}.
 *
 * @param tolerance of the integration: half its 95 % interval, as a share of the DEL
 * @param intervalRuns the size of the direct simulation whose result is predicted
 * @param proposedRuns how many costly runs a multi-fidelity surrogate proposes
 */
record LifetimeSettings(
    double tolerance,
    List<Configured<LoadEstimator>> estimators,
    int intervalRuns,
    int proposedRuns) {
  static final List<Option> OPTIONS =
      List.of(
          Option.number(
                  "tolerance",
                  "Sampling goes on until half the 95 % interval of the integration is at most this share of the DEL.")
              .between(1e-5, 0.05)
              .defaultTo(0.002),
          Option.provider(
                  "estimators",
                  "Ways to the same loads that use no surrogate.",
                  LoadEstimator.class)
              .list(),
          Option.integer(
                  "interval_runs",
                  "The table lifetime_intervals says where a direct simulation of so many runs would fall.")
              .between(10, 100_000)
              .defaultTo(1000),
          Option.integer(
                  "proposed_runs", "How many costly runs a multi-fidelity surrogate proposes.")
              .between(0, 100)
              .defaultTo(10));

  static LifetimeSettings of(Options options) {
    return new LifetimeSettings(
        options.number("tolerance"),
        options.providers("estimators", LoadEstimator.class),
        options.integer("interval_runs"),
        options.integer("proposed_runs"));
  }
}
