package io.windlife.simulator.builtin.internal.aero;

import io.windlife.simulator.builtin.internal.math.Angles;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The steady momentum balance of the ring that one node sweeps. It is one equation in the inflow
 * angle, which a bracketing method always solves (Ning 2014), with Prandtl's losses and, above an
 * induction of 0.4, Buhl's thrust curve.
 */
final class Annulus {
  private static final double LEAST_ANGLE = 1e-5;
  private static final int MOST_EVALUATIONS = 200;

  /**
   * Induction factors: the wake slows the wind by the first, and adds the second to the blade's
   * speed.
   */
  record Factors(double axial, double tangential) {}

  private static final Factors NONE = new Factors(0, 0);
  private static final Factors BLOCKED = new Factors(1, 0);

  private final Aerodynamics.Induction settings;
  private final Polar polar;
  private final double twist;
  private final double solidity;
  private final double tipLoss;
  private final double hubLoss;

  /**
   * For a node on a rotor.
   *
   * @param radius from the axis
   * @param along from the apex along the blade, as are the hub and the tip
   */
  Annulus(
      Aerodynamics.Node node,
      Polar polar,
      Aerodynamics.Induction settings,
      int blades,
      double radius,
      double along,
      double hub,
      double tip) {
    this.settings = settings;
    this.polar = polar;
    twist = node.twist();
    solidity = blades * node.chord() / (2 * Math.PI * radius);
    tipLoss = settings.tipLoss() ? 0.5 * blades * (tip - along) / along : Double.POSITIVE_INFINITY;
    hubLoss = settings.hubLoss() ? 0.5 * blades * (along - hub) / hub : Double.POSITIVE_INFINITY;
  }

  /** At the very tip or hub the loss is total, and as in AeroDyn no wind passes. */
  boolean isBlocked() {
    return settings.axial() && (tipLoss <= 0 || hubLoss <= 0);
  }

  /**
   * For the undisturbed flow normal to the rotor and against the blade's motion, neither of them
   * negative.
   */
  Factors solve(double normal, double tangential, double pitch) {
    if (!settings.axial() || isBlocked()) {
      return settings.axial() ? BLOCKED : NONE;
    }
    UnivariateFunction residual =
        angle -> {
          Balance balance = balance(angle, pitch);
          return tangential * Math.sin(angle) * balance.slowing
              - normal * (Math.cos(angle) - balance.swirl);
        };
    if (residual.value(LEAST_ANGLE) >= 0) {
      // The blade would push the wind back, where momentum theory ends.
      return BLOCKED;
    }
    if (residual.value(Math.PI / 2) <= 0) {
      return NONE;
    }
    double angle =
        new BrentSolver(1e-7)
            .solve(
                MOST_EVALUATIONS,
                residual,
                LEAST_ANGLE,
                Math.PI / 2,
                Math.min(1.5, Math.max(2 * LEAST_ANGLE, Math.atan2(0.8 * normal, tangential))));
    Balance balance = balance(angle, pitch);
    return new Factors(
        limited(1 - 1 / balance.slowing),
        limited(balance.swirl / (Math.cos(angle) - balance.swirl)));
  }

  /** slowing is 1 / (1 - a), and swirl is cos(angle) a' / (1 + a'). */
  private record Balance(double slowing, double swirl) {}

  private Balance balance(double angle, double pitch) {
    double sin = Math.sin(angle);
    double cos = Math.cos(angle);
    double position = Polar.position(Angles.wrapped(angle - twist - pitch));
    double lift = polar.at(position, Polar.LIFT);
    double drag = polar.at(position, Polar.DRAG);
    double loss = prandtl(tipLoss / sin) * prandtl(hubLoss / sin);
    double k =
        solidity * (lift * cos + (settings.axialDrag() ? drag * sin : 0)) / (4 * loss * sin * sin);
    double swirl =
        settings.tangential()
            ? solidity
                * (lift * sin - (settings.tangentialDrag() ? drag * cos : 0))
                / (4 * loss * sin)
            : 0;
    // Buhl's quadratic in a, solved for 1 / (1 - a), where it has no singular point.
    return new Balance(
        k <= 2.0 / 3 ? 1 + k : 5.0 / 3 - loss + Math.sqrt(loss * (2 * k - 4.0 / 3 + loss)), swirl);
  }

  private static double prandtl(double exponent) {
    if (exponent > 20) {
      return 1;
    }
    double cos = Math.exp(-exponent);
    return 2 / Math.PI * Angles.atan2(Math.sqrt(1 - cos * cos), cos);
  }

  private static double limited(double factor) {
    return Math.max(-1, Math.min(1, factor));
  }
}
