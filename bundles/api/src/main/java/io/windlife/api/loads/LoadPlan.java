package io.windlife.api.loads;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.result.Findings;
import org.osgi.annotation.versioning.ConsumerType;

/** Runs whose conditions are known, and whose loads can be asked for. */
@ConsumerType
public interface LoadPlan {
  /** One point per run, {@code wind_speed} among the variables. Equal points are seeds. */
  Samples conditions();

  /** The rough time of {@link #produce} on one core. */
  double estimatedSeconds();

  /** What takes that time, as a phrase. */
  default String work() {
    return conditions().size() + " runs";
  }

  /** A channel's unit; empty if the source does not know it. */
  default String unit(String channel) {
    return "";
  }

  /** What {@code check} can already tell. {@link #produce} need not repeat it. */
  default Findings findings() {
    return Findings.NONE;
  }

  /** Does the work. */
  Loads produce(RunContext context);
}
