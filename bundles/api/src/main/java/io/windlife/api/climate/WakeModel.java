package io.windlife.api.climate;

import io.windlife.api.Provider;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Options;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that turns an ambient climate into the one that a turbine among others meets. */
@ConsumerType
@ServiceKind("wake")
public interface WakeModel extends Provider {
  /** The ambient climate always has {@code wind_direction} and {@code turbulence}. */
  Climate apply(Options options, Climate ambient, List<Neighbour> neighbours, Turbine turbine);

  /** Sentences for the report on what the model assumes. */
  default List<String> conventions(Options options, Turbine turbine) {
    return List.of();
  }
}
