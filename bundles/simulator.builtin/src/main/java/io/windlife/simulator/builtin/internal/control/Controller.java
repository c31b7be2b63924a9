package io.windlife.simulator.builtin.internal.control;

/**
 * The controller's state during one run. While the turbine idles, it holds the blades feathered and
 * the generator off.
 */
public final class Controller {
  private final ControlLaw law;
  private final boolean idling;
  private double measured;
  private double filtered;

  /** The integral part of the demand, before scheduling. */
  private double integral;

  private double pitch;
  private double torque;

  public Controller(ControlLaw law, OperatingPoint start, double gearRatio) {
    this.law = law;
    idling = start.idling();
    measured = gearRatio * start.rotorSpeed();
    filtered = measured;
    pitch = start.pitch();
    integral = unscheduled(pitch);
    torque = idling ? 0 : law.torque(filtered, pitch);
  }

  public double pitch() {
    return pitch;
  }

  public double torque() {
    return torque;
  }

  /** Advances to the time at which the generator has that speed. */
  public void update(double step, double speed) {
    if (idling) {
      return;
    }
    double errorBefore = filtered - law.ratedSpeed();
    double rate = law.filterCorner() * step;
    filtered += (0.5 * (speed + measured) - filtered) * Math.min(1, rate / (1 + 0.5 * rate));
    measured = speed;
    double error = filtered - law.ratedSpeed();
    torque +=
        limited(law.torque(filtered, pitch) - torque, step * law.torqueRate() * law.ratedTorque());

    double most = unscheduled(ControlLaw.FEATHERED);
    integral =
        Math.max(
            0, Math.min(most, integral + law.integralGain() * step * 0.5 * (error + errorBefore)));
    double demand = Math.max(0, Math.min(most, law.proportionalGain() * error + integral));
    // The pitch is the demand over 1 + pitch / halvingPitch, solved for the pitch.
    double scheduled =
        law.leastPitch() + 2 * demand / (1 + Math.sqrt(1 + 4 * demand / law.halvingPitch()));
    pitch = Math.max(law.leastPitch(), pitch + limited(scheduled - pitch, step * law.pitchRate()));
  }

  private double unscheduled(double angle) {
    double above = angle - law.leastPitch();
    return above * (1 + above / law.halvingPitch());
  }

  private static double limited(double change, double most) {
    return Math.max(-most, Math.min(most, change));
  }
}
