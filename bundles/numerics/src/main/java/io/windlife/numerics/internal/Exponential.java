package io.windlife.numerics.internal;

/**
 * exp(x) = 2^k exp(r), with a Taylor polynomial for |r| up to ln(2)/2, in Estrin's form, whose
 * steps need not wait for each other. The JDK's vector exp changes its bits once it is compiled, so
 * a saved model would not predict the same twice.
 */
public final class Exponential {
  public static final double LOWEST = -708;
  static final double HIGHEST = 709;
  static final double LOG2_E = 1.4426950408889634;
  static final double LN2_HIGH = 0x1.62e42fefa39efp-1;
  static final double LN2_LOW = 0x1.abc9e3b39803fp-56;

  /** Adding this rounds to a whole number, and leaves its biased exponent in the low bits. */
  static final double ROUNDER = 0x1.8p52 + 1023;

  static final double C2 = 1.0 / 2;
  static final double C3 = C2 / 3;
  static final double C4 = C3 / 4;
  static final double C5 = C4 / 5;
  static final double C6 = C5 / 6;
  static final double C7 = C6 / 7;
  static final double C8 = C7 / 8;
  static final double C9 = C8 / 9;
  static final double C10 = C9 / 10;
  static final double C11 = C10 / 11;
  static final double C12 = C11 / 12;
  static final double C13 = C12 / 13;

  private Exponential() {}

  /** The scalar twin of {@link VectorKernels#exp}, operation for operation. */
  static double of(double value, double lowest) {
    double x = Math.min(Math.max(value, lowest), HIGHEST);
    double shifted = Math.fma(x, LOG2_E, ROUNDER);
    double k = shifted - ROUNDER;
    double r = Math.fma(k, -LN2_LOW, Math.fma(k, -LN2_HIGH, x));
    double r2 = r * r;
    double r4 = r2 * r2;
    double low = Math.fma(Math.fma(r, C5, C4), r2, Math.fma(r, C3, C2));
    double middle = Math.fma(Math.fma(r, C9, C8), r2, Math.fma(r, C7, C6));
    double high = Math.fma(Math.fma(r, C13, C12), r2, Math.fma(r, C11, C10));
    double p = Math.fma(Math.fma(Math.fma(high, r4, middle), r4, low), r2, r) + 1;
    return p * Double.longBitsToDouble(Double.doubleToRawLongBits(shifted) << 52);
  }
}
