package io.windlife.simulator.builtin.internal.wind;

/** Complex numbers of length 1 at even angles: the real and the imaginary part of each in turn. */
final class Phasors {
  static final int BITS = 10;
  static final int MASK = (1 << BITS) - 1;
  static final float[] PARTS = new float[2 << BITS];

  static {
    for (int i = 0; i < PARTS.length; i += 2) {
      PARTS[i] = (float) StrictMath.cos(2 * Math.PI * i / PARTS.length);
      PARTS[i + 1] = (float) StrictMath.sin(2 * Math.PI * i / PARTS.length);
    }
  }

  private Phasors() {}
}
