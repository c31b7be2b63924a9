package io.windlife.analysis.reliability.internal;

import io.windlife.api.analysis.LoadBounds;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.ArrayList;
import java.util.List;

/**
 * The annual index at both ends of each interval that an analysis of p-boxes has given a lifetime
 * load.
 */
final class IntervalIndices {

  private IntervalIndices() {}

  static Findings of(List<LoadBounds> boxes, LoadRatios loads, List<SiteAssessment> all) {
    if (boxes.isEmpty()) {
      return Findings.NONE;
    }
    ResultTable.Builder table =
        ResultTable.builder(
                "pbox_reliability",
                Section.RELIABILITY,
                "The annual index by model of uncertainty",
                "site",
                "channel",
                "model",
                "annual_beta_lower",
                "annual_beta_upper",
                "cumulative_pf_lower",
                "cumulative_pf_upper",
                "meets_target")
            .note(
                "The design is held, and only the site's load moves. meets_target is for the upper end of the load.");
    Findings.Builder findings = Findings.builder();
    for (SiteAssessment assessment : all) {
      List<String> missing = new ArrayList<>();
      for (LoadBounds bounds : boxes) {
        if (assessment.site().equals(bounds.site())
            && assessment.channel().equals(bounds.channel())) {
          ComponentDesign design = assessment.design();
          ComponentDesign.Outcome light =
              design.assess(loads.ratio(assessment.site(), design, bounds.lower()));
          ComponentDesign.Outcome heavy =
              design.assess(loads.ratio(assessment.site(), design, bounds.upper()));
          int last = design.life() - 1;
          table.row(
              assessment.site(),
              assessment.channel(),
              bounds.model(),
              Math.min(light.beta(last), heavy.beta(last)),
              Math.max(light.beta(last), heavy.beta(last)),
              light.cumulative()[last],
              heavy.cumulative()[last],
              heavy.meetsTarget());
          if (assessment.outcome().meetsTarget() && !heavy.meetsTarget()) {
            missing.add(bounds.model());
          }
        }
      }
      if (!missing.isEmpty()) {
        findings.warn(
            assessment.site()
                + ", "
                + assessment.channel()
                + ": the target is met, but not at the upper end of "
                + String.join(" or ", missing)
                + ".");
      }
    }
    return findings.add(table.build()).build();
  }
}
