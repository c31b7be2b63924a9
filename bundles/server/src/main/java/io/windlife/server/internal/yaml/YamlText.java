package io.windlife.server.internal.yaml;

import io.windlife.api.Wording;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes texts, lists and maps as people write a study: plain words, and short collections in
 * brackets.
 */
final class YamlText {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!(?:null|Null|NULL)$)(?:[\\p{L}\\p{N}_./(]|-(?=[\\d.]))(?:[\\p{L}\\p{N}_./()*^+ -]*[\\p{L}\\p{N}_./()*+])?");

  private YamlText() {}

  /** On one line. */
  static String flow(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> flow(entry.getKey()) + ": " + flow(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"));
    }
    String text = value.toString();
    return PLAIN.matcher(text).matches()
        ? text
        : text.codePoints().mapToObj(YamlText::quoted).collect(Collectors.joining("", "\"", "\""));
  }

  /** A key with its value, where the key stands in that column. */
  static String entry(Object key, Object value, int column) {
    return flow(key)
        + ":"
        + (isShort(value) ? " " + flow(value) : lineAt(column + 2) + block(value, column + 2));
  }

  /** An item of a list, whose dash stands in that column. */
  static String item(Object value, int column) {
    return "- " + (isShort(value) ? flow(value) : block(value, column + 2));
  }

  static String lineAt(int column) {
    return "\n" + " ".repeat(column);
  }

  private static String block(Object value, int column) {
    return (value instanceof Map<?, ?> map
            ? map.entrySet().stream().map(own -> entry(own.getKey(), own.getValue(), column))
            : ((List<?>) value).stream().map(own -> item(own, column)))
        .collect(Collectors.joining(lineAt(column)));
  }

  private static boolean isShort(Object value) {
    Collection<?> parts =
        value instanceof Map<?, ?> map
            ? map.values()
            : value instanceof List<?> list ? list : List.of();
    return parts.stream().allMatch(String.class::isInstance);
  }

  private static String quoted(int character) {
    return character == '"' || character == '\\'
        ? "\\" + (char) character
        : Character.isISOControl(character)
                || character == 0x2028
                || character == 0x2029
                || character == 0xFEFF
            ? Wording.format("\\u%04x", character)
            : Character.toString(character);
  }
}
