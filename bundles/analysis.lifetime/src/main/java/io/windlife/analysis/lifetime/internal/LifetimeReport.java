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
  private final List<LifetimeLoad> loads = new ArrayList<>();
  private final Findings.Builder findings = Findings.builder();

  LifetimeReport(Study study) {
    this.study = study;
  }

  void add(LifetimeLoad load) {
    loads.add(load);
  }

  Findings build() {

    addShares();
    study.channels().forEach(channel -> findings.add(bySite(channel)));
    for (List<LifetimeLoad> ofSite : LifetimeLoad.groups(loads, load -> load.site().name())) {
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
        LifetimeLoad.groups(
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

  private static int[] speedBins(Tally tally) {
    return IntStream.range(0, Tally.SPEED_BINS).filter(bin -> tally.bySpeed[bin] > 0).toArray();
  }

  private static boolean isDirectional(LifetimeLoad load) {
    return load.site().climate().variables().contains(Variables.WIND_DIRECTION);
  }
}
