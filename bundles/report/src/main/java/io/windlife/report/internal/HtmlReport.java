package io.windlife.report.internal;

import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.api.result.Section;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** One page that needs no network: the verdict first, then the evidence. */
final class HtmlReport {
  static final Map<Section, String> HEADINGS =
      new EnumMap<>(
          Map.of(
              Section.CLIMATE,
              "Site climates",
              Section.RUNS,
              "Runs",
              Section.SURROGATES,
              "Surrogates",
              Section.LOADS,
              "Lifetime loads",
              Section.BLADE,
              "Blade",
              Section.RELIABILITY,
              "Reliability",
              Section.OTHER,
              "Further results"));

  /** With more groups of figures than this in a section, all start folded. */
  private static final int MOST_OPEN_GROUPS = 8;

  private final Results results;
  private final Findings findings;
  private final Html html;
  private final List<Figure> drawn = new ArrayList<>();

  HtmlReport(Results results, Writer out) {
    this.results = results;
    this.findings = results.findings();
    this.html = new Html(out);
  }

  void write() throws IOException {
    html.markup(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        """);
    html.element("title", results.title())
        .markup("<style>" + resource("report.css") + "</style></head>\n<body><header>");
    html.element("p class=\"brand\"", "Windlife report")
        .element("h1", results.title())
        .markup("</header><main>\n");
    new VerdictView(findings, html).write();
    HEADINGS.forEach(this::section);
    if (!findings.attachments().isEmpty()) {
      html.element("h2 id=\"files\"", "Files beside this report")
          .list(
              "ul",
              findings.attachments().stream()
                  .map(file -> file.name() + ": " + file.description())
                  .toList());
    }
    html.element("h2 id=\"conventions\"", "Conventions").list("ul", findings.conventions());
    html.element("h2 id=\"warnings\"", "Warnings")
        .list(
            "ul class=\"warnings\"",
            findings.warnings().isEmpty() ? List.of("None.") : findings.warnings());
    provenance();
    html.markup(
        "</main>\n<script type=\"application/json\" id=\"figures\">"
            + FigureData.json(drawn)
            + "</script>\n");
    html.markup(
        "<script>"
            + resource("/echarts/echarts.min.js")
            + "</script>\n<script>"
            + resource("charts.js")
            + resource("report.js")
            + "</script>\n</body></html>\n");
  }

  private void section(Section section, String heading) {
    List<ResultTable> tables =
        findings.tables().stream()
            .filter(table -> table.section() == section && !table.rows().isEmpty())
            .toList();
    Map<String, List<Figure>> groups =
        findings.figures().stream()
            .filter(figure -> figure.section() == section)
            .collect(Collectors.groupingBy(Figure::group, LinkedHashMap::new, Collectors.toList()));
    if (tables.isEmpty() && groups.isEmpty()) {
      return;
    }
    html.element("h2 id=\"" + section.name().toLowerCase(Locale.ROOT) + "\"", heading);
    tables.stream()
        .filter(table -> !table.detail())
        .forEach(
            table ->
                TableView.write(
                    table,
                    table.title().equals(heading) ? html : html.element("h3", table.title())));
    html.list("ul class=\"warnings\"", findings.warningsBeside(section));
    figures(groups.getOrDefault("", List.of()));
    groups.remove("");
    groups.forEach(
        (group, figures) -> {
          // One figure is not worth a row of the page to itself.
          html.markup(
                  "<details class=\"group\""
                      + (groups.size() <= MOST_OPEN_GROUPS && figures.size() > 1 ? " open>" : ">"))
              .element(
                  "summary", group + (figures.size() == 1 ? ": " + figures.get(0).title() : ""));

          figures(figures);
          html.markup("</details>\n");
        });
    for (ResultTable table : tables.stream().filter(ResultTable::detail).toList()) {
      html.markup("<details>").element("summary", "Table: " + table.title());
      TableView.write(table, html);
      html.markup("</details>\n");
    }
  }

  private void figures(List<Figure> figures) {
    html.markup("<div class=\"figures\">");
    for (Figure figure : figures) {
      boolean wide =
          figure.series().stream().anyMatch(series -> series.style() == Figure.Style.PATCHES);
      html.markup(wide ? "<figure class=\"wide\">" : "<figure>")
          .element("figcaption", figure.title())
          .markup("<div class=\"chart\" data-figure=\"" + drawn.size() + "\"></div></figure>");
      drawn.add(figure);
    }
    html.markup("</div>\n");
  }

  private void provenance() {
    html.element("h2 id=\"provenance\"", "Provenance").markup("<dl>");
    results
        .provenance()
        .forEach(
            (key, value) -> {
              html.element("dt", key);
              (value instanceof List<?> list ? list : List.of(value))
                  .forEach(item -> html.element("dd", plain(item)));
            });
    html.markup("</dl>\n");
  }

  private static String plain(Object value) {
    return value instanceof Map<?, ?> map
        ? map.entrySet().stream()
            .map(e -> e.getKey() + " " + plain(e.getValue()))
            .collect(Collectors.joining(" · "))
        : value.toString();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
