package io.windlife.simulator.builtin.internal.aero;

import io.windlife.simulator.builtin.internal.model.Airfoil;

/** The coefficients of one section during one run, which lag behind its angle of attack. */
abstract sealed class SectionLift permits FourStateLift, BeddoesLeishmanLift {
  /** Unsteady lift fades out between these angles of attack. */
  private static final double FADE_FROM = Math.toRadians(40);

  private static final double FADE_TO = Math.toRadians(45);

  /**
   * The lags follow the angle only this far, so that its jump at 180 degrees does not reach them.
   */
  private static final double FOLLOWED = 1.2;

  final Polar polar;
  final Airfoil.Lags lags;
  final double pressureRate;
  final double separationRate;

  double lift;
  double drag;
  double moment;

  private final Lag slow = new Lag();
  private final Lag fast = new Lag();

  SectionLift(Polar polar) {
    this.polar = polar;
    lags = polar.airfoil().lags();
    pressureRate = 1 / lags.pressure();
    separationRate = 1 / lags.separation();
  }

  /**
   * Advances to a new angle of attack, from -pi to pi.
   *
   * @param travel how far the air has moved in this step, in half chords; 0 if nothing is to lag
   * @param speed of the air, in m/s
   */
  final void update(double attack, double travel, double speed) {
    if (isUnsteady()) {
      lag(attack > FOLLOWED ? FOLLOWED : attack > -FOLLOWED ? attack : -FOLLOWED, travel, speed);
    }
    double size = Math.abs(attack);
    if (size > FADE_FROM || !isUnsteady()) {
      double steady =
          isUnsteady() && size < FADE_TO ? (size - FADE_FROM) / (FADE_TO - FADE_FROM) : 1;
      double position = Polar.position(attack);
      lift = (1 - steady) * lift + steady * polar.at(position, Polar.LIFT);
      drag = (1 - steady) * drag + steady * polar.at(position, Polar.DRAG);
      moment = (1 - steady) * moment + steady * polar.at(position, Polar.MOMENT);
    }
  }

  abstract boolean isUnsteady();

  /** Sets the unsteady coefficients. */
  abstract void lag(double attack, double travel, double speed);

  /** How far the shed wake holds the effective angle of attack behind this one. */
  final double shedDeficit(double attack, double travel) {
    return lags.slowShare() * slow.behind(attack, lags.slowRate() * travel)
        + lags.fastShare() * fast.behind(attack, lags.fastRate() * travel);
  }
}
