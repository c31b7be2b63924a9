package io.windlife.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.windlife.api.result.Attachment;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.tables.Json;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The results document. */
final class ResultsJson {
  private ResultsJson() {}

  static void write(Results results, Writer out) throws IOException {
    Findings findings = results.findings();
    Map<String, Object> tables = new LinkedHashMap<>();
    findings
        .tables()
        .forEach(
            table ->
                tables.put(
                    table.name(), table.rows().stream().map(row -> cells(table, row)).toList()));
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("windlife", Results.FORMAT);
    document.put("title", results.title());
    document.put("provenance", results.provenance());
    document.put("warnings", findings.warnings());
    document.put("conventions", findings.conventions());
    if (!findings.attachments().isEmpty()) {
      Map<String, Object> files = new LinkedHashMap<>();
      findings.attachments().forEach(file -> files.put(file.name(), file.description()));
      document.put("files", files);
    }
    document.put("tables", tables);
    Json.writeIndented(document, out);
  }

  /**
   * The files that were written beside an earlier document; none if it is absent or is something
   * else.
   */
  static List<String> fileNames(Path file) {
    List<String> names = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      if (json.nextToken() != JsonToken.START_OBJECT || !"windlife".equals(json.nextFieldName())) {
        return List.of();
      }
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.START_OBJECT
            && Set.of("tables", "files").contains(String.valueOf(json.currentName()))) {
          boolean tables = "tables".equals(json.currentName());
          for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (tables ? name.matches("[a-z][a-z0-9_]*") : Attachment.isName(name)) {
              names.add(tables ? name + ".csv" : name);
            }
            json.nextToken();
            json.skipChildren();
          }
        } else {
          json.skipChildren();
        }
      }
    } catch (IOException e) {
      return List.of();
    }
    return names;
  }

  /** Every column in its order, with null where a cell does not apply. */
  static Map<String, Object> cells(ResultTable table, Map<String, Object> row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    table
        .columns()
        .forEach(column -> cells.put(column.name(), row.getOrDefault(column.name(), Json.NULL)));
    return cells;
  }
}
