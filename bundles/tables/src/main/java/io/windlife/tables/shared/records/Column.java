package io.windlife.tables.shared.records;

import io.windlife.api.Place;
import io.windlife.api.option.Options;
import java.util.Optional;

/**
 * A column of records that a study names.
 *
 * @param place where the study names it
 * @param factor turns its numbers into the unit of its quantity
 */
public record Column(String name, Place place, Quantity quantity, double factor) {
  /** Returns the column that a key names, or empty if the key is not given. */
  public static Optional<Column> of(Options options, String key, Quantity quantity, Units units) {
    return options
        .optionalText(key)
        .map(name -> new Column(name, options.place(key), quantity, units.factor(quantity)));
  }

  /** Returns this column with its numbers multiplied by a further factor. */
  public Column times(double further) {
    return new Column(name, place, quantity, factor * further);
  }
}
