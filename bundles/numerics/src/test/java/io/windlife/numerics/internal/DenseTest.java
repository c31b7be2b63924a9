package io.windlife.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector kernels against ojAlgo, at sizes that cross every tile, leaf and block edge. */
class DenseTest {
  private final Dense vector = new VectorDense();
  private final Dense oracle = new OjAlgoDense();
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"1,1,1", "5,7,3", "6,16,256", "37,300,257", "1030,35,20", "260,520,300"})
  void multipliesInEveryOrientation(int rows, int columns, int depth) {
    for (int flips = 0; flips < 8; flips++) {
      Block a = block(rows, depth, (flips & 1) != 0);
      Block b = block(depth, columns, (flips & 2) != 0);
      Block c = block(rows, columns, (flips & 4) != 0);
      Block expected = copy(c);
      vector.multiplyAdd(-0.5, a, b, c);
      oracle.multiplyAdd(-0.5, a, b, expected);
      assertClose(c.rows(), expected.rows(), 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 31, 32, 33, 65, 257, 600, 1100})
  void factorsSolvesAndInverts(int size) {
    double[][] actual = positiveDefinite(size);
    double[][] expected = copy(Block.of(actual)).rows();
    assertThat(vector.cholesky(actual)).isTrue();
    assertThat(oracle.cholesky(expected)).isTrue();
    assertClose(actual, expected, 1e-11);

    for (boolean transposed : new boolean[] {false, true}) {
      Block solved = block(size, 270, transposed);
      Block reference = copy(solved);
      vector.solveLower(actual, solved);
      oracle.solveLower(expected, reference);
      assertClose(solved.rows(), reference.rows(), 1e-10);
    }

    vector.invertFromCholesky(actual, Dense.triangle(size));
    oracle.invertFromCholesky(expected, Dense.triangle(size));
    assertClose(actual, expected, 1e-10);
  }

  @Test
  void solvesForOneVector() {
    double[][] matrix = positiveDefinite(70);
    double[][] factor = copy(Block.of(matrix)).rows();
    vector.cholesky(factor);
    double[] b = random.doubles(70).toArray();
    double[] x = b.clone();
    vector.solveLower(factor, x);
    vector.solveLowerTransposed(factor, x);
    for (int i = 0; i < 70; i++) {
      double sum = 0;
      for (int j = 0; j < 70; j++) {
        sum += matrix[Math.max(i, j)][Math.min(i, j)] * x[j];
      }
      assertThat(sum).isCloseTo(b[i], within(1e-11));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN})
  void refusesAMatrixThatIsNotPositiveDefinite(double diagonal) {
    for (Dense dense : List.of(vector, oracle)) {
      double[][] matrix = positiveDefinite(100);
      matrix[80][80] = diagonal;
      assertThat(dense.cholesky(matrix)).as(dense.name()).isFalse();
    }
  }

  @Test
  void expIsWithinTwoUlpOfStrictMathAndTheSameOnBothPaths() {
    double[] x =
        DoubleStream.concat(random.doubles(50_001, -708, 709), random.doubles(50_000, -2, 2))
            .toArray();
    double[] fast = x.clone();
    double[] plain = x.clone();
    vector.exp(fast, x.length);
    oracle.exp(plain, x.length);
    assertThat(Arrays.mismatch(fast, plain)).isEqualTo(-1);
    double worst =
        IntStream.range(0, x.length)
            .mapToDouble(i -> Math.abs(fast[i] - StrictMath.exp(x[i])) / Math.ulp(fast[i]))
            .max()
            .orElseThrow();
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @Test
  void maternSumsFollowTheirFormulaAndAreTheSameOnBothPaths() {
    double[][] points = {
      random.doubles(1003, -9, 9).toArray(), random.doubles(1003, -9, 9).toArray()
    };
    points[0][5] = 1e200;
    points[0][6] = Double.NaN;
    double[] origin = {points[0][7], points[1][7]};
    double[][] sums = new double[2][1003];
    for (int path = 0; path < 2; path++) {
      Dense dense = path == 0 ? vector : oracle;
      double[] squares = new double[1003];
      dense.squaredDistances(points, origin, squares, squares.length);
      dense.addMatern(-3, 1, 0.25, squares, sums[path], squares.length);
    }
    assertThat(Arrays.mismatch(sums[0], sums[1])).isEqualTo(-1);
    assertThat(sums[0][6]).isNaN();
    for (int i = 0; i < 1003; i += i == 5 ? 2 : 1) {
      double a =
          Math.min(Dense.FURTHEST, Math.hypot(points[0][i] - origin[0], points[1][i] - origin[1]));
      assertThat(sums[0][i] / (-3 * (1 + a + a * a / 4) * StrictMath.exp(-a)))
          .isCloseTo(1, within(1e-14));
    }
  }

  @Test
  void threadsChangeNoBit() throws Exception {
    double[][] alone = positiveDefinite(900);
    double[][] shared = copy(Block.of(alone)).rows();
    new ForkJoinPool(1).submit(() -> vector.cholesky(alone)).get();
    new ForkJoinPool(5).submit(() -> vector.cholesky(shared)).get();
    assertClose(alone, shared, 0);
  }

  /** A view with a margin all round, which must come through untouched. */
  private Block block(int height, int width, boolean transposed) {
    double[][] rows = new double[(transposed ? width : height) + 3][];
    Arrays.setAll(rows, i -> random.doubles((transposed ? height : width) + 5, -1, 1).toArray());
    return new Block(rows, 1, 2, height, width, transposed);
  }

  private double[][] positiveDefinite(int size) {
    double[] x = random.doubles(size, 0, 10).toArray();
    double[][] matrix = Dense.triangle(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = Math.exp(-Math.abs(x[i] - x[j])) + (i == j ? 0.1 : 0);
      }
    }
    return matrix;
  }

  private static Block copy(Block b) {
    return new Block(
        Arrays.stream(b.rows()).map(double[]::clone).toArray(double[][]::new),
        b.top(),
        b.left(),
        b.height(),
        b.width(),
        b.transposed());
  }

  private static void assertClose(double[][] actual, double[][] expected, double tolerance) {
    double worst = 0;
    for (int i = 0; i < actual.length; i++) {
      for (int j = 0; j < actual[i].length; j++) {
        worst = Math.max(worst, Math.abs(actual[i][j] - expected[i][j]));
      }
    }
    assertThat(worst).isNotNaN().isLessThanOrEqualTo(tolerance);
  }
}
