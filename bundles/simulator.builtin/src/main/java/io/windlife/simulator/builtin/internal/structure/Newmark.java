package io.windlife.simulator.builtin.internal.structure;

import java.util.Arrays;

/**
 * Steps freedoms with linear springs and dampers by Newmark's method, which adds no damping. The
 * springs and dampers are implicit. All other forces are taken at an estimate of the new state, so
 * a step needs one evaluation of them.
 */
public final class Newmark {
  /**
   * Fox and Goodwin's weight gets frequencies right to fourth order, but is stable only for short
   * steps.
   */
  private static final double ACCURATE = 1.0 / 12;

  /** The average acceleration is stable for any step. */
  private static final double STABLE = 1.0 / 4;

  /**
   * A step is stable if phase^2 (1/4 - beta) is below 1. Coupled freedoms share that, so each takes
   * this much.
   */
  private static final double STABILITY_SHARE = 0.3;

  /** While settling, inertia counts for as little as over a step of about this many seconds. */
  private static final double SETTLING_TIME = 30;

  /** Settling moves by this share of a Newton step, as the stiffness from rotation is not in it. */
  private static final double RELAXATION = 0.5;

  /** After {@link #predict} these are estimates, and after {@link #correct} the new state. */
  public final double[] position;

  public final double[] velocity;
  public final double[] acceleration;

  private final double[] stiffness;
  private final double[] damping;
  private final double[] beta;
  private final double[] positionWeight;
  private final double[] knownForce;
  private double step;

  public Newmark(double[] stiffness, double[] damping) {
    this.stiffness = stiffness;
    this.damping = damping;
    int size = stiffness.length;
    position = new double[size];
    velocity = new double[size];
    acceleration = new double[size];
    positionWeight = new double[size];
    knownForce = new double[size];
    beta = new double[size];
    Arrays.fill(beta, ACCURATE);
  }

  /**
   * Gives up as much accuracy as keeps a freedom stable, if it can turn by so many radians in a
   * step.
   */
  public void allowFor(int freedom, double phase) {
    beta[freedom] = Math.max(ACCURATE, STABLE - STABILITY_SHARE / (phase * phase));
  }

  /** Starts a step; with a step of 0, one pass towards static equilibrium. */
  public void predict(double timeStep) {
    step = timeStep;
    for (int j = 0; j < position.length; j++) {
      positionWeight[j] = step > 0 ? beta[j] * step * step : SETTLING_TIME * SETTLING_TIME;
      position[j] += step * (velocity[j] + 0.5 * step * acceleration[j]);
      velocity[j] += step * acceleration[j];
      knownForce[j] =
          -stiffness[j] * position[j] - damping[j] * velocity[j] + addedMass(j) * acceleration[j];
    }
  }

  /** What the spring and the damper add to a freedom's mass, since they act on the new state. */
  public double addedMass(int freedom) {
    return positionWeight[freedom] * stiffness[freedom] + 0.5 * step * damping[freedom];
  }

  /** The rest of their force. */
  public double force(int freedom) {
    return knownForce[freedom];
  }

  /** Ends the step of a freedom with its new acceleration. */
  public void correct(int freedom, double value) {
    if (step == 0) {
      position[freedom] +=
          stiffness[freedom] > 0 ? RELAXATION * positionWeight[freedom] * value : 0;
      return;
    }
    double change = value - acceleration[freedom];
    position[freedom] += positionWeight[freedom] * change;
    velocity[freedom] += 0.5 * step * change;
    acceleration[freedom] = value;
  }
}
