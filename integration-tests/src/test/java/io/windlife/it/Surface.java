package io.windlife.it;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.api.engine.Engine;
import io.windlife.api.engine.ProviderInfo;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.option.Option;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that users' programs and files rely on, one to a line. */
final class Surface {
  /** The last word of a line that a later release may drop, but may not add to a released name. */
  static final String REQUIRED = " required";

  private Surface() {}

  /** Returns each command and each of its flags, from the script of {@code windlife completion}. */
  static SortedSet<String> flags(String completion) {
    SortedSet<String> lines = new TreeSet<>();
    Matcher function =
        Pattern.compile(
                "(?s)function _picocli_windlife_?(\\w*)\\(\\).*?flag_opts=\"(.*?)\".*?arg_opts=\"(.*?)\"")
            .matcher(completion);
    while (function.find()) {
      for (String flag : (function.group(2) + " " + function.group(3)).strip().split(" +", -1)) {
        lines.add(("windlife " + function.group(1)).strip() + " " + flag.replace("'", ""));
      }
    }
    return lines;
  }

  /** Returns each key of a study, of a problem and of every provider, with its type and choices. */
  static SortedSet<String> keys(Engine engine) {
    SortedSet<String> lines = new TreeSet<>();
    addKeys("study", engine.studyKeys(), lines);
    addKeys("problem", engine.problemKeys(), lines);
    try (ProviderLease lease = engine.lease()) {
      for (ProviderInfo provider : lease.installed()) {
        String name = provider.kind().replace(' ', '-') + ":" + provider.type();
        lines.add(name);
        addKeys(name, provider.options(), lines);
        addKeys(name + ".conditions", provider.conditions(), lines);
      }
    }
    return lines;
  }

  /** Returns each route with its parameters and statuses, and each field of the documents. */
  static SortedSet<String> routes(JsonNode openApi) {
    SortedSet<String> lines = new TreeSet<>();
    for (Map.Entry<String, JsonNode> path : openApi.get("paths").properties()) {
      for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
        if (!operation.getKey().equals("parameters")) {
          String route = operation.getKey().toUpperCase(Locale.ROOT) + ":" + path.getKey();
          JsonNode described = operation.getValue();
          lines.add(route);
          for (JsonNode holder : List.of(path.getValue(), described)) {
            holder
                .path("parameters")
                .findValuesAsText("name")
                .forEach(name -> lines.add(route + ".parameter." + name));
          }
          addFields(route + ".request", described.path("requestBody"), lines);
          for (Map.Entry<String, JsonNode> answer : described.get("responses").properties()) {
            lines.add(route + "." + answer.getKey());
            addFields(route + "." + answer.getKey(), answer.getValue(), lines);
          }
          described
              .at("/requestBody/content/application~1json/schema/required")
              .forEach(name -> lines.add(route + ".request." + name.asText() + REQUIRED));
        }
      }
    }
    for (Map.Entry<String, JsonNode> schema : openApi.at("/components/schemas").properties()) {
      addFields(schema.getKey(), schema.getValue(), lines);
    }
    return lines;
  }

  private static void addKeys(String owner, List<Option> options, Set<String> lines) {
    for (Option option : options) {
      String key = owner + "." + option.name();
      lines.add(key + (" " + option.kind() + " " + option.shape()).toLowerCase(Locale.ROOT));
      if (!option.unit().isEmpty()) {
        lines.add(key + " in " + option.unit());
      }
      if (option.isRequired()) {
        lines.add(key + REQUIRED);
      }
      option.choices().forEach(choice -> lines.add(key + " = " + choice));
      addKeys(key, option.members(), lines);
    }
  }

  private static void addFields(String owner, JsonNode node, Set<String> lines) {
    for (Map.Entry<String, JsonNode> child : node.properties()) {
      if (child.getKey().equals("properties")) {
        for (Map.Entry<String, JsonNode> field : child.getValue().properties()) {
          lines.add(owner + "." + field.getKey());
          addFields(owner + "." + field.getKey(), field.getValue(), lines);
        }
      } else {
        addFields(owner, child.getValue(), lines);
      }
    }
  }
}
