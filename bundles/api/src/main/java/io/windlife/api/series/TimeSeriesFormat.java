package io.windlife.api.series;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Options;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that reads one kind of result file, and may write it. */
@ConsumerType
@ServiceKind("format")
public interface TimeSeriesFormat extends Provider {
  /** Whether the file's name is one of this format's. The file need not exist. */
  boolean accepts(Path file);

  /**
   * Reads a file.
   *
   * @throws InputException if it is damaged or cut off, with the time that it reaches
   */
  TimeSeries read(Options options, Path file);

  /** Every file that {@link #read} opens, for the provenance. */
  default List<Path> parts(Path file) {
    return List.of(file);
  }

  /** Whether {@link #write} can make a file of this name. */
  default boolean writes(Path file) {
    return false;
  }

  /**
   * Writes the content of a file of this name, and leaves the stream open.
   *
   * @param description a line of text, for formats that have room for one
   */
  default void write(TimeSeries series, String description, Path file, OutputStream out)
      throws IOException {
    throw new UnsupportedOperationException(type() + " writes no files");
  }
}
