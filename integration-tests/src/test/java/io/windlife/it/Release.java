package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What release 0.1.0 wrote, and the comparisons with it. release/README.md lists the files. */
final class Release {
  static final Path FOLDER = External.root().resolve("release/0.1.0");

  /**
   * A relative difference that the width of a processor's vectors can cause in a fit or in a short
   * simulation, with a margin. A change of method moves a result by far more.
   */
  static final double ROUNDING = 1e-6;

  private Release() {}

  /** Copies the user's files of that release into a folder, in which the product then runs. */
  static Product workspace(Path folder) throws IOException {
    copy(FOLDER.resolve("workspace"), folder);
    for (String program : List.of("solver", "openfast", "turbsim")) {
      assertThat(folder.resolve("programs").resolve(program).toFile().setExecutable(true)).isTrue();
    }
    return new Product(folder);
  }

  /** Runs a study of the workspace. Only the adapters of other programs need its configuration. */
  static JsonNode run(Path workspace, String study, Object... flags) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("run", workspace.resolve(study + ".yaml"), "--json"));
    words.addAll(List.of(flags));
    if (study.equals("study") || study.startsWith("builtin")) {
      return Product.shared(workspace).run(words.toArray()).json();
    }
    words.addAll(List.of("--configuration", "configuration"));
    return new Product(workspace).run(words.toArray()).json();
  }

  /** Adds the NREL 5 MW deck, and the files that the stand-ins for OpenFAST hand over. */
  static void addDeck(Path workspace) throws IOException {
    copy(External.shared("data/openfast/model"), workspace.resolve("deck"));
    Files.writeString(workspace.resolve("deck/DISCON.so"), "\177ELF, a stand-in");
    copy(External.shared("data/openfast/paired/u18"), workspace.resolve("paired"));
  }

  /** Copies a file or a folder. The copies may be written, even if the originals may not. */
  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(file));
      }
    }
  }

  /** Returns the tables that the release gave for a study of the workspace. */
  static JsonNode tables(String study) throws IOException {
    return Server.JSON.readTree(FOLDER.resolve("tables/" + study + ".json").toFile());
  }

  /** Asserts that results have each of the release's tables, rows and cells. They may have more. */
  static void assertSameTables(JsonNode results, JsonNode released) {
    assertThat(released).isNotEmpty();
    for (Map.Entry<String, JsonNode> table : released.properties()) {
      assertSameRows(
          table.getKey(), results.at("/tables/" + table.getKey()), table.getValue(), ROUNDING);
    }
  }

  static void assertSameRows(String table, JsonNode rows, JsonNode released, double tolerance) {
    assertThat(rows).as(table).hasSameSizeAs(released);
    for (int row = 0; row < released.size(); row++) {
      for (Map.Entry<String, JsonNode> cell : released.get(row).properties()) {
        JsonNode actual = rows.get(row).get(cell.getKey());
        String place = table + ", row " + (row + 1) + ", " + cell.getKey();
        if (cell.getValue().isNumber() && actual != null && actual.isNumber()) {
          double expected = cell.getValue().asDouble();
          assertThat(actual.asDouble())
              .as(place)
              .isCloseTo(expected, within(tolerance * Math.abs(expected) + 1e-12));
        } else {
          assertThat((Object) actual).as(place).isEqualTo(cell.getValue());
        }
      }
    }
  }

  /**
   * Asserts that results have every table and column that the release gave for a like study.
   *
   * @param absent the tables that a short form of the study has no cause to give
   */
  static void assertColumns(String study, JsonNode results, String... absent) throws IOException {
    assertThat(
            results.get("tables").properties().stream()
                .flatMap(
                    table ->
                        table.getValue().path(0).properties().stream()
                            .map(cell -> table.getKey() + " " + cell.getKey())))
        .containsAll(
            Files.readAllLines(FOLDER.resolve("columns/" + study + ".txt")).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .filter(words -> !List.of(absent).contains(words.get(0)))
                .flatMap(words -> words.stream().skip(1).map(word -> words.get(0) + " " + word))
                .toList());
  }
}
