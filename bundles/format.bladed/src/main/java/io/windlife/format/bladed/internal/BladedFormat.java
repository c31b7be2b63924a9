package io.windlife.format.bladed.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.tables.NumberGrid;
import io.windlife.tables.ResultFiles;
import io.windlife.tables.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The format {@code bladed}. */
@Component
public final class BladedFormat implements TimeSeriesFormat {
  private static final Pattern ENDING = Pattern.compile("\\.[%$](\\d+)$");

  @Override
  public String type() {
    return "bladed";
  }

  @Override
  public String description() {
    return "Bladed results: a header such as run.%41 with ASCII or binary data in run.$41. Name either. A channel at a station is 'NAME @ STATION'.";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public boolean accepts(Path file) {
    return ENDING.matcher(String.valueOf(file.getFileName())).find();
  }

  /** The header's own FILE line is passed over: it goes stale when a run is renamed. */
  @Override
  public List<Path> parts(Path file) {
    if (!accepts(file)) {
      throw new InputException(
          Place.of(file),
          "a Bladed result's name ends like .%41 or .$41",
          "Give the file as Bladed named it.");
    }
    Matcher name = ENDING.matcher(String.valueOf(file.getFileName()));
    return List.of(
        file.resolveSibling(name.replaceFirst(".%$1")),
        file.resolveSibling(name.replaceFirst(".\\$$1")));
  }

  @Override
  public TimeSeries read(Options options, Path file) {
    List<Path> parts = parts(file);
    Header header = new Header(parts.get(0));
    IntFunction<double[]> columns =
        header.isBinary() ? binary(header, parts.get(1)) : text(header, parts.get(1));
    return new TimeSeries(
        file.toString(),
        header.headings(),
        index ->
            index == 0
                ? IntStream.range(0, header.steps()).mapToDouble(header::time).toArray()
                : columns.apply(index - 1),
        List.of());
  }

  /** One row for each station in each step. */
  private static IntFunction<double[]> text(Header header, Path data) {
    int stations = header.stations();
    int variables = header.variables();
    try (BufferedReader reader = TextFiles.open(data)) {
      NumberGrid grid = NumberGrid.read(data, reader, 0, variables);
      grid.requireWhole(row -> header.time(Math.max(0, (row + 1) / stations - 1)));
      requireSize(header, data, (long) grid.size() * variables);
      return channel ->
          IntStream.range(0, header.steps())
              .mapToDouble(
                  step -> grid.get(step * stations + channel / variables, channel % variables))
              .toArray();
    } catch (IOException e) {
      throw InputException.unreadable(data, e);
    }
  }

  private static IntFunction<double[]> binary(Header header, Path data) {
    ByteBuffer bytes = ResultFiles.bytes(data);
    String type = header.numberType();
    int size = type.equals("R*8") ? Double.BYTES : Float.BYTES;
    requireSize(header, data, bytes.limit() / size);
    IntToDoubleFunction number =
        switch (type) {
          case "R*8" -> bytes::getDouble;
          case "I*4" -> bytes::getInt;
          default -> bytes::getFloat;
        };
    int width = header.stations() * header.variables();
    return channel ->
        IntStream.range(0, header.steps())
            .mapToDouble(step -> number.applyAsDouble(size * (step * width + channel)))
            .toArray();
  }

  private static void requireSize(Header header, Path data, long values) {
    long width = (long) header.stations() * header.variables();
    if (values % width != 0 || values / width != header.steps()) {
      throw ResultFiles.cutOff(
          Place.of(data),
          (int) (values / width),
          header::time,
          "it holds " + values / width + " whole steps, and its header states " + header.steps());
    }
  }
}
