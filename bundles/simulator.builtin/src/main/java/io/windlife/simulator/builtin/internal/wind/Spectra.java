package io.windlife.simulator.builtin.internal.wind;

import java.util.SplittableRandom;

/** A model of turbulence, which gives a {@link WindGenerator} the Fourier parts of its fields. */
interface Spectra {
  /** Gives the parts of one field. They are asked for by rising point, and then by component. */
  @FunctionalInterface
  interface Parts {
    /**
     * Writes the real and the imaginary part of each frequency in turn, as JTransforms packs them.
     *
     * @param point a position among those of the {@link WindDomain}
     * @param component 0 along the flow, 1 across it and 2 upwards
     */
    void write(int point, int component, float[] spectrum);
  }

  /** For wind that moves and is turbulent. */
  Parts draw(Inflow inflow, SplittableRandom random);

  /** The share of the stated standard deviation along the flow that a field holds, on average. */
  double realisedShare(Inflow inflow);
}
