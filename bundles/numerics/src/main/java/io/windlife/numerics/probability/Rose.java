package io.windlife.numerics.probability;

import io.windlife.api.climate.Sectors;

/** Direction in degrees from 0 up to 360: each sector has its share, and is uniform within. */
public final class Rose implements Marginal {
  private final double[] shares;
  private final double[] below = new double[Sectors.COUNT + 1];

  public Rose(double[] shares) {
    this.shares = shares;
    for (int s = 0; s < shares.length; s++) {
      below[s + 1] = below[s] + shares[s];
    }
  }

  @Override
  public double fromNormal(double z) {
    double probability = Normal.cdf(z);
    int sector = -1;
    for (int s = 0; s < shares.length; s++) {
      sector = shares[s] > 0 && (sector < 0 || probability >= below[s]) ? s : sector;
    }
    // Kept off the edges, so that rounding cannot move it to a neighbour.
    double across =
        Math.max(1e-12, Math.min(1 - 1e-12, (probability - below[sector]) / shares[sector]));
    return (Sectors.centre(sector) + (across - 0.5) * Sectors.WIDTH + 360) % 360;
  }

  @Override
  public double toNormal(double direction) {
    int sector = Sectors.of(direction);
    double across =
        Math.IEEEremainder(direction - Sectors.centre(sector), 360) / Sectors.WIDTH + 0.5;
    return Normal.quantile(below[sector] + across * shares[sector]);
  }

  @Override
  public double density(double direction) {
    return shares[Sectors.of(direction)] / Sectors.WIDTH;
  }
}
