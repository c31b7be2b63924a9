package io.windlife.api.result;

import io.windlife.api.InputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The service that puts results into files. */
@ProviderType
public interface ResultWriter {
  /**
   * Fails now, not after a long run, if the folder cannot take results. Creates nothing.
   *
   * @throws InputException if it cannot
   */
  void requireWritable(Path folder);

  /**
   * Writes report.html, results.json and one CSV file per table. Nothing is replaced until all are
   * written.
   *
   * @return the report
   */
  Path write(Results results, Path folder);

  /** Writes the results document alone, and leaves the writer open. */
  void writeJson(Results results, Writer out) throws IOException;

  /**
   * Writes all that a page needs to show results, as JSON: the verdicts, the tables with their
   * titles and units, and the figures.
   */
  void writeFindings(Results results, Writer out) throws IOException;
}
