package io.windlife.api.engine;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Samples;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.api.result.Attachment;
import io.windlife.api.result.Results;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that runs studies. Every call throws {@link InputException} for input that the user
 * must correct, and {@link ComputationException} if it reaches no answer that can be trusted. To
 * cancel a call, interrupt its thread: it throws {@link CancellationException} once its work has
 * stopped.
 */
@ProviderType
public interface Engine {
  /** Runs a study. Writes only to the execution's store. */
  Results run(Path study, Execution execution);

  /** Validates a study and its data, and estimates the cost, without producing or fitting loads. */
  Results check(Path study, Execution execution);

  /** Fits and validates one surrogate per output, and saves them in one file. */
  Results fit(FitRequest request, Execution execution);

  /**
   * Writes the table's columns, followed by the saved model's predictions, as a CSV file. The only
   * setting is {@code decimal_mark}.
   */
  Results predict(
      Path model, Path table, Path output, Map<String, String> settings, Execution execution);

  /** A saved model's predictions at points that have its inputs, under their names. */
  Prediction predict(Path model, Samples points, Execution execution);

  /** Runs a command that a plugin adds, with its options as the user wrote them. */
  Results command(String type, Node settings, Execution execution);

  /** Counts the cycles of result files, and gives their DELs and statistics. */
  Results del(DelRequest request, Execution execution);

  /** Runs one case, and writes its time series. */
  Results simulate(SimulateRequest request, Execution execution);

  /**
   * Solves a reliability problem. A solver that reaches no answer is no exception: the results then
   * say why, under a headline that is not answered.
   */
  Results reliability(ReliabilityRequest request, Execution execution);

  /** Writes a template's study and data into a folder. Replaces no file. */
  Results init(String template, Path folder);

  /**
   * The same for a site of the user's own, with the best reading of its mast's file. The warnings
   * say what was guessed.
   */
  Results init(String template, Path folder, Path mast);

  /**
   * The installed providers, for the caller to close. A plugin's {@link Attachment} is written by
   * its own code, so hold a lease from before a run until its results are written.
   */
  ProviderLease lease();

  /** The keys of a study file. */
  List<Option> studyKeys();

  /** The keys of a reliability problem's file. */
  List<Option> problemKeys();
}
