package io.windlife.loads.files.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.loads.ChannelNames;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.fatigue.Counting;
import io.windlife.numerics.design.StatedDensity;
import io.windlife.tables.ConditionColumns;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The load source {@code files}. */
@Component
public final class FilesLoadSource implements LoadSource {
  @Override
  public String type() {
    return "files";
  }

  @Override
  public String description() {
    return "Existing result files, counted here, with a table that has one row per file: its path and its conditions. Rows with equal conditions are seeds.";
  }

  @Override
  public List<Option> options() {
    return Stream.of(
            List.of(
                Option.files("table", "The table of conditions, as delimited text.").required(),
                Option.text(
                        "file_column",
                        "The column with each result's path, which starts from the table's folder.")
                    .defaultTo("file")),
            ConditionColumns.OPTIONS,
            List.of(
                ChannelNames.option(
                    "The name or number in the files of each channel that is called otherwise there."),
                Option.provider(
                    "format",
                    "The files' format. Found from each file's name if absent.",
                    TimeSeriesFormat.class),
                StatedDensity.OPTION),
            Counting.OPTIONS,
            List.of(
                Option.number(
                        "goodman",
                        "The ultimate load of each channel whose ranges are to be corrected to a mean of zero.")
                    .positive()
                    .map()))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public LoadPlan plan(Options options, LoadRequest request, RunContext context) {
    ConditionColumns inputs = new ConditionColumns(options);
    String column = options.text("file_column");
    TextTable table =
        TextTable.read(
            options.file("table").orElseThrow(),
            inputs.columnsWith(Map.of(column, options.place("file_column"))));
    Samples conditions =
        inputs.read(
            table,
            Numbers.of(
                table,
                inputs.columnsWith(Map.of()).keySet(),
                options.optionalText("decimal_mark")));
    return new FilesPlan(conditions, files(table, column), options, request, context);
  }

  private static List<Path> files(TextTable table, String column) {
    Map<Path, Integer> lines = new HashMap<>();
    List<Path> files = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      Place place = table.place(column, row);
      String written = table.cell(column, row);
      try {
        Path file = table.file().resolveSibling(written.replace('\\', '/'));
        if (written.isEmpty() || !Files.isRegularFile(file)) {
          throw new NoSuchFileException(written);
        }
        Integer earlier = lines.put(file.toRealPath(), place.line());
        if (earlier != null) {
          throw new InputException(
              place,
              Wording.quote(written) + " is also the file of line " + earlier,
              "List each result once.");
        }
        files.add(file);
      } catch (IOException | InvalidPathException e) {
        throw new InputException(
            place,
            "there is no file " + Wording.quote(written),
            "Correct the path, which starts from the table's folder, or remove the row.");
      }
    }
    return files;
  }
}
