package io.windlife.numerics.internal;

import static jdk.incubator.vector.DoubleVector.broadcast;

import io.windlife.numerics.dense.Dense;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The innermost loops in double precision. With those in single precision and those of random
 * numbers, they are the only code that touches the Vector API. Each is one flat method, because a
 * vector that crosses a call which the compiler does not inline is allocated on the heap.
 */
final class VectorKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  static final int LANES = SPECIES.length();

  /**
   * The rows and columns of the tile of C that {@link #tile} keeps in registers. With the 16
   * registers of AVX2, six rows would spill and halve the speed.
   */
  static final int TILE_ROWS = LANES >= 8 ? 6 : 4;

  static final int TILE_COLUMNS = 2 * LANES;

  /** The greatest depth of one pass, which is also the stride of the packed rows of A. */
  static final int DEPTH = 256;

  /** The greatest width of one pass, which is also the stride of the rows of sums. */
  static final int WIDTH = 256;

  /** The right-hand sides that {@link #substitute} solves at once. */
  static final int PANEL = 4 * LANES;

  private VectorKernels() {}

  /**
   * One tile of a b, into the sums from a column on; b holds one tile's width per step. Adding to C
   * here as well makes the compiler spill on AVX2.
   */
  static void tile(int depth, double[] a, double[] b, double[] sums, int at) {
    int from = at * depth;
    DoubleVector c00 = DoubleVector.zero(SPECIES);
    DoubleVector c01 = c00, c10 = c00, c11 = c00, c20 = c00, c21 = c00;
    DoubleVector c30 = c00, c31 = c00, c40 = c00, c41 = c00, c50 = c00, c51 = c00;
    for (int p = 0; p < depth; p++) {
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, from + p * TILE_COLUMNS);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, from + p * TILE_COLUMNS + LANES);
      DoubleVector x = broadcast(SPECIES, a[p]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      x = broadcast(SPECIES, a[p + DEPTH]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      x = broadcast(SPECIES, a[p + 2 * DEPTH]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      x = broadcast(SPECIES, a[p + 3 * DEPTH]);
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
      if (TILE_ROWS > 4) {
        x = broadcast(SPECIES, a[p + 4 * DEPTH]);
        c40 = x.fma(b0, c40);
        c41 = x.fma(b1, c41);
        x = broadcast(SPECIES, a[p + 5 * DEPTH]);
        c50 = x.fma(b0, c50);
        c51 = x.fma(b1, c51);
      }
    }
    c00.intoArray(sums, at);
    c01.intoArray(sums, at + LANES);
    c10.intoArray(sums, at + WIDTH);
    c11.intoArray(sums, at + WIDTH + LANES);
    c20.intoArray(sums, at + 2 * WIDTH);
    c21.intoArray(sums, at + 2 * WIDTH + LANES);
    c30.intoArray(sums, at + 3 * WIDTH);
    c31.intoArray(sums, at + 3 * WIDTH + LANES);
    if (TILE_ROWS > 4) {
      c40.intoArray(sums, at + 4 * WIDTH);
      c41.intoArray(sums, at + 4 * WIDTH + LANES);
      c50.intoArray(sums, at + 5 * WIDTH);
      c51.intoArray(sums, at + 5 * WIDTH + LANES);
    }
  }

  /** Adds a multiple of a row of the sums to a row of C. */
  static void addRow(double alpha, double[] sums, int from, double[] c, int at, int count) {
    DoubleVector scale = broadcast(SPECIES, alpha);
    int j = 0;
    for (; j <= count - LANES; j += LANES) {
      DoubleVector.fromArray(SPECIES, sums, from + j)
          .fma(scale, DoubleVector.fromArray(SPECIES, c, at + j))
          .intoArray(c, at + j);
    }
    for (; j < count; j++) {
      c[at + j] = Math.fma(sums[from + j], alpha, c[at + j]);
    }
  }

  /**
   * Forward substitution for one row of a panel whose earlier rows are solved. The coefficients
   * start at {@code from}: the row of L negated, then the reciprocal of its diagonal.
   */
  static void substitute(double[] coefficients, int from, double[] panel, int row) {
    int at = row * PANEL;
    DoubleVector x0 = DoubleVector.fromArray(SPECIES, panel, at);
    DoubleVector x1 = DoubleVector.fromArray(SPECIES, panel, at + LANES);
    DoubleVector x2 = DoubleVector.fromArray(SPECIES, panel, at + 2 * LANES);
    DoubleVector x3 = DoubleVector.fromArray(SPECIES, panel, at + 3 * LANES);
    for (int k = 0; k < row; k++) {
      DoubleVector l = broadcast(SPECIES, coefficients[from + k]);
      x0 = l.fma(DoubleVector.fromArray(SPECIES, panel, k * PANEL), x0);
      x1 = l.fma(DoubleVector.fromArray(SPECIES, panel, k * PANEL + LANES), x1);
      x2 = l.fma(DoubleVector.fromArray(SPECIES, panel, k * PANEL + 2 * LANES), x2);
      x3 = l.fma(DoubleVector.fromArray(SPECIES, panel, k * PANEL + 3 * LANES), x3);
    }
    DoubleVector reciprocal = broadcast(SPECIES, coefficients[from + row]);
    x0.mul(reciprocal).intoArray(panel, at);
    x1.mul(reciprocal).intoArray(panel, at + LANES);
    x2.mul(reciprocal).intoArray(panel, at + 2 * LANES);
    x3.mul(reciprocal).intoArray(panel, at + 3 * LANES);
  }

  static double dot(double[] a, double[] b, int count) {
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = even;
    int i = 0;
    for (; i <= count - 2 * LANES; i += 2 * LANES) {
      even = DoubleVector.fromArray(SPECIES, a, i).fma(DoubleVector.fromArray(SPECIES, b, i), even);
      odd =
          DoubleVector.fromArray(SPECIES, a, i + LANES)
              .fma(DoubleVector.fromArray(SPECIES, b, i + LANES), odd);
    }
    // reduceLanes adds in an order that may change once it is compiled.
    double[] lanes = new double[LANES];
    even.add(odd).intoArray(lanes, 0);
    double sum = 0;
    for (double lane : lanes) {
      sum += lane;
    }
    for (; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** See {@link Radial#square}. */
  static void squaredDistances(double[][] points, double[] origin, double[] result, int count) {
    int i = 0;
    for (; i <= count - 4 * LANES; i += 4 * LANES) {
      DoubleVector s0 = DoubleVector.zero(SPECIES);
      DoubleVector s1 = s0, s2 = s0, s3 = s0;
      for (int k = 0; k < origin.length; k++) {
        double[] x = points[k];
        DoubleVector from = broadcast(SPECIES, origin[k]);
        DoubleVector d = DoubleVector.fromArray(SPECIES, x, i).sub(from);
        s0 = d.fma(d, s0);
        d = DoubleVector.fromArray(SPECIES, x, i + LANES).sub(from);
        s1 = d.fma(d, s1);
        d = DoubleVector.fromArray(SPECIES, x, i + 2 * LANES).sub(from);
        s2 = d.fma(d, s2);
        d = DoubleVector.fromArray(SPECIES, x, i + 3 * LANES).sub(from);
        s3 = d.fma(d, s3);
      }
      s0.intoArray(result, i);
      s1.intoArray(result, i + LANES);
      s2.intoArray(result, i + 2 * LANES);
      s3.intoArray(result, i + 3 * LANES);
    }
    for (; i < count; i++) {
      result[i] = Radial.square(points, i, origin);
    }
  }

  /**
   * See {@link Radial#matern}. In one loop the root, which has a unit of its own, costs nothing
   * beside the exponential.
   */
  static void addMatern(
      double weight, double linear, double quadratic, double[] squares, double[] sums, int count) {
    int i = 0;
    for (; i <= count - LANES; i += LANES) {
      DoubleVector furthest = broadcast(SPECIES, Dense.FURTHEST);
      DoubleVector a = DoubleVector.fromArray(SPECIES, squares, i).sqrt();
      a = a.blend(furthest, a.compare(VectorOperators.GT, furthest));
      DoubleVector factor =
          a.fma(broadcast(SPECIES, weight * quadratic), broadcast(SPECIES, weight * linear))
              .fma(a, broadcast(SPECIES, weight));
      DoubleVector shifted =
          a.fma(broadcast(SPECIES, -Exponential.LOG2_E), broadcast(SPECIES, Exponential.ROUNDER));
      DoubleVector k = shifted.sub(broadcast(SPECIES, Exponential.ROUNDER));
      DoubleVector r =
          k.fma(
              broadcast(SPECIES, -Exponential.LN2_LOW),
              k.fma(broadcast(SPECIES, -Exponential.LN2_HIGH), DoubleVector.zero(SPECIES).sub(a)));
      DoubleVector r2 = r.mul(r);
      DoubleVector r4 = r2.mul(r2);
      DoubleVector low =
          r.fma(broadcast(SPECIES, Exponential.C5), broadcast(SPECIES, Exponential.C4))
              .fma(
                  r2,
                  r.fma(broadcast(SPECIES, Exponential.C3), broadcast(SPECIES, Exponential.C2)));
      DoubleVector middle =
          r.fma(broadcast(SPECIES, Exponential.C9), broadcast(SPECIES, Exponential.C8))
              .fma(
                  r2,
                  r.fma(broadcast(SPECIES, Exponential.C7), broadcast(SPECIES, Exponential.C6)));
      DoubleVector high =
          r.fma(broadcast(SPECIES, Exponential.C13), broadcast(SPECIES, Exponential.C12))
              .fma(
                  r2,
                  r.fma(broadcast(SPECIES, Exponential.C11), broadcast(SPECIES, Exponential.C10)));
      DoubleVector p = high.fma(r4, middle).fma(r4, low).fma(r2, r).add(broadcast(SPECIES, 1));
      p.mul(shifted.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles())
          .fma(factor, DoubleVector.fromArray(SPECIES, sums, i))
          .intoArray(sums, i);
    }
    for (; i < count; i++) {
      sums[i] = Radial.matern(weight, linear, quadratic, squares[i], sums[i]);
    }
  }

  /** See {@link Exponential}. */
  static void exp(double[] values, double least, int count) {
    int i = 0;
    for (; i <= count - LANES; i += LANES) {
      DoubleVector lowest = broadcast(SPECIES, least);
      DoubleVector highest = broadcast(SPECIES, Exponential.HIGHEST);
      DoubleVector x = DoubleVector.fromArray(SPECIES, values, i);
      // Java's max and min cost several instructions each, for the sake of NaN and of -0.
      x =
          x.blend(lowest, x.compare(VectorOperators.LT, lowest))
              .blend(highest, x.compare(VectorOperators.GT, highest));
      DoubleVector shifted =
          x.fma(broadcast(SPECIES, Exponential.LOG2_E), broadcast(SPECIES, Exponential.ROUNDER));
      DoubleVector k = shifted.sub(broadcast(SPECIES, Exponential.ROUNDER));
      DoubleVector r =
          k.fma(
              broadcast(SPECIES, -Exponential.LN2_LOW),
              k.fma(broadcast(SPECIES, -Exponential.LN2_HIGH), x));
      DoubleVector r2 = r.mul(r);
      DoubleVector r4 = r2.mul(r2);
      DoubleVector low =
          r.fma(broadcast(SPECIES, Exponential.C5), broadcast(SPECIES, Exponential.C4))
              .fma(
                  r2,
                  r.fma(broadcast(SPECIES, Exponential.C3), broadcast(SPECIES, Exponential.C2)));
      DoubleVector middle =
          r.fma(broadcast(SPECIES, Exponential.C9), broadcast(SPECIES, Exponential.C8))
              .fma(
                  r2,
                  r.fma(broadcast(SPECIES, Exponential.C7), broadcast(SPECIES, Exponential.C6)));
      DoubleVector high =
          r.fma(broadcast(SPECIES, Exponential.C13), broadcast(SPECIES, Exponential.C12))
              .fma(
                  r2,
                  r.fma(broadcast(SPECIES, Exponential.C11), broadcast(SPECIES, Exponential.C10)));
      DoubleVector p = high.fma(r4, middle).fma(r4, low).fma(r2, r).add(broadcast(SPECIES, 1));
      p.mul(shifted.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles())
          .intoArray(values, i);
    }
    for (; i < count; i++) {
      values[i] = Exponential.of(values[i], least);
    }
  }
}
