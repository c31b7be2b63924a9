package io.windlife.tables.shared.records;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.tables.TextTable;
import io.windlife.tables.Timestamps;
import io.windlife.tables.shared.records.RecordSource.RecordFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** All rows of all the files of a source, numbered from 0 in the order in which they were read. */
public final class Readings {
  /** More unreadable stamps than this share mean a wrong column, not a few bad lines. */
  private static final double MOST_UNREADABLE = 0.05;

  /** Words the error for a column of time in which too many stamps cannot be read. */
  @FunctionalInterface
  public interface UnreadableTimes {
    /** The place and the text are those of the first of so many stamps. */
    InputException error(Place place, String text, int count);
  }

  private final RecordSource source;
  private final List<TextTable> tables;
  private final Map<Column, Series> series = new HashMap<>();

  /** The first row of each file, and then the number of all rows. */
  private final int[] starts;

  private final Optional<Timestamps> times;

  /** Joins one or more files that hold the same columns, and reads their time stamps. */
  public Readings(RecordSource source, List<RecordFile> files, UnreadableTimes unreadable) {
    this.source = source;
    tables = files.stream().map(RecordFile::table).toList();
    starts = new int[files.size() + 1];
    for (int f = 0; f < files.size(); f++) {
      starts[f + 1] = starts[f] + tables.get(f).size();
    }
    for (Column column : files.get(0).series().keySet()) {
      series.put(column, Series.join(files.stream().map(file -> file.of(column)).toList()));
    }
    times = source.timeColumns().isEmpty() ? Optional.empty() : Optional.of(readTimes(unreadable));
  }

  public RecordSource source() {
    return source;
  }

  /** Returns the number of rows. */
  public int size() {
    return starts[tables.size()];
  }

  public Series of(Column column) {
    return Objects.requireNonNull(series.get(column));
  }

  /** Returns the time of each row, or empty if the study names no column of time. */
  public Optional<Timestamps> times() {
    return times;
  }

  /** Returns a column's heading and unit, as each of the files has them. */
  public List<String> captions(Column column) {
    return tables.stream().map(table -> table.caption(column.name())).toList();
  }

  /** Returns the file and the line of a cell. */
  public Place place(String column, int row) {
    int file = fileOf(row);
    return tables.get(file).place(column, row - starts[file]);
  }

  private Timestamps readTimes(UnreadableTimes unreadable) {
    String column = source.timeColumns().get(0);
    Timestamps read =
        Timestamps.read(size(), this::stamp, row -> place(column, row), source.dateOrder());
    int[] rows =
        IntStream.range(0, size())
            .filter(row -> read.epochSeconds()[row] == Timestamps.UNREADABLE)
            .toArray();
    if (rows.length > MOST_UNREADABLE * size()) {
      throw unreadable.error(place(column, rows[0]), stamp(rows[0]), rows.length);
    }
    return read;
  }

  private String stamp(int row) {
    int file = fileOf(row);
    return Timestamps.join(
        source.timeColumns().stream()
            .map(column -> tables.get(file).cell(column, row - starts[file]))
            .toList());
  }

  private int fileOf(int row) {
    int found = Arrays.binarySearch(starts, row);
    return found >= 0 ? found : -found - 2;
  }
}
