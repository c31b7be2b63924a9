package io.windlife.api.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The means to have cases run by other processes of this product, which share the file system. They
 * put each outcome into the store, so nothing is lost if the process that asked for it ends.
 */
@ProviderType
public interface Handover {
  /**
   * A name that is the same for all cases that one model gives, with the same channels. It is fit
   * for a folder.
   */
  String name();

  /** The folder of the store; empty if the run keeps nothing, and so cannot hand over. */
  Optional<Path> store();

  /** One line that stands for a case, the same in every process. */
  String line(int index);

  /** What a worker needs to know beside the cases. */
  String recipe();

  /**
   * The arguments of the {@code windlife} command that runs some cases. It passes over those that
   * are finished, and exits with 2 if none can run.
   *
   * @param recipe a file with the {@link #recipe}
   * @param cases a file with a {@link #line} for each
   */
  List<String> arguments(Path recipe, Path cases);

  /** The folder in which that command must start. */
  Path workingFolder();

  /** Call this before a case is handed over. It forgets a failure of an earlier run. */
  void reset(int index);

  /**
   * Gives the receiver the case's outcome if the store has one, and says whether it had.
   *
   * @param orFailure whether a failure counts. A worker that was ended from outside may have taken
   *     that for its solver's failure.
   */
  boolean collect(int index, boolean orFailure);
}
