package io.windlife.api.option;

import io.windlife.api.Wording;

/** The numbers that an option allows. The upper end is always included. */
public record Range(double min, double max, boolean minIncluded) {
  public static final Range ANY =
      new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

  public boolean contains(double value) {
    return (minIncluded ? value >= min : value > min) && value <= max;
  }

  /** In words; empty if any number will do. */
  @Override
  public String toString() {
    if (Double.isFinite(max)) {
      return "from " + Wording.number(min) + " to " + Wording.number(max);
    }
    return Double.isFinite(min) ? (minIncluded ? "at least " : "above ") + Wording.number(min) : "";
  }
}
