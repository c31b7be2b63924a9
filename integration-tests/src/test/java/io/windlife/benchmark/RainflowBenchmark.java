package io.windlife.benchmark;

import io.windlife.fatigue.Rainflow;
import io.windlife.fatigue.Residue;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The peer's workload: white noise smoothed by a Hann window of 16 samples, with m = 10. */
@State(Scope.Benchmark)
public class RainflowBenchmark {
  static final int SAMPLES = 10_000_000;
  private static final int WINDOW = 16;

  private final double[] signal = new double[SAMPLES];

  @Setup
  public void smoothNoise() {
    SplittableRandom random = new SplittableRandom(0);
    double[] noise = DoubleStream.generate(random::nextGaussian).limit(SAMPLES + WINDOW).toArray();
    for (int k = 0; k < WINDOW; k++) {
      double weight = 0.5 - 0.5 * Math.cos(2 * Math.PI * k / (WINDOW - 1));
      for (int i = 0; i < SAMPLES; i++) {
        signal[i] += weight * noise[i + k];
      }
    }
  }

  @Benchmark
  public double del() {
    return Rainflow.equivalentRange(signal, Residue.HALF, 10, 1);
  }
}
