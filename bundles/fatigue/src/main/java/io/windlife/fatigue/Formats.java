package io.windlife.fatigue;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.series.TimeSeriesFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Chooses the format of a result file by its name. */
public final class Formats {
  private Formats() {}

  /**
   * The one installed format that takes the file.
   *
   * @param naming how the user names a format, such as "--format"
   */
  public static TimeSeriesFormat of(Path file, RunContext context, String naming) {
    List<TimeSeriesFormat> found =
        context.providers(TimeSeriesFormat.class, format -> format.accepts(file));
    if (found.size() != 1) {
      List<TimeSeriesFormat> offered =
          found.isEmpty() ? context.providers(TimeSeriesFormat.class, format -> true) : found;
      throw new InputException(
          Place.of(file),
          found.isEmpty()
              ? "the file's name does not show its format"
              : "several formats take files of this name",
          "Name it with "
              + naming
              + ": "
              + offered.stream().map(Provider::type).collect(Collectors.joining(", "))
              + ".");
    }
    return found.get(0);
  }
}
