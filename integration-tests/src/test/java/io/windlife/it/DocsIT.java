package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The commands that the manual shows. Studies, which take minutes, are checked here and run by the
 * tests of their subjects.
 */
class DocsIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(External.root().resolve("docs"))) {
      return Stream.concat(
          Stream.of(External.root().resolve("README.md")),
          docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  /** With the files that the pages speak of as the user's own. ServerIT starts the server. */
  @ParameterizedTest
  @MethodSource("pages")
  void eachCommandWorks(Path page) throws IOException {
    List<String> commands =
        BLOCK
            .matcher(Files.readString(page))
            .results()
            .flatMap(block -> block.group(1).replace("\\\n", " ").lines())
            .filter(line -> line.matches("(\\./|source <\\()?windlife (?!serve).*"))
            .toList();
    copy(External.root().resolve("examples"), "examples");
    copy(Product.EXAMPLE.resolve("synthetic-mast.csv"), "mast.csv");
    copy(External.shared("data/openfast/paired/u12/TurbSim.bts"), "TurbSim.bts");
    copy(External.shared("data/openfast/paired/u12/NREL-5MW.outb"), "run.outb");
    copy(folder.resolve("run.outb"), "runs/a.outb");
    copy(External.shared("data/openfast/model"), "deck");
    copy(folder.resolve("deck/NREL-5MW.fst"), "deck/turbine.fst");
    Product user = new Product(folder);
    user.write("pile.csv", "Time,stress\n0,0\n1,50\n2,-20\n3,30\n");

    for (String line : commands) {
      user.execute(
              "bash",
              "-ec",
              "PATH=$0:$PATH; "
                  + line.replaceFirst("^\\./", "").replace("windlife run ", "windlife check "),
              Product.HOME.resolve("bin"))
          .succeeded();
    }
  }

  private void copy(Path from, String to) throws IOException {
    Release.copy(from, folder.resolve(to));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
    for (MatchResult link :
        Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)")
            .matcher(Files.readString(page))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as(link.group()).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(
                        line ->
                            line.replaceFirst("#+ ", "")
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\d _-]", "")
                                .replace(' ', '-')))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }

  @Test
  void theCompletionKnowsTheCommands() throws IOException {
    Product user = new Product(folder);
    assertThat(
            user.execute(
                    "bash",
                    "-c",
                    "source <(\"$0\" completion); COMP_WORDS=(windlife init --ma); COMP_CWORD=2; COMP_LINE='windlife init --ma'; _complete_windlife; echo ${COMPREPLY[@]}",
                    Product.HOME.resolve("bin/windlife"))
                .succeeded()
                .out())
        .isEqualTo("--mast\n");
    assertThat(user.run("--version").succeeded().out()).matches("windlife \\d+\\.\\d+\\.\\d+\n");
  }
}
