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
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.WithinSpeeds;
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
    SpeedRange operating = study.turbine().operating().orElseThrow();
    Response first = study.response(study.surrogateNames().get(0), power);
    String unit = first.unit().isEmpty() ? "unit of the table" : first.unit();
    Findings.Builder findings =
        Findings.builder()
            .convention(
                "Annual energy is gross: 8,766 hours at the mean power, with none outside cut-in to cut-out, and no downtime or losses. Wakes add turbulence here but do not slow the wind, so their loss is not in it.");
    ResultTable.Builder energy =
        ResultTable.builder(
            "annual_energy",
            Section.LOADS,
            "Annual energy",
            "site",
            "surrogate",
            "mean_power [" + unit + "]",
            "annual_energy [" + unit + (first.unit().isEmpty() ? " x h]" : "h]"),
            "outside_domain");
    ResultTable.Builder curves =
        ResultTable.builder(
                "power_curve",
                Section.LOADS,
                "Mean power by wind speed",
                "site",
                "surrogate",
                "wind_speed [m/s]",
                "mean_power [" + unit + "]")
            .detail();
    List<Figure.Series> lines = new ArrayList<>();
    for (Site site : study.chosenSites(options, "sites")) {
      WithinSpeeds producing = new WithinSpeeds(site.climate(), operating);
      Optional<Samples> points =
          Optional.of(producing)
              .filter(own -> own.share() > 0)
              .map(own -> own.even(POINTS, context.seed("annual-energy")));
      SortedMap<Double, Samples> conditions =
          SpeedCurve.conditions(site, operating, context.seed("annual-energy"));
      for (String surrogate : study.surrogateNames()) {
        Response response = study.response(surrogate, power);
        double mean =
            points.map(own -> producing.share() * Stats.mean(response.at(own))).orElse(0.0);
        double outside = points.map(own -> SpeedCurve.outside(response, own)).orElse(0.0);
        energy.row(site.name(), surrogate, mean, HOURS_PER_YEAR * mean, outside);
        SpeedCurve curve = SpeedCurve.of(response, conditions);
        for (int s = 0; s < curve.speeds().length; s++) {
          curves.row(site.name(), surrogate, curve.speeds()[s], curve.values()[s]);
        }
        if (surrogate.equals(study.surrogateNames().get(0))) {
          lines.add(curve.line(site.name()));
          if (outside > LoadModel.NOTABLE_TIME_OUTSIDE) {
            findings.warn(
                site.name()
                    + ": the power is extrapolated in "
                    + Wording.percent(outside)
                    + " of the operating time.");
          }
        }
      }
    }
    return findings
        .add(energy.build())
        .add(curves.build())
        .add(
            new Figure(
                Section.LOADS,
                "Energy",
                "Mean power",
                Figure.Axis.of("Wind speed at the hub (m/s)"),
                Figure.Axis.of(SpeedCurve.withUnit("Mean power", first)),
                lines.stream().limit(SpeedCurve.MOST_PLOTTED_SITES).toList()))
        .build();
  }
}
