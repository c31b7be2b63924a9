package io.windlife.analysis.lifetime.internal;

import io.windlife.api.InputException;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LifetimeLoad;
import io.windlife.api.analysis.LoadCorrection;
import io.windlife.api.analysis.LoadEstimator;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.probability.WithinSpeeds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code lifetime-loads}. */
@Component
public final class LifetimeLoadsAnalysis implements Analysis {
  @Override
  public String type() {
    return "lifetime-loads";
  }

  @Override
  public String description() {
    return "The lifetime DEL of every site, channel and surrogate, with its interval, and the methods side by side.";
  }

  @Override
  public List<Option> options() {
    return LifetimeSettings.OPTIONS;
  }

  @Override
  public Set<Class<?>> givesValues() {
    return Set.of(LifetimeLoad.class, LoadCorrection.class);
  }

  @Override
  public Set<String> gives() {
    return Set.of(LifetimeTables.TABLE);
  }

  @Override
  public double check(Options options, StudyOutline study) {
    study.requireSitesAndLoads(options.place());
    double seconds =
        (0.2 * study.sites().size() + 0.3)
            * study.channels().size()
            * study.surrogateNames().size();
    Set<String> names = new HashSet<>(study.surrogateNames());
    for (Configured<LoadEstimator> estimator : LifetimeSettings.of(options).estimators()) {
      if (!names.add(estimator.provider().type())) {
        throw new InputException(
            estimator.options().place(),
            "a surrogate or another estimator is also named "
                + Wording.quote(estimator.provider().type()),
            "Rename the surrogate, or list the estimator once.");
      }
      seconds += estimator.provider().check(estimator.options(), study);
    }
    return seconds;
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    LifetimeSettings settings = LifetimeSettings.of(options);
    Findings.Builder notes = Findings.builder();
    List<MethodLoad> published = new ArrayList<>();
    Map<Site, List<RunEstimate>> estimates = new HashMap<>();
    study
        .sites()
        .forEach(site -> estimates.put(site, estimates(settings, study, site, context, notes)));
    LifetimeTables tables = new LifetimeTables();
    CorrectionTables corrections = new CorrectionTables(study);
    LifetimeReport report = new LifetimeReport(study);
    MethodComparison comparison = new MethodComparison(study);
    try (Progress progress =
        context.progress(
            "Lifetime loads",
            study.sites().size() * study.channels().size() * study.surrogateNames().size())) {
      for (Site site : study.sites()) {
        Exposure exposure =
            Exposure.of(site.climate(), study.turbine().damaging(), context.seed("outside-domain"));
        for (Channel channel : study.channels()) {
          List<SurrogateLoad> loads = new ArrayList<>();
          for (String surrogate : study.surrogateNames()) {
            loads.add(load(settings, study, site, exposure, channel, surrogate, context));
            progress.step();
          }
          List<RunEstimate> byRuns =
              estimates.getOrDefault(site, List.of()).stream()
                  .filter(estimate -> estimate.channel().equals(channel))
                  .toList();
          List<MethodLoad> byMethod =
              Stream.concat(
                      loads.stream().map(MethodLoad::of),
                      byRuns.stream()
                          .map(estimate -> MethodLoad.of(estimate, loads.get(0).outside().any())))
                  .toList();
          published.addAll(byMethod);
          loads.forEach(report::add);
          loads.forEach(tables::addIntervals);
          loads.forEach(corrections::add);
          byRuns.forEach(tables::addIntervals);
          comparison.add(byMethod, byRuns);
        }
      }
    }
    published.forEach(notes::publish);
    return notes
        .add(tables.build(published))
        .add(FatigueLife.of(published))
        .add(corrections.build(settings.proposedRuns(), context.seed("proposed-runs")))
        .add(report.build())
        .add(comparison.build())
        .build();
  }

  private static SurrogateLoad load(
      LifetimeSettings settings,
      Study study,
      Site site,
      Exposure exposure,
      Channel channel,
      String surrogate,
      RunContext context) {
    LoadModel model = study.loadModel(surrogate, channel);
    // Every site gets the same seed, so that equal climates get equal loads.
    DamageIntegral integral =
        new DamageIntegral(
            site.climate(),
            model,
            channel.wohlerExponent(),
            study.turbine().damaging(),
            context.seed("lifetime-loads"));
    DamageIntegral.Estimate estimate =
        integral.converge(
            settings.tolerance(), channel.name() + " at " + site.name() + " by " + surrogate);
    DamageIntegral.Sample sample = integral.sample(context.seed("intervals"));
    Optional<CorrectedLoad> corrected = CorrectedLoad.of(model, sample, channel.wohlerExponent());
    SurrogateIntervals intervals =
        SurrogateIntervals.of(
            estimate,
            sample,
            model,
            corrected.map(CorrectedLoad::cov).orElse(0.0),
            channel.wohlerExponent(),
            settings.intervalRuns(),
            context.seed("intervals"));
    return new SurrogateLoad(
        site,
        channel,
        surrogate,
        estimate,
        intervals,
        corrected,
        exposure.timeShare(),
        exposure.outside(model));
  }

  private static List<RunEstimate> estimates(
      LifetimeSettings settings,
      Study study,
      Site site,
      RunContext context,
      Findings.Builder notes) {
    List<RunEstimate> estimates = new ArrayList<>();
    for (Configured<LoadEstimator> estimator : settings.estimators()) {
      double share = new WithinSpeeds(site.climate(), study.turbine().damaging()).share();
      if (share > 0) {
        estimator
            .provider()
            .runs(estimator.options(), study, site, context, notes)
            .ifPresent(
                runs ->
                    estimates.addAll(
                        Parallel.map(
                            study.channels().size(),
                            c ->
                                RunEstimate.of(
                                    site,
                                    study.channels().get(c),
                                    estimator.provider().type(),
                                    runs,
                                    share,
                                    context.seed("intervals")))));
      }
    }
    return estimates;
  }
}
