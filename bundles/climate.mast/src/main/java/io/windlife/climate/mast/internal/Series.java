package io.windlife.climate.mast.internal;

import io.windlife.tables.Cells;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.util.Arrays;
import java.util.List;

/**
 * The readings of one column, in SI units.
 *
 * @param values NaN wherever there is a fault
 */
record Series(double[] values, Fault[] faults) {
  /** Nines, as loggers write them for "no value"; 6999 and 7999 are Campbell's. */
  private static final double[] SENTINELS = {
    999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 999999, 6999, 7999
  };

  /** These too, except in a direction, which can be 99 degrees. */
  private static final double[] SMALL_SENTINELS = {99, 99.9, 99.99};

  /** The numbers of a column, with all faults marked but for those of range. */
  static Series read(Mast mast, Mast.Column column, TextTable table, Numbers numbers) {
    Series series = new Series(new double[table.size()], new Fault[table.size()]);
    List<Double> extra = mast.options().list("missing_values", Double.class);
    double factor = mast.factor(column.quantity());
    for (int row = 0; row < table.size(); row++) {
      String cell = table.cell(column.name(), row);
      double value = numbers.parse(cell);
      series.values[row] = value * factor;
      series.faults[row] = Fault.NONE;
      if (Double.isNaN(value)) {
        series.mark(row, Cells.isMissing(cell) ? Fault.MISSING : Fault.NOT_A_NUMBER);
      } else if (isSentinel(value, column.quantity()) || extra.contains(value)) {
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

  void mark(int row, Fault fault) {
    faults[row] = fault;
    values[row] = Double.NaN;
  }

  private static boolean isSentinel(double value, Mast.Quantity quantity) {
    double size = Math.abs(value);
    boolean small = quantity != Mast.Quantity.DIRECTION || value < 0;
    return size >= 99
        && (Arrays.stream(SENTINELS).anyMatch(s -> s == size)
            || (small && Arrays.stream(SMALL_SENTINELS).anyMatch(s -> s == size)));
  }
}
