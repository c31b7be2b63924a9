package io.windlife.analysis.reliability.internal;

import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.limitstate.shared.AnnualIndex;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The years after one up to which a component is known to have survived.
 *
 * @param survived the age that it has reached
 * @param until the last year that is asked for
 */
record LifeExtension(int survived, int until) {

  /** With less than this, survival says that the model is wrong. */
  private static final double LEAST_SURVIVAL = 1e-6;

  /**
   * A component at one site that has reached an age in years. Its years count from the start of its
   * life.
   */
  private record Survivor(
      SiteAssessment assessment,
      int age,
      DamageCurve curve,
      double damagePerYear,
      double survival) {
    static Survivor of(SiteAssessment assessment, int age) {
      DamageCurve curve = assessment.design().limitState().curve();
      double perYear = assessment.design().damagePerYear(assessment.outcome().loadRatio());
      return new Survivor(assessment, age, curve, perYear, curve.survival(perYear * age));
    }

    boolean contradictsTheModel() {
      return survival < LEAST_SURVIVAL;
    }

    double annual(int year) {
      return AnnualIndex.givenSurvival(curve.annual(damagePerYear, year), survival);
    }

    double cumulative(int year) {
      return AnnualIndex.givenSurvival(
          curve.between(damagePerYear * age, damagePerYear * year), survival);
    }

    double beta(int year) {
      return AnnualIndex.of(annual(year));
    }

    /** Counts the years that follow and reach the target, until the first that does not. */
    int furtherYears() {
      return (int)
          IntStream.rangeClosed(age + 1, ComponentDesign.HORIZON)
              .takeWhile(year -> beta(year) >= assessment.design().targetBeta())
              .count();
    }
  }

  void add(List<SiteAssessment> all, Findings.Builder findings) {
    List<Survivor> survivors =
        all.stream().map(assessment -> Survivor.of(assessment, survived)).toList();
    for (Survivor survivor : survivors) {
      if (survivor.contradictsTheModel()) {
        findings.warn(
            survivor.assessment.site()
                + ", "
                + survivor.assessment.channel()
                + ": the model gives almost no chance of surviving "
                + survived
                + " years, so survival contradicts it, and no index follows.");
      }
    }
    findings
        .add(summary(survivors))
        .add(byYear(survivors))
        .convention(
            "Given survival, a year's probability is its own over that of surviving to the stated year. Nothing else is learnt from survival, or from inspections.");
  }

  private ResultTable summary(List<Survivor> survivors) {
    ResultTable.Builder table =
        ResultTable.builder(
                "life_extension",
                Section.RELIABILITY,
                "Given survival",
                "site",
                "channel",
                "survived [years]",
                "until [years]",
                "next_annual_beta",
                "annual_beta",
                "cumulative_pf",
                "meets_target",
                "further_years")
            .note(
                "next_annual_beta belongs to the first year after, and annual_beta to the last. meets_target asks it of every year between. further_years counts those that reach the target, up to year "
                    + ComponentDesign.HORIZON
                    + ".");
    for (Survivor survivor : survivors) {
      Optional<Survivor> credible = Optional.of(survivor).filter(any -> !any.contradictsTheModel());
      int further = credible.map(Survivor::furtherYears).orElse(0);
      table.row(
          survivor.assessment.site(),
          survivor.assessment.channel(),
          survived,
          until,
          credible.map(alive -> alive.beta(survived + 1)),
          credible.map(alive -> alive.beta(until)),
          credible.map(alive -> alive.cumulative(until)),
          survived + further >= until,
          further);
    }
    return table.build();
  }

  private ResultTable byYear(List<Survivor> survivors) {
    ResultTable.Builder table =
        ResultTable.builder(
                "life_extension_by_year",
                Section.RELIABILITY,
                "Given survival, by year",
                "site",
                "channel",
                "year",
                "annual_beta",
                "annual_pf",
                "cumulative_pf")
            .detail();
    for (Survivor survivor :
        survivors.stream().filter(any -> !any.contradictsTheModel()).toList()) {
      for (int year = survived + 1; year <= until; year++) {
        table.row(
            survivor.assessment.site(),
            survivor.assessment.channel(),
            year,
            survivor.beta(year),
            survivor.annual(year),
            survivor.cumulative(year));
      }
    }
    return table.build();
  }
}
