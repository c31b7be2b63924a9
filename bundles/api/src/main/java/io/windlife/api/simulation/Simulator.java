package io.windlife.api.simulation;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.ServiceKind;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that turns conditions and a seed into load time series. */
@ConsumerType
@ServiceKind("simulator")
public interface Simulator extends Provider {
  /** The variables that it takes, as numbers with their ranges. Any other is refused. */
  List<Option> conditions();

  /**
   * The declaration of a condition.
   *
   * @throws InputException at the place, if the simulator would ignore the variable
   */
  default Option condition(String variable, Place place, String remedy) {
    return conditions().stream()
        .filter(condition -> condition.name().equals(variable))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "the simulator " + type() + " would ignore " + variable,
                    remedy
                        + " It takes "
                        + conditions().stream().map(Option::name).collect(Collectors.joining(", "))
                        + "."));
  }

  /**
   * Reads and checks the model, once for all cases.
   *
   * @param turbine what the study says of the turbine
   * @throws InputException if the model cannot be used
   */
  Simulation prepare(Options options, Turbine turbine, RunContext context);
}
