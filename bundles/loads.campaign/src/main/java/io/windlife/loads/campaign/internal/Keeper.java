package io.windlife.loads.campaign.internal;

import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Handover;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Takes the outcomes of some cases, from this process or through the store from others, and passes
 * each on once it is stored.
 */
record Keeper(
    List<Case> cases,
    CaseStore kept,
    Signals signals,
    Recipe told,
    BiConsumer<Integer, CaseOutcome> next)
    implements Executor.Receiver, Handover {
  @Override
  public void finished(int index, TimeSeries series) {
    pass(index, kept.finished(cases.get(index), series, told.signals()));
  }

  @Override
  public void failed(int index, String cause) {
    pass(index, kept.failed(cases.get(index), cause));
  }

  @Override
  public Optional<Handover> handover() {
    return Optional.of(this);
  }

  @Override
  public String name() {
    return Recipe.hash(
        told.model()
            + told.signals().stream()
                .map(
                    signal ->
                        signal.key()
                            + signal.channel().map(own -> " " + own.wohlerExponent()).orElse(""))
                .toList());
  }

  @Override
  public Optional<Path> store() {
    return kept.store().folder();
  }

  @Override
  public String line(int index) {
    return Recipe.line(cases.get(index));
  }

  @Override
  public String recipe() {
    return told.text();
  }

  @Override
  public List<String> arguments(Path recipe, Path lines) {
    return List.of(
        WorkCommand.TYPE,
        "--recipe",
        recipe.toString(),
        "--cases",
        lines.toString(),
        "--store",
        store().orElseThrow().toAbsolutePath().toString());
  }

  @Override
  public Path workingFolder() {
    return Path.of(told.simulator().options().folder().toAbsolutePath().toString());
  }

  @Override
  public void reset(int index) {
    kept.forgetFailure(cases.get(index));
  }

  @Override
  public boolean collect(int index, boolean orFailure) {
    CaseRecord stored = kept.get(cases.get(index));
    boolean finished = signals.isIn(stored);
    boolean failed = orFailure && stored.failure().isPresent();
    if (finished) {
      next.accept(index, signals.outcome(cases.get(index), stored));
    } else if (failed) {
      pass(index, stored);
    }
    return finished || failed;
  }

  private void pass(int index, CaseRecord record) {
    Case simulated = cases.get(index);
    next.accept(
        index,
        record.failure().isPresent()
            ? new CaseOutcome(simulated, new double[0], List.of(), record.failure())
            : signals.outcome(simulated, record));
  }
}
