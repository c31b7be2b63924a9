package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.FitRequest;
import io.windlife.api.result.Results;
import io.windlife.numerics.formula.Formula;
import io.windlife.tables.TextTable;
import io.windlife.testkit.Mutations;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Seeded mutations of synthetic files, read through the built product. */
class DamagedFilesIT extends FileReading {
  @Test
  void damagedModelsOfEveryMethodAreRefusedOrPredict() throws IOException {
    Path table =
        Files.writeString(folder.resolve("table.csv"), example("onshore/synthetic-loads.csv", 40));
    Path model = folder.resolve("model.json");
    Samples points = new Samples(List.of("U", "sigma"), new double[] {10, 40}, new double[] {2, 9});
    Map.of(
            "pce",
            Map.<String, String>of(),
            "kriging",
            Map.<String, String>of(),
            "pc-kriging",
            Map.<String, String>of(),
            "nearest",
            Map.<String, String>of(),
            "quadratic",
            Map.<String, String>of(),
            "dnn",
            Map.of("layers", "1", "neurons", "4", "epochs", "2"),
            "multi-fidelity",
            Map.of("cheap_table", table.toString(), "points", "8"))
        .forEach(
            (method, settings) -> {
              windlife
                  .engine()
                  .fit(
                      new FitRequest(
                          table, points.names(), List.of("tower_base"), method, settings, model),
                      Execution.quiet());
              assertThatCode(
                      () ->
                          assertThat(
                                  Mutations.of(
                                      model,
                                      240,
                                      () ->
                                          windlife
                                              .engine()
                                              .predict(model, points, Execution.quiet())))
                              .isPositive())
                  .as(method)
                  .doesNotThrowAnyException();
            });
  }

  @Test
  void aDamagedFormulaIsRefusedOrHasAValue() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("formula"), "min(5, -u^2, 4e-1) * (log10(1000) - 0.5) / sqrt(abs(pi))");
    assertThat(
            Mutations.of(
                file,
                3000,
                () ->
                    Formula.parse(
                            Files.readString(file, StandardCharsets.ISO_8859_1),
                            List.of("u"),
                            Place.of(file))
                        .at(new double[] {3})))
        .isPositive();
  }

  @Test
  void aDamagedWorkbookOrFrequencyTableIsRefusedOrRead() throws IOException {
    Path book =
        Files.write(
            folder.resolve("a.xlsx"),
            Spelling.WORKBOOK.of(example("onshore/synthetic-mast.csv", 20)));
    assertThat(Mutations.of(book, 400, () -> TextTable.readAll(book))).isPositive();
    Path tab =
        Files.writeString(
            folder.resolve("a.tab"),
            "Synthetic\n0 0 50\n2 1 0\n40 60\n4 300 200\n8 500 400\n12 150 300\n16 50 100\n");
    Supplier<Results> run =
        study("windlife: 1\nsites: [{name: a, climate: {type: wasp, files: a.tab}}]\n");
    assertThat(Mutations.of(tab, 160, () -> assertThat(tables(run.get())).containsKey("sites")))
        .isPositive();
  }
}
