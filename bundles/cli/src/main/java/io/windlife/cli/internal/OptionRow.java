package io.windlife.cli.internal;

import io.windlife.api.option.Option;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One declared option in words. Those of a group follow it, under its name. */
record OptionRow(
    String key, String type, String unit, String defaultValue, String allowed, String help) {
  static List<OptionRow> of(List<Option> options) {
    return rows("", options).toList();
  }

  List<String> cells() {
    return List.of(key, type, unit, defaultValue, allowed, help);
  }

  /** What a value must be, in a few words. */
  String summary() {
    return Stream.of(
            type,
            unit,
            allowed,
            defaultValue.isEmpty() || defaultValue.equals("required")
                ? defaultValue
                : "default " + defaultValue)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static Stream<OptionRow> rows(String prefix, List<Option> options) {
    return options.stream()
        .flatMap(
            option -> {
              String key = prefix + option.name();
              String allowed =
                  option.choices().isEmpty()
                      ? option.range().toString()
                      : String.join(", ", option.choices());
              OptionRow row =
                  new OptionRow(
                      key,
                      type(option),
                      option.unit(),
                      option.isRequired() ? "required" : option.defaultValue().orElse(""),
                      allowed,
                      option.help());
              String below =
                  key
                      + (option.shape() == Option.Shape.LIST
                          ? "[]."
                          : option.shape() == Option.Shape.MAP ? ".NAME." : ".");
              return Stream.concat(Stream.of(row), rows(below, option.members()));
            });
  }

  private static String type(Option option) {
    String kind =
        (option.providerKind() + " " + option.kind().name().toLowerCase(Locale.ROOT)).strip();
    return switch (option.shape()) {
      case SINGLE -> kind;
      case LIST -> kind + " list";
      case MAP -> kind + " by name";
    };
  }
}
