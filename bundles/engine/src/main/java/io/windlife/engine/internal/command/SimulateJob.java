package io.windlife.engine.internal.command;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.Variables;
import io.windlife.api.climate.Turbine;
import io.windlife.api.engine.SimulateRequest;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.api.result.Section;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import io.windlife.engine.internal.format.StudyFormat;
import io.windlife.engine.internal.run.Run;
import io.windlife.fatigue.Statistics;
import io.windlife.tables.AtomicFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** {@code windlife simulate}. */
public final class SimulateJob {
  private static final Place SETTINGS = Place.of("--set");

  private SimulateJob() {}

  public static Results perform(SimulateRequest request, Run run) {
    Simulator simulator =
        request
            .simulator()
            .map(
                type ->
                    (Simulator)
                        run.providers().find(Simulator.class, type, Place.of("--simulator")))
            .orElseGet(
                () ->
                    run.providers()
                        .only(
                            Simulator.class,
                            Provider::isDefault,
                            Place.of("--simulator"),
                            "to be the default")
                        .provider());
    TimeSeriesFormat format = writer(request.output(), run);
    Options options = options(request, simulator, run);
    run.setSeed(options.longInteger("seed"));
    run.recordInputs(options.allFiles());
    Simulation simulation =
        run.timed("model", () -> simulator.prepare(options, Turbine.UNKNOWN, run));
    run.recordInputs(simulation.files());
    AtomicFiles.requireWritableFile(request.output(), run.inputs());

    Map<String, Double> conditions = new HashMap<>();
    simulator.conditions().stream()
        .map(Option::name)
        .filter(options::isGiven)
        .forEach(name -> conditions.put(name, options.number(name)));
    List<Heading> channels =
        request.channels().isEmpty()
            ? simulation.usualChannels()
            : request.channels().stream()
                .map(name -> simulation.channel(name, Place.of("--channel")))
                .distinct()
                .toList();
    Case simulated =
        new Case(
            conditions, options.longInteger("seed"), channels.stream().map(Heading::name).toList());
    Findings.Builder findings = Findings.builder().add(simulation.findings(conditions.keySet()));
    TimeSeries series = only(channels, run.timed("simulation", () -> simulation.run(simulated)));

    series.warnings().forEach(findings::warn);
    findings.add(statistics(series));
    String description =
        "Simulated by Windlife with "
            + simulator.type()
            + ", at "
            + simulated.conditions()
            + " and seed "
            + simulated.seed()
            + ".";
    AtomicFiles.writeBytes(
        Map.of(request.output(), out -> format.write(series, description, request.output(), out)),
        run.inputs());
    return run.results("One run of " + simulator.type(), findings);
  }

  private static Options options(SimulateRequest request, Simulator simulator, Run run) {
    request.settings().keySet().stream()
        .filter(Variables.KNOWN::contains)
        .forEach(variable -> simulator.condition(variable, SETTINGS.child(variable), "Remove it."));
    List<Option> declared =
        Stream.of(simulator.options(), simulator.conditions(), List.of(StudyFormat.SEED))
            .flatMap(List::stream)
            .toList();
    return Options.bind(
        declared, Node.of(SETTINGS, request.settings()), Path.of(""), run.providers());
  }

  private static TimeSeriesFormat writer(Path output, Run run) {
    return run.providers(TimeSeriesFormat.class, format -> format.writes(output)).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Place.of(output),
                    "no installed format writes a file of this name",
                    "End the name in .csv or .outb."));
  }

  private static TimeSeries only(List<Heading> channels, TimeSeries series) {
    try {
      List<double[]> columns =
          Stream.concat(
                  Stream.of(series.time()),
                  channels.stream()
                      .map(
                          channel ->
                              series.values(
                                  series.find(channel.name(), Place.of(series.source())))))
              .toList();
      return new TimeSeries(
          series.source(),
          Stream.concat(Stream.of(series.headings().get(0)), channels.stream()).toList(),
          columns::get,
          series.warnings());
    } catch (InputException e) {
      throw new ComputationException(
          "The simulation failed: " + e.place() + ": " + e.problem() + ".");
    }
  }

  private static ResultTable statistics(TimeSeries series) {
    ResultTable.Builder table =
        ResultTable.builder(
            "statistics", Section.RUNS, "Channels", "channel", "unit", "mean", "sd", "min", "max");
    for (int j = 1; j < series.headings().size(); j++) {
      Statistics statistics = Statistics.of(series.values(j));
      table.row(
          series.headings().get(j).name(),
          series.headings().get(j).unit(),
          statistics.mean(),
          statistics.sd(),
          statistics.min(),
          statistics.max());
    }
    return table.build();
  }
}
