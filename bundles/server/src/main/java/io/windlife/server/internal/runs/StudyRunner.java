package io.windlife.server.internal.runs;

import io.windlife.api.engine.Engine;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.result.ResultWriter;
import io.windlife.api.result.Results;
import io.windlife.server.internal.workspace.Workspace;
import io.windlife.tables.AtomicFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Does the work of a run: the study as it was submitted, and then its files. */
public record StudyRunner(
    Engine engine, ResultWriter writer, Workspace workspace, RunFolders folders, int threads)
    implements RunQueue.Work {
  @Override
  public Results perform(RunRecord run, Steps steps) {
    try (ProviderLease unused = engine.lease()) {
      Results results =
          engine.run(
              workspace.confined(run.study(), folders.study(run.id())),
              new Execution(threads, steps::begin, Optional.of(folders.store())));
      writer.write(results, folders.results(run.id()));
      AtomicFiles.write(
          Map.of(folders.findings(run.id()), out -> writer.writeFindings(results, out)), List.of());
      return results;
    }
  }
}
