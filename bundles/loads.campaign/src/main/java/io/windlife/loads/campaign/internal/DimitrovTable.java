package io.windlife.loads.campaign.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Variables;
import io.windlife.api.climate.Turbine;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;

/**
 * The bounds of Dimitrov et al. 2018, Table 1. Beyond its speeds of 4 to 25 m/s, those of the
 * nearest hold.
 */
final class DimitrovTable {
  private static final double LEAST_SPEED = 4;
  private static final double GREATEST_SPEED = 25;
  private static final double LATITUDE = Math.toRadians(50);
  private static final double LONGEST_SCALE = 275;

  private DimitrovTable() {}

  /** Empty for a variable that the table lacks. */
  static Optional<Region.Bounds> bounds(
      String variable, List<String> variables, Turbine turbine, Place place) {
    DoubleSupplier diameter = () -> size(turbine.rotorDiameter(), variable, place);
    return switch (variable) {
      case Variables.TURBULENCE ->
          bySpeed(
              u ->
                  new Region.Interval(
                      0.025 * u, 0.18 * (6.8 + 0.75 * u + 3 * Math.pow(10 / u, 2))));
      case Variables.SHEAR -> {
        double ratio = 0.5 * diameter.getAsDouble() / size(turbine.hubHeight(), variable, place);
        yield bySpeed(
            u ->
                new Region.Interval(
                    0.15 - 0.23 * GREATEST_SPEED / u * (1 - Math.pow(0.4 * Math.log(ratio), 2)),
                    0.22 + 0.4 * ratio * GREATEST_SPEED / u));
      }
      case Variables.VEER ->
          bySpeed(
              u ->
                  new Region.Interval(
                      -0.1 * diameter.getAsDouble() * 5 / u,
                      Math.min(
                          60 * Math.sin(LATITUDE), diameter.getAsDouble() * Math.pow(5 / u, 2))));
      case Variables.YAW_ERROR, Variables.INFLOW_ANGLE ->
          bySpeed(u -> new Region.Interval(-10, 10));
      case Variables.AIR_DENSITY -> bySpeed(u -> new Region.Interval(1.1, 1.35));
      case Variables.MANN_GAMMA -> bySpeed(u -> new Region.Interval(1, 5));
      case Variables.MANN_LENGTH -> {
        int shear = variables.indexOf(Variables.SHEAR);
        yield Optional.of(
            point ->
                new Region.Interval(
                    Math.min(
                        LONGEST_SCALE,
                        Math.max(
                            7.5, shear < 0 ? 0 : 15 * Math.pow(Math.abs(point[shear]), -2.0 / 3))),
                    LONGEST_SCALE));
      }
      default -> Optional.empty();
    };
  }

  private static Optional<Region.Bounds> bySpeed(DoubleFunction<Region.Interval> interval) {
    return Optional.of(
        point -> interval.apply(Math.max(LEAST_SPEED, Math.min(GREATEST_SPEED, point[0]))));
  }

  private static double size(OptionalDouble stated, String variable, Place place) {
    return stated.orElseThrow(
        () ->
            new InputException(
                place,
                "these bounds on " + variable + " depend on the turbine's size",
                "Give the turbine's hub_height and rotor_diameter."));
  }
}
