package io.windlife.api.simulation;

import io.windlife.api.Provider;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.series.TimeSeries;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** The service that gets cases run. */
@ConsumerType
@ServiceKind("executor")
public interface Executor extends Provider {
  /** Takes each outcome as it comes, from any thread. If it throws, the execution ends. */
  @ProviderType
  interface Receiver {
    /** The index is the case's position in the list. */
    void finished(int index, TimeSeries series);

    /** The cause is a sentence. */
    void failed(int index, String cause);

    /** For an executor that runs cases in other processes; empty if these cannot be. */
    default Optional<Handover> handover() {
      return Optional.empty();
    }
  }

  /** Returns when the receiver has had exactly one outcome of each case. */
  void execute(Options options, Simulation simulation, List<Case> cases, Receiver receiver);

  /**
   * For {@code windlife status}: the work that goes on for a store, apart from any process of
   * Windlife.
   */
  default Findings status(Path store) {
    return Findings.NONE;
  }

  /** Ends that work. */
  default void cancel(Path store) {}
}
