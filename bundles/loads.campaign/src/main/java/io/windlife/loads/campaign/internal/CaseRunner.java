package io.windlife.loads.campaign.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Store;
import io.windlife.api.loads.FurtherRuns;
import io.windlife.api.loads.Loads;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Range;
import io.windlife.api.result.Findings;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Simulation;
import io.windlife.numerics.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** Gets cases run and counted, unless the store has them. */
final class CaseRunner implements FurtherRuns {
  private final Settings settings;
  private final Simulation simulation;
  private final ModelKeys keys;
  private final EarlierCases earlier;
  private final Recipe recipe;
  private final Map<String, Range> variables;
  private final Signals signals;

  /**
   * Where the cases run, and how many may fail.
   *
   * @param maxFailures the share of the cases that may fail
   */
  record Settings(Configured<Executor> executor, double maxFailures) {}

  CaseRunner(
      Settings settings,
      Simulation simulation,
      ModelKeys keys,
      EarlierCases earlier,
      Recipe recipe,
      Map<String, Range> variables,
      Signals signals) {
    this.settings = settings;
    this.simulation = simulation;
    this.keys = keys;
    this.earlier = earlier;
    this.recipe = recipe;
    this.variables = variables;
    this.signals = signals;
  }

  /** Tells which of these cases the store had only from an earlier revision of the simulator. */
  Findings earlierRevisions(List<Case> cases, String purpose) {
    return earlier.findings(cases, purpose);
  }

  /** The case with a seed's number at a point. Each stream has seeds of its own. */
  Case caseAt(double[] point, String stream, int number, RunContext context) {
    List<String> names = List.copyOf(variables.keySet());
    Map<String, Double> conditions = new TreeMap<>();
    IntStream.range(0, point.length).forEach(j -> conditions.put(names.get(j), point[j]));
    // 31 bits, which every wind generator and every reader of JSON takes.
    return new Case(
        conditions,
        context.seed(stream + "/" + CaseStore.exactly(conditions) + "/" + number) >>> 33,
        signals.asked());
  }

  /** One row of the conditions, rounded and held to what the simulator takes. */
  double[] point(Samples conditions, int row) {
    return variables.entrySet().stream()
        .mapToDouble(
            variable ->
                Math.max(
                    variable.getValue().min(),
                    Math.min(
                        variable.getValue().max(),
                        ExperimentalDesign.rounded(conditions.column(variable.getKey())[row]))))
        .toArray();
  }

  @Override
  public double estimatedSeconds() {
    return simulation.estimatedSeconds();
  }

  @Override
  public FurtherRuns.Outcome at(Samples conditions, String purpose, RunContext context) {
    Map<String, Integer> repeats = new HashMap<>();
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < conditions.size(); i++) {
      double[] point = point(conditions, i);
      cases.add(
          caseAt(point, purpose, repeats.merge(Arrays.toString(point), 1, Integer::sum), context));
    }
    List<CaseOutcome> all = run(cases, " for " + purpose, context);
    List<CaseOutcome> failed = requireEnough(all);
    Findings.Builder findings = Findings.builder().add(earlier.findings(cases, " for " + purpose));
    if (!failed.isEmpty()) {
      findings.warn(
          "For "
              + purpose
              + ", "
              + CampaignReport.failures(failed, all.size())
              + " They are left out, so the result may be too low.");
    }
    return new FurtherRuns.Outcome(
        IntStream.range(0, all.size()).filter(i -> all.get(i).isFinished()).toArray(),
        loads(all, findings.build()));
  }

  /** The outcome of each case that the store has. */
  List<Optional<CaseOutcome>> stored(List<Case> cases, Store store) {
    return Parallel.map(cases.size(), i -> stored(cases.get(i), store));
  }

  /** An outcome for each case, in their order. The title of the progress ends in the suffix. */
  List<CaseOutcome> run(List<Case> cases, String suffix, RunContext context) {
    return run(cases, Collections.nCopies(cases.size(), Optional.empty()), suffix, context);
  }

  /** The same, where some outcomes have been read already. */
  List<CaseOutcome> run(
      List<Case> cases, List<Optional<CaseOutcome>> known, String suffix, RunContext context) {
    AtomicReferenceArray<CaseOutcome> outcomes = new AtomicReferenceArray<>(cases.size());
    Parallel.forEach(
        cases.size(),
        i ->
            known
                .get(i)
                .or(() -> stored(cases.get(i), context.store()))
                .ifPresent(outcome -> outcomes.set(i, outcome)));
    int[] missing = absent(outcomes);
    if (missing.length > 0) {
      Configured<Executor> executor = settings.executor();
      List<Case> toRun = Arrays.stream(missing).mapToObj(cases::get).toList();
      long again = earlier.count(toRun);
      String title =
          "Simulating "
              + missing.length
              + (missing.length < cases.size() ? " of " + cases.size() : "")
              + " cases"
              + suffix
              + (again > 0
                  ? " ("
                      + again
                      + " of them again, as the simulator has changed; keep_revisions would reuse them)"
                  : "");
      try (Progress progress = context.progress(title, missing.length)) {
        executor
            .provider()
            .execute(
                executor.options(),
                simulation,
                toRun,
                new CaseRetention(
                    toRun,
                    present(context.store()),
                    signals,
                    recipe,
                    (index, outcome) -> {
                      outcomes.set(missing[index], outcome);
                      progress.step();
                    }));
      }
    }
    if (absent(outcomes).length > 0) {
      throw new ComputationException(
          "The executor gave no outcome for "
              + absent(outcomes).length
              + " of "
              + cases.size()
              + " cases.");
    }
    return IntStream.range(0, cases.size()).mapToObj(outcomes::get).toList();
  }

  /**
   * Gives the cases that failed.
   *
   * @throws ComputationException if they are too many
   */
  List<CaseOutcome> requireEnough(List<CaseOutcome> all) {
    List<CaseOutcome> failed = all.stream().filter(outcome -> !outcome.isFinished()).toList();
    if (failed.size() == all.size() || failed.size() > settings.maxFailures() * all.size()) {
      throw new ComputationException(
          CampaignReport.failures(failed, all.size())
              + " That is more than max_failures allows, since the cases that are left may be the mild ones. Mend the cause, narrow the domain, or raise it.");
    }
    return failed;
  }

  /** Of those of the outcomes that finished. */
  Loads loads(List<CaseOutcome> all, Findings findings) {
    List<CaseOutcome> finished = all.stream().filter(CaseOutcome::isFinished).toList();
    return new Loads(
        conditions(finished.stream().map(CaseOutcome::simulated).toList()),
        signals.dels(finished),
        signals.statistics(finished),
        findings);
  }

  Samples conditions(List<Case> cases) {
    return new Samples(
        List.copyOf(variables.keySet()),
        variables.keySet().stream()
            .map(
                name ->
                    cases.stream()
                        .mapToDouble(one -> Objects.requireNonNull(one.conditions().get(name)))
                        .toArray())
            .toArray(double[][]::new));
  }

  private static int[] absent(AtomicReferenceArray<CaseOutcome> outcomes) {
    return IntStream.range(0, outcomes.length()).filter(i -> outcomes.get(i) == null).toArray();
  }

  private Optional<CaseOutcome> stored(Case simulated, Store store) {
    return present(store)
        .getFinished(simulated)
        .or(() -> earlier.find(simulated, store))
        .map(stored -> signals.outcome(simulated, stored));
  }

  private CaseStore present(Store store) {
    return new CaseStore(keys.present(), signals.all, store);
  }
}
