package io.windlife.simulator.builtin.internal.wind;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Makes periodic wind fields by Veers' method: fixed amplitudes and random phases, with the Kaimal
 * spectra of IEC 61400-1. As there, only the component along the flow is coherent. Safe for many
 * threads.
 */
public final class KaimalWind {
  /** Of the components along the flow, across it and upwards. */
  private static final double[] SD_SHARES = {1, 0.8, 0.5};

  private static final double[] LENGTH_SCALES = {8.1, 2.7, 0.66};
  private static final double COHERENCE_DECAY = 12;
  private static final double COHERENCE_OFFSET = 0.12;
  private static final double LONGEST_STEP = 0.1;

  /** A blade's tip may reach this far from the hub, over the radius. */
  private static final double REACH = 1.03;

  private static final int PHASE_BITS = 10;
  private static final float[] PHASORS = phasors();

  /** So many points fill a line of the cache in a plane. */
  private static final int POINTS_AT_ONCE = 16;

  private final Grid grid;
  private final double hubHeight;
  private final double radius;
  private final double duration;
  private final boolean scaled;
  private final int steps;
  private final double scaleParameter;
  private final int[] points;
  private final Coherence coherence;
  private final FloatFFT_1D transform;

  static {
    // Runs go side by side, so a transform must not start threads of its own.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  /**
   * For a rotor, with so many points along each side of the grid.
   *
   * @param scaled whether the spectra are raised to make up for the periods beyond the duration
   */
  public KaimalWind(
      double hubHeight, double radius, int gridPoints, double duration, boolean scaled) {
    this.hubHeight = hubHeight;
    this.radius = radius;
    this.duration = duration;
    this.scaled = scaled;
    grid = Grid.around(hubHeight, radius, gridPoints);
    steps = steps(duration);
    scaleParameter = 0.7 * Math.min(60, hubHeight);
    points = IntStream.range(0, grid.size()).filter(this::bordersTheRotor).toArray();
    coherence = new Coherence(grid, points);
    transform = new FloatFFT_1D(steps);
  }

  /** The size of one field. */
  public static double bytes(int gridPoints, double duration) {
    return 3.0 * Float.BYTES * gridPoints * gridPoints * steps(duration);
  }

  /**
   * The share of the nominal standard deviation along the flow that a field of this duration holds,
   * on average.
   */
  public double realisedShare(double speed) {
    return Math.sqrt(Arrays.stream(variances(0, speed, scaled)).sum());
  }

  public WindField generate(Inflow inflow, long seed) {
    boolean steady = inflow.turbulence() == 0 || inflow.speed() == 0;
    float[][] planes = new float[steady ? 1 : steps][3 * grid.size()];
    SplittableRandom random = new SplittableRandom(seed);
    float[][] amplitudes = new float[3][];
    Arrays.setAll(amplitudes, c -> steady ? new float[0] : amplitudes(c, inflow));
    double[][] coherent =
        steady
            ? new double[0][]
            : coherence.mix(
                k ->
                    COHERENCE_DECAY
                        * Math.hypot(
                            k / duration / inflow.speed(),
                            COHERENCE_OFFSET / (LENGTH_SCALES[0] * scaleParameter)),
                steps / 2,
                parts -> fill(parts, random));
    float[][] series = new float[3 * POINTS_AT_ONCE][planes.length];
    for (int from = 0; from < points.length; from += POINTS_AT_ONCE) {
      int count = Math.min(POINTS_AT_ONCE, points.length - from);
      for (int s = 0; s < 3 * count && !steady; s++) {
        synthesise(
            amplitudes[s % 3],
            s % 3 == 0 ? coherent[from + s / 3] : new double[0],
            random,
            series[s]);
      }
      store(series, from, count, inflow, planes);
    }
    return new WindField(grid, planes, duration / planes.length, inflow.speed(), true);
  }

  /**
   * The spectrum is packed as JTransforms has it: the real and the imaginary part of each
   * frequency.
   */
  private void synthesise(
      float[] amplitudes, double[] coherent, SplittableRandom random, float[] series) {
    for (int i = 0; i < coherent.length; i++) {
      series[i] = (float) coherent[i] * amplitudes[i >> 1];
    }
    long bits = 0;
    for (int k = coherent.length / 2, left = 0;
        k < amplitudes.length;
        k++, left--, bits >>>= PHASE_BITS) {
      if (left == 0) {
        bits = random.nextLong();
        left = Long.SIZE / PHASE_BITS;
      }
      int phase = 2 * (int) (bits & ((1 << PHASE_BITS) - 1));
      series[2 * k] = amplitudes[k] * PHASORS[phase];
      series[2 * k + 1] = amplitudes[k] * PHASORS[phase + 1];
    }
    transform.realInverse(series, false);
  }

  /**
   * Adds the mean, turns each point's wind into the mean flow's direction there, and orders it by
   * time.
   */
  private void store(float[][] series, int from, int count, Inflow inflow, float[][] planes) {
    // Short runs of time keep the planes in the cache while the points take turns.
    for (int start = 0; start < planes.length; start += 128) {
      int end = Math.min(planes.length, start + 128);
      for (int p = 0; p < count; p++) {
        int point = points[from + p];
        double height = grid.z(point);
        double heading = inflow.yawError() - inflow.veer() * (height - hubHeight) / (2 * radius);
        float mean = (float) (inflow.speed() * Math.pow(height / hubHeight, inflow.shear()));
        float cosUp = (float) Math.cos(inflow.inflowAngle());
        float sinUp = (float) Math.sin(inflow.inflowAngle());
        float cos = (float) Math.cos(heading);
        float sin = (float) Math.sin(heading);
        float[] u = series[3 * p];
        float[] v = series[3 * p + 1];
        float[] w = series[3 * p + 2];
        for (int t = start; t < end; t++) {
          float along = mean + u[t];
          float level = cosUp * along - sinUp * w[t];
          float[] plane = planes[t];
          plane[3 * point] = cos * level - sin * v[t];
          plane[3 * point + 1] = sin * level + cos * v[t];
          plane[3 * point + 2] = sinUp * along + cosUp * w[t];
        }
      }
    }
  }

  private float[] amplitudes(int component, Inflow inflow) {
    double[] variances = variances(component, inflow.speed(), scaled);
    float[] amplitudes = new float[variances.length];
    for (int k = 0; k < variances.length; k++) {
      amplitudes[k] =
          (float) (SD_SHARES[component] * inflow.turbulence() * Math.sqrt(2 * variances[k]));
    }
    return amplitudes;
  }

  /** The share of the variance at each frequency's number: 4 (L/U) / (1 + 6 f L/U)^(5/3) df. */
  private double[] variances(int component, double speed, boolean summingToOne) {
    double time = LENGTH_SCALES[component] * scaleParameter / speed / duration;
    double[] shares =
        IntStream.range(0, steps / 2)
            .mapToDouble(k -> k == 0 ? 0 : 4 * time * Math.pow(1 + 6 * k * time, -5.0 / 3))
            .toArray();
    double total = summingToOne ? Arrays.stream(shares).sum() : 1;
    return Arrays.stream(shares).map(share -> share / total).toArray();
  }

  /**
   * Whether one of the four cells at a point reaches into the circle that the blades sweep. The
   * tower stands within it.
   */
  private boolean bordersTheRotor(int point) {
    double across = Math.max(0, Math.abs(grid.y(point)) - grid.dy());
    double up = Math.max(0, Math.abs(grid.z(point) - hubHeight) - grid.dz());
    return Math.hypot(across, up) < REACH * radius || across == 0;
  }

  private static void fill(double[] parts, SplittableRandom random) {
    for (int i = 0; i < parts.length; i += 2) {
      int phase = 2 * random.nextInt(1 << PHASE_BITS);
      parts[i] = PHASORS[phase];
      parts[i + 1] = PHASORS[phase + 1];
    }
  }

  private static int steps(double duration) {
    return Math.max(16, Integer.highestOneBit((int) Math.ceil(duration / LONGEST_STEP) - 1) << 1);
  }

  private static float[] phasors() {
    float[] parts = new float[2 << PHASE_BITS];
    for (int i = 0; i < parts.length; i += 2) {
      parts[i] = (float) StrictMath.cos(2 * Math.PI * i / parts.length);
      parts[i + 1] = (float) StrictMath.sin(2 * Math.PI * i / parts.length);
    }
    return parts;
  }
}
