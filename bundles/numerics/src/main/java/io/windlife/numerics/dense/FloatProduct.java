package io.windlife.numerics.dense;

import io.windlife.numerics.Parallel;
import io.windlife.numerics.internal.VectorFloatProduct;

/**
 * The matrix product in single precision, with its buffers. It serves one caller at a time, and
 * uses all threads. Each sum runs in the order of its terms, so its bits depend neither on the
 * other columns, nor on the threads, nor on the width of the vectors.
 */
public interface FloatProduct {
  /** On the vector kernels if the JVM has them. */
  static FloatProduct create() {
    return Dense.best().isVectorised() ? new VectorFloatProduct() : plain();
  }

  /** Without the vector module. */
  static FloatProduct plain() {
    return (a, b, c) ->
        Parallel.forEach(
            c.height,
            i -> {
              for (int k = 0; k < a.width; k++) {
                float factor = a.values[i * a.stride + k];
                for (int j = 0; j < c.width; j++) {
                  c.values[i * c.stride + j] =
                      Math.fma(factor, b.values[k * b.stride + j], c.values[i * c.stride + j]);
                }
              }
            });
  }

  /** c += a b. */
  void multiplyAdd(FloatMatrix a, FloatMatrix b, FloatMatrix c);
}
