package io.windlife.simulator.builtin.internal.deck;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.option.Range;
import io.windlife.tables.KeyedLine;
import io.windlife.tables.NumberGrid;
import io.windlife.tables.ResultFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One input file of OpenFAST. A value is found by the key that follows it and a table by its
 * headings, never by line number, so the versions differ only in which keys there are.
 */
final class DeckFile {
  private final Path path;
  private final List<KeyedLine> lines;

  /** The first lines of most files are free text. */
  DeckFile(Path path, int titleLines) {
    this.path = path;
    lines = KeyedLine.all(ResultFiles.lines(path), titleLines);
  }

  Path path() {
    return path;
  }

  boolean has(String key) {
    return find(key).isPresent();
  }

  /** The first of the keys that is there, as versions rename them; else the first. */
  String either(String... keys) {
    return Arrays.stream(keys).filter(this::has).findFirst().orElse(keys[0]);
  }

  String text(String key) {
    return line(key).words().get(0);
  }

  double number(String key) {
    if (line(key).keyAt() > 1) {
      throw error(
          key,
          "expected one number, but found " + line(key).keyAt(),
          "Numbers take a decimal point.");
    }
    return numbers(key, 1)[0];
  }

  /** The fallback serves where the key is absent or its value is "default". */
  double number(String key, double fallback) {
    return isDefault(key) ? fallback : number(key);
  }

  double within(String key, double least, double most) {
    double value = number(key);
    if (value < least || value > most) {
      throw error(
          key,
          Wording.number(value) + " is out of range",
          "Give a number " + new Range(least, most, true) + ".");
    }
    return value;
  }

  double positive(String key) {
    if (number(key) <= 0) {
      throw error(key, text(key) + " is not above zero", "Correct it.");
    }
    return number(key);
  }

  double notNegative(String key) {
    return within(key, 0, Double.POSITIVE_INFINITY);
  }

  int count(String key, int least, int most) {
    if (number(key) != Math.rint(number(key))) {
      throw error(key, text(key) + " is not a whole number", "Correct it.");
    }
    return (int) within(key, least, most);
  }

  /** The first values before a key. */
  double[] numbers(String key, int count) {
    KeyedLine line = line(key);
    return IntStream.range(0, count)
        .mapToDouble(i -> parse(line, Math.min(i, line.keyAt()), key))
        .toArray();
  }

  boolean flag(String key) {
    String value = text(key);
    if (!value.matches("(?i)\\.?(t|true|f|false)\\.?")) {
      throw error(key, Wording.quote(value) + " is neither True nor False", "Correct it.");
    }
    return value.matches("(?i)\\.?t.*");
  }

  /** Whether a flag is true, or a number is not zero. False if the key is absent. */
  boolean isOn(String key) {
    return !isDefault(key)
        && (Double.isNaN(NumberGrid.number(text(key)))
            ? flag(key)
            : NumberGrid.number(text(key)) != 0);
  }

  Path file(String key) {
    return files(key, 1).get(0);
  }

  /** The file before the key, and those on the next lines. */
  List<Path> files(String key, int count) {
    int first = lines.indexOf(line(key));
    List<Path> files = new ArrayList<>();
    for (int i = first; i < first + count; i++) {
      KeyedLine line = lines.get(Math.min(i, lines.size() - 1));
      files.add(existing(i < lines.size() ? line.words().get(0) : "", place(line, key)));
    }
    return files;
  }

  private Path existing(String name, Place place) {
    try {
      Path file = path.resolveSibling(name.replace('\\', '/'));
      if (!Files.isRegularFile(file)) {
        throw new InvalidPathException(name, "no such file");
      }
      return file;
    } catch (InvalidPathException e) {
      throw new InputException(
          place,
          "there is no file '" + name + "'",
          "Correct the path; it starts from this file's folder.");
    }
  }

  /** The table whose row of headings holds that word, with so many rows as the key says. */
  Table table(String heading, String sizeKey, int fewest) {
    KeyedLine headings = headings(heading, heading);
    return new Table(headings.words(), rows(lines.indexOf(headings) + 2, sizeKey, fewest));
  }

  /** The table of so many rows whose headings start with one word, and hold another. */
  Table tableWith(String first, String other, int size) {
    KeyedLine headings = headings(first, other);
    List<KeyedLine> rows = rows(lines.indexOf(headings) + 2, size);
    if (rows.size() < size) {
      throw new InputException(
          place(headings, ""),
          "the table has " + rows.size() + " rows, not " + size,
          "Correct the number above it, or complete it.");
    }
    return new Table(headings.words(), rows);
  }

  private KeyedLine headings(String first, String other) {
    return lines.stream()
        .filter(
            line ->
                line.words().get(0).equalsIgnoreCase(first)
                    && line.words().stream().anyMatch(other::equalsIgnoreCase))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Place.of(path),
                    "there is no table headed " + other,
                    "Check that this is the right file, and whole."));
  }

  /** The table without headings that follows the key, whose value is its number of rows. */
  Table tableAfter(String sizeKey) {
    return new Table(List.of(), rows(lines.indexOf(line(sizeKey)) + 1, sizeKey, 1));
  }

  InputException error(String key, String problem, String remedy) {
    return new InputException(place(line(key), key), problem, remedy);
  }

  /** Rows of numbers. */
  final class Table {
    private final List<String> headings;
    private final List<KeyedLine> rows;

    private Table(List<String> headings, List<KeyedLine> rows) {
      this.headings = headings;
      this.rows = rows;
    }

    int size() {
      return rows.size();
    }

    boolean has(String heading) {
      return headings.stream().anyMatch(heading::equalsIgnoreCase);
    }

    /** A column as it is written; empty where a row ends early. */
    List<String> words(String heading) {
      int position = position(heading);
      return rows.stream()
          .map(row -> position < row.words().size() ? row.words().get(position) : "")
          .toList();
    }

    /** The file that a cell names. */
    Path file(int position, int row) {
      List<String> words = rows.get(row).words();
      return existing(
          position < words.size() ? words.get(position) : "", place(rows.get(row), name(position)));
    }

    /** The row whose first number is that in a cell of another table. */
    int rowNamedBy(Table other, int row, int position) {
      double[] numbers = column(0);
      double wanted = parse(other.rows.get(row), position, other.name(position));
      return IntStream.range(0, numbers.length)
          .filter(k -> numbers[k] == wanted)
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      place(other.rows.get(row), other.name(position)),
                      "there is no " + name(0) + " " + Wording.number(wanted),
                      "Correct the table."));
    }

    /** By its position from 0. */
    double[] column(int position) {
      return rows.stream().mapToDouble(row -> parse(row, position, name(position))).toArray();
    }

    double[] column(String heading) {
      return column(position(heading));
    }

    /** A column whose values must pass a test. The rule is a phrase. */
    double[] column(String heading, DoublePredicate valid, String rule) {
      double[] values = column(heading);
      require(position(heading), row -> valid.test(values[row]), rule);
      return values;
    }

    double[] positive(String heading) {
      return column(heading, value -> value > 0, "must be above zero");
    }

    double[] rising(int position) {
      double[] values = column(position);
      require(
          position,
          row -> row == 0 || values[row] > values[row - 1],
          "must be above the one before it");
      return values;
    }

    /** The first column, which must rise from 0 to 1. */
    double[] shares() {
      double[] values = rising(0);
      int last = values.length - 1;
      require(
          0,
          row ->
              (row > 0 || values[0] == 0)
                  && (row == 0 || row < last || Math.abs(values[last] - 1) < 1e-4),
          "must be 0 in the first row and 1 in the last");
      return values;
    }

    private void require(int position, IntPredicate validRow, String rule) {
      for (int row = 0; row < rows.size(); row++) {
        if (!validRow.test(row)) {
          throw new InputException(
              place(rows.get(row), name(position)),
              "the value " + rows.get(row).words().get(position) + " " + rule,
              "Correct the table.");
        }
      }
    }

    private int position(String heading) {
      return IntStream.range(0, headings.size())
          .filter(j -> headings.get(j).equalsIgnoreCase(heading))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      place(rows.get(0), ""),
                      "the table has no column headed " + heading,
                      "Restore OpenFAST's headings."));
    }

    private String name(int position) {
      return position < headings.size() ? headings.get(position) : "column " + (position + 1);
    }
  }

  private List<KeyedLine> rows(int first, String sizeKey, int fewest) {
    int size = count(sizeKey, fewest, Integer.MAX_VALUE);
    List<KeyedLine> rows = rows(first, size);
    if (rows.size() < size) {
      throw error(
          sizeKey,
          "the table has " + rows.size() + " rows, not " + size,
          "Correct the number, or complete the table.");
    }
    return rows;
  }

  private List<KeyedLine> rows(int first, int size) {
    return lines.stream()
        .skip(first)
        .limit(size)
        .takeWhile(
            line -> line.keyAt() > 1 && !Double.isNaN(NumberGrid.number(line.words().get(0))))
        .toList();
  }

  private double parse(KeyedLine line, int position, String name) {
    double value =
        position < line.words().size() ? NumberGrid.number(line.words().get(position)) : Double.NaN;
    if (Double.isNaN(value)) {
      throw new InputException(
          place(line, name),
          position < line.words().size()
              ? Wording.quote(line.words().get(position)) + " is not a number"
              : "the value is missing",
          "Give a number.");
    }
    return value;
  }

  private boolean isDefault(String key) {
    return !has(key) || text(key).equalsIgnoreCase("default");
  }

  private KeyedLine line(String key) {
    return find(key)
        .orElseThrow(
            () ->
                new InputException(
                    Place.of(path),
                    "there is no value for " + key,
                    "Check that this is the right file, and whole. Decks of OpenFAST 3 to 5 are read."));
  }

  private Optional<KeyedLine> find(String key) {
    return lines.stream().filter(line -> line.hasKey(key)).findFirst();
  }

  private Place place(KeyedLine line, String key) {
    return new Place(path.toString(), line.number(), key);
  }
}
