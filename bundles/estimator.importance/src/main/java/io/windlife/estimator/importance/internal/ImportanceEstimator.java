package io.windlife.estimator.importance.internal;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.analysis.LoadEstimator;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.loads.DesignDensity;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.Loads;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.numerics.design.Replicates;
import io.windlife.numerics.probability.SiteDensity;
import io.windlife.numerics.probability.WithinSpeeds;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The estimator {@code importance} (Dimitrov et al. 2018, 2.5.3). */
@Component
public final class ImportanceEstimator implements LoadEstimator {
  /**
   * The weights should add up to the site's damaging time. A miss beyond this share is a warning.
   */
  private static final double NOTABLE_MISS = 0.1;

  @Override
  public String type() {
    return "importance";
  }

  @Override
  public String description() {
    return "Weighs each run of the study by the site's density over the design's. A table must state its 'density'.";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.text("sites", "Those to estimate. All if absent.").list());
  }

  @Override
  public double check(Options options, StudyOutline study) {
    List<Site> sites = study.chosenSites(options, "sites");
    LoadPlan plan = study.loadPlan().orElseThrow();
    DesignDensity design =
        plan.density()
            .orElseThrow(
                () ->
                    new InputException(
                        options.place(),
                        "importance sampling needs the density of the design, and these loads have none",
                        "For a table, state it under 'loads.density'. For a campaign, use the design halton, sobol, latin-hypercube or random."));
    for (Site site : sites) {
      for (String variable : random(site, study)) {
        if (!design.variables().contains(variable) && !design.holds(variable)) {
          throw new InputException(
              options.place(),
              site.name()
                  + " has a distribution of "
                  + variable
                  + ", and the density of the runs in it is not stated",
              "Add it under 'loads.density'.");
        }
      }
    }
    return 1e-5 * sites.size() * plan.conditions().size();
  }

  @Override
  public Optional<WeightedRuns> runs(
      Options options, Study study, Site site, RunContext context, Findings.Builder findings) {
    if (!study.chosenSites(options, "sites").contains(site)) {
      return Optional.empty();
    }
    Loads loads = study.loads();
    Samples points = loads.conditions();
    SpeedRange damaging = study.turbine().damaging();
    DesignDensity design = study.loadPlan().flatMap(LoadPlan::density).orElseThrow();
    List<String> random = random(site, study);
    List<String> weighed = random.stream().filter(design.variables()::contains).toList();
    List<String> fixed =
        points.names().stream()
            .filter(name -> !random.contains(name) && !design.holds(name))
            .toList();
    if (!fixed.isEmpty()) {
      findings.warn(
          site.name()
              + " fixes "
              + String.join(", ", fixed)
              + ". Importance sampling leaves that out of its weights, so its result is for the runs' whole range there, not for the site's value.");
    }
    double[] wanted = new SiteDensity(site.climate(), weighed, damaging).at(points);
    double[] drawn = design.at(points, weighed);
    Replicates rows = new Replicates(points);
    double[] seeds = rows.spread(rows.combine(drawn, own -> own.length));
    double[] weights = new double[points.size()];
    for (int i : damaging.indicesIn(points.column(Variables.WIND_SPEED))) {
      weights[i] = drawn[i] > 0 ? wanted[i] / drawn[i] / seeds[i] : 0;
    }
    double reach =
        Arrays.stream(weights).sum()
            / rows.points().size()
            / new WithinSpeeds(site.climate(), damaging).share();
    if (!(reach > 0 && Double.isFinite(reach))) {
      findings.warn(
          site.name()
              + ": no run lies where the site has a density, so importance sampling gives nothing.");
      return Optional.empty();
    }
    if (Math.abs(reach - 1) > NOTABLE_MISS) {
      findings.warn(
          site.name()
              + ": the weights of importance sampling add up to "
              + Wording.percent(reach)
              + " of the site's time, and are scaled to all of it. The runs are too few, do not cover the site, or do not have the stated density.");
    }
    return Optional.of(new WeightedRuns(loads, weights, false));
  }

  private static List<String> random(Site site, StudyOutline study) {
    SpeedRange damaging = study.turbine().damaging();
    return new WithinSpeeds(site.climate(), damaging).share() > 0
        ? new SiteDensity(
                site.climate(), study.loadPlan().orElseThrow().conditions().names(), damaging)
            .random()
        : List.of();
  }
}
