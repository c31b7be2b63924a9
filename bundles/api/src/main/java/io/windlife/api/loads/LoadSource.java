package io.windlife.api.loads;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Options;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that gives the damage-equivalent loads of a set of runs. */
@ConsumerType
@ServiceKind("loads")
public interface LoadSource extends Provider {
  /**
   * Checks the options and settles the runs, without costly work.
   *
   * @throws InputException if the loads cannot be had
   */
  LoadPlan plan(Options options, LoadRequest request, RunContext context);
}
