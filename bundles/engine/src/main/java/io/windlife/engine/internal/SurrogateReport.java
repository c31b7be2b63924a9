package io.windlife.engine.internal;

import io.windlife.api.Wording;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.numerics.design.Domain;
import java.util.List;
import java.util.Optional;

/** The {@code surrogates} table, and the warnings about a fit. */
final class SurrogateReport {
  private static final double LEAST_EXPLAINED = 0.5;

  private SurrogateReport() {}

  /** The regime is empty unless the turbine has more than one. */
  static void add(
      String surrogate,
      String channel,
      Optional<String> regime,
      Training.Outcome outcome,
      Findings.Builder findings) {
    Validation validation = outcome.validation();
    SurrogateModel model = outcome.surrogate().model();
    ResultTable.Builder table =
        ResultTable.builder(
                "surrogates",
                Section.SURROGATES,
                "Surrogates",
                "surrogate",
                "channel",
                "points",
                "nrmse",
                "r2",
                "validated_on",
                "validation_rows",
                "model")
            .note(
                "The errors are those of rows that the fit did not see, and include the scatter between seeds.")
            .row(
                surrogate,
                channel,
                outcome.points(),
                validation.nrmse(),
                validation.explained(),
                validation.method(),
                validation.observed().length,
                model.summary());
    findings.add(
        regime.map(name -> table.build().withFirstColumn("regime", name)).orElseGet(table::build));
    model
        .moments()
        .ifPresent(
            moments ->
                findings.add(
                    ResultTable.builder(
                            "surrogate_moments",
                            Section.SURROGATES,
                            "Moments over the domain",
                            "surrogate",
                            "channel",
                            "regime",
                            "mean",
                            "variance")
                        .note(
                            "For points spread uniformly between the bounds of the domain, not for any site.")
                        .detail()
                        .row(surrogate, channel, regime, moments.mean(), moments.variance())
                        .build()));
    if (validation.explained() < LEAST_EXPLAINED) {
      findings.warn(
          surrogate
              + " explains only "
              + Wording.percent(Math.max(0, validation.explained()))
              + " of the variance of "
              + channel
              + regime.map(name -> " (" + name + ")").orElse("")
              + " on rows that it did not see. Add rows, or look for an input that is missing.");
    }
  }

  static void warnOfUnlearnable(Domain domain, List<String> inputs, Findings.Builder findings) {
    for (int j = 0; j < inputs.size(); j++) {
      if (!domain.isFree(j)) {
        findings.warn(
            "The table does not vary "
                + inputs.get(j)
                + (j == domain.anchor() ? "" : " apart from " + inputs.get(domain.anchor()))
                + ", so a surrogate cannot learn its effect. Any other value gets the result of the table's.");
      }
    }
  }
}
