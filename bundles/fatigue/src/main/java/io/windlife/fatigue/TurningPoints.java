package io.windlife.fatigue;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

/**
 * Finds the peaks and valleys of a signal, a block at a time. Both ends of the signal count as
 * turning points, and a plateau turns once, at its last time step.
 *
 * <p>A search writes either values or time steps. Writing both, or looking the values up by their
 * steps, slows rainflow counting by 5 to 10 %.
 */
final class TurningPoints {
  /** The most that one call of {@link #fill} gives. */
  static final int BLOCK = 2048;

  private static final double[] NO_VALUES = {};
  private static final int[] NO_STEPS = {};

  private final double[] signal;

  /** Sees each time step whose change is infinite, NaN or subnormal, and throws to refuse it. */
  private final IntConsumer check;

  private int next;

  /** The sign bit of the latest change. */
  private long falling;

  /** Starts at the beginning of a signal, of which any value that is not finite is refused. */
  TurningPoints(double[] signal) {
    this(signal, step -> requireFinite(signal, step));
    if (signal.length > 0) {
      requireFinite(signal, 0);
    }
  }

  private TurningPoints(double[] signal, IntConsumer check) {
    this.signal = signal;
    this.check = check;
  }

  /** Returns the values of all turning points of a finite signal. */
  static double[] of(double[] signal) {
    TurningPoints points = new TurningPoints(signal);
    DoubleStream.Builder all = DoubleStream.builder();
    double[] block = new double[BLOCK];
    while (points.hasMore()) {
      Arrays.stream(block, 0, points.fill(block)).forEach(all);
    }
    return all.build().toArray();
  }

  /**
   * Writes the time steps of all turning points into an array that is longer than the signal, and
   * returns their number. An infinite peak counts, but a change that is NaN is refused.
   */
  static int steps(double[] signal, int[] steps) {
    return new TurningPoints(signal, step -> refuseNaN(signal, step))
        .find(signal.length, NO_VALUES, steps);
  }

  boolean hasMore() {
    return next < signal.length;
  }

  /** Writes the values of the next turning points into a block, and returns their number. */
  int fill(double[] block) {
    // Two places are kept for the ends of the signal.
    return find(BLOCK - 2, block, NO_STEPS);
  }

  /** Searches at most so many time steps, and writes into whichever array is not empty. */
  private int find(int length, double[] values, int[] steps) {
    int size = 0;
    if (next == 0) {
      write(0, size++, values, steps);
      do {
        next++;
      } while (next < signal.length && signal[next] == signal[0]);
      if (next >= signal.length) {
        return size;
      }
      falling = signal[next] < signal[0] ? 1 : 0;
    }
    int end = next + Math.min(signal.length - next, length);
    size = scan(next, end, values, steps, size);
    next = end;
    if (end == signal.length) {
      write(end - 1, size++, values, steps);
    }
    return size;
  }

  private void write(int step, int position, double[] values, int[] steps) {
    if (steps.length > 0) {
      steps[position] = step;
    } else {
      values[position] = signal[step];
    }
  }

  /**
   * Turns come at random, so the loop writes every point and moves on only at a turn, with no
   * branch that depends on the signal.
   */
  private int scan(int from, int to, double[] values, int[] steps, int filled) {
    double[] samples = signal;
    boolean asSteps = steps.length > 0;
    int size = filled;
    long direction = falling;
    double previous = samples[from - 1];
    for (int i = from; i < to; i++) {
      double value = samples[i];
      double change = value - previous;
      double magnitude = Math.abs(change);
      if (!(magnitude > 0 && (asSteps || magnitude <= Double.MAX_VALUE))) {
        if (change == 0) {
          continue;
        }
        check.accept(i);
      }
      if (asSteps) {
        steps[size] = i - 1;
      } else {
        values[size] = previous;
      }
      long sign = Double.doubleToRawLongBits(change) >>> 63;
      size += (int) (sign ^ direction);
      direction = sign;
      previous = value;
    }
    falling = direction;
    return size;
  }

  private static void requireFinite(double[] signal, int step) {
    if (!Double.isFinite(signal[step])) {
      throw new IllegalArgumentException(
          "value " + (step + 1) + " of the signal is " + signal[step]);
    }
  }

  private static void refuseNaN(double[] signal, int step) {
    if (Double.isNaN(signal[step] - signal[step - 1])) {
      throw new IllegalArgumentException("the signal is not finite at value " + (step + 1));
    }
  }
}
