package io.windlife.analysis.reliability.internal;

import io.windlife.api.analysis.ProcessLoad;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The distribution of G at the end of the life, for components with Wilkie's limit state (his 4.3).
 */
final class MarginReport {

  private final int samples;
  private final long seed;
  private final Findings.Builder findings = Findings.builder();
  private final ResultTable.Builder exact =
      ResultTable.builder(
              "fatigue_margin",
              Section.RELIABILITY,
              "The margin at the end of the life",
              "site",
              "channel",
              "loads_by",
              "nominal_damage",
              "pf",
              "mean",
              "sd",
              "cov",
              "below_nominal")
          .note(
              "Of G in Wilkie's eq. 4, without sampling. below_nominal is the probability that it is less than 1 - nominal_damage.");
  private final ResultTable.Builder sampled =
      ResultTable.builder(
              "fatigue_margin_samples",
              Section.RELIABILITY,
              "The margin by Monte Carlo",
              "site",
              "channel",
              "loads_by",
              "samples",
              "pf",
              "pf_cov",
              "gev_location",
              "gev_scale",
              "gev_shape",
              "gev_cov",
              "gev_pf")
          .note(
              "pf is 0 if no sample failed. The GEV distribution describes the body of G. gev_pf only shows how poor its tail is: do not design with it.");

  private boolean anyExact;
  private boolean anySampled;

  MarginReport(int samples, long seed) {
    this.samples = samples;
    this.seed = seed;
  }

  /** The assessments are those of one channel. Only the most loaded site is plotted. */
  void add(List<ProcessLoad> processLoads, LoadRatios loads, List<SiteAssessment> bySite) {
    SiteAssessment worst =
        Collections.max(bySite, Comparator.comparingDouble(SiteAssessment::nominalDamage));
    for (SiteAssessment assessment : bySite) {
      ComponentDesign design = assessment.design();
      if (design.limitState().curve() instanceof WilkieCurve curve) {
        add(assessment, curve, loads.first(), assessment.nominalDamage())
            .filter(unused -> assessment.site().equals(worst.site()))
            .ifPresent(sample -> plot(assessment, sample));
        for (ProcessLoad load : processLoads) {
          if (assessment.site().equals(load.site())
              && assessment.channel().equals(load.channel())) {
            add(
                assessment,
                curve,
                "gaussian-process",
                design.life()
                    * design.damagePerYear(load.del() / loads.designLoad(design, loads.first())));
          }
        }
      }
    }
  }

  Findings build() {
    Findings.Builder all = Findings.builder();
    if (anyExact) {
      all.add(exact.build());
    }
    if (anySampled) {
      all.add(sampled.build());
    }
    return all.add(findings.build()).build();
  }

  private Optional<MarginSample> add(
      SiteAssessment assessment, WilkieCurve curve, String source, double damage) {
    double mean = curve.meanMargin(damage);
    double sd = curve.marginSd(damage);
    anyExact = true;
    exact.row(
        assessment.site(),
        assessment.channel(),
        source,
        damage,
        curve.cumulative(damage),
        mean,
        sd,
        Optional.of(sd / mean).filter(unused -> mean > 0),
        curve.belowNominal(damage));
    if (samples == 0 || damage == 0) {
      return Optional.empty();
    }
    MarginSample sample = new MarginSample(curve, damage, samples, seed);
    Gev fit = sample.fit;
    anySampled = true;
    sampled.row(
        assessment.site(),
        assessment.channel(),
        source,
        samples,
        sample.pf(),
        sample.cov(),
        fit.location(),
        fit.scale(),
        fit.shape(),
        fit.cov(),
        fit.cdf(0));
    return Optional.of(sample);
  }

  private void plot(SiteAssessment assessment, MarginSample sample) {
    String subject = assessment.channel() + " at " + assessment.site() + ": ";
    Figure.Axis density = Figure.Axis.of("Probability density (-)");
    Figure.Series damages = sample.damages.steps("Samples");
    findings.add(
        new Figure(
            Section.RELIABILITY,
            "",
            subject + "damage",
            Figure.Axis.of("Damage in " + assessment.design().life() + " years (-)"),
            density,
            List.of(damages, upright("Design curve", assessment.nominalDamage(), damages))));
    Figure.Series margins = sample.margins.steps("Samples");
    double[] middles =
        IntStream.range(0, margins.x().length / 2)
            .mapToDouble(i -> (margins.x()[2 * i] + margins.x()[2 * i + 1]) / 2)
            .toArray();
    findings.add(
        new Figure(
            Section.RELIABILITY,
            "",
            subject + "limit state",
            Figure.Axis.of("G, which fails below 0 (-)"),
            density,
            List.of(
                margins,
                new Figure.Series(
                    "GEV fit",
                    Figure.Style.LINE,
                    middles,
                    Arrays.stream(middles).map(sample.fit::density).toArray()),
                upright("Design curve", 1 - assessment.nominalDamage(), margins))));
  }

  private static Figure.Series upright(String name, double at, Figure.Series beside) {
    return new Figure.Series(
        name, Figure.Style.DASHED, new double[] {at, at}, new double[] {0, Stats.max(beside.y())});
  }
}
