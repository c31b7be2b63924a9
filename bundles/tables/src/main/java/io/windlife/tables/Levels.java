package io.windlife.tables;

import io.windlife.api.Wording;
import io.windlife.api.option.Options;
import java.util.List;

/** The rule by which measured wind speeds are carried to the hub. */
public final class Levels {
  private Levels() {}

  /**
   * Refuses options whose {@code levels} and {@code shear_exponent} give the shear twice, or not at
   * all where it is needed.
   */
  public static void requireOneShear(Options options, double hub) {
    List<Options> levels = options.list("levels", Options.class);
    if (levels.size() > 1 && options.isGiven("shear_exponent")) {
      throw options.error(
          "shear_exponent",
          "with several levels the shear is measured",
          "Remove shear_exponent, or keep one level.");
    }
    double height = levels.get(0).number("height");
    if (levels.size() == 1 && hub != height && !options.isGiven("shear_exponent")) {
      throw options.error(
          "levels",
          "the only level is at "
              + Wording.number(height)
              + " m and the hub at "
              + Wording.number(hub)
              + " m",
          "Add a second level, or give shear_exponent.");
    }
  }
}
