package io.windlife.numerics.internal;

import static io.windlife.numerics.internal.VectorKernels.PANEL;

import io.windlife.numerics.Parallel;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.Arrays;

/** Recursive factorisation and solves, which leave nearly all the work to {@link Gemm}. */
final class VectorDense implements Dense {
  /** The size at which recursion ends. */
  private static final int LEAF = 32;

  /** The right-hand sides of one parallel task. */
  private static final int STRIP = 256;

  @Override
  public String name() {
    return "vector (" + Double.SIZE * VectorKernels.LANES + " bits)";
  }

  @Override
  public boolean isVectorised() {
    return true;
  }

  @Override
  public void multiplyAdd(double alpha, Block a, Block b, Block c) {
    Gemm.multiplyAdd(alpha, a, b, c);
  }

  @Override
  public boolean cholesky(double[][] lower) {
    return factor(Block.of(lower));
  }

  @Override
  public void solveLower(double[][] lower, Block b) {
    solveInStrips(Block.of(lower).part(0, 0, b.height(), b.height()), b);
  }

  @Override
  public void invertFromCholesky(double[][] lower, double[][] scratch) {
    int n = lower.length;
    Block inverseFactor = Block.of(scratch);
    for (int i = 0; i < n; i++) {
      Arrays.fill(scratch[i], 0);
      scratch[i][i] = 1;
    }
    // The inverse of L is a triangle too, so each strip of columns starts at its diagonal.
    int strip = n > 4 * STRIP ? STRIP : STRIP / 2;
    Parallel.chunks(
        n,
        strip,
        (from, to) ->
            solve(
                Block.of(lower).part(from, from, n - from, n - from),
                inverseFactor.part(from, from, n - from, to - from)));
    for (double[] row : lower) {
      Arrays.fill(row, 0);
    }
    for (int from = 0; from < n; from += strip) {
      int to = Math.min(n, from + strip);
      Block rows = inverseFactor.part(from, 0, to - from, to);
      Gemm.multiplyAdd(1, rows.transpose(), rows, Block.of(lower).part(0, 0, to, to));
    }
  }

  @Override
  public double dot(double[] a, double[] b, int count) {
    return VectorKernels.dot(a, b, count);
  }

  @Override
  public void addMatern(
      double weight, double linear, double quadratic, double[] squares, double[] sums, int count) {
    VectorKernels.addMatern(weight, linear, quadratic, squares, sums, count);
  }

  @Override
  public void squaredDistances(double[][] points, double[] origin, double[] result, int count) {
    VectorKernels.squaredDistances(points, origin, result, count);
  }

  @Override
  public void exp(double[] values, double lowest, int count) {
    VectorKernels.exp(values, lowest, count);
  }

  private static boolean factor(Block a) {
    int n = a.height();
    if (n <= LEAF) {
      return factorLeaf(a);
    }
    int head = Math.min(split(n), STRIP);
    Block below = a.part(head, 0, n - head, head);
    Block rest = a.part(head, head, n - head, n - head);
    if (!factor(a.part(0, 0, head, head))) {
      return false;
    }
    solveInStrips(a.part(0, 0, head, head), below.transpose());
    Gemm.multiplyAdd(-1, below, below.transpose(), rest);
    return factor(rest);
  }

  private static boolean factorLeaf(Block a) {
    int left = a.left();
    for (int i = 0; i < a.height(); i++) {
      double[] row = a.rows()[a.top() + i];
      for (int j = 0; j <= i; j++) {
        double[] earlier = a.rows()[a.top() + j];
        double sum = row[left + j];
        for (int k = left; k < left + j; k++) {
          sum -= row[k] * earlier[k];
        }
        if (j == i && !(sum > 0)) {
          return false;
        }
        row[left + j] = j == i ? Math.sqrt(sum) : sum / earlier[left + j];
      }
    }
    return true;
  }

  private static void solveInStrips(Block l, Block b) {
    Parallel.chunks(
        b.width(), STRIP, (from, to) -> solve(l, b.part(0, from, b.height(), to - from)));
  }

  private static void solve(Block l, Block b) {
    int n = l.height();
    if (n <= LEAF) {
      solveLeaf(l, b);
      return;
    }
    int head = split(n);
    Block solved = b.part(0, 0, head, b.width());
    Block rest = b.part(head, 0, n - head, b.width());
    solve(l.part(0, 0, head, head), solved);
    Gemm.multiplyAdd(-1, l.part(head, 0, n - head, head), solved, rest);
    solve(l.part(head, head, n - head, n - head), rest);
  }

  private static void solveLeaf(Block l, Block b) {
    int n = l.height();
    double[] coefficients = new double[n * n];
    Packing.pack(l, coefficients, 0, n);
    for (int i = 0; i < n; i++) {
      for (int k = i * n; k < i * n + i; k++) {
        coefficients[k] = -coefficients[k];
      }
      coefficients[i * n + i] = 1 / coefficients[i * n + i];
    }
    double[] panel = new double[n * PANEL];
    for (int column = 0; column < b.width(); column += PANEL) {
      Block part = b.part(0, column, n, Math.min(PANEL, b.width() - column));
      Packing.pack(part, panel, 0, PANEL);
      for (int i = 0; i < n; i++) {
        VectorKernels.substitute(coefficients, i * n, panel, i);
      }
      Packing.unpack(panel, PANEL, part);
    }
  }

  /** About half, in whole leaves. */
  private static int split(int n) {
    return (n + 2 * LEAF - 1) / (2 * LEAF) * LEAF;
  }
}
