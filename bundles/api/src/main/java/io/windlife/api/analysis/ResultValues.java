package io.windlife.api.analysis;

import io.windlife.api.ComputationException;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives the typed values of an analysis's findings. If the analysis gave one of the tables that
 * show the values of this package and published none of them, they are read from that table. So an
 * analysis that knows only tables can take the place of one that publishes values.
 */
public final class ResultValues {
  /**
   * A table that shows a class of values, one in each row.
   *
   * @param columns those that the table must have. Of two that "or" joins, one is enough.
   * @param filled the columns in which a row must have a cell to stand for a value
   */
  private record View(
      String table, List<String> columns, List<String> filled, Function<Row, ?> value) {}

  private static final Map<Class<?>, View> VIEWS =
      Map.of(
          LifetimeLoad.class,
              new View(
                  "lifetime_loads",
                  List.of(
                      "site",
                      "channel",
                      "surrogate",
                      "del",
                      "del_low",
                      "del_high",
                      "outside_domain",
                      "damage_outside_domain"),
                  List.of("site", "channel", "surrogate"),
                  LoadRow::new),
          LoadCorrection.class,
              new View(
                  "corrections",
                  List.of("channel", "surrogate", "cov"),
                  List.of("channel", "surrogate", "cov"),
                  CorrectionRow::new),
          ModelUncertainty.class,
              new View(
                  "model_uncertainty",
                  List.of("surrogate", "channel", "bias or cov"),
                  List.of("surrogate", "channel"),
                  UncertaintyRow::new),
          LoadBounds.class,
              new View(
                  "pbox",
                  List.of("site", "channel", "model", "lower", "upper"),
                  List.of("site", "channel", "lower", "upper"),
                  BoundsRow::new),
          ProcessLoad.class,
              new View(
                  "process_damage",
                  List.of("site", "channel", "del"),
                  List.of("site", "channel", "del"),
                  ProcessRow::new));

  private ResultValues() {}

  /**
   * Returns the values of a class that the findings publish, or else those that their table shows.
   *
   * @throws ComputationException if that table lacks a required column. A value that is read from a
   *     table throws the same when it is asked for a cell that its row lacks.
   */
  public static <T> List<T> of(Findings findings, Class<T> type) {
    List<T> published = findings.values(type);
    return published.isEmpty() ? fromTable(type, findings::table) : published;
  }

  /** Returns the classes of the values that the named tables show. */
  static Set<Class<?>> shownIn(Set<String> tables) {
    return VIEWS.entrySet().stream()
        .filter(view -> tables.contains(view.getValue().table))
        .map(Map.Entry::getKey)
        .collect(Collectors.toUnmodifiableSet());
  }

  static <T> List<T> fromTable(Class<T> type, Function<String, Optional<ResultTable>> tables) {
    View view = VIEWS.get(type);
    if (view == null) {
      return List.of();
    }
    return tables.apply(view.table).filter(table -> !table.rows().isEmpty()).stream()
        .flatMap(table -> rows(table, view))
        .map(view.value)
        .map(type::cast)
        .toList();
  }

  private static Stream<Row> rows(ResultTable table, View view) {
    List<String> present = table.columns().stream().map(ResultTable.Column::name).toList();
    for (String column : view.columns) {
      if (Arrays.stream(column.split(" or ")).noneMatch(present::contains)) {
        throw new ComputationException(
            "The table "
                + table.name()
                + " has no column "
                + column
                + ". The analysis that gives this table must give the columns "
                + String.join(", ", view.columns)
                + ", and it gave "
                + String.join(", ", present)
                + ".");
      }
    }
    return table.rows().stream()
        .filter(cells -> cells.keySet().containsAll(view.filled))
        .map(cells -> new Row(table.name(), cells));
  }

  /** One row of a table. An empty cell is an error only once it is needed. */
  private record Row(String table, Map<String, Object> cells) {

    String text(String column) {
      return Optional.ofNullable(cells.get(column))
          .orElseThrow(() -> lacks("name", column))
          .toString();
    }

    double number(String column) {
      return optional(column).orElseThrow(() -> lacks("number", column));
    }

    OptionalDouble optional(String column) {
      if (cells.get(column) instanceof Number number) {
        return OptionalDouble.of(number.doubleValue());
      } else if (cells.containsKey(column)) {
        throw lacks("number", column);
      }
      return OptionalDouble.empty();
    }

    private ComputationException lacks(String kind, String column) {
      return new ComputationException(
          "The table "
              + table
              + " has no "
              + kind
              + " in the column "
              + column
              + " for "
              + cells.get("channel")
              + (cells.containsKey("site") ? " at " + cells.get("site") : "")
              + ".");
    }
  }

  private record LoadRow(Row row) implements LifetimeLoad {
    @Override
    public String site() {
      return row.text("site");
    }

    @Override
    public String channel() {
      return row.text("channel");
    }

    @Override
    public String method() {
      return row.text("surrogate");
    }

    @Override
    public double del() {
      return row.number("del");
    }

    @Override
    public double low() {
      return row.number("del_low");
    }

    @Override
    public double high() {
      return row.number("del_high");
    }

    @Override
    public double timeOutside() {
      return row.number("outside_domain");
    }

    @Override
    public OptionalDouble damageOutside() {
      return row.optional("damage_outside_domain");
    }
  }

  private record CorrectionRow(Row row) implements LoadCorrection {
    @Override
    public String site() {
      return row.text("site");
    }

    @Override
    public String channel() {
      return row.text("channel");
    }

    @Override
    public String surrogate() {
      return row.text("surrogate");
    }

    @Override
    public OptionalDouble factor() {
      return row.optional("factor");
    }

    @Override
    public double cov() {
      return row.number("cov");
    }
  }

  private record UncertaintyRow(Row row) implements ModelUncertainty {
    @Override
    public String surrogate() {
      return row.text("surrogate");
    }

    @Override
    public String channel() {
      return row.text("channel");
    }

    @Override
    public OptionalDouble bias() {
      return row.optional("bias");
    }

    @Override
    public OptionalDouble cov() {
      return row.optional("cov");
    }
  }

  private record BoundsRow(Row row) implements LoadBounds {
    @Override
    public String site() {
      return row.text("site");
    }

    @Override
    public String channel() {
      return row.text("channel");
    }

    @Override
    public String model() {
      return row.text("model");
    }

    @Override
    public double lower() {
      return row.number("lower");
    }

    @Override
    public double upper() {
      return row.number("upper");
    }
  }

  private record ProcessRow(Row row) implements ProcessLoad {
    @Override
    public String site() {
      return row.text("site");
    }

    @Override
    public String channel() {
      return row.text("channel");
    }

    @Override
    public double del() {
      return row.number("del");
    }
  }
}
