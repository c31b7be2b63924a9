package io.windlife.limitstate.shared;

/**
 * A column of Table 4 of Slot et al. 2020: the uncertainties of the components that have one Wöhler
 * exponent.
 *
 * @param minerSd the standard deviation of Miner's sum at failure, whose mean is 1
 * @param loadCov the coefficient of variation of the load model
 * @param scfCov the coefficient of variation of the stress concentration factor
 * @param logKSd the standard deviation of the base-10 logarithm of the S-N curve's constant
 */
public record SlotUncertainties(
    int wohlerExponent, double minerSd, double loadCov, double scfCov, double logKSd) {
  /** The column of a composite blade. */
  public static final SlotUncertainties BLADE = new SlotUncertainties(10, 0.50, 0.15, 0.15, 0.25);

  private static final SlotUncertainties EXPONENT_6 =
      new SlotUncertainties(6, 0.40, 0.15, 0.15, 0.15);
  private static final SlotUncertainties EXPONENT_4 =
      new SlotUncertainties(4, 0.30, 0.15, 0.10, 0.20);

  /** Returns the column whose exponent is nearest, and the higher of two that are equally near. */
  public static SlotUncertainties nearest(double wohlerExponent) {
    return wohlerExponent < 5 ? EXPONENT_4 : wohlerExponent < 8 ? EXPONENT_6 : BLADE;
  }
}
