package io.windlife.tables.shared.deck;

import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.tables.KeyedLine;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A table of numbers in a {@link DeckFile}. Rows and the positions of columns count from 0. */
public final class DeckTable {
  private final DeckFile file;
  private final List<String> headings;
  private final List<KeyedLine> rows;

  DeckTable(DeckFile file, List<String> headings, List<KeyedLine> rows) {
    this.file = file;
    this.headings = headings;
    this.rows = rows;
  }

  public int size() {
    return rows.size();
  }

  public boolean has(String heading) {
    return headings.stream().anyMatch(heading::equalsIgnoreCase);
  }

  /** Returns a column as it is written, with an empty word where a row ends early. */
  public List<String> words(String heading) {
    int position = position(heading);
    return rows.stream()
        .map(row -> position < row.words().size() ? row.words().get(position) : "")
        .toList();
  }

  /** Returns the file that a cell names, which must exist. */
  public Path file(int position, int row) {
    List<String> words = rows.get(row).words();
    return file.existing(
        position < words.size() ? words.get(position) : "",
        file.place(rows.get(row), name(position)));
  }

  /** Returns the row whose first number equals that in a cell of another table. */
  public int rowNamedBy(DeckTable other, int row, int position) {
    double[] numbers = column(0);
    double wanted = file.parse(other.rows.get(row), position, other.name(position));
    return IntStream.range(0, numbers.length)
        .filter(k -> numbers[k] == wanted)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file.place(other.rows.get(row), other.name(position)),
                    "there is no " + name(0) + " " + Wording.number(wanted),
                    "Correct the table."));
  }

  public double[] column(int position) {
    return rows.stream().mapToDouble(row -> file.parse(row, position, name(position))).toArray();
  }

  public double[] column(String heading) {
    return column(position(heading));
  }

  /** Returns a column whose values must pass a test. The rule, "must be ...", ends the error. */
  public double[] column(String heading, DoublePredicate valid, String rule) {
    double[] values = column(heading);
    require(position(heading), row -> valid.test(values[row]), rule);
    return values;
  }

  public double[] positive(String heading) {
    return column(heading, value -> value > 0, "must be above zero");
  }

  public double[] rising(int position) {
    double[] values = column(position);
    require(
        position,
        row -> row == 0 || values[row] > values[row - 1],
        "must be above the one before it");
    return values;
  }

  /** Returns the first column, which must rise from 0 to 1. */
  public double[] shares() {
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
            file.place(rows.get(row), name(position)),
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
                    file.place(rows.get(0), ""),
                    "the table has no column headed " + heading,
                    "Restore OpenFAST's headings."));
  }

  private String name(int position) {
    return position < headings.size() ? headings.get(position) : "column " + (position + 1);
  }
}
