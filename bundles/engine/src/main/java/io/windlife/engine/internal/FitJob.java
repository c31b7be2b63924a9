package io.windlife.engine.internal;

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
final class FitJob {
  private static final Place SETTINGS = Place.of("--set");

  private FitJob() {}

  static Results perform(FitRequest request, Run run) {
    SurrogateMethod method =
        (SurrogateMethod)
            run.providers().find(SurrogateMethod.class, request.method(), Place.of("--method"));
    List<Option> declared =
        Stream.concat(
                Stream.of(StudyFormat.POINTS, StudyFormat.SEED, Numbers.DECIMAL_MARK),
                method.options().stream())
            .toList();
    Options options =
        Options.bind(declared, Node.of(SETTINGS, request.settings()), Path.of(""), run.providers());
    run.setSeed(options.longInteger("seed"));
    AtomicFiles.requireWritableFile(request.model(), List.of(request.table()));

    Map<String, Place> columns = new LinkedHashMap<>();
    addColumns(request.inputs(), Place.of("--inputs"), columns);
    addColumns(request.outputs(), Place.of("--outputs"), columns);
    run.recordInputs(List.of(request.table()));
    Numbers numbers =
        Numbers.of(
            TextTable.read(request.table(), columns),
            columns.keySet(),
            options.optionalText("decimal_mark"));
    Samples table = new Samples(List.copyOf(columns.keySet()), numbers.require(columns.keySet()));

    Training training =
        new Training(
            new Configured<>(method, options),
            table.select(request.inputs()),
            run,
            Place.of(request.table()),
            "the table");
    Findings.Builder findings = Findings.builder();
    SurrogateReport.warnOfUnlearnable(training.domain(), request.inputs(), findings);
    training.warnings().forEach(findings::warn);
    Map<String, ModelData> models = new LinkedHashMap<>();
    try (Progress progress =
        run.progress("Fitting " + method.type(), request.outputs().size() * training.fits())) {
      for (String output : request.outputs()) {
        Training.Outcome outcome =
            run.timed(
                method.type(),
                () ->
                    training.fit(
                        SeedMeans.withNoise(
                            table.select(request.inputs()),
                            table.column(output),
                            run.seed("seed-scatter")),
                        run,
                        progress));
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
            training.domain(),
            models);
    AtomicFiles.write(Map.of(request.model(), file::write), List.of(request.table()));
    return run.results("Fit of " + request.table().getFileName(), findings);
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
