package io.windlife.fatigue;

/** The sum of count x range^m, held relative to the largest range so that no unit overflows it. */
final class PowerSum implements CycleSink {
  private static final int HIGHEST_WHOLE_EXPONENT = 64;

  private final double exponent;
  private double scale;
  private double sum;

  PowerSum(double exponent) {
    if (!(exponent > 0 && Double.isFinite(exponent))) {
      throw new IllegalArgumentException("a Wöhler exponent is above 0, unlike " + exponent);
    }
    this.exponent = exponent;
  }

  @Override
  public void accept(double[] from, double[] to, int size, double count) {
    for (int i = 0; i < size; i++) {
      add(Math.abs(to[i] - from[i]), count);
    }
  }

  void add(double range, double count) {
    if (range > scale) {
      sum *= power(scale / range);
      scale = range;
    }
    if (range > 0) {
      sum += count * power(range / scale);
    }
  }

  /** Dimitrov et al. 2018, eq. 3. */
  double equivalentRange(double equivalentCycles) {
    if (!(equivalentCycles > 0)) {
      throw new IllegalArgumentException("neq is above 0, unlike " + equivalentCycles);
    }
    return scale * StrictMath.pow(sum / equivalentCycles, 1 / exponent);
  }

  private double power(double ratio) {
    int whole = (int) exponent;
    if (whole != exponent || whole > HIGHEST_WHOLE_EXPONENT) {
      return Math.pow(ratio, exponent);
    }
    double result = 1;
    for (double square = ratio; whole > 0; whole >>= 1, square *= square) {
      result = (whole & 1) == 0 ? result : result * square;
    }
    return result;
  }
}
