package io.windlife.simulator.builtin.internal.wind;

/** Even points in the plane x = 0, centred on y = 0. They are numbered across, then upwards. */
public record Grid(int columns, int rows, double dy, double dz, double bottom) {
  /** The width of a grid around a rotor, over its diameter: room for tilt, cone and deflection. */
  private static final double WIDTH = 1.15;

  /** A square about the hub, narrowed if it would touch the ground. */
  public static Grid around(double hubHeight, double radius, int points) {
    double half = Math.min(WIDTH * radius, 0.5 * (hubHeight + radius));
    double spacing = 2 * half / (points - 1);
    return new Grid(points, points, spacing, spacing, hubHeight - half);
  }

  public int size() {
    return columns * rows;
  }

  public double y(int point) {
    return (point % columns - 0.5 * (columns - 1)) * dy;
  }

  public double z(int point) {
    int row = point / columns;
    return bottom + row * dz;
  }

  public double halfWidth() {
    return 0.5 * (columns - 1) * dy;
  }

  public double top() {
    return bottom + (rows - 1) * dz;
  }
}
