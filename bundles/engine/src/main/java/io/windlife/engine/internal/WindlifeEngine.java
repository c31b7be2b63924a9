package io.windlife.engine.internal;

import io.windlife.api.Samples;
import io.windlife.api.engine.DelRequest;
import io.windlife.api.engine.Engine;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.FitRequest;
import io.windlife.api.engine.Prediction;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.engine.ReliabilityRequest;
import io.windlife.api.engine.SimulateRequest;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.api.result.Results;
import io.windlife.engine.internal.command.CommandJob;
import io.windlife.engine.internal.command.DelJob;
import io.windlife.engine.internal.command.InitJob;
import io.windlife.engine.internal.command.SimulateJob;
import io.windlife.engine.internal.format.StudyFormat;
import io.windlife.engine.internal.model.FitJob;
import io.windlife.engine.internal.model.PredictJob;
import io.windlife.engine.internal.providers.Lease;
import io.windlife.engine.internal.reliability.ProblemFormat;
import io.windlife.engine.internal.reliability.ReliabilityJob;
import io.windlife.engine.internal.run.Run;
import io.windlife.engine.internal.study.StudyJob;
import io.windlife.tables.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The {@link Engine} service. Each call is one {@link Run}, with its own providers and threads. */
@Component
public final class WindlifeEngine implements Engine {
  private final BundleContext bundles;

  @Activate
  public WindlifeEngine(BundleContext bundles) {
    this.bundles = bundles;
  }

  @Override
  public Results run(Path study, Execution execution) {
    return perform(execution, run -> new StudyJob(study, run).run());
  }

  @Override
  public Results check(Path study, Execution execution) {
    return perform(execution, run -> new StudyJob(study, run).check());
  }

  @Override
  public Results fit(FitRequest request, Execution execution) {
    return perform(execution, run -> FitJob.perform(request, run));
  }

  @Override
  public Results predict(
      Path model, Path table, Path output, Map<String, String> settings, Execution execution) {
    return perform(execution, run -> PredictJob.perform(model, table, output, settings, run));
  }

  @Override
  public Results del(DelRequest request, Execution execution) {
    return perform(execution, run -> DelJob.perform(request, run));
  }

  @Override
  public Results simulate(SimulateRequest request, Execution execution) {
    return perform(execution, run -> SimulateJob.perform(request, run));
  }

  @Override
  public Results reliability(ReliabilityRequest request, Execution execution) {
    return perform(execution, run -> ReliabilityJob.perform(request, run));
  }

  @Override
  public Results init(String template, Path folder) {
    return perform(
        Execution.quiet(), run -> InitJob.perform(template, folder, Optional.empty(), run));
  }

  @Override
  public Results init(String template, Path folder, Path mast) {
    return perform(
        Execution.quiet(), run -> InitJob.perform(template, folder, Optional.of(mast), run));
  }

  @Override
  public Prediction predict(Path model, Samples points, Execution execution) {
    return perform(execution, run -> PredictJob.perform(model, points, run));
  }

  @Override
  public Results command(String type, Node settings, Execution execution) {
    return perform(execution, run -> CommandJob.perform(type, settings, run));
  }

  @Override
  public ProviderLease lease() {
    return new Lease(bundles);
  }

  @Override
  public List<Option> studyKeys() {
    return StudyFormat.KEYS;
  }

  @Override
  public List<Option> problemKeys() {
    return ProblemFormat.KEYS;
  }

  /** Parallel loops use the pool of their caller, so the job runs inside one of the right size. */
  private <T> T perform(Execution execution, Function<Run, T> job) {
    execution.store().ifPresent(AtomicFiles::requireWritableFolder);
    try (Lease lease = new Lease(bundles)) {
      Run run = new Run(lease, execution, bundles.getBundle().getVersion().toString());
      ForkJoinPool pool = new ForkJoinPool(execution.threads());
      try {
        return CompletableFuture.supplyAsync(() -> job.apply(run), pool).get();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The run was cancelled.");
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new CompletionException(e);
      } finally {
        end(pool);
      }
    }
  }

  /** No provider may leave while a thread is still inside it. */
  private static void end(ForkJoinPool pool) {
    pool.shutdownNow();
    boolean interrupted = false;
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.MINUTES);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
