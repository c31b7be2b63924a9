package io.windlife.api.option;

import io.windlife.api.Place;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the user wrote, and where, before it is checked. */
public sealed interface Node {
  Place place();

  /** One value as written; empty if the key was left without one. */
  record Scalar(Place place, String text) implements Node {}

  /** A list. */
  record Sequence(Place place, List<Node> items) implements Node {
    public Sequence {
      items = List.copyOf(items);
    }
  }

  /** Keys with their values, in the order written. */
  record Mapping(Place place, Map<String, Node> entries) implements Node {
    public Mapping {
      entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }
  }

  /** The node for nested Java maps, lists and plain values. */
  static Node of(Place place, Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Node> entries = new LinkedHashMap<>();
      map.forEach((key, entry) -> entries.put(key.toString(), of(place, entry)));
      return new Mapping(place, entries);
    }
    if (value instanceof List<?> list) {
      return new Sequence(place, list.stream().map(item -> of(place, item)).toList());
    }
    return new Scalar(place, value.toString());
  }
}
