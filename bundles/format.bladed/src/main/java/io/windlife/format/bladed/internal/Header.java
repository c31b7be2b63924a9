package io.windlife.format.bladed.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.series.Heading;
import io.windlife.tables.NumberGrid;
import io.windlife.tables.ResultFiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A {@code .%NN} file: variables, at stations if it has three dimensions, over time. */
final class Header {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Pattern KEY = Pattern.compile("[A-Z]{3,8}(?=\\s|$)");

  /** Bladed names dimensions, and writes all in SI. */
  private static final Map<String, String> UNITS =
      Map.ofEntries(
          Map.entry("FL", "N-m"),
          Map.entry("F", "N"),
          Map.entry("L", "m"),
          Map.entry("T", "s"),
          Map.entry("A", "rad"),
          Map.entry("P", "W"),
          Map.entry("M", "kg"),
          Map.entry("N", "-"),
          Map.entry("L/T", "m/s"),
          Map.entry("A/T", "rad/s"),
          Map.entry("L/TT", "m/s^2"),
          Map.entry("A/TT", "rad/s^2"),
          Map.entry("F/L", "N/m"),
          Map.entry("F/LL", "Pa"));

  private record Entry(String key, int line, List<String> words) {}

  private final Path file;
  private final List<Entry> entries = new ArrayList<>();
  private final int variables;
  private final int stations;
  private final int steps;
  private final double start;
  private final double step;
  private final boolean hasStations;

  Header(Path file) {
    this.file = file;
    List<String> lines = ResultFiles.lines(file);
    for (int i = 0; i < lines.size(); i++) {
      List<String> words =
          WORD.matcher(lines.get(i))
              .results()
              .map(word -> word.group(word.group(1) == null ? 2 : 1))
              .toList();
      if (KEY.matcher(lines.get(i).strip()).lookingAt()) {
        entries.add(
            new Entry(words.get(0), i + 1, new ArrayList<>(words.subList(1, words.size()))));
      } else if (!entries.isEmpty()) {
        entries.get(entries.size() - 1).words.addAll(words);
      }
    }
    Entry sizes = last("DIMENS");
    Entry axis = last("AXISLAB");
    if (sizes.words.size() < 2
        || sizes.words.size() > 3
        || !sizes.words.stream().allMatch(word -> word.matches("[1-9]\\d{0,8}"))) {
      throw wrong(sizes, "expected two or three sizes");
    }
    if (!String.join(" ", axis.words).equalsIgnoreCase("time")) {
      throw new InputException(
          place(axis),
          "these results run over "
              + Wording.quote(String.join(" ", axis.words))
              + ", not over time",
          "Give the results of a simulation.");
    }
    hasStations = sizes.words.size() == 3;
    variables = Integer.parseInt(sizes.words.get(0));
    stations = hasStations ? Integer.parseInt(sizes.words.get(1)) : 1;
    steps = Integer.parseInt(sizes.words.get(sizes.words.size() - 1));
    start = number(last("MIN"));
    step = number(last("STEP"));
    if (last("VARIAB").words.size() != variables) {
      throw wrong(last("VARIAB"), "expected the names of " + variables + " variables");
    }
  }

  int variables() {
    return variables;
  }

  int stations() {
    return stations;
  }

  int steps() {
    return steps;
  }

  double time(int index) {
    return start + index * step;
  }

  /** Access is direct for binary data, and sequential for text. */
  boolean isBinary() {
    return choice("ACCESS", "D", "S").equals("D");
  }

  String numberType() {
    return choice("FORMAT", "R*4", "R*8", "I*4");
  }

  /** The time, and then all variables at each station in turn. */
  List<Heading> headings() {
    List<String> names = last("VARIAB").words;
    List<String> units = all("VARUNIT").findFirst().map(Entry::words).orElse(List.of());
    List<String> labels =
        Stream.concat(all("AXITICK"), all("AXIVAL"))
            .findFirst()
            .map(Entry::words)
            .orElse(List.of());
    List<Heading> headings = new ArrayList<>(List.of(new Heading("Time", "s")));
    for (int s = 0; s < stations; s++) {
      String station =
          !hasStations
              ? ""
              : s < labels.size() ? shortened(labels.get(s)) : Integer.toString(s + 1);
      for (int v = 0; v < variables; v++) {
        headings.add(
            new Heading(
                names.get(v),
                v < units.size() ? UNITS.getOrDefault(units.get(v), units.get(v)) : "",
                station));
      }
    }
    return headings;
  }

  /** 20.2000008 is 20.2 in single precision. */
  private static String shortened(String label) {
    double value = NumberGrid.number(label);
    return Double.isNaN(value)
        ? label
        : new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  private String choice(String key, String... known) {
    Entry entry = last(key);
    String word = String.join(" ", entry.words);
    if (!Arrays.asList(known).contains(word)) {
      throw wrong(
          entry, "expected " + String.join(" or ", known) + ", but found " + Wording.quote(word));
    }
    return word;
  }

  /** Bladed writes single precision with a digit too many, such as 5.0000001E-002 for 0.05. */
  private double number(Entry entry) {
    double value = entry.words.size() == 1 ? NumberGrid.number(entry.words.get(0)) : Double.NaN;
    if (Double.isNaN(value) || (entry.key.equals("STEP") && value <= 0)) {
      throw wrong(entry, "expected a time in seconds");
    }
    return new BigDecimal(value).round(new MathContext(7)).doubleValue();
  }

  private Stream<Entry> all(String key) {
    return entries.stream().filter(entry -> entry.key.equals(key));
  }

  /** Keys repeat for each axis, and the last axis is the time. */
  private Entry last(String key) {
    return all(key)
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> wrong(new Entry("", 0, List.of()), "there is no line " + key));
  }

  private Place place(Entry entry) {
    return new Place(file.toString(), entry.line, entry.key);
  }

  private InputException wrong(Entry entry, String problem) {
    return new InputException(
        place(entry), problem, "Check that this is a whole Bladed header, and not truncated.");
  }
}
