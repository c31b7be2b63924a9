package io.windlife.simulator.builtin.internal.aero;

import io.windlife.simulator.builtin.internal.model.Airfoil;

/**
 * The unsteady normal and chordwise forces of Beddoes and Leishman, in the form of Minnema and
 * Pierce that AeroDyn has, without the vortex from the leading edge. Attached flow follows the line
 * that the airfoil's file states, so even in steady flow the lift may be below the polar's.
 */
final class BeddoesLeishmanLift extends SectionLift {
  private static final double SPEED_OF_SOUND = 335;
  private static final double HIGHEST_MACH = 0.7;

  /** Lets the chordwise force turn negative in stall. */
  private static final double CHORDWISE_OFFSET = 0.2;

  private final Airfoil.AttachedFlow line;
  private final Lag filter = new Lag();
  private final Lag reaction = new Lag();
  private final Lag pressure = new Lag();
  private final Lag separation = new Lag();
  private final Lag suction = new Lag();

  BeddoesLeishmanLift(Polar polar, Airfoil.AttachedFlow line) {
    super(polar);
    this.line = line;
  }

  @Override
  boolean isUnsteady() {
    return true;
  }

  @Override
  void lag(double attack, double travel, double speed) {
    double mach =
        speed < HIGHEST_MACH * SPEED_OF_SOUND ? speed * (1 / SPEED_OF_SOUND) : HIGHEST_MACH;
    double compressible = 1 - mach * mach;
    double perNormal = Math.sqrt(compressible) / line.normalSlope();
    double filtered = filter.follow(attack, line.filter() * travel);
    double effective = filtered - shedDeficit(filtered, compressible * travel);
    double circulatory = (effective - line.zeroLift()) * (1 / perNormal);

    // The filter's deficit measures how fast the angle changes, which the air's own mass resists.
    // That rate is filtered again, and its own rate of change acts against it.
    double resistance = 6 * line.filter() * (attack - filtered) * (1 + mach);
    double impulsive =
        resistance
            - (1 + 0.5 * line.filter()) * reaction.behind(resistance, line.filter() * travel);

    double delayed = pressure.follow(circulatory + impulsive, pressureRate * travel);
    double delayedAngle = line.zeroLift() + delayed * perNormal;
    double delayedAt =
        Polar.position(
            Math.abs(delayedAngle) < 1.5 ? delayedAngle : Math.copySign(1.5, delayedAngle));
    double attached =
        separation.follow(
            attached(polar.at(delayedAt, Polar.NORMAL), delayed), separationRate * travel);
    double sucking =
        suction.follow(
            sucking(
                polar.at(delayedAt, Polar.CHORDWISE), delayed * polar.at(delayedAt, Polar.TANGENT)),
            separationRate * travel);

    double at = Polar.position(effective);
    double tabled = polar.at(at, Polar.NORMAL);
    double steadilyAttached = attached(tabled, circulatory);
    double separated =
        steadilyAttached < 1
            ? (tabled - circulatory * steadilyAttached) / (1 - steadilyAttached)
            : 0;
    double normal = impulsive + circulatory * attached + separated * (1 - attached);
    double chordwise =
        circulatory
            * polar.at(at, Polar.TANGENT)
            * (Math.sqrt(Math.abs(sucking)) - CHORDWISE_OFFSET);

    double position = Polar.position(attack);
    double cos = polar.at(position, Polar.COSINE);
    double sin = polar.at(position, Polar.SINE);
    lift = normal * cos + chordwise * sin;
    drag = normal * sin - chordwise * cos + line.zeroLiftDrag();
    moment = polar.at(delayedAt, Polar.MOMENT) - 0.25 * impulsive;
  }

  /**
   * The attached share of the chord, from Kirchhoff's normal force = inviscid ((1 + sqrt f) / 2)^2.
   */
  private static double attached(double normal, double inviscid) {
    double ratio = normal / inviscid;
    if (!(ratio > 0 && ratio < 1)) {
      return 1;
    }
    double root = 2 * Math.sqrt(ratio) - 1;
    return root * root;
  }

  /** The same for the suction at the leading edge. */
  private static double sucking(double chordwise, double inviscid) {
    double root = Math.abs(chordwise / inviscid + CHORDWISE_OFFSET);
    root = root < 1 + CHORDWISE_OFFSET ? root : 1 + CHORDWISE_OFFSET;
    return root * root;
  }
}
