package io.windlife.server.internal.yaml;

import io.windlife.api.InputException;
import io.windlife.tables.Json;
import io.windlife.tables.YamlFile;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * A YAML node as it is written: where it stands in the text, and with its aliases not followed.
 *
 * @param text a value, or the name of an alias
 * @param flow whether it stands in brackets
 * @param keys of a mapping, one for each child
 */
public record Outline(
    Kind kind,
    String text,
    String anchor,
    boolean flow,
    int line,
    int start,
    int end,
    List<Outline> keys,
    List<Outline> children) {
  /** What a node is. */
  public enum Kind {
    VALUE,
    ALIAS,
    LIST,
    MAP
  }

  /**
   * Of a text's one document.
   *
   * @throws InputException if a study could not be read from it
   */
  public static Outline of(String name, String text) {
    YamlFile.parse(name, text);
    int[] offsets =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
            .toArray();
    Iterator<Event> events =
        new Parse(LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build())
            .parseString(text)
            .iterator();
    Reading reading = new Reading(text, offsets, events);
    while (true) {
      if (events.next().getEventId() == Event.ID.DocumentStart) {
        Outline root = reading.node(events.next());
        if (!root.isBlank()) {
          return root;
        }
      }
    }
  }

  boolean isBlank() {
    return kind == Kind.VALUE && text.isEmpty();
  }

  /** The position of a key or an index among the children; -1 if it is not there. */
  int find(String step) {
    return kind == Kind.MAP
        ? keys.stream().map(Outline::text).toList().indexOf(step)
        : step.matches("\\d{1,9}") && Integer.parseInt(step) < children.size()
            ? Integer.parseInt(step)
            : -1;
  }

  /** As texts, lists and maps that may be changed. An alias is a set of its name. */
  Object data() {
    return switch (kind) {
      case VALUE -> text;
      case ALIAS -> Set.of(text);
      case LIST ->
          children.stream().map(Outline::data).collect(Collectors.toCollection(ArrayList::new));
      case MAP -> {
        Map<String, Object> map = new LinkedHashMap<>();
        IntStream.range(0, keys.size())
            .forEach(i -> map.put(keys.get(i).text, children.get(i).data()));
        yield map;
      }
    };
  }

  /** As the API shows it. */
  public Map<String, Object> document() {
    Map<String, Object> document =
        Json.object(
            "kind",
            kind.name().toLowerCase(Locale.ROOT),
            "line",
            line,
            "anchor",
            Optional.of(anchor).filter(name -> !name.isEmpty()));
    if (kind == Kind.VALUE || kind == Kind.ALIAS) {
      document.put("text", text);
    } else {
      document.put("children", IntStream.range(0, children.size()).mapToObj(this::child).toList());
    }
    return document;
  }

  private Map<String, Object> child(int index) {
    Map<String, Object> document = children.get(index).document();
    if (kind == Kind.MAP) {
      document.put("key", keys.get(index).text);
      document.put("line", keys.get(index).line);
    }
    return document;
  }

  /** The parser counts code points, and the offsets turn those into positions in the string. */
  private record Reading(String source, int[] offsets, Iterator<Event> events) {
    Outline node(Event event) {
      int line = event.getStartMark().orElseThrow().getLine() + 1;
      int start = at(event.getStartMark());
      if (event instanceof AliasEvent alias) {
        return new Outline(
            Kind.ALIAS,
            alias.getAlias().getValue(),
            "",
            false,
            line,
            start,
            at(event.getEndMark()),
            List.of(),
            List.of());
      }
      String anchor = ((NodeEvent) event).getAnchor().map(own -> own.getValue()).orElse("");
      if (event instanceof ScalarEvent scalar) {
        // A block of text reaches to the start of the next line.
        int end = start + source.substring(start, at(event.getEndMark())).stripTrailing().length();
        boolean nothing = scalar.isPlain() && scalar.getValue().matches("~|null|Null|NULL");
        return new Outline(
            Kind.VALUE,
            nothing ? "" : scalar.getValue(),
            anchor,
            false,
            line,
            start,
            end,
            List.of(),
            List.of());
      }
      boolean map = event.getEventId() == Event.ID.MappingStart;
      boolean flow = ((CollectionStartEvent) event).isFlow();
      List<Outline> keys = new ArrayList<>();
      List<Outline> children = new ArrayList<>();
      Event next = events.next();
      for (; next instanceof NodeEvent; next = events.next()) {
        (map && keys.size() == children.size() ? keys : children).add(node(next));
      }
      int end = flow ? at(next.getEndMark()) : children.get(children.size() - 1).end;
      return new Outline(
          map ? Kind.MAP : Kind.LIST, "", anchor, flow, line, start, end, keys, children);
    }

    private int at(Optional<Mark> mark) {
      return offsets[mark.orElseThrow().getIndex()];
    }
  }
}
