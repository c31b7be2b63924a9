package io.windlife.api.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What to fit.
 *
 * @param inputs columns; the domain is conditional on {@code wind_speed}, or else on the first
 * @param settings the method's options as text, and {@code seed} and {@code decimal_mark}
 * @param model the file to write
 */
public record FitRequest(
    Path table,
    List<String> inputs,
    List<String> outputs,
    String method,
    Map<String, String> settings,
    Path model) {
  public FitRequest {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }
}
