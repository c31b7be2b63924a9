package io.windlife.tables;

import io.windlife.api.option.Option;
import java.util.List;

/** The order of day, month and year in a date that does not show it. */
public enum DateOrder {
  DMY,
  MDY,
  YMD;

  /** The option by which a user settles it. */
  public static Option option() {
    return Option.choice(
        "date_order",
        "The order of day, month and year. Needed only if the dates fit more than one.",
        List.of("dmy", "mdy", "ymd", "day-first", "month-first"));
  }

  /** The order for a choice of {@link #option}. */
  public static DateOrder named(String choice) {
    return choice.startsWith("d") ? DMY : choice.startsWith("m") ? MDY : YMD;
  }
}
