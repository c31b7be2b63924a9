package io.windlife.api.climate;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a study says of its turbine.
 *
 * @param hubHeight in m
 * @param rotorDiameter in m
 * @param operating from cut-in to cut-out
 * @param idling whether time outside that range does damage
 */
public record Turbine(
    OptionalDouble hubHeight,
    OptionalDouble rotorDiameter,
    Optional<SpeedRange> operating,
    boolean idling,
    Optional<ThrustCurve> thrustCurve) {
  /** The turbine of a study that describes none. */
  public static final Turbine UNKNOWN =
      new Turbine(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.empty(),
          false,
          Optional.empty());

  /** The wind speeds whose time does damage; all of them if the operating range is unknown. */
  public SpeedRange damaging() {
    return idling ? SpeedRange.ALL : operating.orElse(SpeedRange.ALL);
  }
}
