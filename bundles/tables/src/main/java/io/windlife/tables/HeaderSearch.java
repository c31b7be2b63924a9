package io.windlife.tables;

import java.util.Comparator;
import java.util.List;

/**
 * Finds the header of a table whose columns are not known: it stands just above the largest block
 * of data.
 */
final class HeaderSearch {
  /** The header, and the rows of units below it. */
  private static final int MOST_HEADING_ROWS = 4;

  private HeaderSearch() {}

  /** Its cells; none if there is no such line. Blanks separate only where nothing else does. */
  static List<String> in(List<String> lines) {
    List<String> marked =
        Layout.SEPARATORS.stream()
            .filter(separator -> separator != Layout.BLANKS)
            .map(separator -> with(lines, separator))
            .max(Comparator.comparingInt(List::size))
            .orElseThrow();
    return marked.isEmpty() ? with(lines, Layout.BLANKS) : marked;
  }

  private static List<String> with(List<String> lines, char separator) {
    List<List<String>> rows =
        lines.stream()
            .map(line -> Layout.split(line, separator))
            .filter(cells -> cells.stream().anyMatch(cell -> !cell.isEmpty()))
            .toList();
    int best = 0;
    int mostCells = 0;
    int start = 0;
    int cells = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).size() < 2 || !Layout.isData(rows.get(i)) || !isMostlyData(rows.get(i))) {
        start = i + 1;
        cells = 0;
        continue;
      }
      cells += rows.get(i).size();
      if (cells > mostCells) {
        mostCells = cells;
        best = start;
      }
    }
    long width =
        mostCells == 0 ? 0 : rows.get(best).stream().filter(cell -> !cell.isEmpty()).count();
    return rows.subList(Math.max(0, best - MOST_HEADING_ROWS), best).stream()
        .filter(row -> row.size() >= width)
        .map(row -> row.stream().filter(cell -> !cell.isEmpty()).distinct().toList())
        .filter(names -> names.size() > 1)
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  /** A preamble's lines hold numbers too, but mostly words. */
  private static boolean isMostlyData(List<String> row) {
    return 2
            * row.stream()
                .filter(cell -> Cells.isMissing(cell) || Layout.isData(List.of(cell)))
                .count()
        >= row.size();
  }
}
