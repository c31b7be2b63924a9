package io.windlife.api.loads;

/** A load that the study follows. Its unit is a label only, and may be empty. */
public record Channel(String name, double wohlerExponent, String unit) {
  /** The unit for the label of an axis. */
  public String unitLabel() {
    return unit.isEmpty() ? "unit of the table" : unit;
  }
}
