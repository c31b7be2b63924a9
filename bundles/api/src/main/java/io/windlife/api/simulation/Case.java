package io.windlife.api.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One run of a simulator.
 *
 * @param conditions values by variable; the simulator has its defaults for the others
 */
public record Case(Map<String, Double> conditions, long seed, List<String> channels) {
  public Case {
    conditions = Collections.unmodifiableMap(new TreeMap<>(conditions));
    channels = List.copyOf(channels);
  }
}
