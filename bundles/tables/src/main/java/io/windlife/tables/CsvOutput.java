package io.windlife.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.List;

/** Writes CSV with commas and decimal points, in which text stays text in a spreadsheet. */
public final class CsvOutput {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final CsvWriter csv;

  public CsvOutput(Writer out) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
  }

  /** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
  public void row(List<?> cells) {
    csv.writeRecord(cells.stream().map(Object::toString).map(CsvOutput::inert).toList());
  }

  private static String inert(String cell) {
    boolean formula =
        !cell.isEmpty()
            && FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0
            && Double.isNaN(Cells.number(cell, '.'));
    return formula ? "'" + cell : cell;
  }
}
