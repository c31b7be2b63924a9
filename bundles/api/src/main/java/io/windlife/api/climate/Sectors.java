package io.windlife.api.climate;

import java.util.List;
import java.util.stream.IntStream;

/** The twelve direction sectors of IEC 61400-1. Sector 0 runs from 345 up to 15 degrees. */
public final class Sectors {
  public static final int COUNT = 12;

  /** In degrees. */
  public static final int WIDTH = 30;

  private Sectors() {}

  /** The sector of any direction in degrees. */
  public static int of(double direction) {
    return Math.floorMod((long) Math.floor(direction / WIDTH + 0.5), COUNT);
  }

  /** The centres, as the categories of a figure. */
  public static List<String> labels() {
    return IntStream.range(0, COUNT).mapToObj(sector -> centre(sector) + "°").toList();
  }

  /** In degrees. */
  public static int centre(int sector) {
    return sector * WIDTH;
  }
}
