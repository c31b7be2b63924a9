package io.windlife.tables.shared.records;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.option.Options;
import io.windlife.tables.DateOrder;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The files that hold a set of records, and how their times and numbers are written.
 *
 * @param timeColumns the columns that together make a time stamp; empty if there are none
 * @param missingValues the numbers that, as they are written, mean "no value"
 */
public record RecordSource(
    List<Path> files,
    Place filesPlace,
    List<String> timeColumns,
    Place timePlace,
    Optional<DateOrder> dateOrder,
    Optional<String> decimalMark,
    List<Double> missingValues) {

  /** Recognises the codes for "no value" that need not be listed in a study. */
  @FunctionalInterface
  public interface Sentinels {
    Sentinels NONE = (value, quantity) -> false;

    /** Returns whether a number, as it is written, is such a code. */
    boolean contain(double value, Quantity quantity);
  }

  /** One file, with the readings of the columns that were asked for. */
  public record RecordFile(TextTable table, Map<Column, Series> series) {
    public Series of(Column column) {
      return Objects.requireNonNull(series.get(column));
    }
  }

  /**
   * Binds the two given keys, and {@code date_order}, {@code decimal_mark} and {@code
   * missing_values}.
   */
  public static RecordSource of(Options options, String filesKey, String timeKey) {
    return new RecordSource(
        options.files(filesKey),
        options.place(filesKey),
        options.list(timeKey, String.class),
        options.place(timeKey),
        options.optionalText("date_order").map(DateOrder::named),
        options.optionalText(Numbers.DECIMAL_MARK.name()),
        options.list("missing_values", Double.class));
  }

  /**
   * Reads some columns of one of the files. Whether a reading is physically possible is left to the
   * caller, who may first want to check its unit.
   */
  public RecordFile read(Path file, List<Column> columns, Sentinels sentinels) {
    TextTable table = TextTable.read(file, headings(columns));
    Numbers numbers = Numbers.of(table, columns.stream().map(Column::name).toList(), decimalMark);
    Map<Column, Series> series = new HashMap<>();
    for (Column column : columns) {
      series.put(
          column,
          Series.read(
              column,
              table,
              numbers,
              value ->
                  sentinels.contain(value, column.quantity()) || missingValues.contains(value)));
    }
    return new RecordFile(table, series);
  }

  /**
   * Returns the headings of the time and of the columns, each with its place in the study.
   *
   * @throws InputException if one column is named for two measurements
   */
  public Map<String, Place> headings(List<Column> columns) {
    Map<String, Place> headings = new LinkedHashMap<>();
    timeColumns.forEach(name -> headings.put(name, timePlace));
    for (Column column : columns) {
      if (headings.put(column.name(), column.place()) != null) {
        throw new InputException(
            column.place(),
            "the column " + Wording.quote(column.name()) + " is used twice",
            "Give each measurement its own column.");
      }
    }
    return headings;
  }
}
