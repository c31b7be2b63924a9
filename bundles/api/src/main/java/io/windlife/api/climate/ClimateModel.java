package io.windlife.api.climate;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Options;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that makes a climate from its options. */
@ConsumerType
@ServiceKind("climate")
public interface ClimateModel extends Provider {
  /**
   * Makes the climate at the turbine's hub. Sites with equal options share one result.
   *
   * @throws InputException if the options or the data cannot give one
   */
  FittedClimate fit(Options options, Turbine turbine, RunContext context);

  /**
   * Every climate that the options describe, in order. Each becomes a site, whose name ends in the
   * key. Most providers give just the one of {@link #fit}, with an empty key.
   */
  default Map<String, FittedClimate> fitAll(Options options, Turbine turbine, RunContext context) {
    return Map.of("", fit(options, turbine, context));
  }

  /**
   * Reads a file's headings, and proposes the options for it. Empty if this model reads no records.
   *
   * @throws InputException if the file is no table
   */
  default Optional<Proposal> propose(Path file) {
    return Optional.empty();
  }
}
