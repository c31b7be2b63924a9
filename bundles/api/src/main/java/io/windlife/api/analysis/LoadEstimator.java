package io.windlife.api.analysis;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.ServiceKind;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Loads;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that gives a site's lifetime load straight from runs, with no surrogate. */
@ConsumerType
@ServiceKind("estimator")
public interface LoadEstimator extends Provider {
  /**
   * Runs that stand for the damaging time of a site. Those at one point count as one draw.
   *
   * @param weights in proportion to the time that each run stands for; not all zero
   * @param atTheSite whether they were made for this site, so that no surrogate has seen them
   */
  record WeightedRuns(Loads loads, double[] weights, boolean atTheSite) {}

  /**
   * Checks the options against the study before any costly work.
   *
   * @return the rough time of all sites on one core, in seconds
   * @throws InputException if it could not run
   */
  double check(Options options, StudyOutline study);

  /** Empty for a site that it leaves out. Warnings go into the findings. */
  Optional<WeightedRuns> runs(
      Options options, Study study, Site site, RunContext context, Findings.Builder findings);
}
