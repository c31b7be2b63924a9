package io.windlife.template.onshore.internal;

import io.windlife.api.Wording;
import io.windlife.api.engine.StudyTemplate;
import io.windlife.tables.Json;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The example's study, with the user's own site in place of the synthetic ones. */
final class UserSiteStudy {
  private UserSiteStudy() {}

  static String study(String example, StudyTemplate.Site site) {
    String head =
        Stream.concat(
                Stream.of(
                    "CONFIRM the site's columns, heights and units: they were read from the file's headings.",
                    "The turbine is the NREL 5 MW. Replace it with your own."),
                site.doubts().stream())
            .map(text -> "# " + Wording.printable(text) + "\n")
            .collect(Collectors.joining());
    String start =
        example
            .substring(example.indexOf("# 'windlife plugins"), example.indexOf("  - name: Alone"))
            .replaceFirst(
                "title: .*",
                Matcher.quoteReplacement(
                    "title: " + Json.text("The NREL 5 MW turbine at " + site.name())));
    return head
        + (site.climate().containsKey("density") ? start : start.replaceFirst(" *fixed: .*\n", ""))
        + "  - name: "
        + Json.text(site.name())
        + "\n    climate:\n"
        + site.climate().entrySet().stream().map(UserSiteStudy::lines).collect(Collectors.joining())
        + example.substring(example.indexOf("\nloads:")).replaceFirst(" # from-table.*", "");
  }

  private static String lines(Map.Entry<String, Object> option) {
    return "      "
        + option.getKey()
        + ":"
        + (option.getValue() instanceof List<?> list
                && list.stream().anyMatch(Map.class::isInstance)
            ? list.stream().map(item -> "\n        - " + inline(item)).collect(Collectors.joining())
            : " " + inline(option.getValue()))
        + "\n";
  }

  /** JSON's quotes keep any heading text. */
  private static String inline(Object value) {
    return value instanceof Map<?, ?> map
        ? map.entrySet().stream()
            .map(entry -> entry.getKey() + ": " + inline(entry.getValue()))
            .collect(Collectors.joining(", ", "{", "}"))
        : Json.text(value);
  }
}
