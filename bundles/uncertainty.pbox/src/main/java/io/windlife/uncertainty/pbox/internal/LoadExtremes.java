package io.windlife.uncertainty.pbox.internal;

/** The least and the greatest load that have been met, and where. */
final class LoadExtremes {
  final double[] loads = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
  final double[][] places = {{}, {}};

  /** Whether a load goes beyond the one on that side, 0 for the least and 1 for the greatest. */
  boolean isBeyond(int side, double load) {
    return side == 0 ? load < loads[0] : load > loads[1];
  }

  void offer(double load, double[] place) {
    for (int side = 0; side < 2; side++) {
      if (isBeyond(side, load)) {
        loads[side] = load;
        places[side] = place;
      }
    }
  }
}
