package io.windlife.analysis.statistics.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.Response;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.shared.lifetime.ClimateSlice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code annual-energy}. */
@Component
public final class AnnualEnergyAnalysis implements Analysis {
  private static final double HOURS_PER_YEAR = 365.25 * 24;
  private static final int POINTS = 1 << 14;

  /**
   * The power at one site by one surrogate.
   *
   * @param mean over all time
   * @param outside the share of the operating time in which it is extrapolated
   */
  private record SitePower(
      String site, String surrogate, double mean, double outside, SpeedCurve curve) {}

  @Override
  public String type() {
    return "annual-energy";
  }

  @Override
  public String description() {
    return "Mean power by wind speed, and the gross energy of a year, at every site.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.text(
                "channel",
                "The power. It need not be among the study's channels. A table needs the column NAME_mean.")
            .defaultTo("GenPwr"),
        Option.text("sites", "All if absent.").list());
  }

  @Override
  public List<Statistic> statistics(Options options, List<Channel> channels) {
    return List.of(
        new Statistic(options.text("channel"), Statistic.Kind.MEAN, options.place("channel")));
  }

  @Override
  public double check(Options options, StudyOutline study) {
    return 0.1 * study.chosenSites(options, "sites").size() * study.surrogateNames().size();
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    Statistic power = statistics(options, study.channels()).get(0);
    List<SitePower> all =
        study.chosenSites(options, "sites").stream()
            .flatMap(site -> atSite(study, site, power, context.seed("annual-energy")).stream())
            .toList();
    String first = study.surrogateNames().get(0);
    List<SitePower> byFirst =
        all.stream().filter(result -> result.surrogate.equals(first)).toList();
    Findings.Builder findings =
        Findings.builder()
            .convention(
                "Annual energy is gross: 8,766 hours at the mean power, with none outside cut-in to cut-out, and no downtime or losses. Wakes add turbulence here but do not slow the wind, so their loss is not in it.");
    for (SitePower result : byFirst) {
      if (result.outside > LoadModel.NOTABLE_TIME_OUTSIDE) {
        findings.warn(
            result.site
                + ": the power is extrapolated in "
                + Wording.percent(result.outside)
                + " of the operating time.");
      }
    }
    Response response = study.response(first, power);
    String unit = response.unit().isEmpty() ? "unit of the table" : response.unit();
    return findings
        .add(energies(all, unit, unit + (response.unit().isEmpty() ? " x h" : "h")))
        .add(curves(all, unit))
        .add(figure(byFirst, response))
        .build();
  }

  private static List<SitePower> atSite(Study study, Site site, Statistic power, long seed) {
    SpeedRange operating = study.turbine().operating().orElseThrow();
    Optional<ClimateSlice> producing = ClimateSlice.of(site.climate(), operating, POINTS, seed);
    SortedMap<Double, Samples> conditions = SpeedCurve.conditions(site, operating, seed);
    List<SitePower> bySurrogate = new ArrayList<>();
    for (String surrogate : study.surrogateNames()) {
      Response response = study.response(surrogate, power);
      bySurrogate.add(
          new SitePower(
              site.name(),
              surrogate,
              producing.map(slice -> slice.integral(response.at(slice.conditions()))).orElse(0.0),
              producing.map(slice -> SpeedCurve.outside(response, slice.conditions())).orElse(0.0),
              SpeedCurve.of(response, conditions)));
    }
    return bySurrogate;
  }

  private static ResultTable energies(List<SitePower> all, String powerUnit, String energyUnit) {
    ResultTable.Builder table =
        ResultTable.builder(
            "annual_energy",
            Section.LOADS,
            "Annual energy",
            "site",
            "surrogate",
            "mean_power [" + powerUnit + "]",
            "annual_energy [" + energyUnit + "]",
            "outside_domain");
    all.forEach(
        result ->
            table.row(
                result.site,
                result.surrogate,
                result.mean,
                HOURS_PER_YEAR * result.mean,
                result.outside));
    return table.build();
  }

  private static ResultTable curves(List<SitePower> all, String unit) {
    ResultTable.Builder table =
        ResultTable.builder(
                "power_curve",
                Section.LOADS,
                "Mean power by wind speed",
                "site",
                "surrogate",
                "wind_speed [m/s]",
                "mean_power [" + unit + "]")
            .detail();
    for (SitePower result : all) {
      for (int s = 0; s < result.curve.speeds().length; s++) {
        table.row(
            result.site, result.surrogate, result.curve.speeds()[s], result.curve.values()[s]);
      }
    }
    return table.build();
  }

  private static Figure figure(List<SitePower> bySite, Response response) {
    return new Figure(
        Section.LOADS,
        "Energy",
        "Mean power",
        Figure.Axis.of("Wind speed at the hub (m/s)"),
        Figure.Axis.of(SpeedCurve.withUnit("Mean power", response)),
        bySite.stream()
            .limit(SpeedCurve.MOST_PLOTTED_SITES)
            .map(result -> result.curve.line(result.site))
            .toList());
  }
}
