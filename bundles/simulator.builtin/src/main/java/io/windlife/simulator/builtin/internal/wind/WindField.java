package io.windlife.simulator.builtin.internal.wind;

/**
 * Frozen turbulence that the mean wind carries past the turbine, interpolated linearly in space and
 * time. Beyond the grid's edge, as at the foot of the tower, the wind is that of the edge.
 */
public final class WindField {
  private final Grid grid;
  private final float[][] planes;
  private final double meanSpeed;
  private final boolean periodic;
  private final double planesPerSecond;
  private final double planesPerMetre;
  private final double firstPlane;
  private final double columnsPerMetre;
  private final double rowsPerMetre;
  private final double lastColumn;
  private final double lastRow;
  private final int rowLength;

  /**
   * A field that is not periodic starts half the grid's width upwind, as in OpenFAST.
   *
   * @param planes for each time, u, v and w at each point in turn
   * @param step the time between planes
   * @param meanSpeed at which the field moves
   */
  WindField(Grid grid, float[][] planes, double step, double meanSpeed, boolean periodic) {
    this.grid = grid;
    this.planes = planes;
    this.meanSpeed = meanSpeed;
    this.periodic = periodic;
    planesPerSecond = 1 / step;
    planesPerMetre = meanSpeed > 0 ? planesPerSecond / meanSpeed : 0;
    firstPlane = periodic ? 0 : grid.halfWidth() * planesPerMetre;
    columnsPerMetre = 1 / grid.dy();
    rowsPerMetre = 1 / grid.dz();
    lastColumn = Math.nextDown(grid.columns() - 1.0);
    lastRow = Math.nextDown(grid.rows() - 1.0);
    rowLength = 3 * grid.columns();
  }

  public Grid grid() {
    return grid;
  }

  /** At the hub. */
  public double meanSpeed() {
    return meanSpeed;
  }

  public boolean isPeriodic() {
    return periodic;
  }

  /** The period, or else the last time at which there is wind at that distance upwind. */
  public double duration(double upwind) {
    return (periodic ? planes.length : planes.length - 1 - firstPlane - upwind * planesPerMetre)
        / planesPerSecond;
  }

  /**
   * Writes u, v and w for each of the points, whose x, y and z follow each other in the same way.
   */
  public void sample(double time, double[] points, double[] winds) {
    double now = firstPlane + time * planesPerSecond;
    for (int p = 0; p < points.length; p += 3) {
      double plane = now - points[p] * planesPerMetre;
      if (!(plane >= 0 && plane < planes.length - 1)) {
        plane = folded(plane);
      }
      double column = clamped(points[p + 1] * columnsPerMetre + 0.5 * lastColumn, lastColumn);
      double row = clamped((points[p + 2] - grid.bottom()) * rowsPerMetre, lastRow);
      int t = (int) plane;
      int i = (int) column;
      int j = (int) row;
      float later = (float) (plane - t);
      float left = (float) (column - i);
      float up = (float) (row - j);
      float[] before = planes[t];
      float[] after = planes[t + 1 == planes.length ? 0 : t + 1];
      int low = j * rowLength + 3 * i;
      int high = low + rowLength;
      float both = left * up;
      float onlyLeft = left - both;
      float onlyUp = up - both;
      float neither = 1 - left - onlyUp;
      for (int c = 0; c < 3; c++) {
        float first =
            neither * before[low + c]
                + onlyLeft * before[low + c + 3]
                + onlyUp * before[high + c]
                + both * before[high + c + 3];
        float second =
            neither * after[low + c]
                + onlyLeft * after[low + c + 3]
                + onlyUp * after[high + c]
                + both * after[high + c + 3];
        winds[p + c] = first + later * (second - first);
      }
    }
  }

  private double folded(double plane) {
    int count = planes.length;
    return periodic
        ? clamped(plane - count * Math.floor(plane / count), Math.nextDown((double) count))
        : clamped(plane, count - 1);
  }

  private static double clamped(double value, double most) {
    return value > most ? most : value > 0 ? value : 0;
  }
}
