package io.windlife.format.openfast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.tables.NumberGrid;
import io.windlife.tables.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads {@code .out}: free text, a row of names that starts with Time, a row of units, and numbers.
 */
final class TextResults {
  private static final int MOST_PREAMBLE_LINES = 200;

  private TextResults() {}

  static TimeSeries read(Path file) {
    try (BufferedReader reader = TextFiles.open(file)) {
      List<String> names = List.of();
      int line = 0;
      for (String text = reader.readLine();
          text != null && line < MOST_PREAMBLE_LINES;
          text = reader.readLine()) {
        line++;
        List<String> cells =
            text.contains("\t")
                ? Pattern.compile("\t").splitAsStream(text.strip()).map(String::strip).toList()
                : NumberGrid.split(text);
        if (cells.isEmpty()) {
          continue;
        }
        if (!names.isEmpty()
            && names.get(0).equalsIgnoreCase("time")
            && cells.get(0).matches("(?i)\\(?s(ec)?\\)?")) {
          List<Heading> headings =
              headings(
                  names,
                  cells.size() == names.size() ? cells : bracketed(text),
                  Place.of(file).atLine(line));
          NumberGrid grid = NumberGrid.read(file, reader, line, headings.size());
          grid.requireWhole(row -> grid.get(row, 0));
          return new TimeSeries(file.toString(), headings, grid::column, List.of());
        }
        names = cells;
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    throw new InputException(
        Place.of(file),
        "there is no row of names that starts with 'Time', above a row of units",
        "Check that this is a whole OpenFAST result. For other delimited text, name the format csv.");
  }

  /** Units that hold blanks are told apart by their brackets. */
  private static List<String> bracketed(String line) {
    return List.of(line.strip().split("(?<=\\))\\s*(?=\\()", -1));
  }

  private static List<Heading> headings(List<String> names, List<String> units, Place place) {
    if (names.size() != units.size()) {
      throw new InputException(
          place,
          "there are " + units.size() + " units for " + names.size() + " channels",
          "The file is truncated or damaged. Write it again.");
    }
    return IntStream.range(0, names.size())
        .mapToObj(j -> new Heading(names.get(j), OpenFastFormat.unit(units.get(j))))
        .toList();
  }
}
