package io.windlife.tables;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.option.Node;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML into nodes that know their line. Values stay text, and tags construct nothing. */
public final class YamlFile {
  private static final int MOST_BYTES = 8 << 20;
  private static final int DEEPEST = 32;

  /** Counting every use of an alias in full. */
  private static final int MOST_VALUES = 500_000;

  private static final String MERGE_KEY = "<<";
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  private record Anchored(Node node, int values) {}

  private final Place source;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;

  private YamlFile(Place source, String text) {
    this.source = source;
    this.events =
        new Parse(LoadSettings.builder().setCodePointLimit(MOST_BYTES).build())
            .parseString(text)
            .iterator();
  }

  /** The one document of a text, under a name for messages. */
  public static Node parse(String name, String text) {
    Place source = Place.of(name);
    try {
      return new YamlFile(source, text).document();
    } catch (YamlEngineException e) {
      throw invalid(source, e);
    }
  }

  /** The one document of a file. */
  public static Node read(Path file) {
    return parse(file.toString(), text(file));
  }

  /** The text of a file that is small enough to be read. */
  public static String text(Path file) {
    StringWriter text = new StringWriter();
    try (Reader reader = TextFiles.openUnbroken(file)) {
      if (Files.size(file) > MOST_BYTES) {
        throw new InputException(
            Place.of(file),
            "a YAML file may have at most " + (MOST_BYTES >> 20) + " MB",
            "Check that this is the file meant, and not its data.");
      }
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static InputException invalid(Place source, YamlEngineException failure) {
    if (failure instanceof MarkedYamlEngineException e) {
      String context =
          e.getContextMark()
              .map(mark -> " " + e.getContext() + " from line " + (mark.getLine() + 1))
              .orElse("");
      return new InputException(
          place(source, e.getProblemMark()),
          "this is not valid YAML (" + e.getProblem() + context + ")",
          "Check the brackets and quotes, indent with spaces, and put quotes around a value that starts with * or holds ': '.");
    }
    return new InputException(
        source,
        "this is not YAML text (" + failure.getMessage() + ")",
        "Check that this is the file meant.");
  }

  private Node document() {
    List<Node> documents = new ArrayList<>();
    while (events.hasNext()) {
      if (events.next().getEventId() == Event.ID.DocumentStart) {
        documents.add(node(events.next(), 0));
      }
    }
    documents.removeIf(node -> node instanceof Node.Scalar scalar && scalar.text().isEmpty());
    if (documents.size() != 1) {
      throw new InputException(
          source,
          documents.isEmpty() ? "the file is empty" : "the file holds several YAML documents",
          "Give one document; 'windlife init' writes files to start from.");
    }
    return documents.get(0);
  }

  private Node node(Event event, int depth) {
    Place place = place(source, event.getStartMark());
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw new InputException(
            place,
            "no earlier anchor is named " + Wording.quote(alias.getAlias().getValue()),
            "Define it above with &, or put quotes around a value that starts with *.");
      }
      count(anchored.values, depth, place);
      return anchored.node;
    }
    int before = values;
    count(1, depth, place);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node =
          new Node.Scalar(
              place,
              scalar.isPlain() && NULLS.contains(scalar.getValue()) ? "" : scalar.getValue());
    } else {
      node =
          event.getEventId() == Event.ID.SequenceStart
              ? sequence(place, depth)
              : mapping(place, depth);
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
    return node;
  }

  private void count(int more, int depth, Place place) {
    values += more;
    if (values > MOST_VALUES || depth > DEEPEST) {
      throw new InputException(
          place,
          "a YAML file may have at most "
              + MOST_VALUES
              + " values, aliases counted in full, nested "
              + DEEPEST
              + " deep",
          "Simplify it.");
    }
  }

  private Node sequence(Place place, int depth) {
    List<Node> items = new ArrayList<>();
    for (Event event = events.next();
        event.getEventId() != Event.ID.SequenceEnd;
        event = events.next()) {
      items.add(node(event, depth + 1));
    }
    return new Node.Sequence(place, items);
  }

  private Node mapping(Place place, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Event event = events.next();
        event.getEventId() != Event.ID.MappingEnd;
        event = events.next()) {
      Node key = node(event, depth + 1);
      if (!(key instanceof Node.Scalar name)) {
        throw new InputException(
            key.place(), "a key must be a word", "Remove the brackets, or put it in quotes.");
      }
      if (entries.put(name.text(), at(key.place(), node(events.next(), depth + 1))) != null) {
        throw new InputException(
            key.place(), "the key " + Wording.quote(name.text()) + " is given twice", "Keep one.");
      }
    }
    return new Node.Mapping(place, merged(entries));
  }

  /** Keys that are merged in come first, and yield to the mapping's own. */
  private static Map<String, Node> merged(Map<String, Node> entries) {
    Node source = entries.remove(MERGE_KEY);
    if (source == null) {
      return entries;
    }
    Map<String, Node> all = new LinkedHashMap<>();
    for (Node one : source instanceof Node.Sequence list ? list.items() : List.of(source)) {
      if (!(one instanceof Node.Mapping mapping)) {
        throw new InputException(
            source.place(),
            "only keys with values can be merged",
            "Give << the alias of a mapping.");
      }
      mapping.entries().forEach(all::putIfAbsent);
    }
    all.putAll(entries);
    return all;
  }

  /** A value is reported at the line of its key. */
  private static Node at(Place place, Node node) {
    if (node instanceof Node.Mapping mapping) {
      return new Node.Mapping(place, mapping.entries());
    }
    return node instanceof Node.Sequence list
        ? new Node.Sequence(place, list.items())
        : new Node.Scalar(place, ((Node.Scalar) node).text());
  }

  private static Place place(Place source, Optional<Mark> mark) {
    return source.atLine(mark.map(m -> m.getLine() + 1).orElse(0));
  }
}
