package io.windlife.simulator.builtin.internal.aero;

/** A first-order lag, whose input changes evenly over each step. */
final class Lag {
  private double input;
  private double deficit;

  /**
   * Takes the next input, and gives how far the output is behind it. The exponential is replaced by
   * a rational function of second order that is stable, and exact for a steady ramp, at any step.
   *
   * @param timeConstants the length of the step; with 0, the output is the input at once
   */
  double behind(double next, double timeConstants) {
    double mean = 1 + 0.5 * timeConstants;
    // The division does not wait for the input, which keeps it off the critical path.
    double kept = timeConstants > 0 ? 1 / (1 + timeConstants * mean) : 0;
    deficit = (deficit + (next - input) * mean) * kept;
    input = next;
    return deficit;
  }

  /** As {@link #behind}, but gives the output. */
  double follow(double next, double timeConstants) {
    return next - behind(next, timeConstants);
  }
}
