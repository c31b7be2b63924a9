package io.windlife.report.internal;

import io.windlife.api.Wording;
import io.windlife.api.result.ResultTable;
import java.util.List;
import java.util.Map;

/** A result table in the report, without its empty columns. */
final class TableView {
  static final int MOST_ROWS = 600;

  private TableView() {}

  static void write(ResultTable table, Html html) {
    List<ResultTable.Column> columns =
        table.columns().stream()
            .filter(
                column ->
                    table.rows().stream()
                        .anyMatch(row -> !row.getOrDefault(column.name(), "").equals("")))
            .toList();
    html.markup("<div class=\"scroll\"><table><thead><tr>");
    for (ResultTable.Column column : columns) {
      html.markup(isNumeric(table, column) ? "<th class=\"number\">" : "<th>")
          .text(column.name().replace('_', ' '));
      html.element("small", column.unit()).markup("</th>");
    }
    html.markup("</tr></thead><tbody>\n");
    for (Map<String, Object> row :
        table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size()))) {
      html.markup("<tr>");
      for (ResultTable.Column column : columns) {
        Object cell = row.getOrDefault(column.name(), "");
        html.element(cell instanceof Number ? "td class=\"number\"" : "td", Wording.cell(cell));
      }
      html.markup("</tr>\n");
    }
    String rows =
        table.rows().size() > MOST_ROWS
            ? "The first " + MOST_ROWS + " of " + table.rows().size() + " rows. "
            : "";
    html.markup("</tbody></table></div>")
        .element(
            "p class=\"note\"",
            (table.note() + " " + rows + "In full: " + table.name() + ".csv").strip());
  }

  private static boolean isNumeric(ResultTable table, ResultTable.Column column) {
    return table.rows().stream().anyMatch(row -> row.get(column.name()) instanceof Number);
  }
}
