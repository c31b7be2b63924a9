package io.windlife.regression.kriging;

import io.windlife.numerics.Stats;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Projected BFGS within a box, with Powell's damping (Nocedal and Wright 2006, procedure 18.2).
 * Commons Math has no bounded method that uses gradients, and none that starts from a known
 * Hessian.
 */
final class BoundedBfgs {
  /** A gain in log-likelihood that is of no statistical interest. */
  private static final double NEGLIGIBLE = 0.01;

  private static final double LONGEST_STEP = 2;
  private static final int MOST_STEPS = 100;
  private static final int MOST_TRIALS = 8;

  /** What to minimise. */
  interface Objective {
    /** Infinite where it is not defined. */
    double value(double[] x);

    /** At the point of the latest call of {@link #value}. */
    double[] gradient(double[] x);
  }

  /** A point, with the curvature learnt on the way to it. */
  record State(double[] x, double value, RealMatrix hessian) {}

  private final double[] low;
  private final double[] high;

  BoundedBfgs(double[] low, double[] high) {
    this.low = low;
    this.high = high;
  }

  static State start(double[] x, double curvature) {
    return new State(
        x,
        Double.POSITIVE_INFINITY,
        MatrixUtils.createRealIdentityMatrix(x.length).scalarMultiply(curvature));
  }

  /** The best point reached; its value is infinite if that of the start is. */
  State minimise(Objective objective, State start) {
    double[] first = clamp(start.x);
    State state = new State(first, objective.value(first), start.hessian);
    if (!Double.isFinite(state.value)) {
      return state;
    }
    RealVector gradient = new ArrayRealVector(objective.gradient(first));
    for (int step = 0; step < MOST_STEPS; step++) {
      State next = search(objective, state, gradient);
      if (!(next.value < state.value)) {
        break;
      }
      RealVector nextGradient = new ArrayRealVector(objective.gradient(next.x));
      RealVector moved = new ArrayRealVector(next.x).subtract(new ArrayRealVector(state.x));
      state =
          new State(
              next.x, next.value, updated(state.hessian, moved, nextGradient.subtract(gradient)));
      gradient = nextGradient;
    }
    return state;
  }

  /**
   * Backtracks along the quasi-Newton direction; gives the same state if nothing is to be gained.
   */
  private State search(Objective objective, State from, RealVector gradient) {
    RealVector direction = direction(from, gradient);
    if (!(-gradient.dotProduct(direction) > NEGLIGIBLE)) {
      return from;
    }
    RealVector origin = new ArrayRealVector(from.x);
    double length = Math.min(1, LONGEST_STEP / direction.getLInfNorm());
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double[] x = clamp(origin.add(direction.mapMultiply(length)).toArray());
      double expected = gradient.dotProduct(new ArrayRealVector(x).subtract(origin));
      double value = expected < 0 ? objective.value(x) : Double.POSITIVE_INFINITY;
      if (value <= from.value + 1e-4 * expected) {
        return new State(x, value, from.hessian);
      }
      length *= 0.3;
    }
    return from;
  }

  /** Newton's step in the variables that the gradient does not press against a bound. */
  private RealVector direction(State at, RealVector gradient) {
    int[] free =
        IntStream.range(0, low.length)
            .filter(
                k -> gradient.getEntry(k) > 0 ? at.x[k] > low[k] + 1e-3 : at.x[k] < high[k] - 1e-3)
            .toArray();
    RealVector direction = new ArrayRealVector(low.length);
    if (free.length > 0) {
      RealMatrix curvature =
          at.hessian
              .getSubMatrix(free, free)
              .add(MatrixUtils.createRealIdentityMatrix(free.length).scalarMultiply(1e-6));
      RealVector step =
          new LUDecomposition(curvature, 0)
              .getSolver()
              .solve(new ArrayRealVector(Stats.pick(gradient.toArray(), free)));
      for (int k = 0; k < free.length; k++) {
        direction.setEntry(free[k], -step.getEntry(k));
      }
    }
    return direction;
  }

  private static RealMatrix updated(
      RealMatrix hessian, RealVector moved, RealVector gradientChange) {
    RealVector predicted = hessian.operate(moved);
    double curvature = moved.dotProduct(predicted);
    double observed = moved.dotProduct(gradientChange);
    if (!(curvature > 0) || !Double.isFinite(observed)) {
      return hessian;
    }
    double trust = observed >= 0.2 * curvature ? 1 : 0.8 * curvature / (curvature - observed);
    RealVector change = gradientChange.combine(trust, 1 - trust, predicted);
    return hessian
        .subtract(predicted.outerProduct(predicted.mapDivide(curvature)))
        .add(change.outerProduct(change.mapDivide(moved.dotProduct(change))));
  }

  private double[] clamp(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(k -> Math.max(low[k], Math.min(high[k], x[k])))
        .toArray();
  }
}
