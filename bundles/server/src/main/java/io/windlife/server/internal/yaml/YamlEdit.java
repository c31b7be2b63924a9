package io.windlife.server.internal.yaml;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Sets or removes one value by splicing the text. The result is read back, and refused unless just
 * that value has changed.
 */
public final class YamlEdit {
  /** The step that adds an item to a list. */
  private static final String APPEND = "-";

  private static final int DEEPEST = 32;

  private final String name;
  private final String text;

  private YamlEdit(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /**
   * Gives the changed text. What is missing on the way is made.
   *
   * @param path keys, indices from 0, and "-" for a new item
   * @param value as JSON or YAML; empty to remove what is there
   * @throws InputException if the text is not YAML, or cannot be changed there
   */
  public static String apply(String name, String text, List<String> path, Optional<String> value) {
    if (path.isEmpty() || path.size() > DEEPEST) {
      throw new InputException(
          Place.of("path"), "it has " + path.size() + " steps", "Give 1 to " + DEEPEST + ".");
    }
    String edited =
        new YamlEdit(name, text.replace("\r\n", "\n")).edit(path, value.map(YamlEdit::parse));
    return text.contains("\r\n") ? edited.replace("\n", "\r\n") : edited;
  }

  /** In brackets, since an empty text is no document. */
  private static Object parse(String written) {
    List<Outline> values = Outline.of("value", "[" + written + "\n]").children();
    if (values.size() > 1) {
      throw new InputException(
          Place.of("value"),
          "these are " + values.size() + " values",
          "Put a text in quotes, and a list in brackets.");
    }
    return values.isEmpty() ? "" : values.get(0).data();
  }

  private String edit(List<String> path, Optional<Object> value) {
    Outline root = Outline.of(name, text);
    Object expected = root.data();
    Outline parent = root;
    Object data = expected;
    int depth = 0;
    for (; depth < path.size() - 1 && parent.find(path.get(depth)) >= 0; depth++) {
      int index = parent.find(path.get(depth));
      if (parent.children().get(index).isBlank()) {
        break;
      }
      data =
          data instanceof Map<?, ?> map
              ? Objects.requireNonNull(map.get(path.get(depth)))
              : ((List<?>) data).get(index);
      parent = parent.children().get(index);
    }
    String step = path.get(depth);
    int index = parent.find(step);
    if (!(data instanceof Map || (data instanceof List && (index >= 0 || step.equals(APPEND))))) {
      throw refusal(path, parent, "there is no list or mapping of its own to change");
    }
    if (value.isEmpty() && (index < 0 || depth < path.size() - 1)) {
      return text;
    }
    List<String> below = path.subList(depth + 1, path.size());
    Optional<Object> nested = value.map(own -> nest(below, own));
    change(data, step, index, nested);
    String edited =
        nested.isEmpty()
            ? remove(parent, index)
            : index < 0 ? insert(parent, step, nested.get()) : replace(parent, index, nested.get());
    try {
      if (Outline.of(name, edited).data().equals(expected)) {
        return edited;
      }
    } catch (InputException e) {
      throw refusal(path, parent, "after the change, " + e.problem());
    }
    throw refusal(path, parent, "its layout does not allow this change");
  }

  private InputException refusal(List<String> path, Outline at, String why) {
    return new InputException(
        new Place(name, at.line(), String.join(".", path)), why, "Change it in the text.");
  }

  private static Object nest(List<String> path, Object value) {
    if (path.isEmpty()) {
      return value;
    }
    Object inner = nest(path.subList(1, path.size()), value);
    return path.get(0).equals(APPEND) ? List.of(inner) : Map.of(path.get(0), inner);
  }

  @SuppressWarnings("unchecked") // As Outline.data makes them.
  private static void change(Object container, String step, int index, Optional<Object> value) {
    if (container instanceof Map) {
      ((Map<String, Object>) container).compute(step, (key, old) -> value.orElse(null));
      return;
    }
    List<Object> list = (List<Object>) container;
    if (index >= 0) {
      list.remove(index);
    }
    value.ifPresent(own -> list.add(index < 0 ? list.size() : index, own));
  }

  private String replace(Outline parent, int index, Object value) {
    Outline old = parent.children().get(index);
    String written =
        (old.anchor().isEmpty() ? "" : "&" + old.anchor() + " ") + YamlText.flow(value);
    if (parent.kind() == Outline.Kind.LIST) {
      return splice(old.start(), old.end(), (old.start() == old.end() ? " " : "") + written);
    }
    Outline key = parent.keys().get(index);
    return parent.flow() || !old.anchor().isEmpty()
        ? splice(key.end(), Math.max(key.end(), old.end()), ": " + written)
        : splice(key.start(), old.end(), YamlText.entry(key.text(), value, column(key.start())));
  }

  private String insert(Outline parent, String step, Object value) {
    boolean map = parent.kind() == Outline.Kind.MAP;
    List<Outline> children = parent.children();
    if (parent.flow()) {
      int at = children.isEmpty() ? parent.end() - 1 : children.get(children.size() - 1).end();
      return splice(
          at,
          at,
          (children.isEmpty() ? "" : ", ")
              + (map ? YamlText.flow(step) + ": " : "")
              + YamlText.flow(value));
    }
    int column = column(startOf(parent, 0));
    int at = lineEnd(parent.end());
    return splice(
        at,
        at,
        YamlText.lineAt(column)
            + (map ? YamlText.entry(step, value, column) : YamlText.item(value, column)));
  }

  private String remove(Outline parent, int index) {
    int count = parent.children().size();
    int start = startOf(parent, index);
    int end = parent.children().get(index).end();
    if (count == 1) {
      // A dash may stand in the column of its key, and a bracket may not.
      return parent.flow()
          ? splice(start, parent.end() - 1, "")
          : splice(start, end, (parent.kind() == Outline.Kind.MAP ? "{}" : "  []"));
    }
    int lineStart = start - column(start);
    if (!parent.flow() && text.substring(lineStart, start).isBlank()) {
      return splice(lineStart, Math.min(text.length(), lineEnd(end) + 1), "");
    }
    return index + 1 < count
        ? splice(start, startOf(parent, index + 1), "")
        : splice(parent.children().get(index - 1).end(), end, "");
  }

  /** Of an entry's key, or of an item with its dash. */
  private int startOf(Outline parent, int index) {
    if (parent.kind() == Outline.Kind.MAP) {
      return parent.keys().get(index).start();
    }
    int start = parent.children().get(index).start();
    return parent.flow() ? start : text.lastIndexOf('-', start - 1);
  }

  private int column(int position) {
    return position - text.lastIndexOf('\n', position - 1) - 1;
  }

  private int lineEnd(int position) {
    return (text + "\n").indexOf('\n', position);
  }

  private String splice(int from, int to, String written) {
    return text.substring(0, from) + written + text.substring(to);
  }
}
