package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.engine.DelRequest;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.FitRequest;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.launcher.Windlife;
import io.windlife.numerics.formula.Formula;
import io.windlife.tables.TextTable;
import io.windlife.testkit.External;
import io.windlife.testkit.Mutations;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every reader of tables, through the built product, on the files that people have. The data are
 * synthetic unless they come from ../shared.
 */
class OrdinaryFilesIT {
  private static final String LOADS =
      """
      windlife: 1
      turbine: {cut_in: 3, cut_out: 25}
      channels: {load: {wohler: 4}}
      surrogates: [{type: nearest, bootstrap: 0}]
      loads: %s
      """;

  private static Windlife windlife;
  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    windlife = Windlife.start(Product.HOME);
  }

  @AfterAll
  static void stop() throws IOException {
    windlife.close();
  }

  private static String example(String name, int rows) throws IOException {
    return Files.readAllLines(External.root().resolve("examples").resolve(name)).stream()
        .limit(rows + 2)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static Map<String, Object> tables(Results results) {
    return results.findings().tables().stream()
        .collect(Collectors.toMap(ResultTable::name, ResultTable::rows));
  }

  private Supplier<Results> study(String text) throws IOException {
    Path study = Files.writeString(folder.resolve("study.yaml"), text);
    return () -> windlife.engine().run(study, Execution.quiet());
  }

  /**
   * The file keeps its name, since its content tells what it is. Each spelling is also read in
   * another locale and time zone.
   */
  private void everySpellingGivesTheSame(
      String clean, Supplier<Results> reading, Spelling... except) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), clean);
    Map<String, Object> expected = tables(reading.get());
    assertThat(expected).isNotEmpty();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (Spelling spelling : Spelling.values()) {
        if (!List.of(except).contains(spelling)) {
          Locale.setDefault(
              Locale.forLanguageTag(
                  List.of("tr-TR", "de-DE", "ar-EG", "th-TH-u-nu-thai")
                      .get(spelling.name().length() % 4)));
          TimeZone.setDefault(
              TimeZone.getTimeZone(
                  spelling.name().length() % 2 == 0 ? "Australia/Lord_Howe" : "America/St_Johns"));
          Files.write(file, spelling.of(clean));
          assertThat(tables(reading.get())).as(spelling.name()).isEqualTo(expected);
        }
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void aMast() throws IOException {
    everySpellingGivesTheSame(
        example("onshore/synthetic-mast.csv", 2500),
        study(
            """
        windlife: 1
        sites: [{name: a, climate: {type: mast, files: table.csv, time: time, direction: direction, density: density, levels: [{height: 60, speed: speed_60m}, {height: 100, speed: speed_100m, sd: sd_100m}]}}]
        """));
  }

  @Test
  void aHindcast() throws IOException {
    everySpellingGivesTheSame(
        example("offshore/synthetic-hindcast.csv", 500),
        study(
            """
        windlife: 1
        sites: [{name: a, climate: {type: metocean, files: table.csv, time: time, levels: [{height: 100, speed: speed_100m}], wave_height: hs, wave_period: tp}}]
        """));
  }

  @Test
  void aLoadTable() throws IOException {
    everySpellingGivesTheSame(
        example("onshore/synthetic-loads.csv", 150),
        study(
            LOADS.formatted(
                "{type: table, file: table.csv, inputs: {wind_speed: U, turbulence: sigma}, outputs: {load: blade_flap}}")));
  }

  @Test
  void theTableOfFit() throws IOException {
    everySpellingGivesTheSame(
        example("onshore/synthetic-loads.csv", 150),
        () ->
            windlife
                .engine()
                .fit(
                    new FitRequest(
                        folder.resolve("table.csv"),
                        List.of("U", "sigma"),
                        List.of("tower_base"),
                        "pce",
                        Map.of(),
                        folder.resolve("model")),
                    Execution.quiet()));
  }

  @Test
  void aTimeSeries() throws IOException {
    String clean =
        "# Synthetic\nTIME,LOAD\n"
            + IntStream.range(0, 200)
                .mapToObj(i -> i / 4.0 + "," + (i * i % 17 + 0.5) + "\n")
                .collect(Collectors.joining());
    Supplier<Results> del =
        () ->
            windlife
                .engine()
                .del(
                    new DelRequest(
                        List.of(folder.resolve("table.csv")),
                        List.of("load:4"),
                        Optional.empty(),
                        Map.of()),
                    Execution.quiet());
    // A row of units gives the channel one, which the table shows.
    everySpellingGivesTheSame(clean, del, Spelling.REVERSED, Spelling.UNITS_ROW);
    Files.write(folder.resolve("table.csv"), Spelling.REVERSED.of(clean));
    assertThatThrownBy(del::get).isInstanceOf(InputException.class).hasMessageContaining("time");
  }

  @Test
  void aStudy() throws IOException {
    String clean =
        "windlife: 1\nsites:\n  - name: \u00c5rhus\n    climate: {type: iec, class: IA, shear: 0.15}\n";
    Supplier<Results> run = study(clean);
    Map<String, Object> expected = tables(run.get());
    for (byte[] other :
        List.of(
            Spelling.UTF_16.of(clean),
            Spelling.UTF_16_WITHOUT_A_MARK.of(clean),
            Spelling.BYTE_ORDER_MARK.of("\n" + clean),
            Spelling.CR_LF.of(clean),
            Spelling.CR.of(clean),
            clean.getBytes(Charset.forName("windows-1252")),
            Spelling.CR_LF.of(clean.replace("\n", "  \n\n")))) {
      Files.write(folder.resolve("study.yaml"), other);
      assertThat(tables(run.get())).isEqualTo(expected);
    }
    Map.of("0.15", "0,15", "sites", "Sites", "  - ", "\t- ")
        .forEach(
            (sound, odd) ->
                assertThatThrownBy(() -> study(clean.replace(sound, odd)).get())
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("line"));
  }

  @Test
  void twoSheetsThatMayEachBeTheTableAreNamed() throws IOException {
    String table = example("onshore/synthetic-loads.csv", 20);
    Files.write(folder.resolve("a.xlsx"), Sheets.workbook(Map.of("May", table, "June", table)));
    assertThatThrownBy(
            study(
                    LOADS.formatted(
                        "{type: table, file: a.xlsx, inputs: {wind_speed: U}, outputs: {load: blade_flap}}"))
                ::get)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'May' and 'June'", "Hide");
    Files.write(
        folder.resolve("a.xlsx"),
        Sheets.workbook(Map.of("May", table.replaceFirst("12.113", "high"))));
    assertThatThrownBy(
            study(
                    LOADS.formatted(
                        "{type: table, file: a.xlsx, inputs: {wind_speed: U}, outputs: {load: blade_flap}}"))
                ::get)
        .hasMessageContainingAll("line 3", "'high' is not a number");
  }

  private Results proposedAndChecked(Path mast) {
    Path own = folder.resolve("study of " + mast.getFileName());
    windlife.engine().init("onshore", own, mast);
    return windlife.engine().check(own.resolve("study.yaml"), Execution.quiet());
  }

  private static Object cell(Results results, String column) {
    return results.findings().table("sites").orElseThrow().rows().get(1).get(column);
  }

  @Test
  void initReadsTheHeadersOfLoggersAndOfOtherTools() throws IOException {
    Path formats = External.shared("data/mast/formats");
    List<Results> three =
        Stream.of(
                "campbell_scientific_demo_data1.csv",
                "windographer_demo_data1.txt",
                "demo_data2.csv")
            .map(name -> proposedAndChecked(formats.resolve(name)))
            .toList();
    assertThat(three.stream().map(own -> cell(own, "mean_wind_speed")).distinct()).hasSize(1);
    assertThat(cell(three.get(0), "records")).isEqualTo(188);
    assertThat(folder.resolve("study of demo_data2.csv/study.yaml"))
        .content()
        .contains("CONFIRM", "date_order: \"dmy\"", "speed: \"Spd80mN\", sd: \"Spd80mNStd\"")
        .doesNotContain("SYNTHETIC");
    assertThat(proposedAndChecked(formats.resolve("M2_60m.tab")).findings().warnings())
        .anyMatch(text -> text.contains("was not measured"));

    // The NRG sample is of a logger on a bench, whose cups stand still.
    Path nrg = formats.resolve("004310_2022-03-17_06.10_000836_meas.txt");
    assertThatThrownBy(() -> proposedAndChecked(nrg)).isInstanceOf(InputException.class);
    assertThat(folder.resolve("study of " + nrg.getFileName()).resolve("study.yaml"))
        .content()
        .contains(
            "height: 85.0, speed: \"Ch2_Anem_85.00m_S_Avg_m/s\", sd: \"Ch2_Anem_85.00m_S_SD_m/s\"");
  }

  @Test
  void initTakesAWorkbookWhoseNamesStayText() throws IOException {
    Path mast =
        Files.write(
            folder.resolve("a: #1 [$x].xlsx"),
            Spelling.WORKBOOK.of(
                example("onshore/synthetic-mast.csv", 2500).replace("direction", "direction: #2")));
    Results checked = proposedAndChecked(mast);
    assertThat(cell(checked, "site")).isEqualTo("a: #1 [$x]");
    assertThat(checked.findings().table("air_density")).isPresent();
    assertThatThrownBy(() -> windlife.engine().init("blade", folder.resolve("b"), mast))
        .hasMessageContaining("takes no mast");
  }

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
