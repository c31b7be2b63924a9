package io.windlife.simulator.builtin.internal.wind;

import io.windlife.simulator.builtin.internal.math.Fourier;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jtransforms.fft.FloatFFT_1D;

/** Makes periodic wind fields from a mean flow and a model of turbulence. Safe for many threads. */
public final class WindGenerator {
  /** So many points fill a line of the cache in a plane. */
  private static final int POINTS_AT_ONCE = 16;

  /** Short runs of time keep the planes in the cache while the points take turns. */
  private static final int STEPS_AT_ONCE = 128;

  private final WindDomain frame;
  private final Spectra spectra;
  private final FloatFFT_1D transform;

  /** The mean wind at a point, and its direction. */
  private record Flow(float mean, float cos, float sin, float cosUp, float sinUp) {}

  private WindGenerator(WindDomain frame, Spectra spectra) {
    this.frame = frame;
    this.spectra = spectra;
    transform = Fourier.of(frame.steps);
  }

  /** If scaled, the spectra are raised to make up for the periods that a field lacks. */
  public static WindGenerator kaimal(WindDomain frame, boolean scaled) {
    return new WindGenerator(frame, new KaimalSpectra(frame, scaled));
  }

  /** If scaled, the spectra are raised to make up for the periods that a field lacks. */
  public static WindGenerator mann(WindDomain frame, boolean scaled) {
    return new WindGenerator(frame, new MannSpectra(frame, scaled));
  }

  /** The share of the stated standard deviation along the flow that a field holds, on average. */
  public double realisedShare(Inflow inflow) {
    return spectra.realisedShare(inflow);
  }

  public WindField generate(Inflow inflow, long seed) {
    boolean steady = inflow.turbulence() == 0 || inflow.speed() == 0;
    float[][] planes = new float[steady ? 1 : frame.steps][3 * frame.grid.size()];
    Spectra.Parts parts =
        steady ? (point, component, none) -> {} : spectra.draw(inflow, new SplittableRandom(seed));
    float[][] series = new float[3 * POINTS_AT_ONCE][planes.length];
    for (int from = 0; from < frame.points.length; from += POINTS_AT_ONCE) {
      int count = Math.min(POINTS_AT_ONCE, frame.points.length - from);
      for (int s = 0; s < 3 * count && !steady; s++) {
        parts.write(from + s / 3, s % 3, series[s]);
        transform.realInverse(series[s], false);
      }
      store(series, Arrays.copyOfRange(frame.points, from, from + count), inflow, planes);
    }
    return new WindField(frame.grid, planes, frame.duration / planes.length, inflow.speed(), true);
  }

  /**
   * Adds the mean, turns each point's wind into the mean flow's direction there, and orders it by
   * time.
   */
  private void store(float[][] series, int[] points, Inflow inflow, float[][] planes) {
    List<Flow> flows = Arrays.stream(points).mapToObj(p -> flow(frame.grid.z(p), inflow)).toList();
    for (int start = 0; start < planes.length; start += STEPS_AT_ONCE) {
      int end = Math.min(planes.length, start + STEPS_AT_ONCE);
      for (int p = 0; p < points.length; p++) {
        int at = 3 * points[p];
        Flow flow = flows.get(p);
        float[] u = series[3 * p];
        float[] v = series[3 * p + 1];
        float[] w = series[3 * p + 2];
        for (int t = start; t < end; t++) {
          float along = flow.mean + u[t];
          float level = flow.cosUp * along - flow.sinUp * w[t];
          float[] plane = planes[t];
          plane[at] = flow.cos * level - flow.sin * v[t];
          plane[at + 1] = flow.sin * level + flow.cos * v[t];
          plane[at + 2] = flow.sinUp * along + flow.cosUp * w[t];
        }
      }
    }
  }

  private Flow flow(double height, Inflow inflow) {
    double heading =
        inflow.yawError() - inflow.veer() * (height - frame.hubHeight) / (2 * frame.radius);
    return new Flow(
        (float) (inflow.speed() * Math.pow(height / frame.hubHeight, inflow.shear())),
        (float) Math.cos(heading),
        (float) Math.sin(heading),
        (float) Math.cos(inflow.inflowAngle()),
        (float) Math.sin(inflow.inflowAngle()));
  }
}
