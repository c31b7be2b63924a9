package io.windlife.tables.shared.records;

import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.tables.SpeedUnits;
import java.util.List;

/**
 * The units in which a study says that its records are written.
 *
 * @param speed one of {@link SpeedUnits#NAMES}
 * @param speedStated whether the study names that unit, which then overrules a column's heading
 * @param percent whether turbulence intensities are in percent
 */
public record Units(String speed, boolean speedStated, boolean percent) {
  public static final Option SPEED_UNIT =
      Option.choice("speed_unit", "Of the speed and sd columns.", SpeedUnits.NAMES)
          .defaultTo("m/s");

  public static final Option INTENSITY_UNIT =
      Option.choice("intensity_unit", "Of the intensity columns.", List.of("fraction", "percent"))
          .defaultTo("fraction");

  /** Binds {@link #SPEED_UNIT} and {@link #INTENSITY_UNIT}. */
  public static Units of(Options options) {
    return new Units(
        options.text(SPEED_UNIT.name()),
        options.isGiven(SPEED_UNIT.name()),
        options.text(INTENSITY_UNIT.name()).equals("percent"));
  }

  /** Returns the factor that turns a written number into the unit of its {@link Quantity}. */
  public double factor(Quantity quantity) {
    return switch (quantity) {
      case SPEED, SD -> SpeedUnits.factor(speed);
      case INTENSITY -> percent ? 0.01 : 1;
      case DIRECTION, DENSITY, WAVE_HEIGHT, WAVE_PERIOD -> 1;
    };
  }
}
