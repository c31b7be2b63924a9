package io.windlife.simulator.builtin.internal.structure;

import io.windlife.simulator.builtin.internal.math.Curve;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Replaces many point masses by a few with the same moments: n points integrate every polynomial up
 * to degree 2n - 1 as the many do (Golub and Welsch 1969, on Stieltjes' recurrence).
 */
final class GaussRule {
  private GaussRule() {}

  /** The positions as x, and the masses as y. */
  static Curve of(double[] positions, double[] masses, int count) {
    if (positions.length <= count) {
      return new Curve(positions, masses);
    }
    double total = Arrays.stream(masses).sum();
    double[] diagonal = new double[count];
    double[] beside = new double[count];
    double[] before = new double[positions.length];
    double[] now = Arrays.stream(masses).map(mass -> Math.sqrt(mass / total)).toArray();
    for (int k = 0; k < count; k++) {
      double[] next = new double[now.length];
      for (int i = 0; i < now.length; i++) {
        diagonal[k] += positions[i] * now[i] * now[i];
      }
      for (int i = 0; i < now.length; i++) {
        next[i] = (positions[i] - diagonal[k]) * now[i] - (k > 0 ? beside[k - 1] * before[i] : 0);
      }
      double norm = Math.sqrt(Arrays.stream(next).map(value -> value * value).sum());
      beside[k] = norm;
      before = now;
      now = Arrays.stream(next).map(value -> value / norm).toArray();
    }
    EigenDecomposition jacobi = new EigenDecomposition(diagonal, Arrays.copyOf(beside, count - 1));
    return new Curve(
        IntStream.range(0, count)
            .mapToDouble(k -> jacobi.getRealEigenvalue(count - 1 - k))
            .toArray(),
        IntStream.range(0, count)
            .mapToDouble(k -> total * Math.pow(jacobi.getEigenvector(count - 1 - k).getEntry(0), 2))
            .toArray());
  }
}
