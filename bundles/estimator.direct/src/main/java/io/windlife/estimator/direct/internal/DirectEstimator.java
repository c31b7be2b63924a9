package io.windlife.estimator.direct.internal;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.analysis.LoadEstimator;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.FurtherRuns;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.SharedSamples;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The estimator {@code direct} (Dimitrov et al. 2018, section 3). */
@Component
public final class DirectEstimator implements LoadEstimator {
  @Override
  public String type() {
    return "direct";
  }

  @Override
  public String description() {
    return "Simulates at conditions drawn from the site, more often where its turbulence is high. Needs the load source 'campaign'.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.integer(
                "runs", "At each site, each with a seed of its own. More keep the earlier ones.")
            .between(10, 1_000_000)
            .defaultTo(500),
        Option.text("sites", "Those to simulate. All if absent.").list());
  }

  @Override
  public double check(Options options, StudyOutline study) {
    int sites = study.chosenSites(options, "sites").size();
    FurtherRuns simulator =
        study
            .loadPlan()
            .flatMap(LoadPlan::furtherRuns)
            .orElseThrow(
                () ->
                    new InputException(
                        options.place(),
                        "direct simulation needs a simulator, and these loads have none",
                        "Use the load source 'campaign', or remove this estimator."));
    return simulator.estimatedSeconds() * sites * options.integer("runs");
  }

  @Override
  public Optional<WeightedRuns> runs(
      Options options, Study study, Site site, RunContext context, Findings.Builder findings) {
    if (!study.chosenSites(options, "sites").contains(site)) {
      return Optional.empty();
    }
    LoadPlan plan = study.loadPlan().orElseThrow();
    SharedSamples drawn =
        new SharedSamples(
            List.of(site.climate()),
            plan.conditions().names(),
            study.turbine().damaging(),
            options.integer("runs"),
            context.seed("direct"));
    FurtherRuns.Outcome outcome =
        plan.furtherRuns().orElseThrow().at(drawn.points(), "direct simulation", context);
    outcome.loads().findings().warnings().forEach(text -> findings.warn(site.name() + ": " + text));
    return Optional.of(
        new WeightedRuns(
            outcome.loads(), Stats.pick(drawn.weights()[0], outcome.finished()), true));
  }
}
