package io.windlife.api.loads;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.ServiceKind;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that gives the damage-equivalent loads of a set of runs. */
@ConsumerType
@ServiceKind("loads")
public interface LoadSource extends Provider {
  /**
   * Checks the options and settles the runs, without costly work.
   *
   * @param sites the conditions that a source of new runs should cover
   * @throws InputException if the loads cannot be had
   */
  LoadPlan plan(
      Options options,
      List<Channel> channels,
      Turbine turbine,
      List<Site> sites,
      RunContext context);
}
