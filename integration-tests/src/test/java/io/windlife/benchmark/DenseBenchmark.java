package io.windlife.benchmark;

import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * A product of order 1000 and a Cholesky factorisation of order 2000, which like its peer's
 * includes a copy.
 */
@State(Scope.Benchmark)
public class DenseBenchmark {
  private final SplittableRandom random = new SplittableRandom(0);
  private final Block a = square();
  private final Block b = square();
  private final Block c = square();
  private final double[][] matrix =
      IntStream.range(0, 2000)
          .mapToObj(i -> DoubleStream.concat(random.doubles(i), DoubleStream.of(2000)).toArray())
          .toArray(double[][]::new);
  private final double[][] factor = Dense.triangle(2000);

  @Benchmark
  public void gemm() {
    Dense.best().multiplyAdd(1, a, b, c);
  }

  @Benchmark
  public boolean cholesky() {
    for (int i = 0; i < matrix.length; i++) {
      System.arraycopy(matrix[i], 0, factor[i], 0, i + 1);
    }
    return Dense.best().cholesky(factor);
  }

  private Block square() {
    return Block.of(
        Stream.generate(() -> random.doubles(1000).toArray()).limit(1000).toArray(double[][]::new));
  }
}
