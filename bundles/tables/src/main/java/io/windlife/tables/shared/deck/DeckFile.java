package io.windlife.tables.shared.deck;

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
import java.util.stream.IntStream;

/**
 * One input file of OpenFAST or TurbSim. A value is found by the key that follows it and a table by
 * its headings, never by line number, so the versions differ only in which keys there are.
 * Immutable.
 *
 * <p>This class reads for a model of our own, and so refuses whatever it might misunderstand. An
 * {@link EditableDeckFile} reads a file that OpenFAST itself will judge.
 */
public sealed class DeckFile permits EditableDeckFile {
  /** Most files start with a rule and a line of free text. */
  public static final int TITLE_LINES = 2;

  private final Path path;
  private final List<KeyedLine> lines;

  /** Takes lines that are already split into values and keys, by whatever syntax the file has. */
  public DeckFile(Path path, List<KeyedLine> lines) {
    this.path = path;
    this.lines = List.copyOf(lines);
  }

  /** Reads a file in any usual encoding, and skips so many lines of free text at its start. */
  public static DeckFile read(Path path, int titleLines) {
    return new DeckFile(path, KeyedLine.all(ResultFiles.lines(path), titleLines));
  }

  /** Returns the lines that hold anything but comments and the title. */
  public List<KeyedLine> lines() {
    return lines;
  }

  public Path path() {
    return path;
  }

  public boolean has(String key) {
    return find(key).isPresent();
  }

  /** Returns the first of the keys that is there, since versions rename them, or else the first. */
  public String either(String... keys) {
    return Arrays.stream(keys).filter(this::has).findFirst().orElse(keys[0]);
  }

  public String text(String key) {
    return line(key).words().get(0);
  }

  /** Returns the only value before a key. Two values most often come from a decimal comma. */
  public double number(String key) {
    if (line(key).keyAt() > 1) {
      throw error(
          key,
          "expected one number, but found " + line(key).keyAt(),
          "Numbers take a decimal point.");
    }
    return numbers(key, 1)[0];
  }

  /** The fallback serves where the key is absent or its value is "default". */
  public double number(String key, double fallback) {
    return isDefault(key) ? fallback : number(key);
  }

  public double within(String key, double least, double most) {
    double value = number(key);
    if (value < least || value > most) {
      throw error(
          key,
          Wording.number(value) + " is out of range",
          "Give a number " + new Range(least, most, true) + ".");
    }
    return value;
  }

  public double positive(String key) {
    if (number(key) <= 0) {
      throw error(key, text(key) + " is not above zero", "Correct it.");
    }
    return number(key);
  }

  public double notNegative(String key) {
    return within(key, 0, Double.POSITIVE_INFINITY);
  }

  public int count(String key, int least, int most) {
    if (number(key) != Math.rint(number(key))) {
      throw error(key, text(key) + " is not a whole number", "Correct it.");
    }
    return (int) within(key, least, most);
  }

  /** Returns so many of the numbers that stand before a key. */
  public double[] numbers(String key, int count) {
    KeyedLine line = line(key);
    return IntStream.range(0, count)
        .mapToDouble(i -> parse(line, Math.min(i, line.keyAt()), key))
        .toArray();
  }

  public boolean flag(String key) {
    String value = text(key);
    if (!value.matches("(?i)\\.?(t|true|f|false)\\.?")) {
      throw error(key, Wording.quote(value) + " is neither True nor False", "Correct it.");
    }
    return value.matches("(?i)\\.?t.*");
  }

  /** Returns whether a flag is true or a number is not zero; false if the key is absent. */
  public boolean isOn(String key) {
    return !isDefault(key)
        && (Double.isNaN(NumberGrid.number(text(key)))
            ? flag(key)
            : NumberGrid.number(text(key)) != 0);
  }

  /** Returns the file that a key names, which must exist. */
  public Path file(String key) {
    return files(key, 1).get(0);
  }

  /** Returns the files that the key's line and the next ones name, which must exist. */
  public List<Path> files(String key, int count) {
    int first = lines.indexOf(line(key));
    List<Path> files = new ArrayList<>();
    for (int i = first; i < first + count; i++) {
      KeyedLine line = lines.get(Math.min(i, lines.size() - 1));
      files.add(existing(i < lines.size() ? line.words().get(0) : "", place(line, key)));
    }
    return files;
  }

  Path existing(String name, Place place) {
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

  /** Returns the table whose row of headings holds that word, with so many rows as the key says. */
  public DeckTable table(String heading, String sizeKey, int fewest) {
    KeyedLine headings = headings(heading, heading);
    return new DeckTable(
        this, headings.words(), rows(lines.indexOf(headings) + 2, sizeKey, fewest));
  }

  /** Returns the table of so many rows whose headings start with one word, and hold another. */
  public DeckTable tableWith(String first, String other, int size) {
    KeyedLine headings = headings(first, other);
    List<KeyedLine> rows = rows(lines.indexOf(headings) + 2, size);
    if (rows.size() < size) {
      throw new InputException(
          place(headings, ""),
          "the table has " + rows.size() + " rows, not " + size,
          "Correct the number above it, or complete it.");
    }
    return new DeckTable(this, headings.words(), rows);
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

  /** Returns the table without headings that follows the key, whose value is its number of rows. */
  public DeckTable tableAfter(String sizeKey) {
    return new DeckTable(this, List.of(), rows(lines.indexOf(line(sizeKey)) + 1, sizeKey, 1));
  }

  public InputException error(String key, String problem, String remedy) {
    return new InputException(place(line(key), key), problem, remedy);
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

  double parse(KeyedLine line, int position, String name) {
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

  KeyedLine line(String key) {
    return find(key)
        .orElseThrow(
            () ->
                new InputException(
                    Place.of(path),
                    "there is no value for " + key,
                    "Check that this is the right file, and whole. " + supportedVersions()));
  }

  /** Returns the sentence that ends the remedy for a missing key. */
  String supportedVersions() {
    return "Decks of OpenFAST 3 to 5 are read.";
  }

  private Optional<KeyedLine> find(String key) {
    return lines.stream().filter(line -> line.hasKey(key)).findFirst();
  }

  Place place(KeyedLine line, String key) {
    return new Place(path.toString(), line.number(), key);
  }
}
