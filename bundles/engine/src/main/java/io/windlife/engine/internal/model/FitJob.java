package io.windlife.engine.internal.model;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Progress;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.engine.FitRequest;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Results;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.engine.internal.format.StudyFormat;
import io.windlife.engine.internal.run.Run;
import io.windlife.engine.internal.surrogate.CheapRuns;
import io.windlife.engine.internal.surrogate.SurrogateReport;
import io.windlife.engine.internal.surrogate.Training;
import io.windlife.numerics.design.Domain;
import io.windlife.regression.SeedMeans;
import io.windlife.tables.AtomicFiles;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code windlife fit}. */
public final class FitJob {
  private static final Place SETTINGS = Place.of("--set");

  private static final Option CHEAP_TABLE =
      Option.files(
          "cheap_table",
          "The cheap runs that a multi-fidelity method corrects, with the same columns.");

  private FitJob() {}

  /** A table's columns, and the rows that a method is fitted on. */
  private record Table(Samples columns, Training training) {
    static Table read(
        Path file,
        Configured<SurrogateMethod> method,
        Map<String, Place> names,
        FitRequest request,
        Options options,
        Run run) {
      Numbers numbers =
          Numbers.of(
              TextTable.read(file, names), names.keySet(), options.optionalText("decimal_mark"));
      Samples columns = new Samples(List.copyOf(names.keySet()), numbers.require(names.keySet()));
      return new Table(
          columns,
          new Training(method, columns.select(request.inputs()), run, Place.of(file), "the table"));
    }

    TrainingSet data(FitRequest request, String output, Run run) {
      return SeedMeans.withNoise(
          columns.select(request.inputs()), columns.column(output), run.seed("seed-scatter"));
    }
  }

  public static Results perform(FitRequest request, Run run) {
    SurrogateMethod method =
        (SurrogateMethod)
            run.providers().find(SurrogateMethod.class, request.method(), Place.of("--method"));
    List<Option> declared =
        Stream.concat(
                Stream.of(StudyFormat.POINTS, StudyFormat.SEED, Numbers.DECIMAL_MARK, CHEAP_TABLE),
                method.options().stream())
            .toList();
    Options options =
        Options.bind(declared, Node.of(SETTINGS, request.settings()), Path.of(""), run.providers());
    run.setSeed(options.longInteger("seed"));
    Optional<Configured<SurrogateMethod>> cheapMethod =
        CheapRuns.methodOf(new Configured<>(method, options));
    Optional<Path> cheapFile = cheapFile(method, cheapMethod.isPresent(), options);
    List<Path> tables = Stream.concat(Stream.of(request.table()), cheapFile.stream()).toList();
    AtomicFiles.requireWritableFile(request.model(), tables);

    Map<String, Place> columns = new LinkedHashMap<>();
    addColumns(request.inputs(), Place.of("--inputs"), columns);
    addColumns(request.outputs(), Place.of("--outputs"), columns);
    run.recordInputs(tables);
    Table table =
        Table.read(
            request.table(), new Configured<>(method, options), columns, request, options, run);
    Optional<Table> cheap =
        cheapMethod.map(
            ofCheapRuns ->
                Table.read(cheapFile.orElseThrow(), ofCheapRuns, columns, request, options, run));
    Training training = table.training;
    Domain domain = cheap.orElse(table).training.domain();
    Findings.Builder findings = Findings.builder();
    SurrogateReport.warnOfUnlearnable(domain, request.inputs(), findings);
    training.warnings().forEach(findings::warn);
    cheap.ifPresent(cheapRuns -> cheapRuns.training.warnings().forEach(findings::warn));
    Map<String, ModelData> models = new LinkedHashMap<>();
    try (Progress progress =
        run.progress(
            "Fitting " + method.type(),
            request.outputs().size()
                * (training.fits()
                    + cheap.map(cheapRuns -> cheapRuns.training.fits()).orElse(0)))) {
      for (String output : request.outputs()) {
        TrainingSet costly = table.data(request, output, run);
        TrainingSet data =
            cheap
                .map(
                    cheapRuns ->
                        costly.over(
                            run.timed(
                                    method.type(),
                                    () ->
                                        cheapRuns.training.fit(
                                            cheapRuns.data(request, output, run), run, progress))
                                .asCheap(cheapMethod.orElseThrow().provider().type())))
                .orElse(costly);
        Training.Outcome outcome =
            run.timed(method.type(), () -> training.fit(data, run, progress));
        outcome
            .surrogate()
            .model()
            .sobolIndices()
            .ifPresent(
                indices -> SurrogateReport.addIndices(output, request.inputs(), indices, findings));
        SurrogateReport.add(method.type(), output, Optional.empty(), outcome, findings);
        models.put(output, outcome.surrogate().model().save());
      }
    }
    ModelFile file =
        new ModelFile(
            method.type(),
            Optional.of(run.providers().info(method).bundle()),
            run.providers().info(method).version(),
            request.inputs(),
            domain,
            models);
    AtomicFiles.write(Map.of(request.model(), file::write), tables);
    return run.results("Fit of " + request.table().getFileName(), findings);
  }

  /** Returns the table of cheap runs, which must be given exactly if the method needs one. */
  private static Optional<Path> cheapFile(SurrogateMethod method, boolean needed, Options options) {
    Optional<Path> cheapFile = options.file(CHEAP_TABLE.name());
    if (needed != cheapFile.isPresent()) {
      throw options.error(
          CHEAP_TABLE.name(),
          method.type()
              + (cheapFile.isEmpty()
                  ? " needs cheap runs beside the table's costly ones"
                  : " has no use for this"),
          cheapFile.isEmpty()
              ? "Add --set cheap_table=FILE, with the same columns."
              : "Remove it.");
    }
    return cheapFile;
  }

  private static void addColumns(List<String> names, Place place, Map<String, Place> columns) {
    if (names.isEmpty() || names.stream().anyMatch(String::isBlank)) {
      throw new InputException(
          place, "a column's name is empty", "List the columns with commas between them.");
    }
    for (String name : names) {
      if (columns.put(name, place) != null) {
        throw new InputException(
            place,
            "the column " + Wording.quote(name) + " is named twice",
            "Name each column once, as an input or as an output.");
      }
    }
  }
}
