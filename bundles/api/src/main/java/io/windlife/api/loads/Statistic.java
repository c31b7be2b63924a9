package io.windlife.api.loads;

import io.windlife.api.Place;
import java.util.Locale;

/**
 * A figure of each run other than its DEL.
 *
 * @param channel a channel of the study, or else the source's own name for a signal
 * @param place where the study asks for it
 */
public record Statistic(String channel, Kind kind, Place place) {
  /** Of the signal over one run. */
  public enum Kind {
    MEAN,
    MIN,
    MAX
  }

  /** Such as {@code GenPwr_mean}, which is also its column in a table. */
  public String name() {
    return channel + "_" + kind.name().toLowerCase(Locale.ROOT);
  }
}
