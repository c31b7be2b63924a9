package io.windlife.api.climate;

import java.util.stream.IntStream;

/** Wind speeds in m/s, both ends included. */
public record SpeedRange(double low, double high) {
  public static final SpeedRange ALL = new SpeedRange(0, Double.POSITIVE_INFINITY);

  public SpeedRange {
    if (!(low <= high)) {
      throw new IllegalArgumentException("no speeds lie from " + low + " to " + high);
    }
  }

  public boolean contains(double windSpeed) {
    return windSpeed >= low && windSpeed <= high;
  }

  /** The positions of the speeds that lie in this range. */
  public int[] indicesIn(double[] windSpeeds) {
    return IntStream.range(0, windSpeeds.length).filter(i -> contains(windSpeeds[i])).toArray();
  }
}
