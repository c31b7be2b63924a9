package io.windlife.format.hawc2.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.tables.NumberGrid;
import io.windlife.tables.ResultFiles;
import io.windlife.tables.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The format {@code hawc2}. */
@Component
public final class Hawc2Format implements TimeSeriesFormat {
  private static final String HEADER = ".sel";
  private static final String DATA = ".dat";

  @Override
  public String type() {
    return "hawc2";
  }

  @Override
  public String description() {
    return "HAWC2 results: a .sel file with ASCII or binary data in the .dat file beside it. Name either.";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public boolean accepts(Path file) {
    return ResultFiles.hasEnding(file, HEADER, DATA);
  }

  @Override
  public List<Path> parts(Path file) {
    return List.of(beside(file, HEADER), beside(file, DATA));
  }

  @Override
  public TimeSeries read(Options options, Path file) {
    Selection header = Selection.read(beside(file, HEADER));
    Path data = beside(file, DATA);
    List<String> warnings = new ArrayList<>();
    IntFunction<double[]> columns = header.binary() ? binary(header, data) : text(header, data);
    if (!header.headings().get(0).name().equalsIgnoreCase("time")) {
      warnings.add(
          file
              + ": the first channel is not the time, so time is put before it, and each channel's number is one more than in the .sel file.");
      List<Heading> headings = new ArrayList<>(header.headings());
      headings.add(0, new Heading("Time", "s"));
      return new TimeSeries(
          file.toString(),
          headings,
          index -> index == 0 ? header.times(header.step()) : columns.apply(index - 1),
          warnings);
    }
    double[] time = header.binary() ? restored(columns.apply(0), header) : columns.apply(0);
    return new TimeSeries(
        file.toString(),
        header.headings(),
        index -> index == 0 ? time : columns.apply(index),
        warnings);
  }

  private static IntFunction<double[]> text(Selection header, Path data) {
    try (BufferedReader reader = TextFiles.open(data)) {
      NumberGrid grid = NumberGrid.read(data, reader, 0, header.headings().size());
      grid.requireWhole(row -> grid.get(row, 0));
      if (grid.size() != header.scans()) {
        throw ResultFiles.cutOff(
            Place.of(data),
            grid.size(),
            row -> grid.get(row, 0),
            "it holds " + grid.size() + " steps, and the .sel file states " + header.scans());
      }
      return grid::column;
    } catch (IOException e) {
      throw InputException.unreadable(data, e);
    }
  }

  /** 16-bit integers, one whole channel after another. */
  private static IntFunction<double[]> binary(Selection header, Path data) {
    ShortBuffer values = ResultFiles.bytes(data).asShortBuffer();
    int scans = header.scans();
    long expected = (long) scans * header.headings().size();
    if (values.limit() != expected) {
      int channel = Math.min(values.limit() / scans, header.headings().size() - 1);
      int whole = Math.min(scans, values.limit() - channel * scans);
      int steps = whole == 0 && channel > 0 ? scans : whole;
      throw ResultFiles.cutOff(
          Place.of(data),
          steps,
          step -> values.get(step) * header.scales()[0],
          "it ends in channel "
              + (steps == whole ? channel + 1 : channel)
              + " with "
              + values.limit()
              + " values, and the .sel file states "
              + expected);
    }
    return index ->
        IntStream.range(0, scans)
            .mapToDouble(i -> values.get(index * scans + i) * header.scales()[index])
            .toArray();
  }

  /**
   * Sixteen bits round the time to more than a step, so the header's even steps replace it where
   * they agree.
   */
  private static double[] restored(double[] rounded, Selection header) {
    double[] even = header.times(Math.rint(rounded[0] / header.step()) * header.step());
    double tolerance = 2 * Math.abs(header.scales()[0]) + 1e-5 * Math.abs(even[even.length - 1]);
    return IntStream.range(0, even.length)
            .allMatch(i -> Math.abs(even[i] - rounded[i]) <= tolerance)
        ? even
        : rounded;
  }

  /** The file of the pair with that ending, in either letter case. */
  private static Path beside(Path file, String ending) {
    if (ResultFiles.hasEnding(file, ending)) {
      return file;
    }
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
        .map(spelling -> file.resolveSibling(stem + spelling))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Place.of(file),
                    "a HAWC2 result needs " + stem + ending + " beside it",
                    "Put it there, or name the file's format if it is another."));
  }
}
