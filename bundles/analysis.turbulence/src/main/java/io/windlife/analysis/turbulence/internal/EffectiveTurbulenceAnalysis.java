package io.windlife.analysis.turbulence.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code effective-turbulence}, which runs in every study. */
@Component
public final class EffectiveTurbulenceAnalysis implements Analysis {
  private static final List<Double> USUAL_EXPONENTS = List.of(4.0, 10.0);
  private static final SpeedRange USUAL_SPEEDS = new SpeedRange(3, 25);

  @Override
  public String type() {
    return "effective-turbulence";
  }

  @Override
  public String description() {
    return "The turbulence that does the same damage as a site's whole distribution, by wind speed, with and without wakes. Runs in every study.";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.number(
                "wohler", "The exponents. If absent, those of the channels, or else 4 and 10.")
            .between(1, 30)
            .list());
  }

  @Override
  public double check(Options options, StudyOutline study) {
    return 0.03 * study.sites().size();
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    List<Site> sites =
        study.sites().stream()
            .filter(site -> site.climate().variables().contains(Variables.TURBULENCE))
            .toList();
    if (sites.isEmpty()) {
      return Findings.NONE;
    }
    List<Double> exponents =
        Stream.of(
                options.list("wohler", Double.class),
                study.channels().stream().map(Channel::wohlerExponent).toList(),
                USUAL_EXPONENTS)
            .filter(list -> !list.isEmpty())
            .findFirst()
            .orElseThrow()
            .stream()
            .distinct()
            .sorted()
            .toList();
    SpeedRange range = study.turbine().operating().orElse(USUAL_SPEEDS);
    double[] speeds =
        IntStream.rangeClosed(Math.max(1, (int) Math.ceil(range.low())), (int) range.high())
            .asDoubleStream()
            .toArray();
    Findings.Builder findings =
        Findings.builder()
            .convention(
                "Effective turbulence = (sum of p x sigma^m)^(1/m) at a wind speed, over the directions and over the whole distribution of sigma.");
    Parallel.map(sites.size(), s -> ofSite(sites.get(s), speeds, exponents)).forEach(findings::add);
    return findings.build();
  }

  private static Findings ofSite(Site site, double[] offered, List<Double> exponents) {
    TurbulenceMoments ambient = new TurbulenceMoments(site.ambient(), offered);
    TurbulenceMoments total =
        site.climate().equals(site.ambient())
            ? ambient
            : new TurbulenceMoments(site.climate(), offered);
    int[] occurring = IntStream.range(0, offered.length).filter(total::occurs).toArray();
    double[] speeds = Stats.pick(offered, occurring);
    ResultTable.Builder table =
        ResultTable.builder(
                "effective_turbulence",
                Section.CLIMATE,
                "Effective turbulence",
                "site",
                "wohler",
                "wind_speed [m/s]",
                "mean_ambient [m/s]",
                "effective_ambient [m/s]",
                "effective [m/s]",
                "effective_intensity")
            .note("'effective' includes the wakes.")
            .detail();
    double[] mean = Arrays.stream(occurring).mapToDouble(i -> ambient.powerMean(i, 1)).toArray();
    List<Figure.Series> lines =
        new ArrayList<>(
            List.of(new Figure.Series("Ambient mean", Figure.Style.DASHED, speeds, mean)));
    for (double m : exponents) {
      double[] effective =
          Arrays.stream(occurring).mapToDouble(i -> total.powerMean(i, m)).toArray();
      for (int k = 0; k < speeds.length; k++) {
        table.row(
            site.name(),
            m,
            speeds[k],
            mean[k],
            ambient.powerMean(occurring[k], m),
            effective[k],
            effective[k] / speeds[k]);
      }
      lines.add(
          new Figure.Series("m = " + Wording.number(m), Figure.Style.LINE, speeds, effective));
    }
    Figure figure =
        new Figure(
            Section.CLIMATE,
            site.name(),
            "Effective turbulence",
            Figure.Axis.of("Wind speed at the hub (m/s)"),
            Figure.Axis.of("Turbulence (m/s)"),
            lines);
    return Findings.builder().add(table.build()).add(figure).build();
  }
}
