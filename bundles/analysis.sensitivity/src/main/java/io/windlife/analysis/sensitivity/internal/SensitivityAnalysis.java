package io.windlife.analysis.sensitivity.internal;

import io.windlife.api.InputException;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.surrogate.SobolIndices;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.WithinSpeeds;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code sensitivity}. */
@Component
public final class SensitivityAnalysis implements Analysis {
  private static final double NOTABLE_ERROR = 0.02;

  /** Further sites get rows in the table, and no figures. */
  private static final int MOST_PLOTTED = 7;

  private static final String SAMPLING = "sampling";

  /** The indices of one channel, with the variables in their order of conditioning. */
  private record ChannelIndices(
      Channel channel,
      String surrogate,
      String method,
      List<String> variables,
      SobolIndices indices,
      OptionalDouble error) {}

  /** The sites to sample, and the number of points for each variable. */
  private record Settings(List<Site> sites, int samples) {
    static Settings of(Options options, StudyOutline study) {
      return new Settings(
          study.sites().isEmpty() && !options.isGiven("sites")
              ? List.of()
              : study.chosenSites(options, "sites"),
          options.integer("samples"));
    }
  }

  @Override
  public String type() {
    return "sensitivity";
  }

  @Override
  public String description() {
    return "First-order and total Sobol indices of the 10-minute DEL, over the domain of the runs and at each site.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.text("sites", "Those to sample. All if absent.").list(),
        Option.integer("samples", "Points for each variable. A power of two is best.")
            .between(256, 1 << 22)
            .defaultTo(8192));
  }

  @Override
  public double check(Options options, StudyOutline study) {
    if (study.channels().isEmpty()) {
      throw new InputException(
          options.place(), "Sobol indices need loads and channels", "Add 'loads' and 'channels'.");
    }
    Settings settings = Settings.of(options, study);
    return 3e-5 * settings.samples() * (settings.sites().size() + 1) * study.channels().size();
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    Map<String, List<ChannelIndices>> bySite = new LinkedHashMap<>();
    Settings settings = Settings.of(options, study);
    List<Site> sites = settings.sites();
    int count = settings.samples();
    long seed = context.seed("sensitivity");
    String first = study.surrogateNames().get(0);
    try (Progress progress = context.progress("Sobol indices", sites.size() + 1)) {
      bySite.put(
          SobolIndices.DOMAIN,
          study.channels().stream()
              .flatMap(channel -> overTheDomain(study, channel, count, seed).stream())
              .toList());
      progress.step();
      for (Site site : sites) {
        WithinSpeeds climate = new WithinSpeeds(site.climate(), study.turbine().damaging());
        bySite.put(
            site.name(),
            study.channels().stream()
                .filter(unused -> climate.share() > 0)
                .map(
                    channel ->
                        sampled(
                            channel,
                            first,
                            site.climate().variables(),
                            normal ->
                                study.loadModel(first, channel).del(climate.fromNormal(normal)),
                            count,
                            seed))
                .toList());
        progress.step();
      }
    }
    return report(bySite);
  }

  /** From the first surrogate that knows them, or else by sampling the first of all. */
  private static Optional<ChannelIndices> overTheDomain(
      Study study, Channel channel, int count, long seed) {
    for (String surrogate : study.surrogateNames()) {
      LoadModel model = study.loadModel(surrogate, channel);
      Optional<SobolIndices> known = model.domainIndices();
      if (known.isPresent()) {
        return Optional.of(
            new ChannelIndices(
                channel,
                surrogate,
                "coefficients",
                model.variables(),
                known.get(),
                OptionalDouble.empty()));
      }
    }
    String first = study.surrogateNames().get(0);
    LoadModel model = study.loadModel(first, channel);
    Function<double[][], double[]> load =
        normal ->
            model.del(
                model
                    .inDomain(
                        Arrays.stream(normal)
                            .map(values -> Arrays.stream(values).map(Normal::cdf).toArray())
                            .toArray(double[][]::new))
                    .orElseThrow());
    return model
        .inDomain(new double[model.variables().size()][1])
        .map(unused -> sampled(channel, first, model.variables(), load, count, seed));
  }

  private static ChannelIndices sampled(
      Channel channel,
      String surrogate,
      List<String> variables,
      Function<double[][], double[]> load,
      int count,
      long seed) {
    SobolSampling found = SobolSampling.of(load, variables.size(), count, seed);
    return new ChannelIndices(
        channel, surrogate, SAMPLING, variables, found.indices(), OptionalDouble.of(found.error()));
  }

  private static Findings report(Map<String, List<ChannelIndices>> bySite) {
    Findings.Builder findings =
        Findings.builder()
            .convention(
                "Over the domain, wind speed is uniform, and every other variable is uniform between its bounds at that speed. What follows from those bounds counts as the wind speed's.");
    bySite.forEach((site, channels) -> channels.forEach(result -> explain(site, result, findings)));
    bySite.entrySet().stream()
        .filter(site -> !site.getValue().isEmpty())
        .limit(MOST_PLOTTED)
        .forEach(site -> findings.add(figure(site.getKey(), site.getValue())));
    return findings.add(table(bySite)).build();
  }

  /** States the order of a site's variables, and warns of indices that are poorly known. */
  private static void explain(String site, ChannelIndices result, Findings.Builder findings) {
    if (!site.equals(SobolIndices.DOMAIN)) {
      findings.convention(
          "A site's Sobol indices condition its variables in this order: "
              + String.join(", ", result.variables)
              + ".");
    }
    if (result.error.orElse(0) > NOTABLE_ERROR) {
      findings.warn(
          site
              + ": the Sobol indices of "
              + result.channel.name()
              + " are known only to "
              + Wording.number(result.error.orElseThrow())
              + ". Raise 'samples'.");
    }
  }

  private static ResultTable table(Map<String, List<ChannelIndices>> bySite) {
    ResultTable.Builder table =
        ResultTable.builder(
                SobolIndices.TABLE,
                Section.LOADS,
                "Sobol indices of the 10-minute DEL",
                "site",
                "channel",
                "variable",
                "first_order",
                "total",
                "conditional_on",
                "surrogate",
                "method",
                "standard_error")
            .note(
                "A variable's index is that of its own scatter, given those it is conditional on. What it owes to them counts as theirs, so the order matters. A fixed variable has none. At a site, only time that does damage counts.");
    for (Map.Entry<String, List<ChannelIndices>> site : bySite.entrySet()) {
      boolean domain = site.getKey().equals(SobolIndices.DOMAIN);
      for (ChannelIndices result : site.getValue()) {
        for (int j = 0; j < result.variables.size(); j++) {
          String variable = result.variables.get(j);
          String given =
              domain
                  ? (variable.equals(Variables.WIND_SPEED) ? "" : Variables.WIND_SPEED)
                  : String.join(", ", result.variables.subList(0, j));
          table.row(
              site.getKey(),
              result.channel.name(),
              variable,
              result.indices.firstOrder()[j],
              result.indices.total()[j],
              Optional.of(given).filter(text -> !text.isEmpty()),
              result.surrogate,
              result.method,
              result.error);
        }
      }
    }
    return table.build();
  }

  private static Figure figure(String site, List<ChannelIndices> channels) {
    return new Figure(
        Section.LOADS,
        "Sensitivity",
        site.equals(SobolIndices.DOMAIN) ? "Over the domain" : site,
        new Figure.Axis("", channels.get(0).variables),
        Figure.Axis.of("Total Sobol index (-)"),
        channels.stream()
            .map(
                result ->
                    Figure.Series.byCategory(
                        result.channel.name(), Figure.Style.BARS, result.indices.total()))
            .toList());
  }
}
