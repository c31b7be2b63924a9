package io.windlife.analysis.uncertainty.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.analysis.Analysis;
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
    return List.of(
        Option.integer(
                "runs",
                "Of the direct reference, for all sites together. More keep the earlier ones. With 0, or with loads that are not a campaign, the design is only rated.")
            .between(0, 1_000_000)
            .defaultTo(2000),
        Option.text("sites", "Those to use. All if absent.").list(),
        Option.group(
            "map",
            "The accuracy of smaller parts of the campaign.",
            Option.flag("skip", "Leaves the map out."),
            Option.integer("points", "The numbers to try. Fifths of the campaign's if absent.")
                .between(1, Integer.MAX_VALUE)
                .list(),
            Option.integer(
                    "seeds",
                    "The numbers to try. 1, 2, 4, 10 and so on, up to the campaign's, if absent.")
                .between(1, Integer.MAX_VALUE)
                .list()));
  }

  @Override
  public Set<String> gives() {
    return Set.of(UncertaintyReport.TABLE);
  }

  @Override
  public double check(Options options, StudyOutline study) {
    List<Site> sites = study.chosenSites(options, "sites");
    int runs = options.integer("runs");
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
    double fits =
        options.group("map").flag("skip")
            ? 0
            : map(options, study, study.loadPlan().orElseThrow().conditions()).cellCount();
    return runs * (simulator.get().estimatedSeconds() + 1e-5 * sites.size())
        + 0.2 * fits * study.channels().size() * study.surrogateNames().size();
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    LoadPlan plan = study.loadPlan().orElseThrow();
    if (plan.furtherRuns().isEmpty() || options.integer("runs") == 0) {
      return UncertaintyReport.rated(study);
    }
    Reference reference =
        new Reference(
            study.chosenSites(options, "sites"),
            study.turbine().damaging(),
            plan,
            options.integer("runs"),
            context);
    Findings.Builder findings =
        Findings.builder().add(UncertaintyReport.measured(study, reference));
    if (!options.group("map").flag("skip")) {
      findings.add(map(options, study, study.loads().conditions()).run(study, reference, context));
    }
    return findings.build();
  }

  private static AccuracyMap map(Options options, StudyOutline study, Samples runs) {
    return new AccuracyMap(options.group("map"), runs, study.turbine().operating().orElseThrow());
  }
}
