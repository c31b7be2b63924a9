package io.windlife.simulator.builtin.internal.wind;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Veers' method: fixed amplitudes and random phases, with the Kaimal spectra of IEC 61400-1. As
 * there, only the component along the flow is coherent. Safe for many threads.
 */
final class KaimalSpectra implements Spectra {
  /** Of the components along the flow, across it and upwards. */
  private static final double[] SD_SHARES = {1, 0.8, 0.5};

  private static final double[] LENGTH_SCALES = {8.1, 2.7, 0.66};
  private static final double COHERENCE_DECAY = 12;
  private static final double COHERENCE_OFFSET = 0.12;

  private final WindDomain frame;
  private final boolean scaled;
  private final double scaleParameter;
  private final Coherence coherence;

  KaimalSpectra(WindDomain frame, boolean scaled) {
    this.frame = frame;
    this.scaled = scaled;
    scaleParameter = 0.7 * Math.min(60, frame.hubHeight);
    coherence = new Coherence(frame.grid, frame.points);
  }

  @Override
  public double realisedShare(Inflow inflow) {
    return Math.sqrt(Arrays.stream(variances(0, inflow.speed())).sum());
  }

  @Override
  public Parts draw(Inflow inflow, SplittableRandom random) {
    float[][] amplitudes = new float[3][];
    Arrays.setAll(amplitudes, c -> amplitudes(c, inflow));
    double[][] coherent =
        coherence.mix(
            k ->
                COHERENCE_DECAY
                    * Math.hypot(
                        k / frame.duration / inflow.speed(),
                        COHERENCE_OFFSET / (LENGTH_SCALES[0] * scaleParameter)),
            frame.steps / 2,
            parts -> fill(parts, random));
    return (point, component, spectrum) ->
        write(
            amplitudes[component],
            component == 0 ? coherent[point] : new double[0],
            random,
            spectrum);
  }

  private static void write(
      float[] amplitudes, double[] coherent, SplittableRandom random, float[] spectrum) {
    for (int i = 0; i < coherent.length; i++) {
      spectrum[i] = (float) coherent[i] * amplitudes[i >> 1];
    }
    long bits = 0;
    for (int k = coherent.length / 2, left = 0;
        k < amplitudes.length;
        k++, left--, bits >>>= Phasors.BITS) {
      if (left == 0) {
        bits = random.nextLong();
        left = Long.SIZE / Phasors.BITS;
      }
      int phase = 2 * (int) (bits & Phasors.MASK);
      spectrum[2 * k] = amplitudes[k] * Phasors.PARTS[phase];
      spectrum[2 * k + 1] = amplitudes[k] * Phasors.PARTS[phase + 1];
    }
  }

  private float[] amplitudes(int component, Inflow inflow) {
    double[] variances = variances(component, inflow.speed());
    float[] amplitudes = new float[variances.length];
    for (int k = 0; k < variances.length; k++) {
      amplitudes[k] =
          (float) (SD_SHARES[component] * inflow.turbulence() * Math.sqrt(2 * variances[k]));
    }
    return amplitudes;
  }

  /** The share of the variance at each frequency's number: 4 (L/U) / (1 + 6 f L/U)^(5/3) df. */
  private double[] variances(int component, double speed) {
    double time = LENGTH_SCALES[component] * scaleParameter / speed / frame.duration;
    double[] shares =
        IntStream.range(0, frame.steps / 2)
            .mapToDouble(k -> k == 0 ? 0 : 4 * time * Math.pow(1 + 6 * k * time, -5.0 / 3))
            .toArray();
    double total = scaled ? Arrays.stream(shares).sum() : 1;
    return Arrays.stream(shares).map(share -> share / total).toArray();
  }

  private static void fill(double[] parts, SplittableRandom random) {
    for (int i = 0; i < parts.length; i += 2) {
      int phase = 2 * random.nextInt(1 << Phasors.BITS);
      parts[i] = Phasors.PARTS[phase];
      parts[i + 1] = Phasors.PARTS[phase + 1];
    }
  }
}
