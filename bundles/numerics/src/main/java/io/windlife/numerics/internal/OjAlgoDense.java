package io.windlife.numerics.internal;

import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/** The kernels on ojAlgo: the fallback without the Vector API, and the oracle of the tests. */
final class OjAlgoDense implements Dense {
  static {
    // ojAlgo otherwise prints a notice on standard output, where the results go.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  @Override
  public String name() {
    return "ojAlgo";
  }

  @Override
  public boolean isVectorised() {
    return false;
  }

  @Override
  public void multiplyAdd(double alpha, Block a, Block b, Block c) {
    MatrixStore<Double> product = copy(a).multiply(copy(b));
    for (int i = 0; i < c.height(); i++) {
      for (int j = 0; j < c.width(); j++) {
        c.set(i, j, c.get(i, j) + alpha * product.doubleValue(i, j));
      }
    }
  }

  @Override
  public boolean cholesky(double[][] lower) {
    R064Store matrix = copy(Block.of(lower));
    Cholesky<Double> cholesky = Cholesky.R064.make(matrix);
    if (!cholesky.decompose(matrix) || !cholesky.isSPD()) {
      return false;
    }
    copyBack(cholesky.getL(), Block.of(lower));
    return true;
  }

  @Override
  public void solveLower(double[][] lower, Block b) {
    R064Store x = copy(b);
    x.substituteForwards(
        copy(Block.of(lower).part(0, 0, b.height(), b.height())), false, false, false);
    copyBack(x, b);
  }

  @Override
  public void invertFromCholesky(double[][] lower, double[][] scratch) {
    R064Store factor = copy(Block.of(lower));
    R064Store inverse = R064Store.FACTORY.makeEye(lower.length, lower.length);
    inverse.substituteForwards(factor, false, false, true);
    inverse.substituteBackwards(factor, false, true, false);
    copyBack(inverse, Block.of(lower));
  }

  @Override
  public double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  @Override
  public void addMatern(
      double weight, double linear, double quadratic, double[] squares, double[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = Radial.matern(weight, linear, quadratic, squares[i], sums[i]);
    }
  }

  @Override
  public void squaredDistances(double[][] points, double[] origin, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = Radial.square(points, i, origin);
    }
  }

  @Override
  public void exp(double[] values, double lowest, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Exponential.of(values[i], lowest);
    }
  }

  private static R064Store copy(Block block) {
    R064Store store = R064Store.FACTORY.make(block.height(), block.width());
    for (int j = 0; j < block.width(); j++) {
      for (int i = 0; i < block.height(); i++) {
        store.set(i, j, block.get(i, j));
      }
    }
    return store;
  }

  private static void copyBack(MatrixStore<Double> store, Block block) {
    for (int i = 0; i < block.height(); i++) {
      for (int j = 0; j < block.width(); j++) {
        block.set(i, j, store.doubleValue(i, j));
      }
    }
  }
}
