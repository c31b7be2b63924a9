package io.windlife.tables.shared.records;

import io.windlife.api.option.Range;
import io.windlife.tables.Cells;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * The readings of one column, in the unit of its quantity.
 *
 * @param values NaN wherever there is a fault
 */
public record Series(double[] values, Fault[] faults) {
  /** Reads a column, and marks every cell that holds no number or a code for "no value". */
  static Series read(Column column, TextTable table, Numbers numbers, DoublePredicate isSentinel) {
    Series series = new Series(new double[table.size()], new Fault[table.size()]);
    int position = table.position(column.name());
    for (int row = 0; row < table.size(); row++) {
      String cell = table.cell(position, row);
      double value = numbers.parse(cell);
      series.values[row] = value * column.factor();
      series.faults[row] = Fault.NONE;
      if (Double.isNaN(value)) {
        series.mark(row, Cells.isMissing(cell) ? Fault.MISSING : Fault.NOT_A_NUMBER);
      } else if (isSentinel.test(value)) {
        series.mark(row, Fault.SENTINEL);
      }
    }
    return series;
  }

  static Series join(List<Series> parts) {
    return new Series(
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.values)).toArray(),
        parts.stream().flatMap(part -> Arrays.stream(part.faults)).toArray(Fault[]::new));
  }

  /** Discards the reading of a row for the given reason. */
  public void mark(int row, Fault fault) {
    faults[row] = fault;
    values[row] = Double.NaN;
  }

  /** Discards the readings that lie outside the physically possible range. */
  public void markOutOfRange(Range possible) {
    for (int row = 0; row < values.length; row++) {
      if (faults[row] == Fault.NONE && !possible.contains(values[row])) {
        mark(row, Fault.OUT_OF_RANGE);
      }
    }
  }
}
