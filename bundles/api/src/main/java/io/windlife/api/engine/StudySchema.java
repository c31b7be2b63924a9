package io.windlife.api.engine;

import io.windlife.api.option.Option;
import io.windlife.api.option.Range;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** JSON Schema (draft 2020-12) from declared options, as nested maps and lists. */
public final class StudySchema {
  private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";
  private static final String TYPE = "type";
  private static final String PROPERTIES = "properties";

  private final List<ProviderInfo> providers;
  private final Map<String, Object> definitions = new TreeMap<>();
  private final Map<List<Object>, String> slots = new HashMap<>();

  private StudySchema(List<ProviderInfo> providers) {
    this.providers = providers;
  }

  /** The schema of a mapping with these keys, in which any of the providers may be named. */
  public static Map<String, Object> of(
      String title, List<Option> keys, List<ProviderInfo> providers) {
    StudySchema builder = new StudySchema(providers);
    Map<String, Object> schema = map("$schema", DIALECT, "title", title);
    schema.putAll(builder.mapping(keys, Map.of()));
    if (!builder.definitions.isEmpty()) {
      schema.put("$defs", builder.definitions);
    }
    return schema;
  }

  private Map<String, Object> mapping(List<Option> options, Map<String, Object> further) {
    Map<String, Object> properties = new LinkedHashMap<>(further);
    options.forEach(option -> properties.put(option.name(), described(option)));
    List<String> required = options.stream().filter(Option::isRequired).map(Option::name).toList();
    // A key with nothing after it stands for no keys at all.
    return map(
        TYPE,
        required.isEmpty() ? List.of("object", "null") : "object",
        PROPERTIES,
        properties,
        "required",
        required,
        "additionalProperties",
        false);
  }

  private Map<String, Object> described(Option option) {
    Map<String, Object> schema =
        map(
            "description",
            option.help() + (option.unit().isEmpty() ? "" : " In " + option.unit() + "."));
    option.defaultValue().ifPresent(text -> schema.put("default", typed(option, text)));
    Map<String, Object> one = value(option);
    schema.putAll(
        switch (option.shape()) {
          case SINGLE -> one;
          case LIST ->
              map(
                  "if",
                  map(TYPE, List.of("array", "null")),
                  "then",
                  map("items", one),
                  "else",
                  one);
          case MAP -> map(TYPE, List.of("object", "null"), "additionalProperties", one);
        });
    return schema;
  }

  private Map<String, Object> value(Option option) {
    return switch (option.kind()) {
      case TEXT, FILE -> map(TYPE, List.of("string", "number", "boolean"));
      case NUMBER -> bounded("number", option.range());
      case INTEGER -> bounded("integer", option.range());
      case FLAG -> map("enum", List.of(true, false, "yes", "no"));
      case CHOICE -> map("enum", option.choices());
      case GROUP -> mapping(option.members(), Map.of());
      case PROVIDER -> map("$ref", "#/$defs/" + slot(option));
    };
  }

  /** Providers may name their own kind, so each place for one is defined once and referred to. */
  private String slot(Option option) {
    String kind = option.providerKind();
    List<Object> key = List.of(kind, option.members().stream().map(Option::name).toList());
    String known = slots.get(key);
    if (known != null) {
      return known;
    }
    String name = kind + "-" + (slots.size() + 1);
    slots.put(key, name);
    Map<String, List<ProviderInfo>> byType =
        providers.stream()
            .filter(provider -> provider.kind().equals(kind))
            .collect(Collectors.groupingBy(ProviderInfo::type, TreeMap::new, Collectors.toList()));
    Object types = byType.isEmpty() ? false : map("enum", List.copyOf(byType.keySet()));
    Map<String, Object> keys =
        map(TYPE, "object", "required", List.of(TYPE), PROPERTIES, map(TYPE, types));
    if (!byType.isEmpty()) {
      keys.put(
          "allOf",
          byType.values().stream().map(versions -> whenNamed(versions, option.members())).toList());
    }
    definitions.put(name, map("if", map(TYPE, "string"), "then", types, "else", keys));
    return name;
  }

  private Map<String, Object> whenNamed(List<ProviderInfo> versions, List<Option> common) {
    List<Map<String, Object>> forms =
        versions.stream()
            .map(
                provider ->
                    mapping(
                        Stream.of(List.of(Option.VERSION), common, provider.options())
                            .flatMap(List::stream)
                            .toList(),
                        Map.of(TYPE, map("description", provider.description()))))
            .distinct()
            .toList();
    return map(
        "if",
        map("required", List.of(TYPE), PROPERTIES, map(TYPE, map("const", versions.get(0).type()))),
        "then",
        forms.size() == 1 ? forms.get(0) : map("anyOf", forms));
  }

  private static Map<String, Object> bounded(String type, Range range) {
    Map<String, Object> schema = map(TYPE, type);
    if (Double.isFinite(range.min())) {
      schema.put(range.minIncluded() ? "minimum" : "exclusiveMinimum", range.min());
    }
    if (Double.isFinite(range.max())) {
      schema.put("maximum", range.max());
    }
    return schema;
  }

  private static Object typed(Option option, String text) {
    try {
      return switch (option.kind()) {
        case NUMBER, INTEGER -> new BigDecimal(text);
        case FLAG -> Boolean.valueOf(text);
        default -> text;
      };
    } catch (NumberFormatException e) {
      // A plugin's faulty default is an error of the studies that rest on it, and of no other.
      return text;
    }
  }

  private static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
