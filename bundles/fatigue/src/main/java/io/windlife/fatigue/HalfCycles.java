package io.windlife.fatigue;

/**
 * The half cycles of a signal in the order of time, for pairing with those of another. Under either
 * rule of ASTM E1049, one starts at every turning point but the last. An instance counts one signal
 * after another, on one thread.
 */
public final class HalfCycles {
  private int[] steps = new int[0];
  private int[] ends = new int[0];
  private int[] stack = new int[0];
  private double[] values = new double[0];
  private int points;

  /** Each ends at the next turning point. */
  public void countRangeMean(double[] signal) {
    findTurns(signal);
    for (int i = 0; i < size(); i++) {
      ends[i] = i + 1;
    }
  }

  /** The cycles of {@link Rainflow}, with the residue as half cycles. */
  public void countRainflow(double[] signal) {
    findTurns(signal);
    int top = 0;
    for (int i = 0; i < points; i++) {
      while (top >= 3) {
        int b = stack[top - 2];
        int c = stack[top - 1];
        if (!Rainflow.closes(values[stack[top - 3]], values[b], values[c], values[i])) {
          break;
        }
        ends[b] = c;
        ends[c] = b;
        top -= 2;
      }
      stack[top++] = i;
    }
    for (int i = 1; i < top; i++) {
      ends[stack[i - 1]] = stack[i];
    }
  }

  public int size() {
    return points - 1;
  }

  /** The time step at which a turning point lies, and its half cycle starts. */
  public int step(int point) {
    return steps[point];
  }

  public double value(int point) {
    return values[point];
  }

  /**
   * The turning point at which a half cycle ends. It is an earlier one for the second half of a
   * closed cycle.
   */
  public int end(int halfCycle) {
    return ends[halfCycle];
  }

  private void findTurns(double[] signal) {
    if (steps.length <= signal.length) {
      steps = new int[signal.length + 1];
      ends = new int[steps.length];
      stack = new int[steps.length];
      values = new double[steps.length];
    }
    points = TurningPoints.steps(signal, steps);
    for (int i = 0; i < points; i++) {
      values[i] = signal[steps[i]];
    }
  }
}
