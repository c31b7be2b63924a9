package io.windlife.api.result;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The outcome of a command.
 *
 * @param inputs the files that were read, which no output may replace
 * @param provenance nested maps, lists, text and numbers: hashes, versions, seeds and timings
 */
public record Results(
    String title, Findings findings, List<Path> inputs, Map<String, Object> provenance) {
  /** The version of the results document. */
  public static final int FORMAT = 1;

  public Results {
    inputs = List.copyOf(inputs);
    provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
  }
}
