package io.windlife.configuration.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.tables.ResultFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.service.metatype.AttributeDefinition;

/**
 * Lines of {@code key = value}, and comments that start with #. A backslash stands for itself, as
 * in a path of Windows.
 */
final class ConfigurationFile {
  private ConfigurationFile() {}

  /**
   * The values by key; a list is an array.
   *
   * @param declared the keys that Metatype knows; if there are none, any key goes
   */
  static Map<String, Object> read(Path file, Map<String, AttributeDefinition> declared) {
    Map<String, Object> values = new LinkedHashMap<>();
    List<String> lines = ResultFiles.lines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\u00a0', ' ').replaceFirst("(^|\\s)#.*", "").strip();
      if (line.isEmpty()) {
        continue;
      }
      Place place = Place.of(file).atLine(i + 1);
      String[] parts = line.split("\\s*=\\s*", 2);
      if (parts.length < 2 || parts[0].isEmpty()) {
        throw new InputException(
            place,
            Wording.quote(line) + " is not a setting",
            "Write 'key = value', or start a comment with #.");
      }
      String value = parts[1].replaceFirst("^\"([^\"]*)\"$", "$1");
      if (values.put(
              parts[0],
              declared.isEmpty()
                  ? value
                  : checked(parts[0], value, declared, place.child(parts[0])))
          != null) {
        throw new InputException(
            place, "the key " + Wording.quote(parts[0]) + " is given twice", "Keep one.");
      }
    }
    return values;
  }

  private static Object checked(
      String key, String value, Map<String, AttributeDefinition> declared, Place place) {
    AttributeDefinition definition = declared.get(key);
    if (definition == null) {
      throw new InputException(
          place, "unknown key " + Wording.quote(key), Wording.suggest(key, declared.keySet()));
    }
    boolean text =
        definition.getType() == AttributeDefinition.STRING
            || definition.getType() == AttributeDefinition.PASSWORD;
    // Metatype takes any word for false.
    String fault =
        definition.getType() == AttributeDefinition.BOOLEAN && !value.matches("true|false")
            ? "neither true nor false"
            : value.isEmpty()
                ? "no value"
                : text ? "" : Objects.requireNonNullElse(definition.validate(value), "");
    if (!fault.isEmpty()) {
      throw new InputException(
          place,
          Wording.quote(value) + " is not allowed (" + fault.replace("%", "") + ")",
          "Correct it. " + definition.getDescription());
    }
    return definition.getCardinality() == 0 ? value : value.split("\\s*,\\s*", -1);
  }
}
