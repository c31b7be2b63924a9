package io.windlife.report.internal;

import io.windlife.api.result.ResultTable;
import io.windlife.api.result.ResultWriter;
import io.windlife.api.result.Results;
import io.windlife.tables.AtomicFiles;
import io.windlife.tables.CsvOutput;
import io.windlife.tables.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The {@link ResultWriter} service. */
@Component
public final class FolderWriter implements ResultWriter {
  private static final String DOCUMENT = "results.json";

  @Override
  public void requireWritable(Path folder) {
    AtomicFiles.requireWritableFolder(folder);
  }

  @Override
  public Path write(Results results, Path folder) {
    Path report = folder.resolve("report.html");
    List<Path> earlier =
        ResultsJson.fileNames(folder.resolve(DOCUMENT)).stream().map(folder::resolve).toList();
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    results
        .findings()
        .tables()
        .forEach(
            table -> files.put(folder.resolve(table.name() + ".csv"), out -> writeCsv(table, out)));
    results
        .findings()
        .attachments()
        .forEach(file -> files.put(folder.resolve(file.name()), file.content()::writeTo));
    files.put(report, out -> new HtmlReport(results, out).write());
    files.put(folder.resolve(DOCUMENT), out -> writeJson(results, out));
    AtomicFiles.write(files, results.inputs());
    // A table of an earlier run, left beside these, would pass for one of them.
    for (Path stale : earlier) {
      if (!files.containsKey(stale) && !AtomicFiles.isAmong(stale, results.inputs())) {
        delete(stale);
      }
    }
    return report;
  }

  @Override
  public void writeJson(Results results, Writer out) throws IOException {
    ResultsJson.write(results, out);
  }

  @Override
  public void writeFindings(Results results, Writer out) throws IOException {
    Json.write(FindingsJson.of(results), out);
  }

  private static void writeCsv(ResultTable table, Writer out) {
    CsvOutput csv = new CsvOutput(out);
    csv.row(table.columns().stream().map(ResultTable.Column::name).toList());
    table
        .rows()
        .forEach(
            row ->
                csv.row(
                    table.columns().stream()
                        .map(column -> row.getOrDefault(column.name(), ""))
                        .toList()));
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot remove " + file + ", which belongs to an earlier run", e);
    }
  }
}
