package io.windlife.simulator.openfast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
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
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The text of one of OpenFAST's input files, read and changed by key. Immutable. What is not
 * changed keeps its bytes.
 */
final class InputFile {
  /** A rule, and a line of free text. */
  private static final int TITLE_LINES = 2;

  final Path path;
  private final List<String> text;
  private final List<KeyedLine> lines;

  /** The text has one character for each byte. */
  InputFile(Path path, String text) {
    this(path, text.lines().toList());
  }

  private InputFile(Path path, List<String> text) {
    this.path = path;
    this.text = text;
    lines = KeyedLine.all(text, Math.min(TITLE_LINES, text.size()));
  }

  static InputFile read(Path path) {
    ResultFiles.requireShort(path);
    try {
      String text = Files.readString(path, StandardCharsets.ISO_8859_1);
      if (text.startsWith("\377\376") || text.startsWith("\376\377")) {
        throw new InputException(
            Place.of(path),
            "this is UTF-16, which OpenFAST does not read",
            "Save it as ANSI or UTF-8.");
      }
      return new InputFile(path, text);
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    }
  }

  /** A name as the file system has it, from one with a character for each byte. */
  static String decoded(String name) {
    return new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
        .replace('\\', '/');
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
    double value = NumberGrid.number(text(key));
    if (Double.isNaN(value)) {
      throw error(key, Wording.quote(text(key)) + " is not a number", "Give a number.");
    }
    return value;
  }

  /** The fallback serves where the key is absent, or its value is a word such as "default". */
  double number(String key, double fallback) {
    return has(key) && !Double.isNaN(NumberGrid.number(text(key))) ? number(key) : fallback;
  }

  /** Of the table whose rows this key counts. Empty if the key is absent. */
  DoubleStream firstColumn(String countKey) {
    return lines.stream()
        .dropWhile(line -> !line.hasKey(countKey))
        .skip(1)
        .mapToDouble(line -> NumberGrid.number(line.words().get(0)))
        .dropWhile(Double::isNaN)
        .limit((long) Math.max(0, number(countKey, 0)));
  }

  /** A file that it names. */
  Path file(String key) {
    return path.resolveSibling(decoded(text(key)));
  }

  /** With a key's value replaced. A text is put in quotes. */
  InputFile with(String key, Object value) {
    KeyedLine line = line(key);
    List<String> changed = new ArrayList<>(text);
    changed.set(
        line.number() - 1,
        written(value) + text.get(line.number() - 1).substring(line.valuesEnd()));
    return new InputFile(path, changed);
  }

  /** The same, for a key that only some versions or turbines have. */
  InputFile withIfThere(String key, Object value) {
    return has(key) ? with(key, value) : this;
  }

  /**
   * With further channels at the end of its first list of outputs; empty if it has none. Any later
   * list is of nodes.
   */
  Optional<InputFile> withOutputs(List<String> channels) {
    return IntStream.range(Math.min(TITLE_LINES, text.size()), text.size())
        .filter(i -> text.get(i).matches("(?is)\\s*\"?END\\b.*"))
        .mapToObj(
            end -> {
              List<String> changed = new ArrayList<>(text);
              changed.addAll(end, channels.stream().map(InputFile::written).toList());
              return new InputFile(path, changed);
            })
        .findFirst();
  }

  byte[] bytes() {
    return text.stream()
        .collect(Collectors.joining("\n", "", "\n"))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  List<KeyedLine> lines() {
    return lines;
  }

  InputException error(String key, String problem, String remedy) {
    return new InputException(new Place(path.toString(), line(key).number(), key), problem, remedy);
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

  private KeyedLine line(String key) {
    return find(key)
        .orElseThrow(
            () ->
                new InputException(
                    Place.of(path),
                    "there is no value for " + key,
                    "Check that this is the right file, and whole. Decks of OpenFAST 3.5 to 5 are run."));
  }

  private Optional<KeyedLine> find(String key) {
    return lines.stream().filter(line -> line.hasKey(key)).findFirst();
  }
}
