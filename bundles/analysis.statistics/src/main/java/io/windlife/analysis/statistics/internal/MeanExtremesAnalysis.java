package io.windlife.analysis.statistics.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.Response;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code mean-extremes} (Dimitrov et al. 2018, 5.4). */
@Component
public final class MeanExtremesAnalysis implements Analysis {
  private static final List<Statistic.Kind> KINDS = List.of(Statistic.Kind.MAX, Statistic.Kind.MIN);

  /** An extreme is a warning if more than this share of its conditions lies beyond the runs. */
  private static final double NOTABLE_OUTSIDE = 0.1;

  /** The mean maximum or minimum of one channel by wind speed, at one site and by one surrogate. */
  private record Extreme(
      String site, Statistic statistic, String surrogate, String unit, SpeedCurve curve) {
    String kind() {
      return statistic.kind() == Statistic.Kind.MAX ? "max" : "min";
    }

    /** Returns the position of the wind speed at which it lies furthest out. */
    int furthest() {
      return Stats.order(curve.values())[
          statistic.kind() == Statistic.Kind.MAX ? curve.values().length - 1 : 0];
    }
  }

  @Override
  public String type() {
    return "mean-extremes";
  }

  @Override
  public String description() {
    return "The mean over seeds of each channel's 10-minute maximum and minimum, by wind speed. On an IEC site with extreme turbulence, that is load case 1.3.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.text(
                "channels",
                "All of the study's if absent. A table needs the columns NAME_max and NAME_min.")
            .list(),
        Option.text("sites", "All if absent.").list());
  }

  @Override
  public List<Statistic> statistics(Options options, List<Channel> channels) {
    return names(options, channels).stream()
        .flatMap(
            name ->
                KINDS.stream().map(kind -> new Statistic(name, kind, options.place("channels"))))
        .toList();
  }

  @Override
  public double check(Options options, StudyOutline study) {
    return 0.05
        * study.chosenSites(options, "sites").size()
        * names(options, study.channels()).size()
        * study.surrogateNames().size();
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    List<Statistic> statistics = statistics(options, study.channels());
    List<Extreme> all =
        study.chosenSites(options, "sites").stream()
            .flatMap(
                site -> atSite(study, site, statistics, context.seed("mean-extremes")).stream())
            .toList();
    Findings.Builder findings =
        Findings.builder()
            .convention(
                "A mean extreme is the mean of the 10-minute maximum or minimum, over seeds and over the site's conditions at that wind speed, in operation. It is not a 50-year load.");
    String first = study.surrogateNames().get(0);
    Map<Statistic, List<Figure.Series>> lines = new LinkedHashMap<>();
    for (Extreme extreme : all.stream().filter(any -> any.surrogate.equals(first)).toList()) {
      lines
          .computeIfAbsent(extreme.statistic, unused -> new ArrayList<>())
          .add(extreme.curve.line(extreme.site));
      if (extreme.curve.outside()[extreme.furthest()] > NOTABLE_OUTSIDE) {
        findings.warn(
            extreme.site
                + ": the mean extremes of "
                + extreme.statistic.channel()
                + " lie beyond the runs, and are extrapolated.");
      }
    }
    lines.forEach(
        (statistic, bySite) ->
            findings.add(
                new Figure(
                    Section.LOADS,
                    "Mean extremes",
                    statistic.name(),
                    Figure.Axis.of("Wind speed at the hub (m/s)"),
                    Figure.Axis.of(
                        SpeedCurve.withUnit("Mean extreme", study.response(first, statistic))),
                    bySite.stream().limit(SpeedCurve.MOST_PLOTTED_SITES).toList())));
    return findings.add(furthest(all)).add(bySpeed(all)).build();
  }

  private static List<Extreme> atSite(
      Study study, Site site, List<Statistic> statistics, long seed) {
    SortedMap<Double, Samples> conditions =
        SpeedCurve.conditions(site, study.turbine().operating().orElseThrow(), seed);
    if (conditions.isEmpty()) {
      return List.of();
    }
    List<Extreme> extremes = new ArrayList<>();
    for (Statistic statistic : statistics) {
      for (String surrogate : study.surrogateNames()) {
        Response response = study.response(surrogate, statistic);
        extremes.add(
            new Extreme(
                site.name(),
                statistic,
                surrogate,
                response.unit(),
                SpeedCurve.of(response, conditions)));
      }
    }
    return extremes;
  }

  private static ResultTable furthest(List<Extreme> all) {
    ResultTable.Builder table =
        ResultTable.builder(
                "mean_extremes",
                Section.LOADS,
                "Mean 10-minute extremes",
                "site",
                "channel",
                "surrogate",
                "extreme",
                "value",
                "unit",
                "wind_speed [m/s]",
                "outside_domain")
            .note("At the wind speed where each is furthest out.");
    for (Extreme extreme : all) {
      int at = extreme.furthest();
      table.row(
          extreme.site,
          extreme.statistic.channel(),
          extreme.surrogate,
          extreme.kind(),
          extreme.curve.values()[at],
          extreme.unit,
          extreme.curve.speeds()[at],
          extreme.curve.outside()[at]);
    }
    return table.build();
  }

  private static ResultTable bySpeed(List<Extreme> all) {
    ResultTable.Builder table =
        ResultTable.builder(
                "mean_extremes_by_speed",
                Section.LOADS,
                "Mean extremes by wind speed",
                "site",
                "channel",
                "surrogate",
                "extreme",
                "wind_speed [m/s]",
                "value",
                "outside_domain")
            .detail();
    for (Extreme extreme : all) {
      SpeedCurve curve = extreme.curve;
      for (int s = 0; s < curve.speeds().length; s++) {
        table.row(
            extreme.site,
            extreme.statistic.channel(),
            extreme.surrogate,
            extreme.kind(),
            curve.speeds()[s],
            curve.values()[s],
            curve.outside()[s]);
      }
    }
    return table.build();
  }

  private static List<String> names(Options options, List<Channel> channels) {
    List<String> listed = options.list("channels", String.class);
    return listed.isEmpty()
        ? channels.stream().map(Channel::name).toList()
        : listed.stream().distinct().toList();
  }
}
