package io.windlife.tables;

import io.windlife.api.Place;
import io.windlife.api.Wording;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;

/**
 * The rows of numbers that Fortran programs write, with blanks or tabs between them. What is no
 * number, such as NaN or a field of stars, reads as NaN.
 */
public final class NumberGrid {
  /** Fortran drops the E of a three-digit exponent. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=\\d)(?=[-+]\\d{3}$)");

  private final List<double[]> rows = new ArrayList<>();
  private final Path file;
  private final int width;

  /** Where and why the rows stop short; empty if they do not. */
  private Optional<Fault> fault = Optional.empty();

  private record Fault(int line, String cause) {}

  private NumberGrid(Path file, int width) {
    this.file = file;
    this.width = width;
  }

  /**
   * Reads the rest of an open file: to the end, or to the first row that is damaged.
   *
   * @param linesBefore the number that were read already
   */
  public static NumberGrid read(Path file, BufferedReader reader, int linesBefore, int width)
      throws IOException {
    NumberGrid grid = new NumberGrid(file, width);
    int line = linesBefore;
    int lastLine = line;
    List<String> before = List.of();
    List<String> last = List.of();
    for (String text = reader.readLine(); text != null; text = reader.readLine()) {
      line++;
      List<String> cells = split(text);
      if (cells.isEmpty()) {
        continue;
      }
      if (cells.size() != width) {
        grid.fault =
            Optional.of(
                new Fault(line, "this row has " + cells.size() + " of " + width + " values"));
        return grid;
      }
      double[] row = new double[width];
      Arrays.setAll(row, j -> number(cells.get(j)));
      grid.rows.add(row);
      before = last;
      last = cells;
      lastLine = line;
    }
    if (!before.isEmpty()
        && !TextFiles.endsWithLineEnd(file)
        && isCut(last.get(width - 1), before.get(width - 1))) {
      grid.rows.remove(grid.rows.size() - 1);
      grid.fault =
          Optional.of(
              new Fault(
                  lastLine,
                  "the last number, " + Wording.quote(last.get(width - 1)) + ", is incomplete"));
    }
    return grid;
  }

  /** A number as Fortran spells it, or NaN. */
  public static double number(String cell) {
    double value = Cells.number(cell, '.');
    return Double.isNaN(value)
        ? Cells.number(
            BARE_EXPONENT
                .matcher(Cells.clean(cell).replace('D', 'E').replace('d', 'E'))
                .replaceFirst("E"),
            '.')
        : value;
  }

  /** The words between blanks. */
  public static List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || line.charAt(i) <= ' ' || line.charAt(i) == '\u00a0') {
        if (i > start) {
          cells.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return cells;
  }

  /** The number of whole rows. */
  public int size() {
    return rows.size();
  }

  public double get(int row, int column) {
    return rows.get(row)[column];
  }

  public double[] column(int column) {
    Objects.checkIndex(column, width);
    return rows.stream().mapToDouble(row -> row[column]).toArray();
  }

  /**
   * Fails if the rows stopped at a damaged one.
   *
   * @param timeOfRow the time in seconds that a whole row belongs to
   */
  public void requireWhole(IntToDoubleFunction timeOfRow) {
    if (fault.isPresent()) {
      throw ResultFiles.cutOff(
          Place.of(file).atLine(fault.get().line), size(), timeOfRow, fault.get().cause);
    }
  }

  /**
   * Whether a number lacks the end of the exponent, or of the decimals, that the one above it has.
   */
  private static boolean isCut(String cell, String above) {
    if (Double.isNaN(number(above)) || !cell.matches("[-+\\d.eEdD]*")) {
      return false;
    }
    Pattern exponent = Pattern.compile(".*[eEdD][-+]\\d\\d+|.*\\d[-+]\\d{3}");
    if (exponent.matcher(above).matches() && exponent.matcher(cell).matches()) {
      return cell.replaceAll(".*[-+]", "").length()
          < above.replaceAll(".*[eEdD][-+]|.*[-+]\\d", "").length();
    }
    // A G format leaves the exponent out of some numbers, but then writes all its digits.
    return above.contains(".")
        && tail(cell) < tail(above)
        && (exponent.matcher(above).matches() || digits(cell) < digits(above));
  }

  private static int tail(String cell) {
    return cell.contains(".") ? cell.length() - cell.indexOf('.') : 0;
  }

  private static long digits(String cell) {
    return cell.chars().filter(Character::isDigit).count();
  }
}
