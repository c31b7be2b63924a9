package io.windlife.simulator.builtin.internal.control;

/**
 * The controller of Jonkman et al. 2009, chapter 7. Speeds and torques are the generator's, in SI
 * units and radians.
 *
 * @param ratedPower at the generator's shaft
 * @param leastSpeed below which there is no torque
 * @param torqueGain the torque over the speed squared, below rated
 * @param halvingPitch the pitch, above the least, at which the pitch gains are halved
 * @param filterCorner of the filter on the speed, in rad/s
 * @param torqueRate the most, in rated torques per second
 */
public record ControlLaw(
    double ratedPower,
    double ratedSpeed,
    double leastSpeed,
    double torqueGain,
    double proportionalGain,
    double integralGain,
    double halvingPitch,
    double filterCorner,
    double leastPitch,
    double pitchRate,
    double torqueRate) {
  static final double FEATHERED = Math.PI / 2;

  /** The torque ramps up to the optimal curve, which it meets this far above the least speed. */
  private static final double RAMP_END = 1.3;

  /** Rated power is reached at this share of rated speed, along a line with this slip. */
  private static final double FULL_POWER_SPEED = 0.99;

  private static final double SLIP = 0.1;
  private static final double MOST_TORQUE = 1.1;

  /** Above this much pitch the power is held, even if the speed dips. */
  private static final double HOLDING_PITCH = Math.toRadians(1);

  public double ratedTorque() {
    return ratedPower / ratedSpeed;
  }

  /** The steady demand. */
  public double torque(double speed, double pitch) {
    double fullSpeed = FULL_POWER_SPEED * ratedSpeed;
    double atRatedPower =
        Math.min(MOST_TORQUE * ratedTorque(), ratedPower / Math.max(speed, Double.MIN_NORMAL));
    if (speed >= fullSpeed || pitch >= leastPitch + HOLDING_PITCH) {
      return atRatedPower;
    }
    if (speed <= leastSpeed) {
      return 0;
    }
    double rampEnd = RAMP_END * leastSpeed;
    double optimal =
        speed < rampEnd
            ? torqueGain * rampEnd * rampEnd * (speed - leastSpeed) / (rampEnd - leastSpeed)
            : torqueGain * speed * speed;
    double synchronous = fullSpeed / (1 + SLIP);
    return Math.min(
        atRatedPower,
        Math.max(
            optimal, ratedPower / fullSpeed * (speed - synchronous) / (fullSpeed - synchronous)));
  }
}
