package io.windlife.api.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What to simulate.
 *
 * @param simulator its type; the default one if empty
 * @param settings as text: the simulator's options, the conditions and {@code seed}
 * @param channels those to write; the simulator's usual ones if there are none
 * @param output the file to write, whose name chooses the format
 */
public record SimulateRequest(
    Optional<String> simulator, Map<String, String> settings, List<String> channels, Path output) {
  public SimulateRequest {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    channels = List.copyOf(channels);
  }
}
