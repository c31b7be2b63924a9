package io.windlife.server.internal.http;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One operation of the API.
 *
 * @param path below the API's root, with {@code {name}} for a segment that varies
 */
public record Route(String method, String path, Handler handler) {
  /** Answers a request, or throws what {@link Problem#of} turns into the answer. */
  @FunctionalInterface
  public interface Handler {
    void handle(Exchange exchange) throws IOException, InterruptedException;
  }

  /** The segments that vary, by name; empty if the path is not this route's. */
  Optional<Map<String, String>> match(String requested) {
    String[] own = path.split("/", -1);
    String[] given = requested.split("/", -1);
    Map<String, String> segments = new HashMap<>();
    for (int i = 0; i < own.length && own.length == given.length; i++) {
      if (own[i].startsWith("{") && !given[i].isEmpty()) {
        segments.put(own[i].substring(1, own[i].length() - 1), given[i]);
      } else if (!own[i].equals(given[i])) {
        return Optional.empty();
      }
    }
    return Optional.of(segments).filter(unused -> own.length == given.length);
  }
}
