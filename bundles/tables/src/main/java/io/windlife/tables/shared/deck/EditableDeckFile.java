package io.windlife.tables.shared.deck;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.tables.KeyedLine;
import io.windlife.tables.NumberGrid;
import io.windlife.tables.ResultFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An input file that is changed by key, and then given to OpenFAST or TurbSim. Each change gives a
 * new file, in which all else keeps its bytes.
 *
 * <p>The program itself judges the file, so values are taken more leniently than by {@link
 * DeckFile}: a file that OpenFAST runs must not be refused here.
 */
public final class EditableDeckFile extends DeckFile {
  private final List<String> text;

  /** Takes a text that has one character for each byte of the file. */
  public EditableDeckFile(Path path, String text) {
    this(path, text.lines().toList());
  }

  private EditableDeckFile(Path path, List<String> text) {
    this(path, text, KeyedLine.all(text, TITLE_LINES));
  }

  private EditableDeckFile(Path path, List<String> text, List<KeyedLine> lines) {
    super(path, lines);
    this.text = text;
  }

  /** Reads a file byte for byte, as OpenFAST does. */
  public static EditableDeckFile read(Path path) {
    ResultFiles.requireShort(path);
    try {
      String text = Files.readString(path, StandardCharsets.ISO_8859_1);
      if (text.startsWith("\377\376") || text.startsWith("\376\377")) {
        throw new InputException(
            Place.of(path),
            "this is UTF-16, which OpenFAST does not read",
            "Save it as ANSI or UTF-8.");
      }
      return new EditableDeckFile(path, text);
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    }
  }

  /**
   * Returns a file's name as the file system has it, from a text with a character for each byte.
   */
  public static String decoded(String name) {
    return new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
        .replace('\\', '/');
  }

  /** Returns the first value before a key. Fortran ignores any further ones. */
  @Override
  public double number(String key) {
    return numbers(key, 1)[0];
  }

  /** The fallback serves where the key is absent, or its value is any word, such as "ALL". */
  @Override
  public double number(String key, double fallback) {
    return has(key) && !Double.isNaN(NumberGrid.number(text(key))) ? number(key) : fallback;
  }

  /** Returns the first column of the table whose rows a key counts; empty if the key is absent. */
  public DoubleStream firstColumn(String countKey) {
    return lines().stream()
        .dropWhile(line -> !line.hasKey(countKey))
        .skip(1)
        .mapToDouble(line -> NumberGrid.number(line.words().get(0)))
        .dropWhile(Double::isNaN)
        .limit((long) Math.max(0, number(countKey, 0)));
  }

  /** Returns the path that a key names, whether or not there is a file. */
  @Override
  public Path file(String key) {
    return path().resolveSibling(decoded(text(key)));
  }

  /** Returns this file with a key's value replaced. A text is put in quotes. */
  public EditableDeckFile with(String key, Object value) {
    KeyedLine line = line(key);
    List<String> changed = new ArrayList<>(text);
    changed.set(
        line.number() - 1,
        written(value) + text.get(line.number() - 1).substring(line.valuesEnd()));
    // A case makes dozens of edits, so only the changed line is split again.
    List<KeyedLine> split = KeyedLine.all(changed.subList(0, line.number()), line.number() - 1);
    return new EditableDeckFile(
        path(),
        changed,
        lines().stream()
            .flatMap(other -> other.number() == line.number() ? split.stream() : Stream.of(other))
            .toList());
  }

  /** Does the same for a key that only some versions or turbines have. */
  public EditableDeckFile withIfThere(String key, Object value) {
    return has(key) ? with(key, value) : this;
  }

  /**
   * Returns this file with further channels at the end of its first list of outputs, or empty if it
   * has none. Any later list is of nodes.
   */
  public Optional<EditableDeckFile> withOutputs(List<String> channels) {
    return IntStream.range(TITLE_LINES, text.size())
        .filter(i -> text.get(i).matches("(?is)\\s*\"?END\\b.*"))
        .mapToObj(
            end -> {
              List<String> changed = new ArrayList<>(text);
              changed.addAll(end, channels.stream().map(EditableDeckFile::written).toList());
              return new EditableDeckFile(path(), changed);
            })
        .findFirst();
  }

  public byte[] bytes() {
    return text.stream()
        .collect(Collectors.joining("\n", "", "\n"))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  @Override
  String supportedVersions() {
    return "Decks of OpenFAST 3.5 to 5 are run.";
  }

  private static String written(Object value) {
    if (value instanceof Double number) {
      return new BigDecimal(number).round(new MathContext(9)).stripTrailingZeros().toPlainString();
    }
    return value instanceof Boolean flag
        ? (flag ? "True" : "False")
        : value instanceof String name
            ? '"'
                + new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
                + '"'
            : value.toString();
  }
}
