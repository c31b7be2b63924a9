package io.windlife.executor.slurm.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Handover;
import io.windlife.api.simulation.Simulation;
import io.windlife.programs.Executable;
import io.windlife.tables.ResultFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;

/** The executor {@code slurm}. */
@Component(configurationPid = "io.windlife.executor.slurm")
@Designate(ocd = Settings.class)
public final class SlurmExecutor implements Executor {
  private static final String JOBS = "slurm";

  /**
   * A task aims at this long, and at no more than a third of its limit, since a case's time is only
   * estimated.
   */
  private static final double TASK_SECONDS = 900;

  /** A busy controller fails a query now and then. */
  private static final int MOST_SILENCES = 10;

  /**
   * How long the folder of a task that is still ending is waited for, so that it can be removed.
   */
  private static final int ENDING_SECONDS = 10;

  private final BundleContext bundles;
  private final Settings settings;

  @Activate
  public SlurmExecutor(BundleContext bundles, Settings settings) {
    this.bundles = bundles;
    this.settings = settings;
  }

  @Override
  public String type() {
    return "slurm";
  }

  @Override
  public String description() {
    return "Runs cases as job arrays of Slurm, on a file system that the nodes share. The command may be ended and given again, and then goes on.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.integer("cases_per_task", "If absent, so many as take about 15 minutes.")
            .between(1, 100_000),
        Option.integer(
                "throttle", "The most tasks that run at once. The configuration's limit holds too.")
            .between(1, 1_000_000),
        Option.integer(
                "retries",
                "How often the cases of a task that is lost, pre-empted or timed out are submitted again.")
            .between(0, 20)
            .defaultTo(2));
  }

  @Override
  public void execute(Options options, Simulation simulation, List<Case> cases, Receiver receiver) {
    Handover handover =
        receiver
            .handover()
            .filter(own -> own.store().isPresent())
            .orElseThrow(
                () ->
                    new InputException(
                        options.place(),
                        "a cluster needs a store that its nodes can write to",
                        "Give the run one, on the shared file system."));
    int pack =
        options.isGiven("cases_per_task")
            ? options.integer("cases_per_task")
            : (int)
                Math.max(
                    1,
                    Math.min(
                        10_000,
                        Math.min(TASK_SECONDS, 20.0 * settings.time_minutes())
                            / simulation.estimatedSeconds()));
    int throttle =
        IntStream.of(
                settings.throttle(), options.isGiven("throttle") ? options.integer("throttle") : 0)
            .filter(limit -> limit > 0)
            .min()
            .orElse(0);
    Submission submission =
        new Submission(
            new Slurm(settings, options.place()),
            handover.store().orElseThrow().resolve(JOBS).resolve(handover.name()),
            new Submission.Plan(pack, throttle, options.integer("retries")),
            cases.size(),
            receiver,
            new TaskScript(setup(options), windlife(options), handover));
    try {
      submission.attach();
      follow(submission);
      for (int waited = 0; !submission.finish() && waited < ENDING_SECONDS; waited++) {
        Thread.sleep(1000);
      }
    } catch (InterruptedException | CancellationException e) {
      // Ctrl-C leaves the jobs to a later command. A run that is cancelled takes them with it.
      Thread.interrupted();
      if (!Executable.isJvmExiting()) {
        submission.cancel();
      }
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was cancelled.");
    }
  }

  @Override
  public Findings status(Path store) {
    List<JobArray> arrays = arrays(store);
    List<Scheduler.Task> queue =
        new Slurm(settings, Place.of(store)).unended(Submission.names(arrays));
    ResultTable.Builder table =
        ResultTable.builder(
                "jobs",
                Section.RUNS,
                "Job arrays of Slurm",
                "job",
                "id",
                "cases",
                "tasks",
                "pending",
                "running",
                "ended",
                "lost",
                "cancelled")
            .note(
                "The last five count tasks. 'windlife run' collects their cases, and submits those of lost ones again.");
    for (JobArray array : arrays) {
      List<Scheduler.Task> own =
          queue.stream().filter(task -> task.array().equals(array.name())).toList();
      Set<Integer> unended = own.stream().map(Scheduler.Task::index).collect(Collectors.toSet());
      long running = own.stream().filter(Scheduler.Task::running).count();
      long ended =
          IntStream.range(0, array.tasks())
              .filter(task -> !unended.contains(task) && array.isWhole(task))
              .count();
      long other = array.tasks() - own.size() - ended;
      table.row(
          array.name(),
          own.stream().map(Scheduler.Task::jobId).findFirst(),
          array.cases().stream().mapToInt(List::size).sum(),
          array.tasks(),
          own.size() - running,
          running,
          ended,
          array.isCancelled() ? 0 : other,
          array.isCancelled() ? other : 0);
    }
    return arrays.isEmpty() ? Findings.NONE : Findings.builder().add(table.build()).build();
  }

  @Override
  public void cancel(Path store) {
    for (JobArray array : arrays(store)) {
      array.markCancelled();
      new Slurm(settings, Place.of(store)).cancel(array.name());
    }
  }

  private void follow(Submission submission) throws InterruptedException {
    for (int silences = 0; ; Thread.sleep(1000L * settings.poll_seconds())) {
      List<Scheduler.Task> queue;
      try {
        queue = submission.queue();
        silences = 0;
      } catch (ComputationException e) {
        if (++silences == MOST_SILENCES) {
          throw new ComputationException(
              e.getMessage() + " The jobs go on, and the same command takes them up again.");
        }
        continue;
      }
      if (submission.advance(queue)) {
        return;
      }
    }
  }

  private static List<JobArray> arrays(Path store) {
    return Arrays.stream(
            Objects.requireNonNullElse(store.resolve(JOBS).toFile().listFiles(), new File[0]))
        .sorted()
        .flatMap(model -> JobArray.in(model.toPath()).stream())
        .toList();
  }

  private String setup(Options options) {
    if (!settings.setup().isEmpty() && !Files.isRegularFile(Path.of(settings.setup()))) {
      throw new InputException(
          options.place(),
          "the configuration's setup file " + Wording.quote(settings.setup()) + " is missing",
          "Correct io.windlife.executor.slurm.cfg.");
    }
    return settings.setup().isEmpty()
        ? ""
        : String.join("\n", ResultFiles.lines(Path.of(settings.setup())));
  }

  /** The launcher says how this process was started. */
  private List<String> windlife(Options options) {
    List<String> command =
        new ArrayList<>(
            Objects.requireNonNullElse(bundles.getProperty("windlife.command"), "")
                .lines()
                .toList());
    if (!settings.windlife().isEmpty()) {
      command.subList(0, Math.min(1, command.size())).clear();
      command.add(0, settings.windlife());
    }
    if (command.isEmpty()) {
      throw new InputException(
          options.place(),
          "it is not known how the nodes start Windlife",
          "Set 'windlife' in io.windlife.executor.slurm.cfg.");
    }
    return command;
  }
}
