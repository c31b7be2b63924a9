package io.windlife.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.api.result.Section;
import io.windlife.api.result.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderWriterTest {
  private static final String MARKUP = "</script><b id=\"x\">";

  @TempDir Path folder;

  @Test
  void usersTextStaysTextEverywhere() throws IOException {
    Findings findings =
        Findings.builder()
            .add(new Verdict(MARKUP, MARKUP, MARKUP, true, MARKUP, List.of(MARKUP)))
            .add(
                ResultTable.builder("sites", Section.CLIMATE, MARKUP, "site", "records")
                    .note(MARKUP)
                    .row(MARKUP, 1)
                    .row("=1+1", Optional.empty())
                    .build())
            .add(
                new Figure(
                    Section.LOADS,
                    MARKUP,
                    MARKUP,
                    new Figure.Axis(MARKUP, List.of(MARKUP)),
                    Figure.Axis.of(MARKUP),
                    List.of(Figure.Series.byCategory(MARKUP, Figure.Style.BARS, new double[] {1}))))
            .warn(MARKUP)
            .convention(MARKUP)
            .build();
    String page =
        Files.readString(
            new FolderWriter()
                .write(new Results(MARKUP, findings, List.of(), Map.of("file", MARKUP)), folder));
    assertThat(page.contains("<b id")).isFalse();
    assertThat(page.contains("&lt;b id=&quot;x&quot;&gt;")).isTrue();
    assertThat(Files.readAllLines(folder.resolve("sites.csv"))).endsWith("'=1+1,");
    assertThat(Files.readString(folder.resolve("results.json")))
        .contains("\"site\" : \"=1+1\"", "\"records\" : null");
  }

  @Test
  void onlyTheTablesOfAnEarlierRunAreCleared() throws IOException {
    Files.writeString(folder.resolve("notes.csv"), "mine");
    for (String name : List.of("reliability", "sites")) {
      new FolderWriter()
          .write(
              new Results(
                  "t",
                  Findings.builder()
                      .add(ResultTable.builder(name, Section.OTHER, "T", "a").row(1).build())
                      .build(),
                  List.of(),
                  Map.of("tables", Map.of("notes", 1))),
              folder);
    }
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("notes.csv", "sites.csv", "report.html", "results.json");
  }

  @Test
  void aWarningStandsBesideTheTablesOfItsStepAndAnEmptyColumnIsLeftOut() throws IOException {
    Findings.Builder all =
        Findings.builder().add(new Verdict("A", "B", "C", true, "D", List.of("Few seeds.")));
    for (Section section : List.of(Section.CLIMATE, Section.LOADS)) {
      all.add(
          Findings.builder()
              .add(
                  ResultTable.builder(
                          section.name().toLowerCase(Locale.ROOT), section, "T", "site", "unfilled")
                      .row("A", Optional.empty())
                      .build())
              .warn("A: of " + section)
              .notice("Of all.")
              .build());
    }
    String page =
        Files.readString(
            new FolderWriter().write(new Results("T", all.build(), List.of(), Map.of()), folder));
    String body = page.substring(page.indexOf("<main>"), page.indexOf("<h2 id=\"conventions"));
    assertThat(
            Pattern.compile("headline \\w+|id=\"\\w+|A: of \\w+|Of all|unfilled")
                .matcher(body)
                .results()
                .map(MatchResult::group))
        .containsExactly(
            "id=\"verdict",
            "headline notice",
            "Of all",
            "id=\"climate",
            "A: of CLIMATE",
            "id=\"loads",
            "A: of LOADS");
  }
}
