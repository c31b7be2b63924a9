package io.windlife.engine.internal.model;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Progress;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.engine.Prediction;
import io.windlife.api.option.Node;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.api.result.Section;
import io.windlife.engine.internal.run.Run;
import io.windlife.engine.internal.surrogate.Surrogate;
import io.windlife.numerics.design.Domain;
import io.windlife.tables.AtomicFiles;
import io.windlife.tables.Cells;
import io.windlife.tables.CsvOutput;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code windlife predict}. */
public final class PredictJob {
  private PredictJob() {}

  public static Results perform(
      Path modelPath, Path tablePath, Path output, Map<String, String> settings, Run run) {
    Options options =
        Options.bind(
            List.of(Numbers.DECIMAL_MARK),
            Node.of(Place.of("--set"), settings),
            Path.of(""),
            run.providers());
    List<Path> inputs = List.of(modelPath, tablePath);
    AtomicFiles.requireWritableFile(output, inputs);
    run.recordInputs(inputs);
    ModelFile file = ModelFile.read(modelPath);

    Map<String, Place> columns = new LinkedHashMap<>();
    file.inputs().forEach(name -> columns.put(name, Place.of(modelPath).child("inputs")));
    TextTable table = TextTable.readAll(tablePath, columns);
    Numbers numbers = Numbers.of(table, file.inputs(), options.optionalText("decimal_mark"));
    Samples points = new Samples(file.inputs(), numbers.require(file.inputs()));

    Map<String, double[]> added = predict(file, modelPath, points, run);
    added.keySet().forEach(name -> requireNew(name, table));
    AtomicFiles.write(
        Map.of(output, out -> write(table, numbers, added, new CsvOutput(out))), inputs);
    return run.results("Predictions for " + tablePath.getFileName(), summary(file, points));
  }

  public static Prediction perform(Path modelPath, Samples given, Run run) {
    run.recordInputs(List.of(modelPath));
    ModelFile file = ModelFile.read(modelPath);
    for (String name : file.inputs()) {
      if (!given.names().contains(name)
          || !Arrays.stream(given.column(name)).allMatch(Double::isFinite)) {
        throw new InputException(
            Place.of("the points").child(name),
            "this input of the model is missing, or not finite",
            "Give numbers for " + String.join(", ", file.inputs()) + ".");
      }
    }
    Samples points = given.select(file.inputs());
    if (points.size() == 0) {
      throw new InputException(Place.of("the points"), "there are none", "Give at least one.");
    }
    Map<String, double[]> added = predict(file, modelPath, points, run);
    return new Prediction(
        new Samples(List.copyOf(added.keySet()), added.values().toArray(double[][]::new)),
        Domain.inAny(file.domain().outside(points)),
        run.results("Predictions of " + modelPath.getFileName(), summary(file, points)));
  }

  private static Map<String, double[]> predict(
      ModelFile file, Path modelPath, Samples points, Run run) {
    Map<String, double[]> added = new LinkedHashMap<>();
    try (Progress progress = run.progress("Predicting", file.outputs().size())) {
      for (String name : file.outputs().keySet()) {
        Surrogate surrogate = file.surrogate(name, modelPath, run);
        added.put(name + "_predicted", run.timed("predict", () -> surrogate.predict(points)));
        run.timed("standard deviation", () -> surrogate.model().standardDeviation(points))
            .ifPresent(sd -> added.put(name + "_sd", sd));
        progress.step();
      }
    }
    added.forEach(
        (name, values) -> {
          if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new ComputationException(name + " is not a number for some rows.");
          }
        });
    return added;
  }

  private static void requireNew(String name, TextTable table) {
    if (table.header().contains(name)) {
      throw new InputException(
          Place.of(table.file()),
          "the table already has a column " + Wording.quote(name),
          "Rename it or remove it.");
    }
  }

  private static void write(
      TextTable table, Numbers numbers, Map<String, double[]> added, CsvOutput csv) {
    csv.row(Stream.concat(table.header().stream(), added.keySet().stream()).toList());
    for (int row = 0; row < table.size(); row++) {
      List<Object> cells = new ArrayList<>();
      for (int j = 0; j < table.header().size(); j++) {
        String cell = table.cell(j, row);
        // Numbers keep their digits, unless they are spelt in a way that the output is not.
        double value = numbers.parse(cell);
        boolean respell = !Double.isNaN(value) && value != Cells.number(cell, '.');
        cells.add(respell ? Double.toString(value) : cell);
      }
      for (double[] values : added.values()) {
        cells.add(values[row]);
      }
      csv.row(cells);
    }
  }

  private static Findings.Builder summary(ModelFile file, Samples points) {
    List<BitSet> outside = file.domain().outside(points);
    BitSet any = Domain.inAny(outside);
    ResultTable.Builder table =
        ResultTable.builder(
            "predictions",
            Section.SURROGATES,
            "Predictions",
            "surrogate",
            "channel",
            "rows",
            "outside_domain");
    file.outputs()
        .keySet()
        .forEach(
            name ->
                table.row(
                    file.method(),
                    name,
                    points.size(),
                    (double) any.cardinality() / points.size()));
    Findings.Builder findings = Findings.builder().add(table.build());
    if (!any.isEmpty()) {
      String variables =
          IntStream.range(0, outside.size())
              .filter(j -> !outside.get(j).isEmpty())
              .mapToObj(j -> file.inputs().get(j) + " in " + outside.get(j).cardinality())
              .collect(Collectors.joining(", "));
      findings.warn(
          any.cardinality()
              + " of "
              + points.size()
              + " rows lie outside the domain of the training points ("
              + variables
              + "). The model is extrapolated there in a straight line.");
    }
    return findings;
  }
}
