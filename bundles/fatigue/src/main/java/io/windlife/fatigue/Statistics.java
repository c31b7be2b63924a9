package io.windlife.fatigue;

/**
 * The four statistics of a signal (Dimitrov et al. 2018, 2.5.1).
 *
 * @param sd about the mean, with the number of values in the denominator
 */
public record Statistics(double mean, double sd, double min, double max) {
  /** Of at least one value. */
  public static Statistics of(double[] signal) {
    double min = signal[0];
    double max = signal[0];
    double offset = 0;
    for (double value : signal) {
      min = value < min ? value : min;
      max = value > max ? value : max;
      offset += value - signal[0];
    }
    double mean = signal[0] + offset / signal.length;
    double squares = 0;
    for (double value : signal) {
      squares += (value - mean) * (value - mean);
    }
    return new Statistics(mean, Math.sqrt(squares / signal.length), min, max);
  }
}
