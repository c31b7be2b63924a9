package io.windlife.analysis.lifetime.internal;

import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Study;
import io.windlife.api.climate.Sectors;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tables, figures and warnings of the lifetime loads. */
final class LifetimeReport {
  static final String TABLE = "lifetime_loads";

  private static final double NOTABLE_TIME_OUTSIDE = 0.01;
  private static final double NOTABLE_DAMAGE_OUTSIDE = 0.1;

  /** Slot section 7.2 calls a bias beyond this low accuracy. */
  private static final double NOTABLE_DISAGREEMENT = 0.04;

  private final Study study;
  private final List<LifetimeLoad> loads = new ArrayList<>();
  private final Findings.Builder findings = Findings.builder();

  LifetimeReport(Study study) {
    this.study = study;
  }

  void add(LifetimeLoad load) {
    loads.add(load);
  }

  Findings build() {
    findings.add(loadsTable());
    addShares();
    study.channels().forEach(channel -> findings.add(bySite(channel)));
    for (List<LifetimeLoad> ofSite : groups(loads, load -> load.site().name())) {
      addShareFigures(
          ofSite.stream()
              .filter(load -> load.surrogate().equals(study.surrogateNames().get(0)))
              .toList());
      warnOfExtrapolation(ofSite);
      groups(ofSite, LifetimeLoad::channel).forEach(this::warnOfDisagreement);
    }
    return findings
        .convention(
            "del_low and del_high are the 95 % interval of the numerical integration alone. They leave out the errors of the surrogate, the loads and the climate.")
        .convention(
            "damage_outside_domain is the share of the damage that arises where the surrogate extrapolates. Above 10 % it is a warning.")
        .build();
  }

  private ResultTable loadsTable() {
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
                "outside_domain",
                "damage_outside_domain",
                "operating_time",
                "samples")
            .note("DELs are ranges at 1 Hz, in the unit of the load table.");
    for (LifetimeLoad load : loads) {
      DamageIntegral.Estimate estimate = load.estimate();
      table.row(
          load.site().name(),
          load.channel().name(),
          load.surrogate(),
          load.channel().wohlerExponent(),
          estimate.del(),
          estimate.low(),
          estimate.high(),
          load.outside().any(),
          damageOutside(load),
          load.timeShare(),
          estimate.points());
    }
    return table.build();
  }

  private void addShares() {
    ResultTable.Builder bySpeed =
        ResultTable.builder(
                "damage_by_speed",
                Section.LOADS,
                "Share of the damage by wind speed",
                "site",
                "channel",
                "surrogate",
                "wind_speed [m/s]",
                "share")
            .note("Bins are 1 m/s wide and centred on the speed.")
            .detail();
    ResultTable.Builder bySector =
        ResultTable.builder(
                "damage_by_sector",
                Section.LOADS,
                "Share of the damage by sector",
                "site",
                "channel",
                "surrogate",
                "sector [deg]",
                "share")
            .note("For sites whose climate has directions.")
            .detail();
    for (LifetimeLoad load : loads) {
      Tally tally = load.estimate().tally();
      for (int bin : speedBins(tally)) {
        bySpeed.row(
            load.site().name(),
            load.channel().name(),
            load.surrogate(),
            bin,
            tally.share(tally.bySpeed[bin]));
      }
      for (int s = 0; isDirectional(load) && s < Sectors.COUNT; s++) {
        bySector.row(
            load.site().name(),
            load.channel().name(),
            load.surrogate(),
            Sectors.centre(s),
            tally.share(tally.bySector[s]));
      }
    }
    findings.add(bySpeed.build()).add(bySector.build());
  }

  private Figure bySite(Channel channel) {
    List<Figure.Series> bars =
        groups(
                loads.stream().filter(load -> load.channel().equals(channel)).toList(),
                LifetimeLoad::surrogate)
            .stream()
            .map(
                own ->
                    Figure.Series.byCategory(
                        own.get(0).surrogate(),
                        Figure.Style.BARS,
                        own.stream().mapToDouble(load -> load.estimate().del()).toArray()))
            .toList();
    return new Figure(
        Section.LOADS,
        "",
        channel.name() + ", m = " + Wording.number(channel.wohlerExponent()),
        new Figure.Axis("Site", study.sites().stream().map(Site::name).toList()),
        Figure.Axis.of("Lifetime DEL (" + channel.unitLabel() + ")"),
        bars);
  }

  private void addShareFigures(List<LifetimeLoad> ofSite) {
    List<Figure.Series> bySpeed = new ArrayList<>();
    List<Figure.Series> bySector = new ArrayList<>();
    for (LifetimeLoad load : ofSite) {
      Tally tally = load.estimate().tally();
      int[] bins = speedBins(tally);
      bySpeed.add(
          new Figure.Series(
              load.channel().name(),
              Figure.Style.LINE,
              Arrays.stream(bins).asDoubleStream().toArray(),
              Arrays.stream(bins)
                  .mapToDouble(bin -> 100 * tally.share(tally.bySpeed[bin]))
                  .toArray()));
      bySector.add(
          Figure.Series.byCategory(
              load.channel().name(),
              Figure.Style.BARS,
              Arrays.stream(tally.bySector).map(part -> 100 * tally.share(part)).toArray()));
    }
    String site = ofSite.get(0).site().name();
    Figure.Axis share = Figure.Axis.of("Share of the damage (%)");
    findings.add(
        new Figure(
            Section.LOADS,
            site,
            "Damage by wind speed",
            Figure.Axis.of("Wind speed at the hub (m/s)"),
            share,
            bySpeed));
    if (isDirectional(ofSite.get(0))) {
      findings.add(
          new Figure(
              Section.LOADS,
              site,
              "Damage by sector",
              new Figure.Axis("Direction", Sectors.labels()),
              share,
              bySector));
    }
  }

  private void warnOfExtrapolation(List<LifetimeLoad> ofSite) {
    String site = ofSite.get(0).site().name();
    if (ofSite.get(0).timeShare() == 0) {
      findings.warn(
          site
              + ": the wind is next to never between cut-in and cut-out. Check the units of both.");
    }
    Exposure.Outside worst =
        Collections.max(ofSite, Comparator.comparingDouble(load -> load.outside().any())).outside();
    if (worst.any() > NOTABLE_TIME_OUTSIDE) {
      String variables =
          worst.byVariable().entrySet().stream()
              .filter(e -> e.getValue() >= worst.any() / Math.max(10, worst.byVariable().size()))
              .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
              .map(e -> e.getKey() + " " + Wording.percent(e.getValue()))
              .collect(Collectors.joining(", "));
      findings.warn(
          site
              + ": outside_domain is "
              + Wording.percent(worst.any())
              + " of the operating time ("
              + variables
              + "). The surrogates extrapolate there; add runs that cover the site.");
    }
    String channels =
        groups(ofSite, LifetimeLoad::channel).stream()
            .map(
                own ->
                    Collections.max(own, Comparator.comparingDouble(LifetimeReport::damageOutside)))
            .filter(load -> damageOutside(load) > NOTABLE_DAMAGE_OUTSIDE)
            .map(load -> Wording.percent(damageOutside(load)) + " for " + load.channel().name())
            .collect(Collectors.joining(", "));
    if (!channels.isEmpty()) {
      findings.warn(
          site
              + ": much of the damage arises where the surrogates extrapolate: "
              + channels
              + ". These loads rest on a straight-line continuation of the runs.");
    }
  }

  private void warnOfDisagreement(List<LifetimeLoad> rivals) {
    double[] dels = rivals.stream().mapToDouble(load -> load.estimate().del()).toArray();
    if (Stats.max(dels) > (1 + NOTABLE_DISAGREEMENT) * Stats.min(dels)) {
      findings.warn(
          rivals.get(0).site().name()
              + ": the surrogates disagree on "
              + rivals.get(0).channel().name()
              + " ("
              + rivals.stream()
                  .map(load -> load.surrogate() + " " + Wording.number(load.estimate().del()))
                  .collect(Collectors.joining(", "))
              + ").");
    }
  }

  private static double damageOutside(LifetimeLoad load) {
    return load.estimate().tally().share(load.estimate().tally().outside);
  }

  private static int[] speedBins(Tally tally) {
    return IntStream.range(0, Tally.SPEED_BINS).filter(bin -> tally.bySpeed[bin] > 0).toArray();
  }

  private static boolean isDirectional(LifetimeLoad load) {
    return load.site().climate().variables().contains(Variables.WIND_DIRECTION);
  }

  private static Collection<List<LifetimeLoad>> groups(
      List<LifetimeLoad> loads, Function<LifetimeLoad, Object> key) {
    return loads.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
