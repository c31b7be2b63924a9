package io.windlife.api.simulation;

import io.windlife.api.Provider;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeries;
import java.util.List;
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
  }

  /** Returns when the receiver has had exactly one outcome of each case. */
  void execute(Options options, Simulation simulation, List<Case> cases, Receiver receiver);
}
