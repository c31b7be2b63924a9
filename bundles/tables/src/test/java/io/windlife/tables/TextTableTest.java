package io.windlife.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextTableTest {
  private static final String CLEAN = "name,speed,dir [°]\na,1.5,10\nb,-2.25,20\n";

  @TempDir Path folder;

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\n").strip(),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replace(",", " | "),
        CLEAN.replace("1.5", "\"1,5\"").replace("-2.25", "\"−2,25\""),
        CLEAN.toUpperCase(Locale.ROOT),
        "Site \"A, near speed\nspeed\n\n" + CLEAN.replace("\na,", "\n,m/s,deg\n\n,,\na,"),
        "# made up\n" + CLEAN.replace("\nb,", "\n# a remark, of sorts\nname,speed,dir [°]\nb,"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameNumbers(String text) throws IOException {
    assertThat(speeds(text.getBytes(StandardCharsets.UTF_8))).containsExactly(1.5, -2.25);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameNumbers(String charset, boolean marked) throws IOException {
    assertThat(speeds(((marked ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(charset))))
        .containsExactly(1.5, -2.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "sped,dir [°]/1,2|has no column 'speed'. Did you mean 'sped'?",
        "speed,speed,dir [°]/1,2,3|in columns 1 and 2",
        "speed,dir [°]/1,2/1,5,2|line 3: this row has 3 cells",
        "speed,dir [°]/1,2/,2|line 3, column 'speed': the cell is empty",
        "speed,dir [°]/1,2/NaN,2|line 3, column 'speed': 'NaN' is not a number",
        "speed,dir [°]/1f,2|'1f' is not a number",
        "speed,dir [°],x/1,2,3/4,5|seems cut off",
        "speed,dir [°]/1,2/\"3,4/5,6|line 3: the row that starts here",
        "speed,dir [°]/\"1,234\",2|may mark decimals or thousands",
        "speed;dir [°]/1.234;2,5|line 2 has a point",
        "speed,dir [°]|no rows",
        "/|empty"
      })
  void whatIsWrongOrAmbiguousIsNamed(String text, String message) {
    assertThatThrownBy(() -> speeds(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aGivenMarkLetsTheOtherGroupThousands() throws IOException {
    TextTable table = read("speed;dir [°]\n1.234,5;1\n2.000;1".getBytes(StandardCharsets.UTF_8));
    assertThat(Numbers.of(table, List.of("speed"), Optional.of("comma")).require("speed"))
        .containsExactly(1234.5, 2000);
  }

  @Test
  void theOtherMarkAfterGroupedDigitsIsNeverDropped() throws IOException {
    TextTable table = read("speed;dir [°]\n1'002,5;1".getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> Numbers.of(table, List.of("speed"), Optional.empty()).require("speed"))
        .hasMessageContaining("is not a number");
    Numbers point = Numbers.of(table, List.of("speed"), Optional.of("point"));
    assertThat(point.parse("1 002,5")).isNaN();
    assertThat(point.parse("1 002.5")).isEqualTo(1002.5);
    assertThat(Numbers.of(table, List.of("speed"), Optional.of("comma")).require("speed"))
        .containsExactly(1002.5);
  }

  private double[] speeds(byte[] bytes) throws IOException {
    return Numbers.of(read(bytes), List.of("speed", "dir [°]"), Optional.empty()).require("speed");
  }

  private TextTable read(byte[] bytes) throws IOException {
    return TextTable.read(
        Files.write(folder.resolve("t.csv"), bytes),
        Map.of("speed", Place.of("test"), "dir [°]", Place.of("test")));
  }
}
