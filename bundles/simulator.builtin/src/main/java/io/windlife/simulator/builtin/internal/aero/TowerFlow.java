package io.windlife.simulator.builtin.internal.aero;

import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.simulator.builtin.internal.wind.WindField;
import java.util.Arrays;

/**
 * How the tower disturbs the wind: the potential flow around a cylinder, and Powles' wake behind
 * it.
 */
public final class TowerFlow {
  private static final int LEVELS = 64;
  private static final double DEEPEST_SHADOW = 0.5;

  private final Aerodynamics.TowerEffects effects;
  private final double top;
  private final double[] radii = new double[LEVELS + 2];
  private final double[] drag = new double[LEVELS + 2];

  public TowerFlow(TurbineModel model) {
    effects = model.aerodynamics().tower();
    top = model.tower().top();
    Arrays.setAll(radii, level -> 0.5 * model.tower().diameter().at(top * level / LEVELS));
    Arrays.setAll(drag, level -> model.tower().dragCoefficient().at(top * level / LEVELS));
  }

  /**
   * Changes the winds at a blade's points, which are in the order of {@link WindField#sample}.
   *
   * @param sway the displacement of the tower's top
   * @return false if the blade strikes the tower
   */
  public boolean disturb(double[] points, double[] winds, Vec sway) {
    if (!effects.potentialFlow() && !effects.shadow()) {
      return true;
    }
    for (int p = 0; p < points.length; p += 3) {
      double share = points[p + 2] / top;
      if (share >= 0 && share < 1) {
        int level = (int) (share * LEVELS);
        double radius = radii[level] + (share * LEVELS - level) * (radii[level + 1] - radii[level]);
        double x = points[p] - share * share * sway.x();
        double y = points[p + 1] - share * share * sway.y();
        double square = x * x + y * y;
        if (square < radius * radius) {
          return false;
        }
        double u = winds[p];
        double v = winds[p + 1];
        double strength = effects.potentialFlow() ? radius * radius / (square * square) : 0;
        double deficit =
            effects.shadow() && x * u + y * v > 0
                ? shadow(x / radius, y / radius, u, v, drag[level])
                : 0;
        winds[p] -= strength * (u * (x * x - y * y) + 2 * v * x * y) + deficit * u;
        winds[p + 1] -= strength * (2 * u * x * y - v * (x * x - y * y)) + deficit * v;
      }
    }
    return true;
  }

  /** Distances are in the tower's radii. */
  private static double shadow(double x, double y, double u, double v, double dragCoefficient) {
    double width = Math.sqrt(Math.sqrt(x * x + y * y));
    double across = (y * u - x * v) / Math.sqrt(u * u + v * v) / width;
    return Math.abs(across) < 1
        ? Math.min(
            DEEPEST_SHADOW, dragCoefficient / width * Math.pow(Math.cos(0.5 * Math.PI * across), 2))
        : 0;
  }
}
