package io.windlife.loads.campaign.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.loads.DesignDensity;
import io.windlife.api.loads.FurtherRuns;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.Loads;
import io.windlife.api.result.Findings;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The cases of a design: those that the store has, and those that are still to run. */
final class Campaign implements LoadPlan {
  static final String STREAM = "case";

  private final Simulation simulation;
  private final ExperimentalDesign design;
  private final Signals signals;
  private final CaseRunner runner;
  private final Optional<AdaptiveDesign> adaptive;
  private final List<Case> cases = new ArrayList<>();
  private final List<Optional<CaseOutcome>> stored;
  private final int missing;

  Campaign(
      Simulation simulation,
      ExperimentalDesign design,
      Signals signals,
      CaseRunner runner,
      RunContext context) {
    this.simulation = simulation;
    this.design = design;
    this.signals = signals;
    this.runner = runner;
    adaptive =
        design.adaptive().map(options -> new AdaptiveDesign(options, design, signals, runner));
    for (double[] point : design.points()) {
      for (int k = 0; k < design.seeds(); k++) {
        cases.add(runner.caseAt(point, STREAM, k, context));
      }
    }
    stored = runner.stored(cases, context.store());
    missing = Collections.frequency(stored, Optional.empty());
    context.recordCount("cases_stored", cases.size() - missing);
    context.recordCount("cases_to_run", missing);
  }

  @Override
  public Samples conditions() {
    return runner.conditions(cases);
  }

  @Override
  public double estimatedSeconds() {
    return (missing + spare()) * simulation.estimatedSeconds();
  }

  @Override
  public String work() {
    return missing
        + " of "
        + cases.size()
        + " cases to simulate"
        + (spare() > 0 ? ", and then up to " + spare() + " more" : "");
  }

  @Override
  public String unit(String channel) {
    return signals.unit(channel);
  }

  @Override
  public boolean countsCycles() {
    return true;
  }

  @Override
  public Findings findings() {
    return Findings.builder()
        .add(simulation.findings(Set.copyOf(design.variables())))
        .add(CampaignReport.ofDesign(design))
        .add(runner.earlierRevisions(cases, ""))
        .build();
  }

  @Override
  public Optional<DesignDensity> density() {
    return design.density();
  }

  @Override
  public Optional<FurtherRuns> furtherRuns() {
    return Optional.of(runner);
  }

  @Override
  public Loads produce(RunContext context) {
    List<CaseOutcome> all = new ArrayList<>(runner.run(cases, stored, "", context));
    runner.requireEnough(all);
    Findings grown = adaptive.map(growth -> growth.grow(all, context)).orElse(Findings.NONE);
    List<CaseOutcome> failed = runner.requireEnough(all);
    return runner.loads(
        all,
        Findings.builder()
            .add(
                CampaignReport.ofRuns(
                    design, signals, all.stream().filter(CaseOutcome::isFinished).toList(), failed))
            .add(grown)
            .add(
                runner.earlierRevisions(
                    all.stream().skip(cases.size()).map(CaseOutcome::simulated).toList(),
                    " of the later rounds"))
            .build());
  }

  private int spare() {
    return adaptive.map(growth -> growth.budget() - cases.size()).orElse(0);
  }
}
