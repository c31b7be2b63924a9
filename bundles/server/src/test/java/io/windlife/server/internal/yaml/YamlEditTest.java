package io.windlife.server.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.option.Node;
import io.windlife.tables.Json;
import io.windlife.tables.YamlFile;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlEditTest {
  private static final String STUDY =
      """
      # A comment 🌬
      title: Old # kept
      turbine: {cut_in: 3, cut_out: 25}
      empty:
      sites:
        - name: A
          climate: &mast
            type: mast
            levels:
            - {height: 60}
        - name: B
          climate: *mast
      note: |
        two
        lines
      last: [1, 2]
      """;

  /** A slash is a line end, and ~ stands for a removal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "title|\"New one\"|title: Old # kept|title: New one # kept",
        "title|\"a: <b> #1\"|title: Old|title: \"a: <b> #1\"",
        "title|\"null\"|title: Old|title: \"null\"",
        "title|~|title: Old # kept/|''",
        "turbine.cut_in|-4.5e-1|cut_in: 3|cut_in: -4.5e-1",
        "turbine.cut_in|~|cut_in: 3, |''",
        "turbine.cut_out|~|, cut_out: 25|''",
        "turbine.idling|true|25}|25, idling: true}",
        "empty.a.b|1|empty:|empty:/  a: {b: 1}",
        "sites.0.name|~|- name: A/    climate|- climate",
        "sites.1|~|  - name: B/    climate: *mast/|''",
        "sites.1.fixed.shear|0.2|*mast/|*mast/    fixed: {shear: 0.2}/",
        "sites.-|{\"name\": \"C\", \"climate\": {\"type\": \"iec\"}}|*mast/|*mast/  - name: C/    climate: {type: iec}/",
        "sites.0.climate.levels.-|{\"height\": 80}|60}/|60}/      - {height: 80}/",
        "sites.0.climate.levels.0|~|- {height: 60}|  []",
        "note|one|'note: |/  two/  lines'|note: one",
        "last.-|3|2]|2, 3]",
        "seed|7|2]/|2]/seed: 7/"
      })
  void changesJustThatPartOfTheText(String path, String value, String before, String after) {
    String expected = STUDY.replace(before.replace('/', '\n'), after.replace('/', '\n'));
    assertThat(expected).isNotEqualTo(STUDY);
    assertThat(edit(STUDY, path, value)).isEqualTo(expected);
    assertThat(edit(STUDY.replace("\n", "\r\n"), path, value))
        .isEqualTo(expected.replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "sites.1.climate.type,iec,no list or mapping",
    "sites.0,~,no earlier anchor",
    "title.a,1,no list or mapping",
    "sites.5,1,no list or mapping",
    "title,'a, b',2 values"
  })
  void refusesWhatWouldChangeMoreOrCannotBe(String path, String value, String message) {
    assertThatThrownBy(() -> edit(STUDY, path, value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anyTextComesBackAsItWasGiven() {
    String alphabet = " -:#,[]{}&*!|>'\"%@`?\\\n\ta1.~é\u00a0\u0085\u2028";
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      String text =
          random
              .ints(1 + random.nextInt(5), 0, alphabet.length())
              .mapToObj(k -> alphabet.substring(k, k + 1))
              .collect(Collectors.joining());
      Node.Mapping read =
          (Node.Mapping)
              YamlFile.parse(
                  "test",
                  edit(edit("a: 1\nb: {c: 1}\n", "a", Json.text(text)), "b.c", Json.text(text)));
      assertThat(
              List.of(
                  read.entries().get("a"),
                  ((Node.Mapping) read.entries().get("b")).entries().get("c")))
          .extracting(node -> ((Node.Scalar) node).text())
          .containsOnly(text);
    }
  }

  private static String edit(String text, String path, String value) {
    return YamlEdit.apply(
        "test",
        text,
        List.of(path.split("\\.", -1)),
        Optional.of(value).filter(own -> !own.equals("~")));
  }
}
