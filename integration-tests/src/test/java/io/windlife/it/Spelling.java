package io.windlife.it;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A way in which people and their programs save a table. The clean one has commas, ISO dates, and a
 * first line of comment.
 */
enum Spelling {
  UTF_16(text -> text, StandardCharsets.UTF_16),
  UTF_16_WITHOUT_A_MARK(text -> text, StandardCharsets.UTF_16LE),
  BYTE_ORDER_MARK(text -> "\ufeff" + text.substring(text.indexOf('\n') + 1)),
  WINDOWS_1252(
      text -> "Mast \u00e0 55\u00b0 N \u2013 m\u00e4rz\n" + text, Charset.forName("windows-1252")),
  CR_LF(text -> text.replace("\n", "\r\n")),
  CR(text -> text.replace('\n', '\r')),
  SEMICOLONS_AND_DECIMAL_COMMAS(text -> text.replace(',', ';').replace('.', ',')),
  TABS(text -> text.replace(',', '\t')),
  UPPER_CASE(text -> text.toUpperCase(Locale.ROOT)),
  PADDED(text -> text.replace(",", " ,  ").replace("\n", " \n ")),
  EMPTY_ROWS(text -> text.replace("\n", "\n\n,,\n")),
  TITLE(text -> "Export 7, of 2 May\n\n" + text),
  UNITS_ROW(
      text ->
          rows(
              text,
              rows ->
                  Stream.concat(Stream.of(rows.get(0).replaceAll("[^,]+", "(-)")), rows.stream())
                      .toList())),
  DAY_FIRST(text -> text.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1")),
  MONTH_FIRST(text -> text.replaceAll("(\\d{4})-0?(\\d+)-0?(\\d+)", "$2/$3/$1")),
  REVERSED(
      text ->
          rows(
              text,
              rows ->
                  IntStream.range(0, rows.size())
                      .mapToObj(i -> rows.get(rows.size() - 1 - i))
                      .toList())),
  WORKBOOK(text -> text) {
    @Override
    byte[] of(String clean) throws IOException {
      return Sheets.workbook(Map.of("Notes", "Nothing here", "Data", clean));
    }
  };

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final UnaryOperator<String> change;

  private final Charset charset;

  Spelling(UnaryOperator<String> change) {
    this(change, StandardCharsets.UTF_8);
  }

  Spelling(UnaryOperator<String> change, Charset charset) {
    this.change = change;
    this.charset = charset;
  }

  byte[] of(String clean) throws IOException {
    return change.apply(clean).getBytes(charset);
  }

  private static String rows(String text, UnaryOperator<List<String>> change) {
    List<String> lines = text.lines().toList();
    return Stream.concat(
            lines.stream().limit(2), change.apply(lines.subList(2, lines.size())).stream())
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
