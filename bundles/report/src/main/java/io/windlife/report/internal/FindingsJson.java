package io.windlife.report.internal;

import io.windlife.api.result.Findings;
import io.windlife.api.result.Headline;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.api.result.Section;
import io.windlife.api.result.Verdict;
import io.windlife.tables.Json;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the report shows, as data for another page to show. */
final class FindingsJson {
  private FindingsJson() {}

  static Map<String, Object> of(Results results) {
    Findings findings = results.findings();
    List<Verdict> verdicts = findings.verdicts();
    return Json.object(
        "windlife", Results.FORMAT,
        "title", results.title(),
        "summary",
            findings.headline().map(Headline::text).orElseGet(() -> Verdict.summary(verdicts)),
        "verdicts", verdicts.stream().map(FindingsJson::verdict).toList(),
        "notices", findings.notices(),
        "warnings", findings.warnings(),
        "conventions", findings.conventions(),
        "sections",
            HtmlReport.HEADINGS.keySet().stream()
                .flatMap(section -> section(section, findings).stream())
                .toList(),
        "provenance", results.provenance());
  }

  private static Map<String, Object> verdict(Verdict verdict) {
    return Json.object(
        "site",
        verdict.site(),
        "component",
        verdict.component(),
        "requirement",
        verdict.requirement(),
        "met",
        verdict.met(),
        "finding",
        verdict.finding(),
        "caveats",
        verdict.caveats());
  }

  private static Optional<Map<String, Object>> section(Section section, Findings findings) {
    List<Map<String, Object>> tables =
        findings.tables().stream()
            .filter(table -> table.section() == section && !table.rows().isEmpty())
            .map(FindingsJson::table)
            .toList();
    List<Map<String, Object>> figures =
        findings.figures().stream()
            .filter(figure -> figure.section() == section)
            .map(
                figure ->
                    Json.object(
                        "group",
                        figure.group(),
                        "title",
                        figure.title(),
                        "data",
                        FigureData.of(figure)))
            .toList();
    return tables.isEmpty() && figures.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Json.object(
                "heading",
                Objects.requireNonNull(HtmlReport.HEADINGS.get(section)),
                "tables",
                tables,
                "figures",
                figures));
  }

  private static Map<String, Object> table(ResultTable table) {
    return Json.object(
        "name", table.name(),
        "title", table.title(),
        "note", table.note(),
        "detail", table.detail(),
        "columns",
            table.columns().stream()
                .map(column -> Json.object("name", column.name(), "unit", column.unit()))
                .toList(),
        "size", table.rows().size(),
        "rows",
            table.rows().stream()
                .limit(TableView.MOST_ROWS)
                .map(row -> ResultsJson.cells(table, row))
                .toList());
  }
}
