package io.windlife.analysis.reliability.internal;

import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LifetimeLoad;
import io.windlife.api.analysis.LoadBounds;
import io.windlife.api.analysis.LoadCorrection;
import io.windlife.api.analysis.ModelUncertainty;
import io.windlife.api.analysis.ProcessLoad;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code fatigue-reliability}. */
@Component
public final class FatigueReliabilityAnalysis implements Analysis {
  @Override
  public String type() {
    return "fatigue-reliability";
  }

  @Override
  public String description() {
    return "Sizes each component to the target annual index at the design site, and gives its index at every site.";
  }

  @Override
  public List<Option> options() {
    return ReliabilitySettings.OPTIONS;
  }

  @Override
  public Set<Class<?>> needsValues() {
    return Set.of(LifetimeLoad.class);
  }

  @Override
  public Set<Class<?>> usesValues() {
    return Set.of(
        ModelUncertainty.class, LoadCorrection.class, LoadBounds.class, ProcessLoad.class);
  }

  @Override
  public double check(Options options, StudyOutline study) {
    ReliabilitySettings settings = ReliabilitySettings.of(options, study);
    for (ChannelModel model : settings.models()) {
      if (model.is(LimitState.FORMULA)) {
        model.checkFormula();
      } else {
        var unused = ComponentDesign.calibrate(settings.basis(), model, model.uncertainties(1, 0));
      }
    }
    ToLongFunction<String> count =
        name -> settings.models().stream().filter(model -> model.is(name)).count();
    int sites = study.sites().size();
    return (settings.solver().isPresent() ? 3 : 0.02) * sites * settings.models().size()
        + 10.0 * count.applyAsLong(LimitState.FORMULA)
        + 1e-7 * settings.marginSamples() * sites * count.applyAsLong(LimitState.WILKIE);
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    ReliabilitySettings settings = ReliabilitySettings.of(options, study);
    SurrogateErrors measured =
        new SurrogateErrors(
            study.values(ModelUncertainty.class), study.values(LoadCorrection.class));
    LoadRatios loads = new LoadRatios(study, settings.basis(), measured);
    ReliabilityReport report = new ReliabilityReport(study, loads);
    MarginReport margins =
        new MarginReport(settings.marginSamples(), context.seed("fatigue-margin"));
    for (ChannelModel model : settings.models()) {
      Uncertainties uncertainties =
          model.uncertainties(
              measured.bias(model.channel(), loads.first()).orElse(1),
              measured.cov(model.channel(), loads.first()));
      ComponentDesign design = ComponentDesign.calibrate(settings.basis(), model, uncertainties);
      List<SiteAssessment> bySite =
          assess(design, study.sites(), loads, settings.solver(), context);
      report.add(design, model.borrowsColumn(), bySite);
      margins.add(study.values(ProcessLoad.class), loads, bySite);
    }
    return Findings.builder()
        .add(report.build(settings.extension()))
        .add(margins.build())
        .add(IntervalIndices.of(study.values(LoadBounds.class), loads, report.assessments()))
        .build();
  }

  private static List<SiteAssessment> assess(
      ComponentDesign design,
      List<Site> sites,
      LoadRatios loads,
      Optional<Configured<ReliabilitySolver>> named,
      RunContext context) {
    double[] ratios =
        sites.stream()
            .mapToDouble(site -> loads.ratio(site.name(), design, loads.first()))
            .toArray();
    Set<Integer> checked =
        design.limitState().name().equals(LimitState.FORMULA) ? telling(ratios, design) : Set.of();
    return Parallel.map(
        ratios.length,
        s -> {
          Optional<Configured<ReliabilitySolver>> solver =
              named.or(() -> checked.contains(s) ? usualSolver(context) : Optional.empty());
          return new SiteAssessment(
              sites.get(s).name(),
              design,
              design.assess(ratios[s]),
              LastYear.of(design, ratios[s], solver, context),
              named.isPresent());
        });
  }

  /**
   * The sites at which a sampled curve is checked: the least and the most loaded, and the nearest
   * to the limit.
   */
  private static Set<Integer> telling(double[] ratios, ComponentDesign design) {
    int[] order = Stats.order(ratios);
    int nearest =
        Stats.order(
            Arrays.stream(ratios)
                .map(ratio -> Math.abs(ratio - design.greatestPassingRatio()))
                .toArray())[0];
    return Set.copyOf(List.of(order[0], order[order.length - 1], nearest));
  }

  private static Optional<Configured<ReliabilitySolver>> usualSolver(RunContext context) {
    return context.providers(ReliabilitySolver.class, Provider::isDefault).stream()
        .findFirst()
        .map(Configured::withDefaults);
  }
}
