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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where the surrogates' damage arises, and the figures of their loads. */
final class LifetimeReport {

  private final Study study;
  private final List<SurrogateLoad> loads = new ArrayList<>();
  private final Findings.Builder findings = Findings.builder();

  LifetimeReport(Study study) {
    this.study = study;
  }

  void add(SurrogateLoad load) {
    loads.add(load);
  }

  Findings build() {

    addShares();
    study.channels().forEach(channel -> findings.add(bySite(channel)));
    for (List<SurrogateLoad> ofSite : SurrogateLoad.groups(loads, load -> load.site().name())) {
      addShareFigures(
          ofSite.stream()
              .filter(load -> load.surrogate().equals(study.surrogateNames().get(0)))
              .toList());
      new LifetimeWarnings(findings).addFor(ofSite);
    }
    return findings
        .convention(
            "For a surrogate, del_low and del_high are a 95 % interval of the DEL that endless runs would give. It covers the finite points and seeds, by a bootstrap of the fit unless that is turned off, and the integration. Where the runs do not show the scatter between seeds, del_high also allows for the damage that it may add. It does not cover errors of the simulator or the climate, extrapolation, or a shape that the method cannot follow.")
        .convention(
            "damage_outside_domain is the share of the damage that arises where the surrogate extrapolates. Above 10 % it is a warning.")
        .build();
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
    for (SurrogateLoad load : loads) {
      DamageSums sums = load.estimate().sums();
      for (int bin : speedBins(sums)) {
        bySpeed.row(
            load.site().name(),
            load.channel().name(),
            load.surrogate(),
            bin,
            sums.share(sums.bySpeed[bin]));
      }
      for (int s = 0; isDirectional(load) && s < Sectors.COUNT; s++) {
        bySector.row(
            load.site().name(),
            load.channel().name(),
            load.surrogate(),
            Sectors.centre(s),
            sums.share(sums.bySector[s]));
      }
    }
    findings.add(bySpeed.build()).add(bySector.build());
  }

  private Figure bySite(Channel channel) {
    List<Figure.Series> bars =
        SurrogateLoad.groups(
                loads.stream().filter(load -> load.channel().equals(channel)).toList(),
                SurrogateLoad::surrogate)
            .stream()
            .map(
                ofSurrogate ->
                    Figure.Series.byCategory(
                        ofSurrogate.get(0).surrogate(),
                        Figure.Style.BARS,
                        ofSurrogate.stream().mapToDouble(load -> load.estimate().del()).toArray()))
            .toList();
    return new Figure(
        Section.LOADS,
        "",
        channel.name() + ", m = " + Wording.number(channel.wohlerExponent()),
        new Figure.Axis("Site", study.sites().stream().map(Site::name).toList()),
        Figure.Axis.of("Lifetime DEL (" + channel.unitLabel() + ")"),
        bars);
  }

  private void addShareFigures(List<SurrogateLoad> ofSite) {
    List<Figure.Series> bySpeed = new ArrayList<>();
    List<Figure.Series> bySector = new ArrayList<>();
    for (SurrogateLoad load : ofSite) {
      DamageSums sums = load.estimate().sums();
      int[] bins = speedBins(sums);
      bySpeed.add(
          new Figure.Series(
              load.channel().name(),
              Figure.Style.LINE,
              Arrays.stream(bins).asDoubleStream().toArray(),
              Arrays.stream(bins)
                  .mapToDouble(bin -> 100 * sums.share(sums.bySpeed[bin]))
                  .toArray()));
      bySector.add(
          Figure.Series.byCategory(
              load.channel().name(),
              Figure.Style.BARS,
              Arrays.stream(sums.bySector).map(part -> 100 * sums.share(part)).toArray()));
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

  private static int[] speedBins(DamageSums sums) {
    return IntStream.range(0, DamageSums.SPEED_BINS).filter(bin -> sums.bySpeed[bin] > 0).toArray();
  }

  private static boolean isDirectional(SurrogateLoad load) {
    return load.site().climate().variables().contains(Variables.WIND_DIRECTION);
  }
}
