package io.windlife.cli.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.engine.ProviderInfo;
import io.windlife.api.engine.StudySchema;
import io.windlife.api.option.Option;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.api.result.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What {@code windlife plugins} shows: as text, as a results document, or as the reference page.
 */
final class Catalogue {

  private static final String CONDITIONS =
      "Its conditions, which a campaign varies and 'simulate --set' takes:";

  private final List<ProviderInfo> providers;

  /** By the kind of file, the study first. */
  private final SortedMap<String, List<Option>> fileKeys = new TreeMap<>(Comparator.reverseOrder());

  private final boolean withOptions;

  /** With a selection, only that type or kind of provider, or only the keys of that file. */
  Catalogue(
      List<ProviderInfo> installed, Map<String, List<Option>> keys, Optional<String> selection) {
    providers =
        installed.stream()
            .filter(
                p ->
                    selection
                        .map(word -> word.equals(p.type()) || word.equals(p.kind()))
                        .orElse(true))
            .toList();
    fileKeys.putAll(keys);
    selection.ifPresent(word -> fileKeys.keySet().retainAll(Set.of(word)));
    withOptions = selection.isPresent();
    if (providers.isEmpty() && fileKeys.isEmpty()) {
      List<String> known =
          Stream.concat(
                  installed.stream().flatMap(p -> Stream.of(p.type(), p.kind())),
                  keys.keySet().stream())
              .distinct()
              .sorted()
              .toList();
      throw new InputException(
          Place.of("plugins"),
          "no provider has the type or kind " + Wording.quote(selection.orElseThrow()),
          Wording.suggest(selection.orElseThrow(), known));
    }
  }

  String text() {
    if (!withOptions) {
      List<List<String>> lines =
          new ArrayList<>(List.of(List.of("kind", "type", "version", "description")));
      providers.forEach(
          p ->
              lines.add(
                  List.of(
                      p.kind(),
                      p.type(),
                      p.version(),
                      (p.serves() ? "" : "(not serving; " + p.bundle() + ") ") + p.description())));
      return TextTables.aligned(lines)
          + "\n'windlife plugins TYPE' lists a provider's options, and 'windlife plugins study' or 'problem' the keys of those files.\n";
    }
    StringBuilder text = new StringBuilder();
    fileKeys.forEach(
        (file, keys) -> text.append("The keys of a " + file + "\n" + optionLines(keys)));
    providers.forEach(
        p ->
            text.append(
                p.kind()
                    + " "
                    + p.type()
                    + " ("
                    + p.bundle()
                    + " "
                    + p.version()
                    + ")\n"
                    + p.description()
                    + "\n"
                    + optionLines(p.options())
                    + (p.conditions().isEmpty()
                        ? ""
                        : "\n" + CONDITIONS + "\n" + optionLines(p.conditions()))
                    + "\n"));
    return text.toString();
  }

  /** Of the one file or provider that is selected. */
  Map<String, Object> schema(List<ProviderInfo> installed) {
    List<ProviderInfo> serving = providers.stream().filter(ProviderInfo::serves).toList();
    if (!fileKeys.isEmpty()) {
      return StudySchema.of(
          "A Windlife " + fileKeys.firstKey(),
          Objects.requireNonNull(fileKeys.get(fileKeys.firstKey())),
          installed);
    }
    if (serving.size() != 1) {
      throw new InputException(
          Place.of("--schema"),
          "this names " + serving.size() + " providers",
          "Name one, or none for the schema of a study, which holds them all.");
    }
    return StudySchema.of(serving.get(0).type(), serving.get(0).options(), installed);
  }

  Results results(Findings more) {
    ResultTable.Builder plugins =
        ResultTable.builder(
            "plugins",
            Section.OTHER,
            "Providers",
            "kind",
            "type",
            "bundle",
            "version",
            "description",
            "ranking",
            "serves");
    ResultTable.Builder options =
        ResultTable.builder(
            "options",
            Section.OTHER,
            "Options",
            "kind",
            "type",
            "option",
            "value",
            "unit",
            "default",
            "allowed",
            "help");
    BiConsumer<List<String>, List<Option>> add =
        (owner, declared) ->
            OptionRow.of(declared)
                .forEach(
                    row ->
                        options.row(Stream.concat(owner.stream(), row.cells().stream()).toArray()));
    fileKeys.forEach((file, keys) -> add.accept(List.of(file, file), keys));
    for (ProviderInfo p : providers) {
      plugins.row(
          p.kind(), p.type(), p.bundle(), p.version(), p.description(), p.ranking(), p.serves());
      add.accept(List.of(p.kind(), p.type()), p.options());
      add.accept(List.of("condition", p.type()), p.conditions());
    }
    return new Results(
        "Providers",
        Findings.builder().add(plugins.build()).add(options.build()).add(more).build(),
        List.of(),
        Map.of());
  }

  String markdown() {
    StringBuilder page =
        new StringBuilder(
            "# Options\n\nGenerated from the providers' declarations: `./windlife plugins --markdown > docs/options.md`.\nA provider is named by `type`, and its options are the keys beside that; `version` may [pin it](plugins.md#which-provider-serves). One bare value stands for a list of one.\n");
    fileKeys.forEach(
        (file, keys) -> page.append("\n## The " + file + " file\n").append(markdownTable(keys)));
    providers.forEach(
        p ->
            page.append("\n## " + p.kind() + ": `" + p.type() + "`\n\n" + p.description() + "\n")
                .append(markdownTable(p.options()))
                .append(
                    p.conditions().isEmpty()
                        ? ""
                        : "\n" + CONDITIONS + "\n" + markdownTable(p.conditions())));
    return page.toString();
  }

  private static String optionLines(List<Option> options) {
    StringBuilder text = new StringBuilder();
    for (OptionRow row : OptionRow.of(options)) {
      text.append("\n  " + row.key() + ": " + row.summary() + "\n      " + row.help());
    }
    return text.append('\n').toString();
  }

  private static String markdownTable(List<Option> options) {
    if (options.isEmpty()) {
      return "";
    }
    StringBuilder table =
        new StringBuilder(
            "\n| Key | Type | Unit | Default | Allowed | Meaning |\n|---|---|---|---|---|---|\n");
    OptionRow.of(options)
        .forEach(
            row ->
                table.append(
                    "| `"
                        + row.key()
                        + "` | "
                        + row.cells().stream()
                            .skip(1)
                            .map(cell -> cell.replace("|", "\\|"))
                            .collect(Collectors.joining(" | "))
                        + " |\n"));
    return table.toString();
  }
}
