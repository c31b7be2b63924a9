package com.example.power;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Site;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** A vendor's analysis, with a table and a figure. */
@Component
public final class WindPowerAnalysis implements Analysis {
  private static final int SAMPLES = 200_000;

  @Override
  public String type() {
    return "wind-power";
  }

  @Override
  public String description() {
    return "The mean power in a square metre of each site's wind.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.number("air_density", "The same at every site.")
            .in("kg/m3")
            .between(0.5, 1.7)
            .defaultTo(1.225));
  }

  @Override
  public Set<String> gives() {
    return Set.of("wind_power");
  }

  @Override
  public double check(Options options, StudyOutline study) {
    if (study.sites().isEmpty()) {
      throw new InputException(options.place(), "this needs sites", "Add 'sites'.");
    }
    return 0.2 * study.sites().size();
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    List<String> names = study.sites().stream().map(Site::name).toList();
    double[] powers =
        study.sites().stream()
            .mapToDouble(
                site ->
                    0.5
                        * options.number("air_density")
                        * meanCube(site.climate(), context.seed(type())))
            .toArray();
    ResultTable.Builder table =
        ResultTable.builder(
                "wind_power", Section.CLIMATE, "Wind power", "site", "power_density [W/m2]")
            .note("From " + SAMPLES + " samples, and so good to about 1 %.");
    IntStream.range(0, powers.length).forEach(i -> table.row(names.get(i), powers[i]));
    Figure figure =
        new Figure(
            Section.CLIMATE,
            "",
            "Wind power",
            new Figure.Axis("Site", names),
            Figure.Axis.of("Power density (W/m2)"),
            List.of(Figure.Series.byCategory("Power density", Figure.Style.BARS, powers)));
    return Findings.builder().add(table.build()).add(figure).build();
  }

  /** The seed comes from the run, so that a study gives the same table each time. */
  private static double meanCube(Climate climate, long seed) {
    return Arrays.stream(climate.sample(SAMPLES, seed).column(Variables.WIND_SPEED))
        .map(speed -> speed * speed * speed)
        .average()
        .orElseThrow();
  }
}
