package io.windlife.engine.internal.command;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.engine.DelRequest;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.option.Range;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Results;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.engine.internal.run.Run;
import io.windlife.fatigue.Counting;
import io.windlife.fatigue.Formats;
import io.windlife.numerics.Parallel;
import io.windlife.tables.Cells;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code windlife del}. */
public final class DelJob {
  private static final Place SETTINGS = Place.of("windlife del");
  private static final Place CHANNEL = Place.of("--channel");
  private static final Pattern NAME_AND_EXPONENT = Pattern.compile("(.*\\S)\\s*:\\s*([^:\\s]+)");
  private static final Range EXPONENTS = new Range(1, 30, true);

  private static final List<Option> OPTIONS =
      List.of(
          Option.number("neq", "The number of equivalent cycles.").positive(),
          Option.number("goodman", "The ultimate load.").positive(),
          Option.integer("markov", "The number of bins.").between(1, 1000),
          Option.number("sn_intercept", "log10 of the cycles to failure at a stress range of 1.")
              .between(-100, 300),
          Option.number("sn_knee", "The cycles at which the second slope starts.").positive(),
          Option.number("sn_slope", "The second slope.").between(1, 100),
          Option.number("stress_factor", "The stress from one unit of load.").positive());

  /** A channel as the user wrote it. */
  record Wanted(String name, double wohlerExponent) {}

  private DelJob() {}

  public static Results perform(DelRequest request, Run run) {
    List<Wanted> channels = request.channels().stream().map(DelJob::wanted).toList();
    List<TimeSeriesFormat> formats =
        request.files().stream().map(file -> format(file, request, run)).toList();
    List<Option> declared =
        Stream.of(
                OPTIONS.stream(),
                Counting.OPTIONS.stream(),
                formats.stream().distinct().flatMap(format -> format.options().stream()))
            .flatMap(s -> s)
            .toList();
    Options options =
        Options.bind(declared, Node.of(SETTINGS, request.settings()), Path.of(""), run.providers());
    FileCount count = new FileCount(options, channels, CHANNEL);
    List<Path> parts =
        IntStream.range(0, formats.size())
            .boxed()
            .flatMap(i -> formats.get(i).parts(request.files().get(i)).stream())
            .toList();
    run.recordInputs(parts);
    Findings.Builder findings = Findings.builder();
    Parallel.map(
            formats.size(), i -> count.of(formats.get(i).read(options, request.files().get(i))))
        .forEach(findings::add);
    return run.results("Damage-equivalent loads", findings);
  }

  private static TimeSeriesFormat format(Path file, DelRequest request, Run run) {
    if (!Files.isRegularFile(file)) {
      throw InputException.unreadable(file, new IOException("not an ordinary file"));
    }
    return request
        .format()
        .map(
            type ->
                (TimeSeriesFormat)
                    run.providers().find(TimeSeriesFormat.class, type, Place.of("--format")))
        .orElseGet(() -> Formats.of(file, run, "--format"));
  }

  private static Wanted wanted(String written) {
    Matcher parts = NAME_AND_EXPONENT.matcher(written.strip());
    if (!parts.matches() || !EXPONENTS.contains(Cells.number(parts.group(2), '.'))) {
      throw new InputException(
          CHANNEL,
          Wording.quote(written) + " is not NAME:M",
          "Give a channel's name or number, a colon, and a Wöhler exponent "
              + EXPONENTS
              + ", such as RootMyb1:10.");
    }
    return new Wanted(parts.group(1), Cells.number(parts.group(2), '.'));
  }
}
