package io.windlife.cli.internal;

import io.windlife.api.Wording;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Headline;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Verdict;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Findings as aligned text: the main tables, and last the verdict, where the eye ends. */
final class TextTables {
  /** Enough for a table that is also written to a file. */
  static final int MOST_ROWS = 60;

  private TextTables() {}

  static void print(Findings findings, int mostRows, PrintWriter out) {
    for (ResultTable table : findings.tables()) {
      if (!table.detail() && !table.rows().isEmpty()) {
        List<List<String>> lines =
            new ArrayList<>(
                List.of(table.columns().stream().map(ResultTable.Column::name).toList()));
        table.rows().stream()
            .limit(mostRows)
            .forEach(
                row ->
                    lines.add(
                        table.columns().stream()
                            .map(column -> Wording.cell(row.getOrDefault(column.name(), "")))
                            .toList()));
        out.println(table.title());
        out.print(aligned(lines));
        out.println(
            table.rows().size() > mostRows
                ? "  and " + (table.rows().size() - mostRows) + " more rows\n"
                : "");
      }
    }
    findings
        .headline()
        .filter(Headline::answered)
        .ifPresent(headline -> out.println(Wording.printable(headline.text())));
    if (!findings.verdicts().isEmpty()) {
      out.println(Verdict.summary(findings.verdicts()));
      out.println(
          aligned(
              findings.verdicts().stream()
                  .sorted(Comparator.comparing(Verdict::met))
                  .limit(MOST_ROWS)
                  .map(
                      v ->
                          List.of(
                              v.met() ? "meets" : "MISSES",
                              v.site(),
                              v.component(),
                              v.finding()
                                  + (v.caveats().isEmpty()
                                      ? ""
                                      : " (doubtful: " + String.join("; ", v.caveats()) + ")")))
                  .toList()));
    }
  }

  /** Indented lines whose cells start in columns. */
  static String aligned(List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    lines.forEach(line -> Arrays.setAll(widths, j -> Math.max(widths[j], line.get(j).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      text.append(
              IntStream.range(0, widths.length)
                  .mapToObj(
                      j ->
                          "  "
                              + Wording.printable(line.get(j))
                              + " ".repeat(widths[j] - line.get(j).length()))
                  .collect(Collectors.joining())
                  .stripTrailing())
          .append('\n');
    }
    return text.toString();
  }
}
