package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.engine.DelRequest;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.FitRequest;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.tables.TextTable;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/**
 * Every reader of tables, through the built product, on the files that people have. The data are
 * synthetic unless they come from ../shared.
 */
@Isolated("It changes the default locale and time zone.")
class OrdinaryFilesIT extends FileReading {
  private static final String LOADS =
      """
      windlife: 1
      turbine: {cut_in: 3, cut_out: 25}
      channels: {load: {wohler: 4}}
      surrogates: [{type: nearest, bootstrap: 0}]
      loads: %s
      """;

  /**
   * The file keeps its name, since its content tells what it is. Each spelling is also read in
   * another locale and time zone.
   */
  private void everySpellingGivesTheSame(
      String clean, Supplier<Results> reading, Spelling... except) throws IOException {
    everySpellingGivesTheSame(clean, () -> tables(reading.get()), List.of(except));
  }

  private void everySpellingGivesTheSame(
      String clean, Supplier<Map<String, ?>> reading, List<Spelling> except) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), clean);
    Map<String, ?> expected = reading.get();
    assertThat(expected).isNotEmpty();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (Spelling spelling : Spelling.values()) {
        if (!except.contains(spelling)) {
          Locale.setDefault(
              Locale.forLanguageTag(
                  List.of("tr-TR", "de-DE", "ar-EG", "th-TH-u-nu-thai")
                      .get(spelling.name().length() % 4)));
          TimeZone.setDefault(
              TimeZone.getTimeZone(
                  spelling.name().length() % 2 == 0 ? "Australia/Lord_Howe" : "America/St_Johns"));
          Files.write(file, spelling.of(clean));
          assertThat(reading.get()).as(spelling.name()).isEqualTo(expected);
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
  void theTableOfPredict() throws IOException {
    String clean = example("onshore/synthetic-loads.csv", 40);
    Path table = Files.writeString(folder.resolve("table.csv"), clean);
    Path model = folder.resolve("model");
    Path output = folder.resolve("predicted.csv");
    windlife
        .engine()
        .fit(
            new FitRequest(
                table, List.of("U", "sigma"), List.of("tower_base"), "pce", Map.of(), model),
            Execution.quiet());
    everySpellingGivesTheSame(
        clean,
        () -> {
          windlife.engine().predict(model, table, output, Map.of(), Execution.quiet());
          TextTable written =
              TextTable.readAll(
                  output, Map.of("U", Place.of(output), "tower_base_predicted", Place.of(output)));
          return IntStream.range(0, written.size())
              .boxed()
              .collect(
                  Collectors.toMap(
                      row -> String.valueOf(Double.parseDouble(written.cell("U", row))),
                      row -> written.cell("tower_base_predicted", row)));
        },
        List.of());
  }

  @Test
  void aTableOfResultFiles() throws IOException {
    StringBuilder clean = new StringBuilder("# Synthetic\nfile,U,sigma\n");
    for (int run = 1; run <= 12; run++) {
      Files.writeString(folder.resolve("RUN " + run + ".CSV"), series(run));
      clean.append("RUN " + run + ".CSV," + (2 * run + 0.5) + "," + (run * 7 % 5 + 0.25) + "\n");
    }
    Supplier<Results> run =
        study(
            LOADS.formatted(
                "{type: files, table: table.csv, inputs: {wind_speed: U, turbulence: sigma}}"));
    // That spelling would put commas into the files' names too.
    everySpellingGivesTheSame(
        clean.toString(),
        () -> inAnyOrder(run.get()),
        List.of(Spelling.SEMICOLONS_AND_DECIMAL_COMMAS));
    Map<String, Object> expected = tables(run.get());
    Files.writeString(
        folder.resolve("table.csv"),
        clean.toString().replace(',', ';').replaceAll("\\.(\\d)", ",$1"));
    assertThat(tables(run.get())).isEqualTo(expected);
  }

  @Test
  void theFurtherPointsOfADesign() throws IOException {
    everySpellingGivesTheSame(
        "# Synthetic\nwind_speed,turbulence,shear,air_density\n7.5,1.25,0.1,1.2\n18.25,2.5,0.2,1.15\n",
        study(
            LOADS
                    .replace("load:", "TwrBsMyt:")
                    .formatted(
                        "{type: campaign, simulator: {type: builtin, duration: 10, discard: 5}, design: {type: halton, points: 10, seeds: 1, also: table.csv}}")
                + "sites: [{name: a, climate: {type: iec, class: IIB}, fixed: {air_density: 1.2}}]\n"));
  }

  @Test
  void couponTests() throws IOException {
    String clean =
        example("blade/synthetic-coupons.csv", 1000).replaceAll("\"(M..)\\. Stress, MPa\"", "$1");
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            example("blade/study.yaml", 1000)
                .replace("synthetic-coupons.csv", "table.csv, max: Max, min: Min")
                .replace("along: 44, around: 28", "along: 12, around: 12"));
    everySpellingGivesTheSame(
        clean, () -> inAnyOrder(windlife.engine().check(study, Execution.quiet())), List.of());
  }

  /** For results that list a file's rows in its order, or with their lines. */
  private static Map<String, ?> inAnyOrder(Results results) {
    return results.findings().tables().stream()
        .collect(
            Collectors.toMap(
                ResultTable::name,
                table ->
                    table.rows().stream()
                        .map(row -> new TreeMap<>(row).toString().replaceAll("line=\\d+", ""))
                        .sorted()
                        .toList()));
  }

  private static String series(double scale) {
    return "# Synthetic\nTIME,LOAD\n"
        + IntStream.range(0, 200)
            .mapToObj(i -> i / 4.0 + "," + scale * (i * i % 17 + 0.5) + "\n")
            .collect(Collectors.joining());
  }

  @Test
  void aTimeSeries() throws IOException {
    String clean = series(1);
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
}
