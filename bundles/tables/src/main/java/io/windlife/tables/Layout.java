package io.windlife.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * Where a table starts and how it is separated. The header is the line, and the separator is the
 * one, that show most of the wanted columns.
 *
 * @param headerLine counted from 1
 * @param preamble the lines above the header
 */
record Layout(char separator, int headerLine, List<String> header, List<String> preamble) {
  /** Stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', BLANKS);
  static final int MOST_PREAMBLE_LINES = 500;
  private static final int MOST_PREAMBLE_CHARACTERS = 1 << 20;

  /**
   * What shows that a line is the header.
   *
   * @param found how many of the wanted columns some cells hold
   * @param all how many there are
   */
  record Wanted(ToLongFunction<List<String>> found, int all) {
    /** Whether one of some lines, with tabs between its cells, has them all. */
    boolean areIn(List<String> lines) {
      return lines.stream().anyMatch(line -> found.applyAsLong(split(line, '\t')) == all);
    }

    static Wanted named(Collection<String> names) {
      Set<String> keys = names.stream().map(Cells::key).collect(Collectors.toSet());
      return new Wanted(
          cells -> cells.stream().map(Cells::key).distinct().filter(keys::contains).count(),
          keys.size());
    }
  }

  /** The lines among which the header must be. Leaves the reader where it was. */
  static List<String> head(Path file, BufferedReader reader) throws IOException {
    char[] head = new char[MOST_PREAMBLE_CHARACTERS];
    reader.mark(head.length + 1);
    int length = Math.max(0, reader.read(head));
    reader.reset();
    List<String> lines = new String(head, 0, length).lines().limit(MOST_PREAMBLE_LINES).toList();
    if (lines.stream().allMatch(String::isBlank)) {
      throw new InputException(
          Place.of(file), "the file is empty", "Give a table with a header and rows.");
    }

    return lines;
  }

  /** Leaves the reader just past the header. */
  static Layout find(Path file, BufferedReader reader, Wanted wanted) throws IOException {
    List<String> lines = head(file, reader);
    Layout best = new Layout(',', 1, List.of(), List.of());
    long bestScore = -1;
    for (int line = 0; line < lines.size(); line++) {
      for (char separator : SEPARATORS) {
        List<String> cells = split(lines.get(line), separator);
        long score = score(cells, wanted, separator);
        if (score > bestScore) {
          bestScore = score;
          best = new Layout(separator, line + 1, cells, lines.subList(0, line));
        }
      }
      if (best.isFollowedByData(lines, line)
          && wanted.found.applyAsLong(best.header) == wanted.all) {
        break;
      }
    }
    for (int line = 0; line < best.headerLine; line++) {
      reader.readLine();
    }
    return best;
  }

  static CsvReader.CsvReaderBuilder csv(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(true)
        .allowUnclosedQuote(false);
  }

  /** The cells of one line; none if it does not parse with this separator. */
  static List<String> split(String line, char separator) {
    if (line.isBlank()) {
      return List.of();
    }
    if (separator == BLANKS) {
      return List.of(Cells.clean(line).split("\\s+", -1));
    }
    try {
      return csv(separator).ofSingleCsvRecord(line).getFields().stream().map(Cells::clean).toList();
    } catch (CsvParseException e) {
      return List.of();
    }
  }

  /** Whether a row holds a number or a date, unlike a row of units. */
  static boolean isData(List<String> cells) {
    return cells.stream()
        .anyMatch(
            cell ->
                cell.matches(
                    "[-+.,]?\\d[-+.,:/ \\deETZ]*(?i: ?[ap]m)?|\\d+.\\p{Alpha}{3,9}.\\d.*"));
  }

  private boolean isFollowedByData(List<String> lines, int line) {
    return line >= headerLine && isData(split(lines.get(line), separator));
  }

  /**
   * Wanted columns count first. Other words break ties, and find a header that has none of them.
   */
  private static long score(List<String> cells, Wanted wanted, char separator) {
    long found = wanted.found.applyAsLong(cells);
    boolean words = separator != BLANKS && !isData(cells);
    return (found << 32) + (words ? cells.stream().filter(cell -> !cell.isEmpty()).count() : 0);
  }
}
