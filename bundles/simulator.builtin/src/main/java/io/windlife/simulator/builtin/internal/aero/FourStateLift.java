package io.windlife.simulator.builtin.internal.aero;

/**
 * The unsteady lift of Hansen, Gaunaa and Madsen 2004: two lags for the shed wake, one for the
 * pressure and one for the separation. In steady flow it gives the polar.
 */
final class FourStateLift extends SectionLift {
  private final boolean unsteady;
  private final Lag pressure = new Lag();
  private final Lag separation = new Lag();

  FourStateLift(Polar polar, boolean unsteady) {
    super(polar);
    this.unsteady = unsteady && polar.isLifting();
  }

  @Override
  boolean isUnsteady() {
    return unsteady;
  }

  @Override
  void lag(double attack, double travel, double speed) {
    double deficit = shedDeficit(attack, travel);
    double delayed = pressure.follow(attack - deficit, pressureRate * travel);
    double attached =
        separation.follow(
            polar.at(Polar.position(delayed), Polar.ATTACHED), separationRate * travel);
    double position = Polar.position(attack - deficit);
    lift =
        polar.at(position, Polar.LIFT)
            + (attached - polar.at(position, Polar.ATTACHED)) * polar.at(position, Polar.GAIN);
    // Lift stands normal to the effective flow, so the lag tilts it into drag.
    drag = polar.at(position, Polar.DRAG) + deficit * lift;
    moment = polar.at(position, Polar.MOMENT);
  }
}
