package io.windlife.api.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static final List<Option> DECLARED =
      List.of(
          Option.number("height", "Of the mast.").in("m").positive().required(),
          Option.integer("bins", "How many.").between(1, 10).defaultTo(5),
          Option.flag("idling", "Whether."),
          Option.choice("kernel", "Which.", List.of("matern-3/2", "exponential")),
          Option.files("files", "The data."),
          Option.number("fixed", "Values.").map(),
          Option.group("levels", "Each.", Option.text("speed", "A column.").required()).list());

  @TempDir Path folder;

  @Test
  void fillsDefaultsAndKnowsWhatWasGiven() {
    Options options =
        bind(Map.of("height", "8e1", "kernel", "Matern32", "fixed", Map.of("veer", 2)));
    assertThat(options.number("height")).isEqualTo(80);
    assertThat(options.integer("bins")).isEqualTo(5);
    assertThat(options.isGiven("bins")).isFalse();
    assertThat(options.flag("idling")).isFalse();
    assertThat(options.text("kernel")).isEqualTo("matern-3/2");
    assertThat(options.map("fixed", Double.class)).containsExactly(Map.entry("veer", 2.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hieght|1|unknown key 'hieght'. Did you mean 'height'?",
        "height|0|Give a value above 0 (m)",
        "height|8,5|is not a number",
        "height|NaN|is not a number",
        "height|1e999|is not a number",
        "height|8d|is not a number",
        "height|' '|the value is missing",
        "bins|2.5|not a whole number",
        "bins|11|from 1 to 10",
        "idling|maybe|neither true nor false",
        "kernel|gauss|Choose from matern-3/2, exponential",
        "files|none*.csv|no file matches",
        "fixed|3|expected keys with values"
      })
  void namesTheKeyAndTheCause(String key, String value, String message) {
    Map<String, Object> values = new HashMap<>(Map.of("height", 80));
    values.put(key, value);
    assertThatThrownBy(() -> bind(values))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("study.yaml, " + key)
        .hasMessageContaining(message);
  }

  @Test
  void pointsIntoLists() {
    assertThatThrownBy(
            () -> bind(Map.of("height", 80, "levels", List.of(Map.of("speed", "u"), Map.of()))))
        .hasMessageContaining("levels[2]: the key 'speed' is missing");
  }

  @Test
  void expandsGlobsInOrderAndOnce() throws IOException {
    Files.createDirectories(folder.resolve("2020"));
    for (String name : List.of("2020/b.csv", "2020/a.csv", "2020/.hidden.csv", "mast [old].csv")) {
      Files.createFile(folder.resolve(name));
    }
    Options options =
        bind(Map.of("height", 80, "files", List.of("20*/*.csv", "2020\\a.csv", "mast [old].csv")));
    assertThat(options.allFiles())
        .containsExactly(
            folder.resolve("2020/a.csv"),
            folder.resolve("2020/b.csv"),
            folder.resolve("mast [old].csv"));
  }

  private Options bind(Map<String, ?> values) {
    return Options.bind(
        DECLARED, Node.of(Place.of("study.yaml"), values), folder, ProviderLookup.NONE);
  }
}
