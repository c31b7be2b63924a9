package io.windlife.fatigue;

/** Takes cycles as they are counted. */
@FunctionalInterface
interface CycleSink {
  /** The first {@code size} pairs of turning points, each of which counts so many cycles. */
  void accept(double[] from, double[] to, int size, double count);
}
