package io.windlife.uncertainty.pbox.internal;

import io.windlife.api.InputException;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LoadBounds;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Measurements;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code pbox}. */
@Component
public final class PboxAnalysis implements Analysis {

  /** Of each block, for the doubt of one variable alone. */
  private static final int FOR_ONE_VARIABLE = 1024;

  private static final int FOR_ONE_VARIABLE_BY_PATTERN = 16;

  @Override
  public String type() {
    return "pbox";
  }

  @Override
  public String description() {
    return "Bounds each lifetime DEL by how little data the climate rests on, in Hübler's five models of uncertainty.";
  }

  @Override
  public List<Option> options() {
    return PboxSettings.OPTIONS;
  }

  @Override
  public Set<Class<?>> givesValues() {
    return Set.of(LoadBounds.class);
  }

  @Override
  public Set<String> gives() {
    return Set.of(PboxReport.TABLE);
  }

  @Override
  public double check(Options options, StudyOutline study) {
    PboxSettings settings = PboxSettings.of(options);
    List<Site> sites = sites(options, study);
    List<String> measured =
        sites.stream()
            .flatMap(site -> site.measurements().stream())
            .map(Measurements::variable)
            .distinct()
            .toList();
    for (String variable : settings.caps().keySet()) {
      if (!measured.contains(variable)) {
        throw new InputException(
            options.place("caps", variable),
            "no site has records of " + Wording.quote(variable),
            Wording.suggest(variable, measured));
      }
    }
    return sites.size()
        * study.channels().size()
        * (10 + settings.realisations() * (settings.byPattern() ? 1e-2 : 2e-5));
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    String surrogate = study.surrogateNames().get(0);
    PboxSettings settings = PboxSettings.of(options);
    List<Site> sites = sites(options, study);
    PboxReport report = new PboxReport(settings, surrogate);
    boolean byPattern = settings.byPattern();
    try (Progress progress = context.progress("P-boxes", sites.size() * study.channels().size())) {
      for (Site site : sites) {
        ClimateCoordinates space =
            new ClimateCoordinates(
                site, study.loadModel(surrogate, study.channels().get(0)).variables(), settings);
        Realisations realisations =
            new Realisations(settings.realisations(), space.dimension(), context.seed("pbox"));
        report.add(site, space);
        for (Channel channel : study.channels()) {
          LoadFunction load =
              new LoadFunction(
                  space, study.loadModel(surrogate, channel), study.turbine().damaging());
          Propagation propagation =
              new Propagation(
                  load,
                  realisations,
                  channel.wohlerExponent(),
                  study.turbine().operating().orElseThrow(),
                  byPattern);
          propagation.nodes().ifPresent(nodes -> context.recordCount("pbox_grid_nodes", nodes));
          report.add(site, channel, whole(propagation, space));
          byVariable(propagation, space, byPattern ? FOR_ONE_VARIABLE_BY_PATTERN : FOR_ONE_VARIABLE)
              .forEach((model, widths) -> report.add(site, channel, model, space, widths));
          progress.step();
        }
      }
    }
    return report.build();
  }

  private static Map<UncertaintyModel, DelBounds> whole(
      Propagation propagation, ClimateCoordinates space) {
    List<UncertaintyModel> models = List.of(UncertaintyModel.values());
    List<DelBounds> found =
        propagation.bounds(
            models.stream().map(model -> space.all(model)).toList(), Integer.MAX_VALUE);
    Map<UncertaintyModel, DelBounds> bounds = new EnumMap<>(UncertaintyModel.class);
    models.forEach(
        model ->
            bounds.put(
                model,
                found
                    .get(models.indexOf(model))
                    .holding(found.get(models.indexOf(model.precise())))));
    return bounds;
  }

  /**
   * For each model of intervals, the width that each variable gives while the others are precise.
   */
  private static Map<UncertaintyModel, double[]> byVariable(
      Propagation propagation, ClimateCoordinates space, int most) {
    Map<UncertaintyModel, double[]> widths = new EnumMap<>(UncertaintyModel.class);
    for (UncertaintyModel model :
        Arrays.stream(UncertaintyModel.values()).filter(UncertaintyModel::isInterval).toList()) {
      List<UncertaintyModel[]> choices = new ArrayList<>();
      for (int j = 0; j < space.measured.size(); j++) {
        choices.add(space.all(model.precise()));
        choices.get(j)[j] = model;
      }
      widths.put(
          model,
          propagation.bounds(choices, most).stream()
              .mapToDouble(bounds -> bounds.upper() - bounds.lower())
              .toArray());
    }
    return widths;
  }

  private static List<Site> sites(Options options, StudyOutline study) {
    List<Site> chosen = study.chosenSites(options, "sites");
    List<Site> fitted = chosen.stream().filter(site -> !site.measurements().isEmpty()).toList();
    if (fitted.isEmpty() || (options.isGiven("sites") && fitted.size() < chosen.size())) {
      throw options.error(
          "sites",
          "a p-box needs a climate that was fitted to data",
          "Use a climate such as mast or metocean.");
    }
    return fitted;
  }
}
