package io.windlife.numerics.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The innermost loops in single precision, after the manner of {@link VectorKernels}. */
final class FloatKernels {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  static final int TILE_ROWS = LANES >= 16 ? 6 : 4;
  static final int TILE_COLUMNS = 2 * LANES;

  /** The greatest depth of one pass, which is also the stride of the packed rows of A. */
  static final int DEPTH = 320;

  private FloatKernels() {}

  /** Copies one tile's width of each row, so that they follow each other. */
  static void pack(int depth, float[] b, int from, int stride, float[] packed, int to) {
    for (int p = 0; p < depth; p++) {
      FloatVector.fromArray(SPECIES, b, from + p * stride).intoArray(packed, to + p * TILE_COLUMNS);
      FloatVector.fromArray(SPECIES, b, from + p * stride + LANES)
          .intoArray(packed, to + p * TILE_COLUMNS + LANES);
    }
  }

  /** Adds one tile of a b to c. */
  static void tile(int depth, float[] a, float[] b, int from, float[] c, int at, int stride) {
    FloatVector c00 = FloatVector.fromArray(SPECIES, c, at);
    FloatVector c01 = FloatVector.fromArray(SPECIES, c, at + LANES);
    FloatVector c10 = FloatVector.fromArray(SPECIES, c, at + stride);
    FloatVector c11 = FloatVector.fromArray(SPECIES, c, at + stride + LANES);
    FloatVector c20 = FloatVector.fromArray(SPECIES, c, at + 2 * stride);
    FloatVector c21 = FloatVector.fromArray(SPECIES, c, at + 2 * stride + LANES);
    FloatVector c30 = FloatVector.fromArray(SPECIES, c, at + 3 * stride);
    FloatVector c31 = FloatVector.fromArray(SPECIES, c, at + 3 * stride + LANES);
    FloatVector c40 = c00, c41 = c00, c50 = c00, c51 = c00;
    if (TILE_ROWS > 4) {
      c40 = FloatVector.fromArray(SPECIES, c, at + 4 * stride);
      c41 = FloatVector.fromArray(SPECIES, c, at + 4 * stride + LANES);
      c50 = FloatVector.fromArray(SPECIES, c, at + 5 * stride);
      c51 = FloatVector.fromArray(SPECIES, c, at + 5 * stride + LANES);
    }
    for (int p = 0; p < depth; p++) {
      FloatVector b0 = FloatVector.fromArray(SPECIES, b, from + p * TILE_COLUMNS);
      FloatVector b1 = FloatVector.fromArray(SPECIES, b, from + p * TILE_COLUMNS + LANES);
      FloatVector x = FloatVector.broadcast(SPECIES, a[p]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      x = FloatVector.broadcast(SPECIES, a[p + DEPTH]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      x = FloatVector.broadcast(SPECIES, a[p + 2 * DEPTH]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      x = FloatVector.broadcast(SPECIES, a[p + 3 * DEPTH]);
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
      if (TILE_ROWS > 4) {
        x = FloatVector.broadcast(SPECIES, a[p + 4 * DEPTH]);
        c40 = x.fma(b0, c40);
        c41 = x.fma(b1, c41);
        x = FloatVector.broadcast(SPECIES, a[p + 5 * DEPTH]);
        c50 = x.fma(b0, c50);
        c51 = x.fma(b1, c51);
      }
    }
    c00.intoArray(c, at);
    c01.intoArray(c, at + LANES);
    c10.intoArray(c, at + stride);
    c11.intoArray(c, at + stride + LANES);
    c20.intoArray(c, at + 2 * stride);
    c21.intoArray(c, at + 2 * stride + LANES);
    c30.intoArray(c, at + 3 * stride);
    c31.intoArray(c, at + 3 * stride + LANES);
    if (TILE_ROWS > 4) {
      c40.intoArray(c, at + 4 * stride);
      c41.intoArray(c, at + 4 * stride + LANES);
      c50.intoArray(c, at + 5 * stride);
      c51.intoArray(c, at + 5 * stride + LANES);
    }
  }
}
