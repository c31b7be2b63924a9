package io.windlife.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Named columns of a delimited text file, or of a sheet of an .xlsx workbook. The encoding, the
 * separator and the line ends are found from the file. A preamble, rows of units below the header,
 * repeats of the header, comment lines and empty rows are passed over. Names match to the letter,
 * or else in any letter case.
 */
public final class TextTable {
  private static final int MOST_UNIT_ROWS = 3;

  private final Path file;
  private final Layout layout;
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final Map<Integer, TextColumn> columns = new TreeMap<>();
  private final List<List<String>> unitRows = new ArrayList<>();
  private final BitSet shortRows = new BitSet();
  private int[] lines = new int[256];
  private int size;

  private TextTable(Path file, Layout layout, Map<String, Place> wanted, boolean keepAll) {
    this.file = file;
    this.layout = layout;
    wanted.forEach((name, askedAt) -> positions.put(name, position(name, askedAt)));
    IntStream.range(0, layout.header().size())
        .filter(j -> keepAll || positions.containsValue(j))
        .forEach(j -> columns.put(j, new TextColumn()));
  }

  /**
   * Reads the wanted columns.
   *
   * @param wanted each name, with the place where the user gave it
   */
  public static TextTable read(Path file, Map<String, Place> wanted) {
    return read(file, wanted, false, Layout.Wanted.named(wanted.keySet()));
  }

  /** Reads every column. The wanted ones must be there. */
  public static TextTable readAll(Path file, Map<String, Place> wanted) {
    return read(file, wanted, true, Layout.Wanted.named(wanted.keySet()));
  }

  /** Reads every column, below the header that has a heading which passes the test. */
  public static TextTable readAll(Path file, Predicate<String> landmark) {
    return read(
        file,
        Map.of(),
        true,
        new Layout.Wanted(cells -> cells.stream().anyMatch(landmark) ? 1 : 0, 1));
  }

  /** Reads every column of a table of numbers, none of whose headings is known. */
  public static TextTable readAll(Path file) {
    try (BufferedReader reader = open(file, lines -> !HeaderSearch.in(lines).isEmpty())) {
      List<String> header = HeaderSearch.in(Layout.head(file, reader));
      if (header.isEmpty()) {
        throw new InputException(
            Place.of(file),
            "no header with rows of numbers below it was found",
            "Give a table whose columns have names.");
      }
      return read(file, Map.of(), true, Layout.Wanted.named(header));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static TextTable read(
      Path file, Map<String, Place> wanted, boolean keepAll, Layout.Wanted sought) {
    try (BufferedReader reader = open(file, sought::areIn)) {
      TextTable table = new TextTable(file, Layout.find(file, reader, sought), wanted, keepAll);
      table.readRows(reader);
      if (table.size == 0) {
        throw new InputException(
            Place.of(file).atLine(table.layout.headerLine()),
            "there are no rows below the header",
            "Give a table with data.");
      }
      return table;
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** The test is of a sheet's first lines. */
  private static BufferedReader open(Path file, Predicate<List<String>> holdsTheTable)
      throws IOException {
    return TextFiles.isZip(file)
        ? new BufferedReader(new StringReader(Workbook.text(file, holdsTheTable)))
        : TextFiles.open(file);
  }

  public Path file() {
    return file;
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  public List<String> header() {
    return layout.header();
  }

  /** The text above the header. */
  public List<String> preamble() {
    return layout.preamble();
  }

  /** A wanted column's heading, and what the rows of units say of it. */
  public String caption(String column) {
    int j = position(column);
    return Stream.concat(Stream.of(header()), unitRows.stream())
        .filter(row -> j < row.size())
        .map(row -> row.get(j))
        .collect(Collectors.joining(" "));
  }

  /** A cell of a wanted column, without padding; empty if its row ends early. */
  public String cell(String column, int row) {
    return cell(position(column), row);
  }

  /** A cell by the position of its column in the header. */
  public String cell(int position, int row) {
    return Objects.requireNonNull(columns.get(position), "this column was not read").get(row);
  }

  /** What the first row of units says of a column; empty if there is none. */
  public String unit(int position) {
    return unitRows.isEmpty() || position >= unitRows.get(0).size()
        ? ""
        : unitRows.get(0).get(position);
  }

  /** Whether the last row alone has fewer cells than the header, as in a file that was cut off. */
  public boolean endsShort() {
    return size > 1 && shortRows.nextSetBit(0) == size - 1;
  }

  public Place place(int position, int row) {
    return place(header().get(position), row);
  }

  public Place place(String column, int row) {
    return new Place(file.toString(), lines[row], "column " + Wording.quote(column));
  }

  char separator() {
    return layout.separator();
  }

  /** Where a wanted column is in the header. */
  public int position(String column) {
    return Objects.requireNonNull(positions.get(column), "this column was not asked for");
  }

  private int position(String name, Place askedAt) {
    List<String> header = layout.header();
    IntPredicate matches =
        header.contains(name)
            ? j -> header.get(j).equals(name)
            : j -> Cells.key(header.get(j)).equals(Cells.key(name));
    int[] found = IntStream.range(0, header.size()).filter(matches).toArray();
    String where = "the header of " + file + " (line " + layout.headerLine() + ")";
    if (found.length == 0) {
      throw new InputException(
          askedAt, where + " has no column " + Wording.quote(name), Wording.suggest(name, header));
    }
    if (found.length > 1) {
      throw new InputException(
          askedAt,
          where
              + " has "
              + Wording.quote(name)
              + " in columns "
              + (found[0] + 1)
              + " and "
              + (found[1] + 1),
          "Give them different names.");
    }
    return found[0];
  }

  private void readRows(BufferedReader reader) throws IOException {
    int line = layout.headerLine();
    if (layout.separator() == Layout.BLANKS) {
      for (String text = reader.readLine(); text != null; text = reader.readLine()) {
        accept(Layout.split(text, Layout.BLANKS), ++line);
      }
      return;
    }
    try (CsvReader<CsvRecord> records = Layout.csv(layout.separator()).ofCsvRecord(reader)) {
      for (CsvRecord record : records) {
        line = layout.headerLine() + (int) record.getStartingLineNumber();
        accept(record.getFields(), line);
      }
    } catch (CsvParseException e) {
      throw new InputException(
          Place.of(file).atLine(line + 1),
          "the row that starts here cannot be read, most likely for a quote that is not closed",
          "Mend the quotes.");
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }

  private void accept(List<String> cells, int line) {
    int filled = cells.size();
    while (filled > 0 && Cells.clean(cells.get(filled - 1)).isEmpty()) {
      filled--;
    }
    if (filled == 0 || isComment(Cells.clean(cells.get(0)), filled) || isHeading(cells)) {
      return;
    }
    int width = layout.header().size();
    boolean unaligned = layout.separator() == Layout.BLANKS && filled < width;
    if (filled > width || unaligned) {
      throw new InputException(
          Place.of(file).atLine(line),
          "this row has " + filled + " cells and the header has " + width,
          "Mend the row. A number with a decimal comma needs quotes, or another separator.");
    }
    for (Map.Entry<Integer, TextColumn> column : columns.entrySet()) {
      column
          .getValue()
          .add(column.getKey() < filled ? Cells.clean(cells.get(column.getKey())) : "");
    }
    if (size == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size);
    }
    shortRows.set(size, cells.size() < width && !layout.header().get(cells.size()).isEmpty());
    lines[size++] = line;
  }

  private static boolean isComment(String first, int filled) {
    return first.startsWith("#") && (filled == 1 || first.length() == 1 || first.charAt(1) == ' ');
  }

  /** A row of units, or the header again where files were joined. */
  private boolean isHeading(List<String> cells) {
    if (size == 0 && unitRows.size() < MOST_UNIT_ROWS) {
      List<String> cleaned = cells.stream().map(Cells::clean).toList();
      if (!Layout.isData(cleaned)) {
        unitRows.add(cleaned);
        return true;
      }
      return false;
    }
    for (int j : positions.isEmpty() ? columns.keySet() : positions.values()) {
      if (j >= cells.size() || !Cells.clean(cells.get(j)).equals(layout.header().get(j))) {
        return false;
      }
    }
    return true;
  }
}
