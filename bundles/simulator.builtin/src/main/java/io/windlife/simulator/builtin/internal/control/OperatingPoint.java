package io.windlife.simulator.builtin.internal.control;

import io.windlife.simulator.builtin.internal.aero.Rotor;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The steady state of a rigid rotor in even wind, from which a run starts. */
public record OperatingPoint(double rotorSpeed, double pitch, boolean idling) {
  private static final int SCAN_STEPS = 16;

  /** A feathered rotor turns slower than this tip speed ratio. */
  private static final double IDLING_RATIO = 1;

  public static OperatingPoint producing(
      Rotor rotor, ControlLaw law, TurbineModel.Drivetrain train, double wind, double density) {
    double gearing = train.gearRatio() / train.gearboxEfficiency();
    double rated = law.ratedSpeed() / train.gearRatio();
    if (rotor.torque(wind, rated, law.leastPitch(), density) > gearing * law.ratedTorque()) {
      return new OperatingPoint(
          rated,
          ratedPitch(rotor, wind, rated, gearing * law.ratedTorque(), law.leastPitch(), density),
          false);
    }
    double speed =
        firstRoot(
            w ->
                gearing * law.torque(w * train.gearRatio(), law.leastPitch())
                    - rotor.torque(wind, w, law.leastPitch(), density),
            rated,
            0.1 * rated);
    return new OperatingPoint(speed, law.leastPitch(), false);
  }

  public static OperatingPoint idle(Rotor rotor, double wind, double density) {
    double speed =
        firstRoot(
            w -> rotor.torque(wind, w, ControlLaw.FEATHERED, density),
            0,
            IDLING_RATIO * wind / rotor.radius());
    return new OperatingPoint(speed, ControlLaw.FEATHERED, true);
  }

  /** The pitch towards feather at which the rotor gives that torque. */
  static double ratedPitch(
      Rotor rotor, double wind, double speed, double torque, double leastPitch, double density) {
    return firstRoot(
        pitch -> rotor.torque(wind, speed, pitch, density) - torque,
        leastPitch,
        ControlLaw.FEATHERED);
  }

  /**
   * Where a function first falls to zero on the way from one value to another; else the end of the
   * way.
   */
  static double firstRoot(UnivariateFunction function, double from, double to) {
    double before = from;
    for (int i = 0; i <= SCAN_STEPS; i++) {
      double at = from + (to - from) * i / SCAN_STEPS;
      if (function.value(at) <= 0) {
        return at == before
            ? at
            : new BrentSolver(1e-6)
                .solve(1000, function, Math.min(before, at), Math.max(before, at));
      }
      before = at;
    }
    return to;
  }
}
