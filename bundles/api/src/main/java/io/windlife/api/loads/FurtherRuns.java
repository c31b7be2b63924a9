package io.windlife.api.loads;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import org.osgi.annotation.versioning.ConsumerType;

/** The means of a source to make runs at any conditions, apart from those of its design. */
@ConsumerType
public interface FurtherRuns {
  /**
   * The runs that finished.
   *
   * @param finished their positions among those that were asked for, rising
   */
  record Outcome(int[] finished, Loads loads) {}

  /** The rough time of one run on one core. */
  double estimatedSeconds();

  /**
   * Makes one run at each point, or takes it from the store. No run shares its seed with another,
   * or with one of the design.
   *
   * @param purpose a phrase that names these runs, from which their seeds derive
   */
  Outcome at(Samples conditions, String purpose, RunContext context);
}
