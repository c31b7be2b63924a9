package io.windlife.simulator.openfast.internal;

import io.windlife.api.Variables;
import io.windlife.api.option.Option;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The variables that the simulator takes, and their values in one case. The defaults are those of
 * the built-in simulator.
 */
record Conditions(Map<String, Double> given) {
  static final List<Option> OF_FIELD =
      List.of(
          Option.number(Variables.WIND_SPEED, "The mean at hub height, along the flow.")
              .in("m/s")
              .between(0.1, 100)
              .defaultTo(10),
          Option.number(
                  Variables.TURBULENCE,
                  "Its standard deviation. IEC class B's normal turbulence if absent.")
              .in("m/s")
              .between(0, 15),
          Option.number(Variables.SHEAR, "The exponent of the power law.")
              .between(-3, 3)
              .defaultTo(0.2),
          Option.number(Variables.INFLOW_ANGLE, "Positive where the flow rises.")
              .in("deg")
              .between(-45, 45)
              .defaultTo(0));

  static final List<Option> OF_DECK =
      List.of(
          Option.number(Variables.AIR_DENSITY, "The deck's if absent.")
              .in("kg/m3")
              .between(0.5, 1.7),
          Option.number(
                  Variables.YAW_ERROR,
                  "From the rotor's axis to the flow, anticlockwise seen from above.")
              .in("deg")
              .between(-180, 180)
              .defaultTo(0));

  static final List<Option> OF_SEA =
      List.of(
          Option.number(
                  Variables.WAVE_HEIGHT,
                  "The significant one; 0 for still water. The deck's if absent.")
              .in("m")
              .between(0, 25),
          Option.number(Variables.WAVE_PERIOD, "That of the spectrum's peak. The deck's if absent.")
              .in("s")
              .between(1, 30),
          Option.number(
                  Variables.MISALIGNMENT,
                  "From the wind's direction of travel to the waves', anticlockwise seen from above. The deck's WaveDir if absent.")
              .in("deg")
              .between(-180, 180));

  static final List<Option> DECLARED =
      Stream.of(OF_FIELD, OF_DECK, OF_SEA).flatMap(List::stream).toList();

  double windSpeed() {
    return get(Variables.WIND_SPEED);
  }

  double turbulence() {
    return given.getOrDefault(Variables.TURBULENCE, 0.14 * (0.75 * windSpeed() + 5.6));
  }

  /** Of a variable that has a default. */
  double get(String variable) {
    return optional(variable)
        .orElseGet(
            () ->
                Double.valueOf(
                    DECLARED.stream()
                        .filter(option -> option.name().equals(variable))
                        .findFirst()
                        .flatMap(Option::defaultValue)
                        .orElseThrow()));
  }

  Optional<Double> optional(String variable) {
    return Optional.ofNullable(given.get(variable));
  }
}
