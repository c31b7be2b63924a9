package io.windlife.api.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What to count.
 *
 * @param channels each as NAME:M, with a channel's name or number and its Wöhler exponent; if there
 *     are none, the channels are listed
 * @param format the type of the files' format; found from each file's name if empty
 * @param settings as text: the options of counting, and those of the format
 */
public record DelRequest(
    List<Path> files,
    List<String> channels,
    Optional<String> format,
    Map<String, String> settings) {
  public DelRequest {
    files = List.copyOf(files);
    channels = List.copyOf(channels);
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }
}
