package io.windlife.tables;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * The table of an {@code .xlsx} file, as lines of cells with tabs between them, one for each row of
 * the sheet. A number has all its stored digits, however it is shown; a formula has its last
 * result.
 */
final class Workbook {
  private static final long MOST_UNPACKED_BYTES = 512L << 20;
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_CHARACTERS = 200_000_000;
  private static final double SECONDS_PER_DAY = 86_400;

  /**
   * Text in quotes, escaped letters, and colours or locales in brackets are no codes of a format.
   */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]");

  /**
   * The numbers of the built-in formats of dates and times, in all languages (ECMA-376, 18.8.30).
   */
  private static final Pattern BUILT_IN_DATE =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  private Workbook() {}

  /**
   * Of the one visible sheet whose first lines pass a test; or, if none does, of the first that is
   * not empty.
   *
   * @throws InputException if several pass, or the file is damaged or too large
   */
  static String text(Path file, Predicate<List<String>> holdsTheTable) throws IOException {
    requireSmallEnough(file);
    try (InputStream in = Files.newInputStream(file);
        ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(true, true))) {
      List<Sheet> filled = new ArrayList<>();
      List<Sheet> passing = new ArrayList<>();
      for (Sheet sheet :
          book.getSheets().filter(own -> own.getVisibility() == SheetVisibility.VISIBLE).toList()) {
        String head = text(file, book, sheet, Layout.MOST_PREAMBLE_LINES);
        if (!head.isBlank()) {
          filled.add(sheet);
          if (holdsTheTable.test(head.lines().toList())) {
            passing.add(sheet);
          }
        }
      }
      if (passing.size() > 1) {
        throw new InputException(
            Place.of(file),
            "the sheets "
                + passing.stream()
                    .map(own -> Wording.quote(own.getName()))
                    .collect(Collectors.joining(" and "))
                + " may each be the table",
            "Hide all but one, or save each in a file of its own.");
      }
      return filled.isEmpty()
          ? ""
          : text(file, book, (passing.isEmpty() ? filled : passing).get(0), Integer.MAX_VALUE);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by whatever exception it runs into.
      throw damaged(file);
    }
  }

  /** A few kilobytes can unpack to more than any heap, whatever sizes they state. */
  private static void requireSmallEnough(Path file) throws IOException {
    long left = MOST_UNPACKED_BYTES;
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      while (left >= 0 && zip.getNextEntry() != null) {
        left -= zip.skip(left + 1);
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      // Some sound archives cannot be read from the front. The library, which starts at the end,
      // judges them.
      left -= Files.size(file);
    }
    if (left < 0) {
      throw tooLarge(file);
    }
  }

  private static String text(Path file, ReadableWorkbook book, Sheet sheet, int rows)
      throws IOException {
    StringBuilder text = new StringBuilder();
    Map<String, Boolean> isDate = new HashMap<>();
    try (Stream<Row> all = sheet.openStream()) {
      int line = 0;
      int width = 0;
      for (Iterator<Row> each = all.iterator(); line < rows && each.hasNext(); ) {
        Row row = each.next();
        if (row.getRowNum() > MOST_ROWS || text.length() > MOST_CHARACTERS) {
          throw tooLarge(file);
        }
        while (++line < row.getRowNum()) {
          text.append('\n');
        }
        // A sheet does not store the empty cells that end a row.
        width = Math.max(width, row.getCellCount());
        for (int j = 0; j < width; j++) {
          text.append(j == 0 ? "" : "\t")
              .append(
                  row.getOptionalCell(j)
                      .map(cell -> text(cell, book.isDate1904(), isDate))
                      .orElse(""));
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  private static String text(Cell cell, boolean from1904, Map<String, Boolean> isDate) {
    if (cell.getValue() instanceof BigDecimal number) {
      return isDate.computeIfAbsent(
                  cell.getDataFormatId() + " " + cell.getDataFormatString(), unused -> isDate(cell))
              && number.doubleValue() >= 0
              && number.doubleValue() < 1e6
          ? stamp(number.doubleValue(), from1904)
          : cell.getRawValue();
    }
    String text = Objects.toString(cell.getValue(), "").replaceAll("[\\t\\r\\n]+", " ");
    return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static boolean isDate(Cell cell) {
    return BUILT_IN_DATE.matcher(String.valueOf(cell.getDataFormatId())).matches()
        || LITERALS
            .matcher(Objects.toString(cell.getDataFormatString(), ""))
            .replaceAll("")
            .matches("(?is).*[dyhs].*");
  }

  /**
   * To the second, since a sum of steps of 1/144 day drifts. A date alone, or a time alone, stays
   * so.
   */
  private static String stamp(double days, boolean from1904) {
    LocalDateTime time =
        (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
            .atStartOfDay()
            .plusSeconds(Math.round(days * SECONDS_PER_DAY));
    return days < 1
        ? time.toLocalTime().toString()
        : time.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? time.toLocalDate().toString()
            : time.toString();
  }

  private static InputException damaged(Path file) {
    return new InputException(
        Place.of(file),
        "this is a damaged workbook, or an archive of another kind",
        "Save it again as .xlsx or CSV, or unpack it.");
  }

  private static InputException tooLarge(Path file) {
    return new InputException(
        Place.of(file),
        "a workbook may unpack to at most "
            + (MOST_UNPACKED_BYTES >> 20)
            + " MB, in sheets of "
            + MOST_ROWS
            + " rows",
        "Save it as CSV.");
  }
}
