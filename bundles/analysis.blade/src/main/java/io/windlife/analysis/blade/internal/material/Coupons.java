package io.windlife.analysis.blade.internal.material;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tests of one laminate, in MPa.
 *
 * @param tension the static strengths, above zero
 * @param compression the same
 * @param byRatio the fatigue tests
 */
record Coupons(
    List<Double> tension,
    List<Double> compression,
    SortedMap<Double, List<Coupons.Test>> byRatio,
    List<Coupons.LeftOut> leftOut) {
  private static final List<String> NUMBERS = List.of("max", "min", "ratio", "cycles");

  /** Columns that a table may lack, unless the user names them. */
  private static final List<String> OPTIONAL = List.of("runout", "name");

  /** Columns that tell one laminate from another. */
  private static final List<String> IDENTITY = List.of("material", "lay-up", "layup");

  private static final Set<String> STATIC = Set.of("static", "*");
  private static final Set<String> YES =
      Set.of("runout", "run-out", "run out", "yes", "y", "true", "1", "x");
  private static final Set<String> NO = Set.of("", "no", "n", "false", "0", "-", "failed");

  /** By how much the least stress may miss the stated ratio, as a share of the stress range. */
  private static final double RATIO_TOLERANCE = 0.05;

  static final Option OPTION =
      Option.group(
          "coupons",
          "A table of static and fatigue tests, with stresses in MPa. The columns default to those of the SNL/MSU/DOE database.",
          Option.files("file", "The table.").required(),
          Option.text("where", "The rows to take: the text that each named column holds.").map(),
          Option.text("max", "The column of the greatest stress.").defaultTo("Max. Stress, MPa"),
          Option.text("min", "That of the least.").defaultTo("Min. Stress, MPa"),
          Option.text("ratio", "That of the stress ratio, with 'static' or '*' for a static test.")
              .defaultTo("R-value"),
          Option.text("cycles", "That of the life.").defaultTo("Cycles"),
          Option.text(
                  "runout",
                  "The column that marks a test which ended unbroken. Without it, all count as failures.")
              .defaultTo("Runout"),
          Option.text("name", "That of the coupon's name.").defaultTo("Coupon"),
          Option.choice(
                  "runouts",
                  "Whether they are left out, or count as failures at their last cycle.",
                  List.of("exclude", "include"))
              .defaultTo("exclude"));

  record Test(double amplitude, double cycles, String name, int line) {}

  record LeftOut(String name, int line, String reason) {}

  static Coupons read(Options options) {
    Map<String, String> where = options.map("where", String.class);
    Map<String, Place> wanted = new LinkedHashMap<>();
    Stream.concat(NUMBERS.stream(), OPTIONAL.stream().filter(options::isGiven))
        .forEach(key -> wanted.put(options.text(key), options.place(key)));
    where.keySet().forEach(column -> wanted.put(column, options.place("where", column)));
    TextTable table = TextTable.readAll(options.file("file").orElseThrow(), wanted);
    for (String key : List.of("max", "min")) {
      if (table.caption(options.text(key)).matches("(?i).*\\b(Pa|kPa|GPa|psi|ksi)\\b.*")) {
        throw options.error(
            key,
            "the column "
                + Wording.quote(table.caption(options.text(key)))
                + " is not in MPa, which points to mixed units",
            "Convert it.");
      }
    }
    int[] rows = chosen(table, options);
    Numbers numbers =
        Numbers.of(table, NUMBERS.stream().map(options::text).toList(), Optional.empty());
    Coupons coupons =
        new Coupons(new ArrayList<>(), new ArrayList<>(), new TreeMap<>(), new ArrayList<>());
    List<String> header =
        table.header().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    ToIntFunction<String> position =
        key ->
            wanted.containsKey(options.text(key))
                ? table.position(options.text(key))
                : header.indexOf(options.text(key).toLowerCase(Locale.ROOT));
    if (position.applyAsInt("runout") < 0
        && header.stream().anyMatch(name -> name.matches(".*(run.?out|censor).*"))) {
      throw options.error(
          "runout",
          "the table seems to mark run-outs, but not under "
              + Wording.quote(options.text("runout")),
          Wording.suggest(options.text("runout"), table.header()));
    }
    for (int row : rows) {
      UnaryOperator<String> cell =
          key -> position.applyAsInt(key) < 0 ? "" : table.cell(position.applyAsInt(key), row);
      Place place = table.place(Math.max(0, position.applyAsInt("runout")), row);
      String mark = cell.apply("runout").toLowerCase(Locale.ROOT);
      if (!YES.contains(mark) && !NO.contains(mark)) {
        throw new InputException(
            place,
            Wording.quote(mark) + " does not say whether this is a run-out",
            "Write 'Runout', or leave the cell empty.");
      }
      Optional<String> reason =
          table.endsShort() && row == table.size() - 1
              ? Optional.of("the row is cut short")
              : YES.contains(mark) && options.text("runouts").equals("exclude")
                  ? Optional.of("run-out")
                  : coupons.add(cell, numbers, place.line());
      reason.ifPresent(
          text -> coupons.leftOut.add(new LeftOut(cell.apply("name"), place.line(), text)));
    }
    // Sums then round alike, whatever the order of the rows.
    Collections.sort(coupons.tension);
    Collections.sort(coupons.compression);
    coupons
        .byRatio
        .values()
        .forEach(
            tests ->
                tests.sort(
                    Comparator.comparingDouble(Test::amplitude).thenComparingDouble(Test::cycles)));
    return coupons;
  }

  /** Gives the reason, if the row is of no use. */
  private Optional<String> add(UnaryOperator<String> cell, Numbers numbers, int line) {
    double max = numbers.parse(cell.apply("max"));
    double min = numbers.parse(cell.apply("min"));
    if (STATIC.contains(cell.apply("ratio").toLowerCase(Locale.ROOT))) {
      if ((max > 0) == (min < 0)) {
        return Optional.of(
            "a static test needs a greatest stress above zero, or a least one below it");
      }
      (max > 0 ? tension : compression).add(max > 0 ? max : -min);
      return Optional.empty();
    }
    double ratio = numbers.parse(cell.apply("ratio"));
    double cycles = numbers.parse(cell.apply("cycles"));
    if (!(cycles >= 1)) {
      return Optional.of("no number of cycles");
    }
    if (Double.isNaN(max + min + ratio)) {
      return Optional.of("a stress or the ratio is missing");
    }
    if (!(max > min)
        || ratio == 1
        || Math.abs(min - ratio * max)
            > RATIO_TOLERANCE * (max - min) * Math.max(1, Math.abs(ratio))) {
      return Optional.of("the stresses contradict the ratio");
    }
    byRatio
        .computeIfAbsent(ratio + 0.0, unused -> new ArrayList<>())
        .add(new Test((max - min) / 2, cycles, cell.apply("name"), line));
    return Optional.empty();
  }

  private static int[] chosen(TextTable table, Options options) {
    int[] rows = IntStream.range(0, table.size()).toArray();
    for (Map.Entry<String, String> filter : options.map("where", String.class).entrySet()) {
      int position = table.position(filter.getKey());
      Set<String> held = texts(table, position, rows);
      rows =
          Arrays.stream(rows)
              .filter(row -> table.cell(position, row).equalsIgnoreCase(filter.getValue()))
              .toArray();
      if (rows.length == 0) {
        throw new InputException(
            options.place("where", filter.getKey()),
            "no row holds " + Wording.quote(filter.getValue()),
            Wording.suggest(filter.getValue(), held));
      }
    }
    for (int j = 0; j < table.header().size(); j++) {
      String column = table.header().get(j);
      Set<String> held = texts(table, j, rows);
      if (IDENTITY.contains(column.toLowerCase(Locale.ROOT)) && held.size() > 1) {
        throw options.error(
            "where",
            "the rows differ in " + Wording.quote(column) + ", so they are not one laminate's",
            "Choose one under 'where': "
                + held.stream().limit(10).map(Wording::quote).collect(Collectors.joining(", "))
                + ".");
      }
    }
    return rows;
  }

  private static Set<String> texts(TextTable table, int position, int[] rows) {
    return Arrays.stream(rows)
        .mapToObj(row -> table.cell(position, row))
        .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
  }
}
