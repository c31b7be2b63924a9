package io.windlife.simulator.builtin.internal.wind;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_2D;

/**
 * Boxes of Mann turbulence, periodic across twice the grid or more. The tensor is worked out for
 * bands of the wave number along the flow. Each frequency takes the shape of its nearest band, and
 * the one-point spectra that the bands give when interpolated. Safe for many threads.
 */
final class MannSpectra implements Spectra {
  /** From one band to the next. */
  private static final double LOG_RATIO = Math.log(1.4);

  /** The variance is summed from minus this band to this one; the inertial range follows. */
  private static final int VARIANCE_BANDS = 17;

  /** Neighbours count as independent where the wave number times their distance is above this. */
  private static final double INDEPENDENT = 5;

  private final WindDomain frame;
  private final boolean scaled;
  private final int side;

  MannSpectra(WindDomain frame, boolean scaled) {
    this.frame = frame;
    this.scaled = scaled;
    side = Integer.highestOneBit(2 * frame.grid.columns() - 1) << 1;
  }

  @Override
  public double realisedShare(Inflow inflow) {
    Bands bands = new Bands(inflow);
    return scaled ? 1 : Math.sqrt(bands.heldVariance() / bands.wholeVariance());
  }

  @Override
  public Parts draw(Inflow inflow, SplittableRandom random) {
    Bands bands = new Bands(inflow);
    // A wave of this amplitude holds the variance of both signs of its wave number.
    double amplitude =
        2
            * inflow.turbulence()
            * Math.sqrt(bands.step / (scaled ? bands.heldVariance() : bands.wholeVariance()));
    int[] cellOfPoint =
        Arrays.stream(frame.points)
            .map(point -> point / frame.grid.columns() * side + point % frame.grid.columns())
            .toArray();
    int[] inTurn = IntStream.range(0, frame.points.length).toArray();
    FloatFFT_2D transform = new FloatFFT_2D(side, side);
    float[][] spectra = new float[3 * frame.points.length][frame.steps];
    float[][] plane = new float[3][2 * side * side];
    float[] factors = {};
    boolean coherent = true;
    int current = Integer.MIN_VALUE;
    for (int k = 1; k < frame.steps / 2; k++) {
      int band = (int) Math.round(Math.log(k * bands.step) / LOG_RATIO);
      if (band != current) {
        current = band;
        coherent = bands.isCoherent(band);
        factors = coherent ? bands.plane(band).cellFactors() : bands.plane(band).pointFactor();
      }
      excite(
          factors,
          coherent ? MannTensor.PARTS : 0,
          coherent ? side * side : inTurn.length,
          random,
          plane);
      for (int c = 0; c < 3; c++) {
        if (coherent) {
          // The box moves past the rotor, so time runs against x, and the sign of the others turns
          // too.
          transform.complexForward(plane[c]);
        }
        float scale =
            (float)
                (amplitude
                    * Math.sqrt(bands.spectrum(c, k * bands.step) / bands.plane(band).spectrum(c)));
        int[] cells = coherent ? cellOfPoint : inTurn;
        for (int p = 0; p < cells.length; p++) {
          spectra[3 * p + c][2 * k] = scale * plane[c][2 * cells[p]];
          spectra[3 * p + c][2 * k + 1] = scale * plane[c][2 * cells[p] + 1];
        }
      }
    }
    return (point, component, spectrum) ->
        System.arraycopy(spectra[3 * point + component], 0, spectrum, 0, spectrum.length);
  }

  /** Multiplies three random phasors by each factor. A stride of 0 uses one factor throughout. */
  private static void excite(
      float[] factors, int stride, int count, SplittableRandom random, float[][] plane) {
    float[] u = plane[0];
    float[] v = plane[1];
    float[] w = plane[2];
    for (int cell = 0, at = 0; cell < count; cell++, at += stride) {
      int bits = random.nextInt();
      for (int part = 0; part < 2; part++) {
        float first = Phasors.PARTS[2 * (bits & Phasors.MASK) + part];
        float second = Phasors.PARTS[2 * ((bits >>> Phasors.BITS) & Phasors.MASK) + part];
        float third = Phasors.PARTS[2 * ((bits >>> (2 * Phasors.BITS)) & Phasors.MASK) + part];
        u[2 * cell + part] = factors[at] * first;
        v[2 * cell + part] = factors[at + 1] * first + factors[at + 2] * second;
        w[2 * cell + part] =
            factors[at + 3] * first + factors[at + 4] * second + factors[at + 5] * third;
      }
    }
  }

  /** The bands of one field. Wave numbers are in units of 1 / L. */
  private final class Bands {
    private final MannTensor tensor;
    private final double length;

    /** The wave number of the first frequency. */
    private final double step;

    private final Map<Integer, MannPlane> planes = new HashMap<>();

    Bands(Inflow inflow) {
      tensor = new MannTensor(inflow.mannGamma());
      length = inflow.mannLength();
      step = 2 * Math.PI * length / (inflow.speed() * frame.duration);
    }

    boolean isCoherent(int band) {
      return Math.exp(band * LOG_RATIO) * frame.grid.dy() / length < INDEPENDENT;
    }

    /** A band that is not drawn cell by cell needs only its sum, which two cells give as well. */
    MannPlane plane(int band) {
      return planes.computeIfAbsent(
          band,
          unused -> {
            boolean drawn = isCoherent(band) && band >= Math.log(step) / LOG_RATIO - 1;
            return new MannPlane(
                tensor,
                Math.exp(band * LOG_RATIO),
                drawn ? side : 2,
                2 * Math.PI * length / (side * frame.grid.dy()));
          });
    }

    double spectrum(int component, double k1) {
      double position = Math.log(k1) / LOG_RATIO;
      int below = (int) Math.floor(position);
      double first = plane(below).spectrum(component);
      return first * Math.pow(plane(below + 1).spectrum(component) / first, position - below);
    }

    /** Along the flow, of the frequencies that a field has. */
    double heldVariance() {
      return 2
          * step
          * IntStream.range(1, frame.steps / 2).mapToDouble(k -> spectrum(0, k * step)).sum();
    }

    /**
     * Along the flow. The spectrum is flat below the first band and falls as k^(-5/3) beyond the
     * last.
     */
    double wholeVariance() {
      double sum = 0;
      for (int band = -VARIANCE_BANDS; band <= VARIANCE_BANDS; band++) {
        double share =
            band == -VARIANCE_BANDS
                ? LOG_RATIO / 2 + 1
                : band == VARIANCE_BANDS ? LOG_RATIO / 2 + 1.5 : LOG_RATIO;
        sum += 2 * share * Math.exp(band * LOG_RATIO) * plane(band).spectrum(0);
      }
      return sum;
    }
  }
}
