package io.windlife.simulator.builtin.internal.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MannSpectraTest {
  private static final double DURATION = 204.8;
  private static final int STEPS = 2048;
  private static final WindDomain FRAME = new WindDomain(90, 63, 15, DURATION);

  /** Von Kármán's closed forms, which the tensor must give without shear. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.3, 1, 10, 300})
  void withoutShearThePlaneAddsUpToVonKarmansSpectra(double k) {
    MannPlane plane = new MannPlane(new MannTensor(0), k, 32, 0.7);
    assertThat(plane.spectrum(0))
        .isCloseTo(9.0 / 55 * Math.pow(1 + k * k, -5.0 / 6), withinPercentage(1));
    for (int c = 1; c < 3; c++) {
      assertThat(plane.spectrum(c))
          .isCloseTo(
              3.0 / 110 * (3 + 8 * k * k) * Math.pow(1 + k * k, -11.0 / 6), withinPercentage(1));
    }
  }

  /** From scipy.special.hyp2f1. */
  @ParameterizedTest
  @CsvSource({"0.01, 120.531", "0.5, 2.41526", "1, 1.23443", "40, 0.0855177"})
  void lifetimesAreThoseOfTheHypergeometricFunction(double k, double expected) {
    assertThat(MannTensor.lifetime(k * k)).isCloseTo(expected, withinPercentage(0.01));
  }

  /**
   * Mann 1998 gives variances of 3.25, 1.65 and 0.85 times the isotropic one, to two or three
   * digits.
   */
  @Test
  void atGamma39TheVariancesAreManns() {
    double[] variances = new double[3];
    for (double log = -10; log < 14; log += 0.25) {
      MannPlane plane = new MannPlane(new MannTensor(3.9), Math.exp(log), 2, 1);
      for (int c = 0; c < 3; c++) {
        variances[c] += 2 * 0.25 * Math.exp(log) * plane.spectrum(c) / 0.6883;
      }
    }
    assertThat(variances[0]).isCloseTo(3.25, withinPercentage(2));
    assertThat(variances[1]).isCloseTo(1.65, withinPercentage(2));
    assertThat(variances[2]).isCloseTo(0.85, withinPercentage(5));
  }

  /**
   * The periodograms of boxes, by octave, against a quadrature of the tensor that shares no node
   * with theirs.
   */
  @ParameterizedTest
  @CsvSource({"12, 33.6, 3.9", "6, 275, 1", "24, 7.5, 5"})
  void boxesMeetTheOnePointSpectraOfTheTensor(double speed, double length, double gamma) {
    Inflow inflow = new Inflow(speed, 2, 0, 0, 0, 0, length, gamma);
    MannTensor tensor = new MannTensor(gamma);
    double whole = 0;
    for (double log = -9; log < 12; log += 0.5) {
      whole += 2 * 0.5 * Math.exp(log) * onePoint(tensor, Math.exp(log))[0];
    }
    double step = 2 * Math.PI * length / (speed * DURATION);
    int[] parts = {0, 2, 5, 3};
    double[][] found = periodograms(inflow);
    for (int from = 4; from < STEPS / 2; from *= 2) {
      double[] expected = new double[MannTensor.PARTS];
      int stride = from / 4;
      for (int k = from; k < 2 * from; k += stride) {
        Dense.best()
            .addScaled(
                4 * 2 * step * stride / whole,
                onePoint(tensor, (k + 0.5 * (stride - 1)) * step),
                expected,
                expected.length);
      }
      for (int c = 0; c < parts.length; c++) {
        // The uw co-spectrum is judged on the scale of its two components.
        double scale = c < 3 ? expected[parts[c]] : Math.sqrt(expected[0] * expected[5]);
        assertThat(Arrays.stream(found[c], from, 2 * from).sum())
            .as("part %d from frequency %d", c, from)
            .isCloseTo(expected[parts[c]], within(0.06 * scale));
      }
    }
  }

  @Test
  void eddiesLeanWithTheShearSoTheyReachTheTopFirst() {
    WindField field = WindGenerator.mann(FRAME, false).generate(new Inflow(10, 2, 0, 0, 0, 0), 1);
    double leading = 0;
    double lagging = 0;
    for (int t = 0; t < STEPS; t++) {
      for (int y = -40; y <= 40; y += 20) {
        double low = wind(field, 0.1 * t, y, 80)[1];
        leading += low * wind(field, 0.1 * t - 2, y, 100)[1];
        lagging += low * wind(field, 0.1 * t + 2, y, 100)[1];
      }
    }
    assertThat(leading).isGreaterThan(1.3 * Math.abs(lagging));
  }

  @Test
  void scaledBoxesHoldTheStatedTurbulence() {
    double squares = 0;
    for (int seed = 0; seed < 64; seed++) {
      WindField field =
          WindGenerator.mann(FRAME, true).generate(new Inflow(12, 2, 0, 0, 0, 0, 10, 3), seed);
      for (int t = 0; t < STEPS; t++) {
        for (int column = -4; column <= 4; column++) {
          squares += Math.pow(wind(field, 0.1 * t, column * FRAME.grid.dy(), 90)[0] - 12, 2);
        }
      }
    }
    assertThat(Math.sqrt(squares / (64 * 9 * STEPS))).isCloseTo(2, withinPercentage(1.5));
  }

  /** The mean variance of u, v and w, and the covariance of u and w, at each frequency. */
  private static double[][] periodograms(Inflow inflow) {
    int seeds = 40;
    double[][] sums = new double[4][STEPS / 2];
    float[][] parts = new float[3][STEPS];
    for (int seed = 0; seed < seeds; seed++) {
      Spectra.Parts drawn = new MannSpectra(FRAME, false).draw(inflow, new SplittableRandom(seed));
      for (int p = 0; p < FRAME.points.length; p++) {
        for (int c = 0; c < 3; c++) {
          drawn.write(p, c, parts[c]);
        }
        for (int c = 0; c < 4; c++) {
          for (int i = 0; i < STEPS; i++) {
            sums[c][i / 2] +=
                0.5 * parts[c % 3][i] * parts[Math.min(c, 2)][i] / (seeds * FRAME.points.length);
          }
        }
      }
    }
    return sums;
  }

  /** By the trapezoidal rule in polar coordinates. */
  private static double[] onePoint(MannTensor tensor, double k1) {
    double[] sums = new double[MannTensor.PARTS];
    for (double log = Math.log(k1) - 6; log < Math.max(0, Math.log(k1)) + 7; log += 0.15) {
      double radius = Math.exp(log);
      for (int a = 0; a < 120; a++) {
        double angle = 2 * Math.PI * (a + 0.5) / 120;
        tensor.add(
            k1,
            radius * Math.cos(angle),
            radius * Math.sin(angle),
            radius * radius * 0.15 * 2 * Math.PI / 120,
            sums,
            0);
      }
    }
    return sums;
  }

  private static double[] wind(WindField field, double time, double y, double z) {
    double[] wind = new double[3];
    field.sample(time, new double[] {0, y, z}, wind);
    return wind;
  }
}
