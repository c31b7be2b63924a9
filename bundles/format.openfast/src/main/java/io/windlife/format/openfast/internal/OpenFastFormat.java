package io.windlife.format.openfast.internal;

import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.tables.ResultFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The format {@code openfast}. */
@Component
public final class OpenFastFormat implements TimeSeriesFormat {
  @Override
  public String type() {
    return "openfast";
  }

  @Override
  public String description() {
    return "FAST and OpenFAST results: .out as text, and .outb with file IDs 1 to 4. Writes .outb.";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public boolean accepts(Path file) {
    return ResultFiles.hasEnding(file, ".out", ".outb");
  }

  @Override
  public TimeSeries read(Options options, Path file) {
    return writes(file) ? BinaryResults.read(file) : TextResults.read(file);
  }

  @Override
  public boolean writes(Path file) {
    return ResultFiles.hasEnding(file, ".outb");
  }

  @Override
  public void write(TimeSeries series, String description, Path file, OutputStream out)
      throws IOException {
    BinaryWriter.write(series, description, file, out);
  }

  /** A unit without its brackets. */
  static String unit(String written) {
    return written.strip().replaceFirst("^\\((.*)\\)$", "$1");
  }
}
