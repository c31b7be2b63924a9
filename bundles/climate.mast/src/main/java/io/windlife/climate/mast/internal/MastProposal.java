package io.windlife.climate.mast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.api.climate.Proposal;
import io.windlife.climate.mast.internal.ColumnGuess.Quantity;
import io.windlife.numerics.Stats;
import io.windlife.tables.Cells;
import io.windlife.tables.DateOrder;
import io.windlife.tables.TextTable;
import io.windlife.tables.Timestamps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The options that a mast file's headings suggest. Whatever is a guess is said to be one. */
final class MastProposal {
  private static final int SHOWN_ROWS = 8;
  private static final int SAMPLED_ROWS = 2000;

  /** A level below this share of the top one feels the ground more than the rotor does. */
  private static final double LOWEST_SHARE = 0.25;

  private static final Map<String, String> UNITS =
      new TreeMap<>(
          Map.of(
              "m/s",
              "m/s|m s-1|met(?:re|er)s? ?(?:/|per) ?s\\w*|mps",
              "mph",
              "mph|miles",
              "knots",
              "knots?|kts?|kn",
              "km/h",
              "km/h|kph|kmh"));

  private final TextTable table;
  private final List<ColumnGuess> columns;
  private final Map<String, Object> options = new LinkedHashMap<>();
  private final List<String> doubts = new ArrayList<>();

  private MastProposal(TextTable table) {
    this.table = table;
    columns =
        IntStream.range(0, table.header().size())
            .mapToObj(j -> ColumnGuess.of(j, table.header().get(j)))
            .toList();
  }

  static Proposal of(Path file) {
    TextTable table = TextTable.readAll(file);
    MastProposal proposal = new MastProposal(table);
    proposal.time();
    proposal.dateOrder();
    proposal.highest(Quantity.DIRECTION, "direction");
    proposal.highest(Quantity.DENSITY, "density");
    proposal.levels();
    List<List<String>> rows =
        IntStream.range(0, Math.min(SHOWN_ROWS, table.size()))
            .mapToObj(
                row ->
                    IntStream.range(0, table.header().size())
                        .mapToObj(j -> table.cell(j, row))
                        .toList())
            .toList();
    return new Proposal(proposal.options, table.header(), rows, table.size(), proposal.doubts);
  }

  private void time() {
    List<ColumnGuess> times =
        columns.stream().filter(column -> column.quantity() == Quantity.TIME).limit(2).toList();
    if (times.isEmpty()) {
      doubts.add(
          "No column of time stamps was recognised. Without one, duplicates and coverage go unchecked.");
    } else if (times.size() == 1 || table.cell(times.get(0).position(), 0).contains(":")) {
      options.put("time", times.get(0).heading());
    } else {
      options.put("time", times.stream().map(ColumnGuess::heading).toList());
    }
  }

  /**
   * Where the dates allow several orders, that in which the records lie closest together is
   * proposed.
   */
  private void dateOrder() {
    int[] columns =
        this.columns.stream()
            .filter(column -> column.quantity() == Quantity.TIME)
            .limit(options.get("time") instanceof List ? 2 : 1)
            .mapToInt(ColumnGuess::position)
            .toArray();
    if (columns.length == 0 || span(columns, Optional.empty()).isPresent()) {
      return;
    }
    TreeMap<Long, List<String>> bySpan = new TreeMap<>();
    for (DateOrder order : DateOrder.values()) {
      span(columns, Optional.of(order))
          .ifPresent(
              span ->
                  bySpan
                      .computeIfAbsent(span, unused -> new ArrayList<>())
                      .add(order.name().toLowerCase(Locale.ROOT)));
    }
    List<String> closest = bySpan.isEmpty() ? List.of() : bySpan.firstEntry().getValue();
    if (closest.size() == 1) {
      options.put("date_order", closest.get(0));
    }
    doubts.add(
        "The dates do not show the order of day and month. "
            + (closest.size() == 1
                ? "With " + closest.get(0) + " the records lie closest together."
                : "Give date_order."));
  }

  /** In seconds; empty if the dates do not fit the order, or without one fit several. */
  private OptionalLong span(int[] positions, Optional<DateOrder> order) {
    try {
      LongSummaryStatistics times =
          Arrays.stream(
                  Timestamps.read(
                          table.size(),
                          row ->
                              Timestamps.join(
                                  Arrays.stream(positions)
                                      .mapToObj(j -> table.cell(j, row))
                                      .toList()),
                          row -> table.place(positions[0], row),
                          order)
                      .epochSeconds())
              .filter(time -> time != Timestamps.UNREADABLE)
              .summaryStatistics();
      return OptionalLong.of(times.getCount() == 0 ? 0 : times.getMax() - times.getMin());
    } catch (InputException e) {
      return OptionalLong.empty();
    }
  }

  private void highest(Quantity quantity, String key) {
    filled(quantity).stream()
        .max(Comparator.comparingDouble(column -> column.height().orElse(0)))
        .ifPresent(column -> options.put(key, column.heading()));
    if (quantity == Quantity.DIRECTION && !options.containsKey(key)) {
      doubts.add("No column of wind direction was recognised. Without one there are no sectors.");
    }
  }

  private void levels() {
    List<ColumnGuess> speeds = filled(Quantity.SPEED);
    double top = speeds.stream().mapToDouble(column -> column.height().orElse(0)).max().orElse(0);
    SortedMap<Double, ColumnGuess> byHeight = new TreeMap<>();
    speeds.stream()
        .filter(column -> column.height().orElse(0) >= LOWEST_SHARE * top)
        .forEach(column -> byHeight.putIfAbsent(column.height().orElse(0), column));
    List<Map<String, Object>> levels = byHeight.values().stream().map(this::level).toList();
    options.put("levels", levels);
    if (levels.isEmpty()) {
      doubts.add(
          "No column of mean wind speed was recognised. Add a level, and choose its column.");
      return;
    }
    List<String> unused =
        columns.stream()
            .filter(
                column -> column.quantity() == Quantity.SPEED && !byHeight.containsValue(column))
            .map(column -> Wording.quote(column.heading()))
            .toList();
    if (!unused.isEmpty()) {
      doubts.add(
          "These speeds are left out, as a second at one height, far below the top, without a height or mostly empty: "
              + String.join(", ", unused)
              + ".");
    }
    if (levels.stream()
        .noneMatch(level -> level.containsKey("sd") || level.containsKey("intensity"))) {
      doubts.add(
          "No column of standard deviation or turbulence intensity was recognised. Fatigue loads need one.");
    }
    if (levels.size() == 1) {
      options.put("shear_exponent", 0.2);
      doubts.add(
          "One level shows no shear. The shear exponent of 0.2 is a placeholder: give the site's.");
    }
    speedUnit(Objects.requireNonNull(byHeight.get(byHeight.lastKey())));
  }

  private Map<String, Object> level(ColumnGuess speed) {
    Map<String, Object> level = new LinkedHashMap<>();
    speed.height().ifPresent(height -> level.put("height", height));
    level.put("speed", speed.heading());
    if (speed.height().isEmpty() || speed.heightIsGuessed()) {
      doubts.add(
          Wording.quote(speed.heading())
              + (speed.heightIsGuessed()
                  ? ": its number is taken for its height in m."
                  : " does not state its height. Give it."));
    }
    Optional<ColumnGuess> sd = partner(speed, Quantity.SD);
    sd.ifPresent(column -> level.put("sd", column.heading()));
    partner(speed, Quantity.INTENSITY)
        .filter(unused -> sd.isEmpty())
        .ifPresent(
            column -> {
              level.put("intensity", column.heading());
              if (Stats.median(values(column)) > 1
                  && options.put("intensity_unit", "percent") == null) {
                doubts.add("The intensities are mostly above 1, and are taken to be in percent.");
              }
            });
    return level;
  }

  /**
   * The column of the same sensor. A heading such as "Standard Deviation" names none, and goes with
   * the only one there is.
   */
  private Optional<ColumnGuess> partner(ColumnGuess speed, Quantity quantity) {
    return filled(quantity).stream()
        .filter(
            column ->
                column.stem().equals(speed.stem())
                    || (column.stem().isEmpty() && filled(Quantity.SPEED).size() == 1))
        .findFirst();
  }

  private void speedUnit(ColumnGuess speed) {
    Optional<String> stated = unitIn(speed.heading() + " " + table.unit(speed.position()));
    Optional<String> mentioned = unitIn(String.join(" ", table.preamble()));
    String unit = stated.or(() -> mentioned).orElse("m/s");
    if (!unit.equals("m/s")) {
      options.put("speed_unit", unit);
    }
    if (stated.isEmpty()) {
      doubts.add(
          "The speeds' column states no unit. They are taken to be in "
              + unit
              + (mentioned.isPresent() ? ", which the text above the header mentions." : "."));
    }
  }

  private static Optional<String> unitIn(String text) {
    return UNITS.entrySet().stream()
        .filter(
            unit ->
                Pattern.compile("(?i)(?<![a-z])(?:" + unit.getValue() + ")(?![a-z])")
                    .matcher(text)
                    .find())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The columns of a quantity that have at least half as many values as the fullest. */
  private List<ColumnGuess> filled(Quantity quantity) {
    List<ColumnGuess> all =
        columns.stream().filter(column -> column.quantity() == quantity).toList();
    int most = all.stream().mapToInt(column -> values(column).length).max().orElse(0);
    return all.stream().filter(column -> 2 * values(column).length >= Math.max(1, most)).toList();
  }

  /** Of rows spread over the file, without the codes for a missing value. */
  private double[] values(ColumnGuess column) {
    int count = Math.min(SAMPLED_ROWS, table.size());
    return IntStream.range(0, count)
        .mapToDouble(
            i ->
                Cells.number(
                    table
                        .cell(column.position(), (int) ((long) i * table.size() / count))
                        .replace(',', '.'),
                    '.'))
        .filter(value -> value >= 0 && value < 999)
        .toArray();
  }
}
