package io.windlife.tables;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the numbers of a table with one decimal mark, which it finds or is told. */
public final class Numbers {
  /** The option by which a user settles the mark. */
  public static final Option DECIMAL_MARK =
      Option.choice(
          "decimal_mark",
          "Found from the file if absent. When it is given, the other mark may group thousands.",
          List.of("point", "comma"));

  private static final Pattern GROUPED_BY_COMMAS = grouped(",", "\\.");
  private static final Pattern GROUPED_BY_POINTS = grouped("\\.", ",");
  private static final Pattern BLANKS_THEN_POINT = grouped("[ '’]", "\\.");
  private static final Pattern BLANKS_THEN_COMMA = grouped("[ '’]", ",");

  private final TextTable table;
  private final char mark;
  private final boolean told;

  private Numbers(TextTable table, char mark, boolean told) {
    this.table = table;
    this.mark = mark;
    this.told = told;
  }

  /**
   * Settles the mark of the given columns.
   *
   * @param given a choice of {@link #DECIMAL_MARK}
   * @throws InputException if they use both marks, or if a mark may as well group thousands
   */
  public static Numbers of(TextTable table, Collection<String> columns, Optional<String> given) {
    return of(table, columns.stream().mapToInt(table::position).toArray(), given);
  }

  /** The same for a table of which every column was read. */
  public static Numbers ofAll(TextTable table, Optional<String> given) {
    return of(table, IntStream.range(0, table.header().size()).toArray(), given);
  }

  private static Numbers of(TextTable table, int[] columns, Optional<String> given) {
    if (given.isPresent()) {
      return new Numbers(table, given.get().equals("comma") ? ',' : '.', true);
    }
    Optional<Sighting> comma =
        first(
            table,
            columns,
            cell -> cell.indexOf(',') >= 0 && cell.matches("[-+\\d.,eE ]*\\d[-+\\d.,eE ]*"));
    if (comma.isEmpty()) {
      return new Numbers(table, '.', false);
    }
    Optional<Sighting> point =
        first(table, columns, cell -> cell.indexOf('.') >= 0 && cell.matches("[-+\\d.,eE ]+"));
    boolean certain =
        table.separator() == ';'
            || first(
                    table,
                    columns,
                    cell -> cell.indexOf(',') >= 0 && !GROUPED_BY_COMMAS.matcher(cell).matches())
                .isPresent();
    if (point.isPresent() || !certain) {
      String clash =
          point
              .map(
                  p ->
                      ", while line " + p.place.line() + " has a point in " + Wording.quote(p.cell))
              .orElse("");
      throw new InputException(
          comma.get().place,
          "the comma in "
              + Wording.quote(comma.get().cell)
              + " may mark decimals or thousands"
              + clash,
          "Set decimal_mark to point or comma, or save the file with one mark.");
    }
    return new Numbers(table, ',', false);
  }

  /** The number in a cell, or NaN if it holds none. */
  public double parse(String cell) {
    double value = Cells.number(cell, mark);
    if (Double.isNaN(value) && !cell.isEmpty() && isGrouped(cell)) {
      return Cells.number(cell.replaceAll(mark == ',' ? "[. '’]" : "[, '’]", ""), mark);
    }
    return value;
  }

  /**
   * A column in which every cell must hold a number.
   *
   * @throws InputException at the first cell that does not, or at a row that is cut short
   */
  public double[] require(String column) {
    double[] values = new double[table.size()];
    for (int row = 0; row < values.length; row++) {
      String cell = table.cell(column, row);
      values[row] = parse(cell);
      if (Double.isNaN(values[row])) {
        throw new InputException(
            table.place(column, row),
            cell.isEmpty() ? "the cell is empty" : Wording.quote(cell) + " is not a number",
            "Give a number, or remove the row.");
      }
    }
    if (table.endsShort()) {
      throw new InputException(
          table.place(column, values.length - 1),
          "the last row alone has too few cells, so the file seems cut off",
          "Complete the row, or remove it.");
    }
    return values;
  }

  /** The column at a position, with NaN where a cell holds no number. */
  public double[] column(int position) {
    return IntStream.range(0, table.size())
        .mapToDouble(row -> parse(table.cell(position, row)))
        .toArray();
  }

  /** Several such columns, in their order. */
  public double[][] require(Collection<String> columns) {
    return columns.stream().map(this::require).toArray(double[][]::new);
  }

  private boolean isGrouped(String cell) {
    return (mark == ',' ? BLANKS_THEN_COMMA : BLANKS_THEN_POINT).matcher(cell).matches()
        || (told && (mark == ',' ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS).matcher(cell).matches());
  }

  private static Pattern grouped(String thousands, String decimal) {
    return Pattern.compile(
        "[-+]?[1-9]\\d{0,2}(" + thousands + "\\d{3}){1,5}(" + decimal + "\\d*)?");
  }

  private record Sighting(Place place, String cell) {}

  private static Optional<Sighting> first(TextTable table, int[] columns, Predicate<String> test) {
    for (int row = 0; row < table.size(); row++) {
      for (int column : columns) {
        String cell = table.cell(column, row);
        if (cell.length() < 64 && test.test(cell)) {
          return Optional.of(new Sighting(table.place(column, row), cell));
        }
      }
    }
    return Optional.empty();
  }
}
