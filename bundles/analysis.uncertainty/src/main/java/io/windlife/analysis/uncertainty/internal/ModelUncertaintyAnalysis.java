package io.windlife.analysis.uncertainty.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.ModelUncertainty;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.FurtherRuns;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.numerics.probability.WithinSpeeds;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code model-uncertainty}. */
@Component
public final class ModelUncertaintyAnalysis implements Analysis {
  /** The weights of all sites for all runs are held in memory. */
  private static final long MOST_WEIGHTS = 50_000_000;

  @Override
  public String type() {
    return "model-uncertainty";
  }

  @Override
  public String description() {
    return "Each surrogate's bias and CoV by EN 1990, over the sites, against direct runs that they share. The result enters fatigue-reliability.";
  }

  @Override
  public List<Option> options() {
    return UncertaintySettings.OPTIONS;
  }

  @Override
  public Set<Class<?>> givesValues() {
    return Set.of(ModelUncertainty.class);
  }

  @Override
  public Set<String> gives() {
    return Set.of(UncertaintyReport.TABLE);
  }

  @Override
  public double check(Options options, StudyOutline study) {
    UncertaintySettings settings = UncertaintySettings.of(options, study);
    List<Site> sites = settings.sites();
    int runs = settings.runs();
    Optional<FurtherRuns> simulator = study.loadPlan().flatMap(LoadPlan::furtherRuns);
    if (simulator.isEmpty() && options.isGiven("runs") && runs > 0) {
      throw options.error(
          "runs",
          "a direct reference needs a simulator, and these loads have none",
          "Use the load source 'campaign', or remove this to have the design rated.");
    }
    if (simulator.isEmpty() || runs == 0) {
      return 0;
    }
    if (runs < 2 * sites.size() || (long) runs * sites.size() > MOST_WEIGHTS) {
      throw options.error(
          "runs",
          sites.size()
              + " sites take from "
              + 2 * sites.size()
              + " to "
              + MOST_WEIGHTS / sites.size()
              + " runs",
          "Change it, or list fewer 'sites'.");
    }
    for (Site site : sites) {
      if (!(new WithinSpeeds(site.climate(), study.turbine().damaging()).share() > 0)) {
        throw options.error(
            "sites", site.name() + " never has wind that does damage", "List the other sites.");
      }
    }
    Samples conditions = study.loadPlan().orElseThrow().conditions();
    double fits = settings.map().map(sizes -> map(sizes, study, conditions).cellCount()).orElse(0);
    return runs * (simulator.get().estimatedSeconds() + 1e-5 * sites.size())
        + 0.2 * fits * study.channels().size() * study.surrogateNames().size();
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    UncertaintySettings settings = UncertaintySettings.of(options, study);
    LoadPlan plan = study.loadPlan().orElseThrow();
    if (plan.furtherRuns().isEmpty() || settings.runs() == 0) {
      return UncertaintyReport.rated(study);
    }
    DirectReference reference =
        new DirectReference(
            settings.sites(), study.turbine().damaging(), plan, settings.runs(), context);
    Findings.Builder findings =
        Findings.builder().add(UncertaintyReport.measured(study, reference));
    settings
        .map()
        .ifPresent(
            sizes ->
                findings.add(
                    map(sizes, study, study.loads().conditions()).run(study, reference, context)));
    return findings.build();
  }

  private static AccuracyMap map(
      UncertaintySettings.MapSizes sizes, StudyOutline study, Samples runs) {
    return new AccuracyMap(sizes, runs, study.turbine().operating().orElseThrow());
  }
}
