package io.windlife.simulator.builtin.internal.wind;

import java.util.function.DoubleUnaryOperator;

/**
 * The spectral tensor of uniformly sheared turbulence (Mann 1994 and 1998). Wave numbers are in
 * units of 1 / L, and the energy spectrum of the turbulence before the shear is k^4 / (1 +
 * k^2)^(17/6).
 */
record MannTensor(double gamma) {
  /** The parts of a symmetric tensor, in the order 11, 21, 22, 31, 32, 33. */
  static final int PARTS = 6;

  /** Where 11, 22 and 33 stand among the parts. */
  static final int[] DIAGONAL = {0, 2, 5};

  /** The table of lifetimes has ln k from minus this to this. */
  private static final double REACH = 24;

  private static final int STEPS = 4800;
  private static final double[] LIFETIMES = lifetimes();

  /** Adds a multiple of the tensor at a wave vector, whose first part is above 0. */
  void add(double k1, double k2, double k3, double weight, double[] sums, int at) {
    double level = k1 * k1 + k2 * k2;
    double now = level + k3 * k3;
    double beta = gamma * lifetime(now);
    double k30 = k3 + beta * k1;
    double before = level + k30 * k30;
    double root = Math.sqrt(level);
    double c1 = beta * k1 * k1 * (before - 2 * k30 * k30 + beta * k1 * k30) / (now * level);
    double c2 =
        k2 * before / (level * root) * Math.atan2(beta * k1 * root, before - k30 * k1 * beta);
    double zeta1 = c1 - k2 / k1 * c2;
    double zeta2 = k2 / k1 * c1 + c2;
    double zeta3 = before / now;
    // The isotropic tensor at the earlier wave vector, seen through the distortion.
    double scale = weight * Math.pow(1 + before, -17.0 / 6) / (4 * Math.PI);
    double i13 = -k1 * k30;
    double i23 = -k2 * k30;
    sums[at] += scale * (before - k1 * k1 + zeta1 * (2 * i13 + zeta1 * level));
    sums[at + 1] += scale * (-k1 * k2 + zeta1 * i23 + zeta2 * i13 + zeta1 * zeta2 * level);
    sums[at + 2] += scale * (before - k2 * k2 + zeta2 * (2 * i23 + zeta2 * level));
    sums[at + 3] += scale * zeta3 * (i13 + zeta1 * level);
    sums[at + 4] += scale * zeta3 * (i23 + zeta2 * level);
    sums[at + 5] += scale * zeta3 * zeta3 * level;
  }

  /** The eddy lifetime over gamma, k^(-2/3) / sqrt(2F1(1/3, 17/6; 4/3; -1/k^2)), for k squared. */
  static double lifetime(double squared) {
    double position =
        Math.max(
            0, Math.min(STEPS - 1e-9, (0.5 * Math.log(squared) + REACH) * (STEPS / (2 * REACH))));
    int below = (int) position;
    return LIFETIMES[below] + (position - below) * (LIFETIMES[below + 1] - LIFETIMES[below]);
  }

  /** With v = k^(-2/3), that 2F1 is the mean of (1 + s^3)^(-17/6) for s from 0 to v. */
  private static double[] lifetimes() {
    DoubleUnaryOperator integrand = s -> Math.pow(1 + s * s * s, -17.0 / 6);
    double[] table = new double[STEPS + 1];
    double integral = 0;
    double last = 0;
    for (int i = STEPS; i >= 0; i--) {
      double v = Math.exp(-2.0 / 3 * (2 * REACH * i / STEPS - REACH));
      integral +=
          (v - last)
              / 6
              * (integrand.applyAsDouble(last)
                  + 4 * integrand.applyAsDouble(0.5 * (last + v))
                  + integrand.applyAsDouble(v));
      last = v;
      table[i] = v / Math.sqrt(integral / v);
    }
    return table;
  }
}
