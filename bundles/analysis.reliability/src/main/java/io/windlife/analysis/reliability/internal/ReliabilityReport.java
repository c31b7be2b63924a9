package io.windlife.analysis.reliability.internal;

import io.windlife.api.Wording;
import io.windlife.api.analysis.Study;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.result.Verdict;
import io.windlife.limitstate.shared.AnnualIndex;
import io.windlife.limitstate.shared.SlotUncertainties;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The verdicts, tables and figures of the fatigue reliability. */
final class ReliabilityReport {

  private record Component(ComponentDesign design, List<SiteAssessment> bySite) {}

  private final Study study;
  private final LoadRatios loads;
  private final List<Component> components = new ArrayList<>();
  private final Findings.Builder findings = Findings.builder();

  ReliabilityReport(Study study, LoadRatios loads) {
    this.study = study;
    this.loads = loads;
  }

  /** The flag tells whether a column of Table 4 stands in for another exponent. */
  void add(ComponentDesign design, boolean borrowedColumn, List<SiteAssessment> bySite) {
    components.add(new Component(design, bySite));
    double m = design.channel().wohlerExponent();
    if (borrowedColumn) {
      findings.warn(
          design.channel().name()
              + ": Slot's Table 4 has no column for m = "
              + Wording.number(m)
              + ", so that for m = "
              + SlotUncertainties.nearest(m).wohlerExponent()
              + " is used. Set miner_sd, scf_cov and log_k_sd to choose your own.");
    }
    for (SiteAssessment assessment : bySite) {
      String subject = assessment.site() + ", " + assessment.channel() + ": ";
      assessment
          .disagreement()
          .ifPresent(
              fact ->
                  findings.notice(
                      subject
                          + fact
                          + ". The verdict, the other years and the safety factor come from the second."));
      assessment
          .lastYear()
          .solved()
          .filter(solved -> !solved.isConverged())
          .ifPresent(
              solved ->
                  findings.warn(
                      subject
                          + "the solver gave no answer, so the figures are those of "
                          + assessment.method()
                          + ". "
                          + solved.message()));
    }
    findings.convention(
        switch (design.limitState().name()) {
          case LimitState.SLOT ->
              "Miner's sum at failure is normal, as in Slot's Table 4, and so can be negative. That probability is part of cumulative_pf from the start, and of no year's annual_pf.";
          case LimitState.WILKIE ->
              "Wilkie's limit state (eq. 4) has a lognormal capacity, and a lognormal factor on the damage by the design S-N curve.";
          default ->
              "A limit state of your own is integrated by line sampling. A reliability solver checks that at the least and the most loaded site, and at the one nearest the limit.";
        });
    if (design.channel().strength().isPresent()) {
      findings.convention(
          "A channel with an S-N curve is not sized: its design load is the one that just meets the target on that curve."
              + (design.limitState().name().equals(LimitState.SLOT)
                  ? " In Slot's limit state the mean of log K lies two sd above the design curve."
                  : ""));
    }
    if (design.understatesLoadFactors()) {
      findings.warn(
          design.channel().name()
              + ": below the knee, damage grows with the load faster than the limit state's exponent says. Use one slope, or put all the uncertainty on the damage, as Wilkie's limit state does.");
    }
    if (loads.designSite(design).isPresent() && design.uncertainties().surrogateBias() != 1) {
      findings.warn(
          "The surrogate's bias (surrogate_bias) changes no index, because the design site's load comes from the same surrogate. It acts when the design is given as 'loads'.");
    }
  }

  /** By channel, and then by site. */
  List<SiteAssessment> assessments() {
    return components.stream().flatMap(component -> component.bySite.stream()).toList();
  }

  Findings build(Optional<LifeExtension> extension) {
    List<SiteAssessment> all = new ArrayList<>();
    List<Verdict> verdicts = new ArrayList<>();
    for (int s = 0; s < study.sites().size(); s++) {
      for (Component component : components) {
        all.add(component.bySite.get(s));
        verdicts.add(verdict(component.bySite.get(s), component));
      }
    }
    verdicts.forEach(findings::add);
    findings.add(summary(all, verdicts)).add(designs()).add(byYear(all));
    components.forEach(component -> findings.add(overTheYears(component)));
    extension.ifPresent(further -> further.add(all, findings));
    FactorTables.add(all, findings);
    return findings
        .convention(
            "A year's probability is the cumulative one at its end less that at its start, integrated as such (Slot et al. 2020, eq. 8 to 10).")
        .convention(
            "Unless its damage or its S-N curve is stated, each component is sized so that it just meets the target under the design load; load_ratio is the site's lifetime DEL over that load. A design so weak that it fails before its last year never passes, whatever its annual index.")
        .build();
  }

  private Verdict verdict(SiteAssessment assessment, Component component) {
    String site = assessment.site();
    ComponentDesign design = assessment.design();
    ComponentDesign.Outcome outcome = assessment.outcome();
    int last = design.life() - 1;
    double beta = outcome.beta(last);
    List<String> caveats = new ArrayList<>(loads.doubts(site, design, outcome.meetsTarget()));
    // A sampled curve that fails one check is in doubt at every site, through its calibration.
    List<SiteAssessment> telling =
        design.limitState().name().equals(LimitState.FORMULA)
            ? component.bySite
            : List.of(assessment);
    if (telling.stream().anyMatch(other -> other.disagreement().isPresent())) {
      caveats.add("two methods disagree");
    }
    String subject = site + ", " + design.channel().name();
    boolean failedEarlier =
        !outcome.meetsTarget()
            && (beta >= design.targetBeta()
                || AnnualIndex.hasMostlyFailed(outcome.cumulative()[last]));
    if (failedEarlier) {
      findings.warn(
          subject
              + ": "
              + Wording.percent(outcome.cumulative()[last])
              + " have failed by the end of the life, so the last year's index of "
              + Wording.format("%.2f", beta)
              + " is no sign of safety.");
    } else if (outcome.meetsTarget()
        && outcome.lowestBeta() < design.targetBeta() - ComponentDesign.NOTABLE_DIP) {
      caveats.add(Wording.format("an earlier year has an index of %.2f", outcome.lowestBeta()));
    }
    String index =
        failedEarlier
            ? "fails before its last year"
            : Wording.format("index %.2f", assessment.annual().beta());
    return new Verdict(
        site,
        design.channel().name(),
        "an annual reliability index of "
            + Wording.number(design.targetBeta())
            + " in year "
            + design.life(),
        outcome.meetsTarget(),
        index + Wording.format(", load ratio %.3f", outcome.loadRatio()),
        caveats);
  }

  private ResultTable summary(List<SiteAssessment> all, List<Verdict> verdicts) {
    ResultTable.Builder table =
        ResultTable.builder(
                "reliability",
                Section.RELIABILITY,
                "Fatigue reliability",
                "site",
                "channel",
                "load_ratio",
                "annual_beta",
                "annual_pf",
                "cumulative_pf",
                "meets_target",
                "lowest_annual_beta",
                "life_at_target [years]",
                "equivalent_life [years]",
                "doubtful",
                "method",
                "annual_beta_form")
            .note(
                "By the surrogate "
                    + Wording.quote(loads.first())
                    + ". life_at_target lasts until the annual index first falls to the target; equivalent_life until the damage is that of the design's whole life. "
                    + ComponentDesign.HORIZON
                    + " means at least that. annual_beta_form is the difference of two FORM results, which is too high where Miner's sum is normal.");
    for (int i = 0; i < all.size(); i++) {
      SiteAssessment assessment = all.get(i);
      ComponentDesign.Outcome outcome = assessment.outcome();
      table.row(
          assessment.site(),
          assessment.channel(),
          outcome.loadRatio(),
          assessment.annual().beta(),
          assessment.annual().pf(),
          assessment.cumulative(),
          outcome.meetsTarget(),
          outcome.lowestBeta(),
          outcome.lifeAtTarget(),
          outcome.equivalentLife(),
          !verdicts.get(i).caveats().isEmpty(),
          assessment.method(),
          assessment.lastYear().formAnnual().stream().map(AnnualIndex::of).findFirst());
    }
    return table.build();
  }

  private static ResultTable byYear(List<SiteAssessment> all) {
    ResultTable.Builder table =
        ResultTable.builder(
                "reliability_by_year",
                Section.RELIABILITY,
                "Reliability by year",
                "site",
                "channel",
                "year",
                "annual_beta",
                "annual_pf",
                "cumulative_pf")
            .detail();
    for (SiteAssessment assessment : all) {
      ComponentDesign.Outcome outcome = assessment.outcome();
      for (int year = 0; year < assessment.design().life(); year++) {
        table.row(
            assessment.site(),
            assessment.channel(),
            year + 1,
            outcome.beta(year),
            outcome.annual()[year],
            outcome.cumulative()[year]);
      }
    }
    return table.build();
  }

  private ResultTable designs() {
    ResultTable.Builder table =
        ResultTable.builder(
                "design",
                Section.RELIABILITY,
                "The calibrated design",
                "channel",
                "wohler",
                "design_site",
                "design_del",
                "target_beta",
                "life [years]",
                "nominal_damage",
                "miner_sd",
                "load_cov",
                "scf_cov",
                "log_k_sd",
                "surrogate_bias",
                "surrogate_cov",
                "limit_state",
                "sn_log_mean",
                "sn_log_sd")
            .note(
                "nominal_damage is that of the whole life at the design load, with every factor at 1 and log K at its mean.")
            .detail();
    for (Component component : components) {
      ComponentDesign design = component.design;
      Uncertainties model = design.uncertainties();
      List<String> foreign = Uncertainties.foreignTo(design.limitState().name());
      BiFunction<String, Double, Optional<Double>> used =
          (key, value) -> Optional.of(value).filter(unused -> !foreign.contains(key));
      table.row(
          design.channel().name(),
          design.channel().wohlerExponent(),
          loads.designSite(design),
          loads.designLoad(design, loads.first()),
          design.targetBeta(),
          design.life(),
          design.nominalDamage(),
          used.apply("miner_sd", model.minerSd()),
          used.apply("load_cov", model.loadCov()),
          used.apply("scf_cov", model.scfCov()),
          used.apply("log_k_sd", model.logKSd()),
          model.surrogateBias(),
          model.surrogateCov(),
          design.limitState().name(),
          used.apply("sn_log_mean", model.snLogMean()),
          used.apply("sn_log_sd", model.snLogSd()));
    }
    return table.build();
  }

  private Figure overTheYears(Component component) {
    int life = component.design.life();
    double[] years = IntStream.rangeClosed(1, life).asDoubleStream().toArray();
    double target = component.design.targetBeta();
    List<Figure.Series> lines = new ArrayList<>();
    for (int s = 0; s < study.sites().size(); s++) {
      lines.add(
          new Figure.Series(
              study.sites().get(s).name(),
              Figure.Style.LINE,
              years,
              IntStream.range(0, life)
                  .mapToDouble(component.bySite.get(s).outcome()::beta)
                  .toArray()));
    }
    lines.add(
        new Figure.Series(
            "Target", Figure.Style.DASHED, new double[] {1, life}, new double[] {target, target}));
    return new Figure(
        Section.RELIABILITY,
        "",
        component.design.channel().name(),
        Figure.Axis.of("Year of service"),
        Figure.Axis.of("Annual reliability index (-)"),
        lines);
  }
}
