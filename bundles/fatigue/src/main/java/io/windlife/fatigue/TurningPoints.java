package io.windlife.fatigue;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Finds the peaks and valleys of a signal, a block at a time. A plateau is one point; both ends
 * count.
 */
final class TurningPoints {
  /** The most that one call gives. */
  static final int BLOCK = 2048;

  private final double[] signal;
  private int next;

  /** The sign bit of the latest change. */
  private long falling;

  private boolean started;

  TurningPoints(double[] signal) {
    this.signal = signal;
  }

  static double[] of(double[] signal) {
    TurningPoints points = new TurningPoints(signal);
    DoubleStream.Builder all = DoubleStream.builder();
    double[] block = new double[BLOCK];
    while (points.hasMore()) {
      Arrays.stream(block, 0, points.fill(block)).forEach(all);
    }
    return all.build().toArray();
  }

  boolean hasMore() {
    return next < signal.length;
  }

  /** Fills the start of the block with the next turning points, and says how many. */
  int fill(double[] block) {
    int size = 0;
    if (!started) {
      started = true;
      block[size++] = requireFinite(0);
      do {
        next++;
      } while (next < signal.length && signal[next] == signal[0]);
      if (next == signal.length) {
        return size;
      }
      falling = signal[next] < signal[0] ? 1 : 0;
    }
    int end = Math.min(signal.length, next + BLOCK - 2);
    size = scan(next, end, block, size);
    next = end;
    if (end == signal.length) {
      block[size++] = signal[end - 1];
    }
    return size;
  }

  /**
   * Turns come at random, so the loop writes every point and moves on only at a turn, with no
   * branch.
   */
  private int scan(int from, int to, double[] block, int filled) {
    double[] values = signal;
    int size = filled;
    long direction = falling;
    double previous = values[from - 1];
    for (int i = from; i < to; i++) {
      double value = values[i];
      long change = Double.doubleToRawLongBits(value - previous);
      // One test finds the rare changes that are zero, infinite or NaN: all their exponent bits
      // agree.
      if (((change + (1L << 52)) & (0x7FEL << 52)) == 0 && requireFinite(i) == previous) {
        continue;
      }
      long sign = change >>> 63;
      block[size] = previous;
      size += (int) (sign ^ direction);
      direction = sign;
      previous = value;
    }
    falling = direction;
    return size;
  }

  private double requireFinite(int index) {
    if (!Double.isFinite(signal[index])) {
      throw new IllegalArgumentException(
          "value " + (index + 1) + " of the signal is " + signal[index]);
    }
    return signal[index];
  }
}
