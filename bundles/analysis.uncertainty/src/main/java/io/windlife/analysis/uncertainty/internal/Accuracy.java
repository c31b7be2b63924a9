package io.windlife.analysis.uncertainty.internal;

import java.util.Locale;

/** The classes of Slot et al. 2020, 7.2, from the worst to the best. */
enum Accuracy {
  /** Short even of the last rows of Tables 7 and 8. A measured bias never has this class. */
  BELOW_LOW,
  LOW,
  MEDIUM,
  HIGH;

  static Accuracy ofBias(double bias) {
    return bias >= 0.99 && bias <= 1.01 ? HIGH : bias >= 0.96 && bias <= 1.04 ? MEDIUM : LOW;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
