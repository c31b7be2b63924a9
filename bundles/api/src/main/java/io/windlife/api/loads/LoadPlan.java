package io.windlife.api.loads;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import org.osgi.annotation.versioning.ConsumerType;

/** Runs whose conditions are known, and whose loads can be asked for. */
@ConsumerType
public interface LoadPlan {
  /** One point per run, {@code wind_speed} among the variables. Equal points are seeds. */
  Samples conditions();

  /** The rough time of {@link #produce} on one core. */
  double estimatedSeconds();

  /** Does the work. */
  Loads produce(RunContext context);
}
