package io.windlife.api.result;

import io.windlife.api.ComputationException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A table of results.json, and one CSV file. Tables of one name from several steps are joined.
 *
 * @param name lower_snake_case
 * @param detail whether it is left off the console and folded in the report
 * @param rows cells by column name: String, Boolean, Integer, Long or a finite Double; a cell that
 *     does not apply is absent
 */
public record ResultTable(
    String name,
    Section section,
    String title,
    String note,
    boolean detail,
    List<Column> columns,
    List<Map<String, Object>> rows) {

  /** A column, whose unit is empty if it has none. */
  public record Column(String name, String unit) {}

  public ResultTable {
    if (!name.matches("[a-z][a-z0-9_]*")) {
      throw new IllegalArgumentException("a table's name is lower_snake_case, unlike " + name);
    }
    columns = List.copyOf(columns);
    rows = rows.stream().map(Map::copyOf).toList();
    rows.forEach(row -> row.forEach((column, cell) -> requireCell(name, column, cell)));
  }

  /** Starts a table. Write a column that has a unit as {@code "wind_speed [m/s]"}. */
  public static Builder builder(String name, Section section, String title, String... columns) {
    return new Builder(name, section, title, columns);
  }

  /** This table with a first column that holds one value throughout. */
  public ResultTable withFirstColumn(String column, Object value) {
    List<Column> wider = new ArrayList<>(columns);
    wider.add(0, new Column(column, ""));
    List<Map<String, Object>> filled = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      Map<String, Object> copy = new HashMap<>(row);
      copy.put(column, value);
      filled.add(copy);
    }
    return new ResultTable(name, section, title, note, detail, wider, filled);
  }

  static ResultTable join(List<ResultTable> parts) {
    ResultTable first = parts.get(0);
    Map<String, Column> columns = new LinkedHashMap<>();
    parts.forEach(part -> part.columns.forEach(column -> columns.putIfAbsent(column.name, column)));
    return new ResultTable(
        first.name,
        first.section,
        first.title,
        first.note,
        first.detail,
        List.copyOf(columns.values()),
        parts.stream().flatMap(part -> part.rows.stream()).toList());
  }

  private static void requireCell(String table, String column, Object cell) {
    boolean valid =
        cell instanceof Double number
            ? Double.isFinite(number)
            : cell instanceof String
                || cell instanceof Boolean
                || cell instanceof Integer
                || cell instanceof Long;
    if (!valid) {
      throw new ComputationException(
          "The result " + table + "." + column + " came out as " + cell + ".");
    }
  }

  /** Collects rows. */
  public static final class Builder {
    private final String name;
    private final Section section;
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<Map<String, Object>> rows = new ArrayList<>();
    private String note = "";
    private boolean detail;

    private Builder(String name, Section section, String title, String... headings) {
      this.name = name;
      this.section = section;
      this.title = title;
      for (String heading : headings) {
        int bracket = heading.indexOf(" [");
        columns.add(
            bracket < 0
                ? new Column(heading, "")
                : new Column(
                    heading.substring(0, bracket),
                    heading.substring(bracket + 2, heading.length() - 1)));
      }
    }

    public Builder note(String text) {
      note = text;
      return this;
    }

    public Builder detail() {
      detail = true;
      return this;
    }

    /** One cell per column. An empty Optional or OptionalDouble is a cell that does not apply. */
    public Builder row(Object... cells) {
      if (cells.length != columns.size()) {
        throw new IllegalArgumentException(
            name + " has " + columns.size() + " columns, not " + cells.length);
      }
      Map<String, Object> row = new HashMap<>();
      for (int i = 0; i < cells.length; i++) {
        String column = columns.get(i).name;
        if (cells[i] instanceof Optional<?> optional) {
          optional.ifPresent(cell -> row.put(column, cell));
        } else if (cells[i] instanceof OptionalDouble optional) {
          optional.ifPresent(cell -> row.put(column, cell));
        } else {
          row.put(column, cells[i]);
        }
      }
      rows.add(row);
      return this;
    }

    public ResultTable build() {
      return new ResultTable(name, section, title, note, detail, columns, rows);
    }
  }
}
