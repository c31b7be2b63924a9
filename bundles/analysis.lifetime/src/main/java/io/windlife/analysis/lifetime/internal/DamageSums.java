package io.windlife.analysis.lifetime.internal;

import io.windlife.api.climate.Sectors;
import io.windlife.numerics.dense.Dense;

/** Sums of weighted damage, in all and by where it arises. */
final class DamageSums {
  /** The last speed bin also holds all higher speeds. */
  static final int SPEED_BINS = 61;

  final double[] bySpeed = new double[SPEED_BINS];
  final double[] bySector = new double[Sectors.COUNT];
  final double[][] byCell;
  double total;
  double outside;

  DamageSums(int dimension) {
    byCell = new double[dimension][ImportanceDensity.CELLS];
  }

  void add(DamageSums other) {
    Dense dense = Dense.best();
    total += other.total;
    outside += other.outside;
    dense.addScaled(1, other.bySpeed, bySpeed, SPEED_BINS);
    dense.addScaled(1, other.bySector, bySector, Sectors.COUNT);
    for (int j = 0; j < byCell.length; j++) {
      dense.addScaled(1, other.byCell[j], byCell[j], ImportanceDensity.CELLS);
    }
  }

  double share(double part) {
    return total == 0 ? 0 : part / total;
  }
}
