package io.windlife.regression.chaos;

import io.windlife.numerics.design.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The terms that a degree admits: those whose q-norm is no higher (Blatman and Sudret 2011). */
final class Truncation {
  private static final double ROUNDING = 1e-9;
  private static final int CELLS = 400;

  private final int[] highest;
  private final double q;

  /** Inputs are in units from -1 to 1. One that is not free gets no terms. */
  Truncation(Domain domain, double[][] unit, double q) {
    this.highest =
        IntStream.range(0, unit.length)
            .map(k -> domain.isFree(k) ? resolvable(unit[k]) : 0)
            .toArray();
    this.q = q;
  }

  /** The terms that are new at this degree; stops once there are more than {@code most}. */
  List<int[]> shell(int degree, int most) {
    List<int[]> terms = new ArrayList<>();
    collect(new int[highest.length], 0, 0, degree, most, terms);
    return terms;
  }

  private void collect(
      int[] term, int input, double used, int degree, int most, List<int[]> terms) {
    if (input == term.length) {
      if (used > Math.pow(degree - 1, q) + ROUNDING) {
        terms.add(term.clone());
      }
      return;
    }
    double budget = Math.pow(degree, q) + ROUNDING;
    for (int power = 0; power <= highest[input] && terms.size() <= most; power++) {
      double next = used + Math.pow(power, q);
      if (next > budget) {
        break;
      }
      term[input] = power;
      collect(term, input + 1, next, degree, most, terms);
    }
    term[input] = 0;
  }

  /**
   * On a grid of L levels, no validation sees what a polynomial does between them, and one of a
   * degree much above 2 sqrt(L) swings widely there (Runge's phenomenon).
   */
  private static int resolvable(double[] values) {
    long levels =
        Arrays.stream(values).mapToLong(v -> Math.round(v * CELLS / 2)).distinct().count();
    return (int) Math.min(levels - 1, Math.round(2 * Math.sqrt((double) levels)) + 1);
  }
}
