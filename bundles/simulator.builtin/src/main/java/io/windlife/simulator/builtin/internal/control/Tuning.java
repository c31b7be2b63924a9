package io.windlife.simulator.builtin.internal.control;

import io.windlife.simulator.builtin.internal.aero.Rotor;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Gains from the rotor's own steady curves, by the method of Jonkman et al. 2009, chapter 7. */
public final class Tuning {
  /** Controllers are designed for the standard atmosphere. */
  private static final double DENSITY = 1.225;

  private static final double DAMPING = 0.7;
  private static final double PITCH_STEP = Math.toRadians(0.25);

  /** The pitch loop is fitted at so many wind speeds, from rated up to this multiple of it. */
  private static final int WINDS = 13;

  private static final double HIGHEST_WIND = 2.2;

  private final Rotor rotor;
  private final TurbineModel.Drivetrain train;
  private final double leastPitch;

  /** Gains on the generator's side, as {@link ControlLaw} has them. */
  public record PitchGains(double proportional, double integral, double halvingPitch) {}

  public Tuning(Rotor rotor, TurbineModel.Drivetrain train, double leastPitch) {
    this.rotor = rotor;
    this.train = train;
    this.leastPitch = leastPitch;
  }

  /**
   * The gain that holds the rotor at its best tip speed ratio. Not above zero if it gives no power.
   */
  public double torqueGain() {
    double wind = 10;
    double speed =
        IntStream.rangeClosed(40, 300)
            .mapToDouble(i -> 0.05 * i * wind / rotor.radius())
            .boxed()
            .map(w -> Map.entry(w, w * rotor.torque(wind, w, leastPitch, DENSITY)))
            .max(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    return rotor.torque(wind, speed, leastPitch, DENSITY)
        * train.gearboxEfficiency()
        / (speed * speed * Math.pow(train.gearRatio(), 3));
  }

  /**
   * The least wind speed at which the rotor gives that torque at that speed; empty if none does.
   */
  public OptionalDouble ratedWind(double speed, double torque) {
    double highest = 0.5 * speed * rotor.radius();
    double wind =
        OperatingPoint.firstRoot(
            u -> torque - rotor.torque(u, speed, leastPitch, DENSITY), 0.05 * highest, highest);
    return wind < highest ? OptionalDouble.of(wind) : OptionalDouble.empty();
  }

  /**
   * Gains that give the rotor's speed a damped response of that frequency, in rad/s. The torque's
   * sensitivity to pitch is taken with the wake frozen, and fitted by a line.
   *
   * @param inertia of rotor and generator, on the rotor's side
   */
  public PitchGains pitchGains(
      double ratedWind, double speed, double torque, double inertia, double frequency) {
    SimpleRegression line = new SimpleRegression();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < WINDS; i++) {
      double wind = ratedWind * (1 + (HIGHEST_WIND - 1) * i / (WINDS - 1));
      double pitch =
          i == 0
              ? leastPitch
              : OperatingPoint.ratedPitch(rotor, wind, speed, torque, leastPitch, DENSITY);
      double sensitivity =
          (rotor.torque(wind, speed, pitch - PITCH_STEP, pitch, DENSITY)
                  - rotor.torque(wind, speed, pitch + PITCH_STEP, pitch, DENSITY))
              / (2 * PITCH_STEP);
      line.addData(pitch - leastPitch, sensitivity);
      least = sensitivity > 0 ? Math.min(least, sensitivity) : least;
    }
    // A line that passes near zero would ask for endless gain at the least pitch.
    double atLeastPitch = Math.max(line.getIntercept(), least);
    double scale = inertia / (train.gearRatio() * atLeastPitch);
    return new PitchGains(
        2 * DAMPING * frequency * scale,
        frequency * frequency * scale,
        atLeastPitch / Math.max(line.getSlope(), 1e-3 * atLeastPitch));
  }
}
