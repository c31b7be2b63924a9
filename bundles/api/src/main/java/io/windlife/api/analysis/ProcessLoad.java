package io.windlife.api.analysis;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The lifetime load of one channel at one site by a Gaussian process that was fitted to the damage
 * of the runs, and not to their DELs. The table {@code process_damage} shows these values.
 */
@ConsumerType
public interface ProcessLoad {
  /** The name of the site. */
  String site();

  /** The name of the channel. */
  String channel();

  /** The DEL that does the process's lifetime damage, as a range at 1 Hz in the channel's unit. */
  double del();
}
