package io.windlife.format.csv.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.tables.CsvOutput;
import io.windlife.tables.Numbers;
import io.windlife.tables.ResultFiles;
import io.windlife.tables.TextFiles;
import io.windlife.tables.TextTable;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The format {@code csv}. */
@Component
public final class CsvFormat implements TimeSeriesFormat {
  /** A heading with its unit: "RootMyb1 [kN-m]", "RootMyb1_[kN-m]" or "Time (s)". */
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?\\S)[\\s_]*(?:\\[([^\\[\\]]*)\\]|\\(([^()\\s]*)\\))");

  private static final Pattern TIME = Pattern.compile("(?i)#? ?(t|time|time[_ ]s|seconds)");
  private static final Map<String, Double> SECONDS =
      Map.of(
          "", 1.0, "-", 1.0, "s", 1.0, "sec", 1.0, "second", 1.0, "seconds", 1.0, "ms", 1e-3, "min",
          60.0, "h", 3600.0);

  @Override
  public String type() {
    return "csv";
  }

  @Override
  public String description() {
    return "Delimited text (.csv, .tsv, .txt) or a workbook (.xlsx) with a header, a column of time and one column per channel. Units may follow the names in brackets, or fill the next row. Writes .csv.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.text("time", "The column of time in seconds. If absent, the one named Time or t."),
        Numbers.DECIMAL_MARK);
  }

  @Override
  public boolean accepts(Path file) {
    return ResultFiles.hasEnding(file, ".csv", ".tsv", ".txt", ".xlsx");
  }

  @Override
  public TimeSeries read(Options options, Path file) {
    Optional<String> named = options.optionalText("time");
    TextTable table =
        named.isPresent()
            ? TextTable.readAll(file, Map.of(named.get(), options.place("time")))
            : TextTable.readAll(
                file, heading -> TIME.matcher(heading(heading, "").name()).matches());
    List<Heading> headings =
        IntStream.range(0, table.header().size())
            .mapToObj(j -> heading(table.header().get(j), table.unit(j)))
            .toList();
    int clock = named.map(table::position).orElseGet(() -> timeColumn(headings, file));
    int[] order =
        IntStream.concat(
                IntStream.of(clock),
                IntStream.range(0, headings.size())
                    .filter(j -> j != clock && !headings.get(j).name().isEmpty()))
            .toArray();
    Numbers numbers = Numbers.ofAll(table, options.optionalText("decimal_mark"));
    double unit = secondsPer(headings.get(clock), file);
    double[] time = Arrays.stream(numbers.column(clock)).map(t -> unit * t).toArray();
    if (table.endsShort()) {
      throw ResultFiles.cutOff(
          table.place(clock, table.size() - 1),
          table.size() - 1,
          row -> time[row],
          "the last row has too few cells");
    }
    for (int row = 0; row < time.length; row++) {
      if (Double.isNaN(time[row])) {
        throw new InputException(
            table.place(clock, row),
            Wording.quote(table.cell(clock, row)) + " is not a time in seconds",
            "Give the time as a number in every row.");
      }
    }
    List<String> warnings = new ArrayList<>();
    if (clock != 0) {
      warnings.add(
          file
              + ": the time is not the first column. It counts as channel 1, and the others follow it in their order.");
    }
    if (!TextFiles.endsWithLineEnd(file)) {
      warnings.add(
          file
              + ": the last row, at time "
              + TimeSeries.seconds(time[time.length - 1])
              + ", has no line end. If the file is truncated, its last number may be incomplete.");
    }
    return new TimeSeries(
        file.toString(),
        Arrays.stream(order).mapToObj(headings::get).toList(),
        index -> index == 0 ? time : numbers.column(order[index]),
        warnings);
  }

  @Override
  public boolean writes(Path file) {
    return ResultFiles.hasEnding(file, ".csv");
  }

  /**
   * One row of names, so that any tool reads it. Values have the seven digits of single precision.
   */
  @Override
  public void write(TimeSeries series, String description, Path file, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    new CsvOutput(text).row(series.headings().stream().map(Heading::name).toList());
    List<double[]> columns =
        IntStream.range(1, series.headings().size()).mapToObj(series::values).toList();
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < series.time().length; i++) {
      row.setLength(0);
      row.append(series.time()[i]);
      for (double[] column : columns) {
        row.append(',').append((float) column[i]);
      }
      text.append(row).append('\n');
    }
    text.flush();
  }

  private static Heading heading(String written, String unitBelow) {
    Matcher split = WITH_UNIT.matcher(written);
    if (!split.matches()) {
      return new Heading(written, unitBelow.replaceAll("^[(\\[]|[)\\]]$", ""));
    }
    return new Heading(split.group(1), split.group(split.group(2) == null ? 3 : 2), "", written);
  }

  private static int timeColumn(List<Heading> headings, Path file) {
    int[] found =
        IntStream.range(0, headings.size())
            .filter(j -> TIME.matcher(headings.get(j).name()).matches())
            .toArray();
    int[] spelt = Arrays.stream(found).filter(j -> headings.get(j).name().length() > 1).toArray();
    if (found.length != 1 && spelt.length != 1) {
      throw new InputException(
          Place.of(file),
          found.length == 0 ? "no column is named Time or t" : "several columns may be the time",
          "Name the column of time with the format's option 'time'.");
    }
    return spelt.length == 1 ? spelt[0] : found[0];
  }

  private static double secondsPer(Heading clock, Path file) {
    Double seconds = SECONDS.get(clock.unit().toLowerCase(Locale.ROOT));
    if (seconds == null) {
      throw new InputException(
          Place.of(file),
          "the time is in " + Wording.quote(clock.unit()),
          "Give it in s, ms, min or h.");
    }
    return seconds;
  }
}
