package io.windlife.simulator.builtin.internal.model;

import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.simulator.builtin.internal.math.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A polar from a few figures. Lift is linear, then bends along a parabola to its peak at stall.
 * Drag grows with the fourth power of the angle up to there. Beyond stall both follow Viterna and
 * Corrigan, and in reversed flow they are mirrored with less lift.
 */
final class ParametricAirfoil {
  private static final double REVERSED_LIFT = 0.7;
  private static final int ANGLES = 1440;

  static final Option[] KEYS = {
    Option.number("drag", "The least drag coefficient. Given alone, it describes a cylinder.")
        .between(0, 3),
    Option.number("zero_lift_angle", "Where the lift is zero.")
        .in("deg")
        .between(-15, 15)
        .defaultTo(0),
    Option.number("lift_slope", "In attached flow.").in("1/deg").between(0.02, 0.2),
    Option.number("moment", "About the quarter chord, in attached flow.")
        .between(-1, 1)
        .defaultTo(0),
    Option.number("broadside_drag", "At 90 degrees.").between(0.5, 2.5).defaultTo(1.4),
    stall("stall", "The peak of the lift."),
    stall("negative_stall", "The trough of the lift.")
  };

  private record Stall(double angle, double lift, double drag) {}

  private final double zeroLift;
  private final double slope;
  private final double leastDrag;
  private final double broadsideDrag;
  private final double moment;
  private final Stall upper;
  private final Stall lower;

  private ParametricAirfoil(Options figures) {
    zeroLift = Math.toRadians(figures.number("zero_lift_angle"));
    slope = Math.toDegrees(figures.number("lift_slope"));
    leastDrag = figures.number("drag");
    broadsideDrag = figures.number("broadside_drag");
    moment = figures.number("moment");
    upper = stall(figures, "stall", 1);
    lower = stall(figures, "negative_stall", -1);
  }

  static Airfoil of(Options figures) {
    List<String> lifting = List.of("lift_slope", "stall", "negative_stall");
    if (!figures.isGiven("drag")
        || (lifting.stream().anyMatch(figures::isGiven)
            && !lifting.stream().allMatch(figures::isGiven))) {
      throw new InputException(
          figures.place(),
          "this airfoil is incomplete",
          "Give a 'table', or 'drag' alone for a cylinder, or 'drag' with "
              + String.join(", ", lifting)
              + ".");
    }
    if (!figures.isGiven("lift_slope")) {
      return new Airfoil(
          Curve.constant(0), Curve.constant(figures.number("drag")), Curve.constant(0));
    }
    ParametricAirfoil polar = new ParametricAirfoil(figures);
    double[] angles =
        IntStream.rangeClosed(0, ANGLES)
            .mapToDouble(i -> Math.PI * (2.0 * i / ANGLES - 1))
            .toArray();
    Function<DoubleUnaryOperator, Curve> sampled =
        f -> new Curve(angles, Arrays.stream(angles).map(f).toArray());
    return new Airfoil(
        sampled.apply(polar::lift), sampled.apply(polar::drag), sampled.apply(polar::moment));
  }

  private double lift(double angle) {
    if (Math.abs(angle) > Math.PI / 2) {
      double mirrored = Math.copySign(Math.PI, angle) - angle;
      // The camber's lift fades out, so that the two ends of the polar meet.
      return -REVERSED_LIFT
          * (lift(mirrored) - lift(0) * Math.max(0, 1 - Math.abs(mirrored / side(mirrored).angle)));
    }
    Stall stall = side(angle);
    if (Math.abs(angle - zeroLift) <= Math.abs(stall.angle - zeroLift)) {
      double bend = bend(stall);
      double beyond = Math.abs(angle - zeroLift) > Math.abs(bend - zeroLift) ? angle - bend : 0;
      return slope
          * (angle - zeroLift - (beyond == 0 ? 0 : beyond * beyond / (2 * (stall.angle - bend))));
    }
    return plate(angle) + (stall.lift - plate(stall.angle)) * fade(angle) / fade(stall.angle);
  }

  private double drag(double angle) {
    if (Math.abs(angle) > Math.PI / 2) {
      return drag(Math.copySign(Math.PI, angle) - angle);
    }
    Stall stall = side(angle);
    double share = (angle - zeroLift) / (stall.angle - zeroLift);
    if (share <= 1) {
      return leastDrag + (stall.drag - leastDrag) * Math.pow(share, 4);
    }
    return broadsideDrag * Math.pow(Math.sin(angle), 2)
        + (stall.drag - broadsideDrag * Math.pow(Math.sin(stall.angle), 2))
            * Math.cos(angle)
            / Math.cos(stall.angle);
  }

  /**
   * Past stall the centre of pressure moves aft: to mid-chord at 90 degrees, and on as the flow
   * reverses.
   */
  private double moment(double angle) {
    double stalled = Math.max(0, Math.abs(angle) - Math.abs(side(angle).angle));
    double share = Math.min(1, stalled / (Math.PI / 2 - Math.abs(side(angle).angle)));
    double normal = lift(angle) * Math.cos(angle) + drag(angle) * Math.sin(angle);
    return moment * (1 - share) - normal * share * 0.5 * Math.max(0.5, Math.abs(angle) / Math.PI);
  }

  private Stall side(double angle) {
    return angle >= zeroLift ? upper : lower;
  }

  /** Where the parabola that is level at the stall leaves the straight line. */
  private double bend(Stall stall) {
    return 2 * (zeroLift + stall.lift / slope) - stall.angle;
  }

  private double plate(double angle) {
    return 0.5 * broadsideDrag * Math.sin(2 * angle);
  }

  private static double fade(double angle) {
    return Math.pow(Math.cos(angle), 2) / Math.sin(angle);
  }

  private Stall stall(Options figures, String key, int sign) {
    Options point = figures.group(key);
    Stall stall =
        new Stall(
            Math.toRadians(point.number("angle")), point.number("lift"), point.number("drag"));
    double linear = slope * (stall.angle - zeroLift);
    if (!(sign * stall.angle > 0
        && sign * linear > 0
        && stall.lift / linear >= 0.5
        && stall.lift / linear <= 1)) {
      throw figures.error(
          key,
          "the straight line gives a lift of " + Wording.number(linear) + " at this angle",
          "Give an angle "
              + (sign > 0 ? "above" : "below")
              + " zero and the zero-lift angle, and a lift from half of the line's to all of it.");
    }
    return stall;
  }

  private static Option stall(String name, String help) {
    return Option.group(
        name,
        help,
        Option.number("angle", "The angle of attack.").in("deg").between(-45, 45).required(),
        Option.number("lift", "The lift coefficient there.").between(-4, 4).required(),
        Option.number("drag", "The drag coefficient there.").between(0, 2).required());
  }
}
