package io.windlife.it;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes the least that makes an .xlsx workbook. Numbers are stored as numbers, and stamps as days
 * since 1900 in a format of dates.
 */
final class Sheets {
  private Sheets() {}

  /** Each sheet by its name, as lines with commas. */
  static byte[] workbook(Map<String, String> sheets) throws IOException {
    List<String> names = sheets.keySet().stream().sorted(Comparator.reverseOrder()).toList();
    Function<IntFunction<String>, String> each =
        part -> IntStream.range(0, names.size()).mapToObj(part).collect(Collectors.joining());
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    Map<String, String> parts =
        new TreeMap<>(
            Map.of(
                "[Content_Types].xml",
                    "<Types><Override PartName='/xl/workbook.xml' ContentType='"
                        + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
                        + type
                        + "styles+xml'/></Types>",
                "xl/styles.xml",
                    "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 &quot;m/s&quot;'/></numFmts><cellXfs><xf numFmtId='164'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                "xl/workbook.xml",
                    "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + each.apply(
                            i ->
                                "<sheet name='"
                                    + names.get(i)
                                    + "' sheetId='"
                                    + (i + 1)
                                    + "' r:id='r"
                                    + i
                                    + "'/>")
                        + "</sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                    "<Relationships>"
                        + each.apply(i -> "<Relationship Id='r" + i + "' Target='s" + i + ".xml'/>")
                        + "</Relationships>"));
    for (int i = 0; i < names.size(); i++) {
      List<String> lines = sheets.get(names.get(i)).lines().toList();
      parts.put(
          "xl/s" + i + ".xml",
          IntStream.range(0, lines.size())
              .mapToObj(
                  row ->
                      Arrays.stream(lines.get(row).split(",", -1))
                          .map(Sheets::cell)
                          .collect(Collectors.joining("", "<row r='" + (row + 1) + "'>", "</row>")))
              .collect(
                  Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>")));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String cell(String text) {
    if (text.matches("\\d{4}-.*:\\d\\d")) {
      // 25,569 is the first day of 1970.
      return "<c s='1'><v>"
          + (25_569
              + LocalDateTime.parse(text.replace(' ', 'T')).toEpochSecond(ZoneOffset.UTC)
                  / 86_400.0)
          + "</v></c>";
    }
    return text.matches("-?[\\d.]+")
        ? "<c s='0'><v>" + text + "</v></c>"
        : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }
}
