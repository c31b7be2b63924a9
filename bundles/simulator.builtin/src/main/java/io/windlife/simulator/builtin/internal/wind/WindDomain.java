package io.windlife.simulator.builtin.internal.wind;

import java.util.stream.IntStream;

/** The points and times at which a rotor needs wind. */
public final class WindDomain {
  private static final double LONGEST_STEP = 0.1;

  /** A blade's tip may reach this far from the hub, over the radius. */
  private static final double REACH = 1.03;

  final Grid grid;
  final double hubHeight;
  final double radius;
  final double duration;
  final int steps;

  /** Those of the grid that are ever read. */
  final int[] points;

  /** With so many points along each side of the grid. */
  public WindDomain(double hubHeight, double radius, int gridPoints, double duration) {
    this.hubHeight = hubHeight;
    this.radius = radius;
    this.duration = duration;
    grid = Grid.around(hubHeight, radius, gridPoints);
    steps = Math.max(16, Integer.highestOneBit((int) Math.ceil(duration / LONGEST_STEP) - 1) << 1);
    points = IntStream.range(0, grid.size()).filter(this::bordersTheRotor).toArray();
  }

  /** The size of one field. */
  public double bytes() {
    return 3.0 * Float.BYTES * grid.size() * steps;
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
}
