package io.windlife.loads.campaign.internal;

import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Handover;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Takes the outcomes of some cases, from this process or through the store from others, and passes
 * each on once it is stored.
 */
record CaseRetention(
    List<Case> cases,
    CaseStore kept,
    Signals signals,
    Recipe workerRecipe,
    BiConsumer<Integer, CaseOutcome> next)
    implements Executor.Receiver, Handover {
  @Override
  public void finished(int index, TimeSeries series) {
    pass(index, kept.finished(cases.get(index), series));
  }

  @Override
  public void failed(int index, String cause) {
    pass(index, kept.failed(cases.get(index), cause));
  }

  @Override
  public Optional<Handover> handover() {
    return Optional.of(this);
  }

  /** Jobs that were submitted before an upgrade keep their name, so that they are taken up. */
  @Override
  public String name() {
    List<String> names = kept.models().stream().map(this::name).toList();
    return names.stream().skip(1).filter(this::namesJobs).findFirst().orElse(names.get(0));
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
    return workerRecipe.text();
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
    return Path.of(workerRecipe.simulator().options().folder().toAbsolutePath().toString());
  }

  @Override
  public void reset(int index) {
    kept.forgetFailure(cases.get(index));
  }

  @Override
  public boolean collect(int index, boolean orFailure) {
    CaseRecord stored = kept.get(cases.get(index));
    boolean finished = kept.isFinished(stored);
    boolean failed = orFailure && stored.failure().isPresent();
    if (finished) {
      next.accept(index, signals.outcome(cases.get(index), stored));
    } else if (failed) {
      pass(index, stored);
    }
    return finished || failed;
  }

  private String name(String model) {
    return Recipe.hash(
        Recipe.hash(model)
            + kept.signals().stream()
                .map(
                    signal ->
                        signal.key()
                            + signal
                                .channel()
                                .map(channel -> " " + channel.wohlerExponent())
                                .orElse(""))
                .toList());
  }

  /** An executor keeps its jobs in the store, under a folder of its own and then the name. */
  private boolean namesJobs(String name) {
    return store().stream()
        .flatMap(
            root ->
                Arrays.stream(Objects.requireNonNullElse(root.toFile().listFiles(), new File[0])))
        .anyMatch(folder -> new File(folder, name).isDirectory());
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
