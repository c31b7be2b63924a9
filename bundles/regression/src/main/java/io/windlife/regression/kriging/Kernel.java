package io.windlife.regression.kriging;

import io.windlife.api.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Correlation as a function of a scaled distance a (Rasmussen and Williams 2006, section 4.2),
 * split as factor(a) exp(exponent(a)) so that a product of them needs one exponential. The loops
 * are kept plain for the compiler to vectorise.
 */
enum Kernel {
  MATERN_32("matern-3/2", Math.sqrt(3)) {
    @Override
    void include(double[] a, double shape, double[] factor, double[] exponent, int count) {
      for (int i = 0; i < count; i++) {
        factor[i] *= 1 + a[i];
        exponent[i] -= a[i];
      }
    }

    @Override
    void slope(double[] a, double shape, double[] slope, int count) {
      for (int i = 0; i < count; i++) {
        slope[i] = 1 / (1 + a[i]);
      }
    }
  },

  MATERN_52("matern-5/2", Math.sqrt(5)) {
    @Override
    void include(double[] a, double shape, double[] factor, double[] exponent, int count) {
      for (int i = 0; i < count; i++) {
        factor[i] *= 1 + a[i] * (1 + a[i] * (1.0 / 3));
        exponent[i] -= a[i];
      }
    }

    @Override
    void slope(double[] a, double shape, double[] slope, int count) {
      for (int i = 0; i < count; i++) {
        slope[i] = (1 + a[i]) / (3 + a[i] * (3 + a[i]));
      }
    }
  },

  SQUARED_EXPONENTIAL("squared-exponential", 1) {
    @Override
    void include(double[] a, double shape, double[] factor, double[] exponent, int count) {
      for (int i = 0; i < count; i++) {
        exponent[i] -= 0.5 * a[i] * a[i];
      }
    }

    @Override
    void slope(double[] a, double shape, double[] slope, int count) {
      Arrays.fill(slope, 0, count, 1);
    }
  },

  EXPONENTIAL("exponential", 1) {
    @Override
    void include(double[] a, double shape, double[] factor, double[] exponent, int count) {
      for (int i = 0; i < count; i++) {
        exponent[i] -= a[i];
      }
    }

    @Override
    void slope(double[] a, double shape, double[] slope, int count) {
      // At a = 0 the slope is multiplied by a distance of 0; it only has to be finite.
      for (int i = 0; i < count; i++) {
        slope[i] = 1 / (a[i] + 1e-100);
      }
    }
  },

  RATIONAL_QUADRATIC("rational-quadratic", 1) {
    @Override
    void include(double[] a, double shape, double[] factor, double[] exponent, int count) {
      for (int i = 0; i < count; i++) {
        exponent[i] -= shape * Math.log(1 + a[i] * a[i] / (2 * shape));
      }
    }

    @Override
    void slope(double[] a, double shape, double[] slope, int count) {
      for (int i = 0; i < count; i++) {
        slope[i] = 1 / (1 + a[i] * a[i] / (2 * shape));
      }
    }

    @Override
    double shapeSlope(double[] a, double shape, double[] weights, int count) {
      double sum = 0;
      for (int i = 0; i < count; i++) {
        double base = 1 + a[i] * a[i] / (2 * shape);
        sum += weights[i] * (a[i] * a[i] / (2 * base) - shape * Math.log(base));
      }
      return sum;
    }
  };

  /** Of a kernel that is (1 + linear a + quadratic a^2) exp(-a). */
  record Polynomial(double linear, double quadratic) {}

  private final String label;
  private final double distanceScale;

  Kernel(String label, double distanceScale) {
    this.label = label;
    this.distanceScale = distanceScale;
  }

  static List<String> labels() {
    return Arrays.stream(values()).map(Kernel::label).toList();
  }

  static Kernel named(String label) {
    return Arrays.stream(values())
        .filter(kernel -> kernel.label.equals(label))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown kernel " + Wording.quote(label)));
  }

  String label() {
    return label;
  }

  /** a = distanceScale * distance / length. */
  double distanceScale() {
    return distanceScale;
  }

  Optional<Polynomial> polynomial() {
    return switch (this) {
      case EXPONENTIAL -> Optional.of(new Polynomial(0, 0));
      case MATERN_32 -> Optional.of(new Polynomial(1, 0));
      case MATERN_52 -> Optional.of(new Polynomial(1, 1.0 / 3));
      case SQUARED_EXPONENTIAL, RATIONAL_QUADRATIC -> Optional.empty();
    };
  }

  /** Multiplies the correlations so far by this kernel's. */
  abstract void include(double[] a, double shape, double[] factor, double[] exponent, int count);

  /** -(d ln R / da) / a, so that d ln R / d ln length = slope * (that input's part of a^2). */
  abstract void slope(double[] a, double shape, double[] slope, int count);

  /** The weighted sum of d ln R / d ln shape. Only the rational quadratic has a shape. */
  double shapeSlope(double[] a, double shape, double[] weights, int count) {
    return 0;
  }
}
