package io.windlife.analysis.reliability.internal;

import io.windlife.api.RunContext;
import io.windlife.api.analysis.Study;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The distribution of G at the end of the life, for components with Wilkie's limit state (his 4.3).
 */
final class Margins {
  /** The lifetime loads of an analysis that has fitted a process to the damage. */
  static final String PROCESS = "process_damage";

  static final Option SAMPLES =
      Option.integer(
              "margin_samples",
              "Monte Carlo samples of Wilkie's limit state at each site, for its histogram and GEV fit. 0 for none.")
          .between(0, 1_000_000_000)
          .defaultTo(2_000_000);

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

  Margins(Options options, RunContext context) {
    samples = options.integer(SAMPLES.name());
    seed = context.seed("fatigue-margin");
  }

  /** The assessments are those of one channel. Only the most loaded site is plotted. */
  void add(Study study, LifetimeLoads loads, List<Assessment> bySite) {
    Assessment worst =
        Collections.max(bySite, Comparator.comparingDouble(Assessment::nominalDamage));
    for (Assessment own : bySite) {
      Design design = own.design();
      if (design.limitState().curve() instanceof WilkieCurve curve) {
        add(own, curve, loads.first(), own.nominalDamage())
            .filter(unused -> own.site().equals(worst.site()))
            .ifPresent(sample -> plot(own, sample));
        for (Map<String, Object> row :
            study.findTable(PROCESS).map(ResultTable::rows).orElse(List.of())) {
          if (own.site().equals(row.get("site"))
              && own.channel().equals(row.get("channel"))
              && row.get("del") instanceof Double del) {
            add(
                own,
                curve,
                "gaussian-process",
                design.life()
                    * design.damagePerYear(del / loads.designLoad(design, loads.first())));
          }
        }
      }
    }
  }

  Findings build() {
    Findings.Builder all = Findings.builder();
    Stream.of(exact.build(), sampled.build())
        .filter(table -> !table.rows().isEmpty())
        .forEach(all::add);
    return all.add(findings.build()).build();
  }

  private Optional<MarginSample> add(
      Assessment own, WilkieCurve curve, String source, double damage) {
    double mean = curve.meanMargin(damage);
    double sd = curve.marginSd(damage);
    exact.row(
        own.site(),
        own.channel(),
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
    sampled.row(
        own.site(),
        own.channel(),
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

  private void plot(Assessment own, MarginSample sample) {
    String subject = own.channel() + " at " + own.site() + ": ";
    Figure.Axis density = Figure.Axis.of("Probability density (-)");
    Figure.Series damages = sample.damages.steps("Samples");
    findings.add(
        new Figure(
            Section.RELIABILITY,
            "",
            subject + "damage",
            Figure.Axis.of("Damage in " + own.design().life() + " years (-)"),
            density,
            List.of(damages, upright("Design curve", own.nominalDamage(), damages))));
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
                upright("Design curve", 1 - own.nominalDamage(), margins))));
  }

  private static Figure.Series upright(String name, double at, Figure.Series beside) {
    return new Figure.Series(
        name, Figure.Style.DASHED, new double[] {at, at}, new double[] {0, Stats.max(beside.y())});
  }
}
