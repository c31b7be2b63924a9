package io.windlife.engine.internal.surrogate;

import io.windlife.api.Wording;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.surrogate.SobolIndices;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import io.windlife.regression.SeedMeans;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code surrogates} table, and the warnings about a fit. */
public final class SurrogateReport {
  private static final double LEAST_EXPLAINED = 0.5;
  private static final double NOTABLE_SHARE = 0.1;

  private SurrogateReport() {}

  /** The regime is empty unless the turbine has more than one. */
  public static void add(
      String surrogate,
      String channel,
      Optional<String> regime,
      Training.Outcome outcome,
      Findings.Builder findings) {
    Validation validation = outcome.validation();
    SurrogateModel model = outcome.surrogate().model();
    ResultTable errors = errors(surrogate, channel, outcome);
    findings.add(regime.map(name -> errors.withFirstColumn("regime", name)).orElse(errors));
    model
        .findings()
        .tables()
        .forEach(
            table ->
                findings.add(
                    regime
                        .map(name -> table.withFirstColumn("regime", name))
                        .orElse(table)
                        .withFirstColumn("channel", channel)
                        .withFirstColumn("surrogate", surrogate)));
    model
        .findings()
        .warnings()
        .forEach(
            text -> findings.warn(Section.SURROGATES, surrogate + ", " + channel + ": " + text));
    model
        .moments()
        .ifPresent(
            moments ->
                findings.add(
                    moments(surrogate, channel, regime, moments.mean(), moments.variance())));
    // Costly runs are placed where the damage is, and so their loads may differ by little but
    // noise.
    if (validation.explained() < LEAST_EXPLAINED && model.correction().isEmpty()) {
      findings.warn(
          Section.SURROGATES,
          surrogate
              + " explains only "
              + Wording.percent(Math.max(0, validation.explained()))
              + " of the variance of "
              + channel
              + regime.map(name -> " (" + name + ")").orElse("")
              + " on rows that it did not see. Add rows, or look for an input that is missing.");
    }
  }

  private static ResultTable errors(String surrogate, String channel, Training.Outcome outcome) {
    Validation validation = outcome.validation();
    return ResultTable.builder(
            "surrogates",
            Section.SURROGATES,
            "Surrogates",
            "surrogate",
            "channel",
            "points",
            "nrmse",
            "bias",
            "r2",
            "loo_error",
            "coverage_50",
            "coverage_95",
            "validated_on",
            "validation_rows",
            "model")
        .note(
            "Errors and coverage are those of rows that the fit did not see, and include the scatter between seeds. nrmse and bias are shares of the mean. loo_error is the mean squared error over the variance, with each point left out in turn but the fit's choices held, so it is somewhat too low; where the method has no closed form for it, it is 1 - r2. A method without a standard deviation of its own gets intervals from its RMS error.")
        .row(
            surrogate,
            channel,
            outcome.points().size(),
            validation.nrmse(),
            validation.bias(),
            validation.explained(),
            validation.leaveOneOut().orElse(1 - validation.explained()),
            validation.coverage(0.5),
            validation.coverage(0.95),
            validation.method(),
            validation.observed().length,
            outcome.surrogate().model().summary())
        .build();
  }

  private static ResultTable moments(
      String surrogate, String channel, Optional<String> regime, double mean, double variance) {
    return ResultTable.builder(
            "surrogate_moments",
            Section.SURROGATES,
            "Moments over the domain",
            "surrogate",
            "channel",
            "regime",
            "mean",
            "variance")
        .note("For points spread uniformly between the bounds of the domain, not for any site.")
        .detail()
        .row(surrogate, channel, regime, mean, variance)
        .build();
  }

  /** What the seeds of a channel show, and what was made of it. */
  static Findings ofSeeds(Channel channel, Map<Regime, SeedMeans> byRegime) {
    Findings.Builder findings = Findings.builder();
    byRegime.forEach(
        (regime, seeds) -> {
          if (seeds.scatter().isEmpty()) {
            findings.convention(
                "Runs at one point are seeds, and combine as (mean of DEL^m)^(1/m). Where too few points have several seeds to show their scatter, a surrogate follows the mean of the runs, and leaves out the damage that the scatter adds.");
            return;
          }
          double[] cov = seeds.scatter().get().atOwnPoints();
          findings
              .add(
                  ResultTable.builder(
                          "seed_scatter",
                          Section.SURROGATES,
                          "The scatter between seeds",
                          "channel",
                          "regime",
                          "mean_cov",
                          "least_cov",
                          "greatest_cov",
                          "mean_uplift")
                      .note(
                          "The DEL's coefficient of variation at the points, by a second surrogate. The uplift is the factor for the seeds that were not run.")
                      .detail()
                      .row(
                          channel.name(),
                          regime.name(),
                          Stats.mean(cov),
                          Stats.min(cov),
                          Stats.max(cov),
                          Stats.mean(seeds.uplift()))
                      .build())
              .convention(
                  "Runs at one point are seeds, and combine as (mean of DEL^m)^(1/m). Over a few seeds that is too low on average, and is raised by what their scatter implies.");
          double capped =
              Arrays.stream(seeds.uplift())
                      .filter(factor -> factor >= SeedMeans.GREATEST_UPLIFT)
                      .count()
                  / (double) cov.length;
          if (capped > NOTABLE_SHARE) {
            findings.warn(
                Section.SURROGATES,
                "The seeds of "
                    + channel.name()
                    + " ("
                    + regime.name()
                    + ") scatter too widely at "
                    + Wording.percent(capped)
                    + " of the points for so few to show its damage. Its load may be too low; add seeds.");
          }
        });
    return findings.build();
  }

  /** The indices that a model knows, for {@code windlife fit}. */
  public static void addIndices(
      String output, List<String> inputs, SobolIndices indices, Findings.Builder findings) {
    ResultTable.Builder table =
        ResultTable.builder(
                SobolIndices.TABLE,
                Section.SURROGATES,
                "Sobol indices",
                "site",
                "channel",
                "variable",
                "first_order",
                "total")
            .note(
                "From the expansion's coefficients, for points spread uniformly between the bounds of the domain.");
    for (int j = 0; j < inputs.size(); j++) {
      table.row(
          SobolIndices.DOMAIN, output, inputs.get(j), indices.firstOrder()[j], indices.total()[j]);
    }
    findings.add(table.build());
  }

  public static void warnOfUnlearnable(
      Domain domain, List<String> inputs, Findings.Builder findings) {
    for (int j = 0; j < inputs.size(); j++) {
      if (!domain.isFree(j)) {
        findings.warn(
            Section.SURROGATES,
            "The table does not vary "
                + inputs.get(j)
                + (j == domain.anchor() ? "" : " apart from " + inputs.get(domain.anchor()))
                + ", so a surrogate cannot learn its effect. Any other value gets the result of the table's.");
      }
    }
  }
}
