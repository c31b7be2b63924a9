package io.windlife.numerics.internal;

import io.windlife.numerics.dense.Dense;

/** Chooses the dense kernels once. */
public final class Implementations {
  public static final Dense BEST = hasVectorApi() ? new VectorDense() : new OjAlgoDense();

  private Implementations() {}

  private static boolean hasVectorApi() {
    try {
      Class.forName("jdk.incubator.vector.DoubleVector");
      return VectorKernels.LANES >= 2;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
